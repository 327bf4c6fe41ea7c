package parsemark.internal.app.teaching;

import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Names;
import parsemark.internal.app.web.Problem;
import parsemark.internal.db.Database;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.RosterStore;
import parsemark.internal.db.courses.Student;
import parsemark.internal.db.courses.StudentStore;
import parsemark.internal.db.erasure.StudentRecords;

/** Finds, enrols and exports the students of a course. */
public final class Students {
  private final Database db;

  /** What a roster or the API says of a student. Null says nothing of that detail. */
  public record Details(
      String student, @Nullable String name, @Nullable String email, @Nullable String lmsId) {
    public static Details of(Student student) {
      return new Details(student.externalId(), student.name(), student.email(), student.lmsId());
    }
  }

  public Students(Database db) {
    this.db = db;
  }

  /** The student of the path's course that {@code ?student=} names, or a 404. */
  public Student queried(Call call) {
    return find(call.course(), call.queriedStudent()).orElseThrow(Students::noSuchStudent);
  }

  static Problem noSuchStudent() {
    return Problem.notFound("The course has no such student.");
  }

  public Optional<Student> find(Course course, String student) {
    return db.read(handle -> StudentStore.find(handle, course.id(), student));
  }

  /** Enrols or updates a student, and says whether they are new. */
  public static boolean put(Handle db, Course course, Details details) {
    StudentStore.Enrolment enrolment =
        StudentStore.enrol(db, course.id(), Names.student(details.student()));
    RosterStore.describe(
        db, enrolment.studentId(), details.name(), details.email(), details.lmsId());
    return enrolment.isNew();
  }

  /** Whether two details are both known and are not the same. */
  public static boolean differ(@Nullable String one, @Nullable String other) {
    return one != null && other != null && !one.equalsIgnoreCase(other);
  }

  /** Answers with all that the course holds on the queried student, as a JSON file. */
  public void export(Call call) {
    Student student = queried(call);
    call.makeRoomFor(StudentRecords.bytesOfLargestRow(db, student.id()));
    StudentExport export = new StudentExport(db, call.course(), student);
    call.download(call.course().slug() + "-student.json", "application/json", export::writeTo);
  }
}
