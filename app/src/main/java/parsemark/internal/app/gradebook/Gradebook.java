package parsemark.internal.app.gradebook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.RosterStore;
import parsemark.internal.db.courses.Student;
import parsemark.internal.db.grading.ReportStore;

/** The marks that count, for every student and every exercise that is not archived. */
public record Gradebook(List<StoredExercise> exercises, List<Row> rows) {
  /** One student's marks, by exercise id. */
  public record Row(Student student, Map<Long, ReportStore.Mark> marks) {
    public Optional<ReportStore.Mark> mark(StoredExercise exercise) {
      return Optional.ofNullable(marks.get(exercise.id()));
    }

    public Optional<Double> points(StoredExercise exercise) {
      return mark(exercise).map(mark -> mark.score() * exercise.maxPoints());
    }
  }

  /** Reads it in three queries. Students come in order of enrolment. */
  public static Gradebook of(Handle db, Course course) {
    List<Student> students = RosterStore.page(db, course.id(), 0, Integer.MAX_VALUE);
    return of(db, course.id(), students, ReportStore.marks(db, course.id()));
  }

  /** The gradebook of one student. */
  public static Gradebook of(Handle db, Student student) {
    return of(db, student.courseId(), List.of(student), ReportStore.marksOf(db, student.id()));
  }

  private static Gradebook of(
      Handle db, long courseId, List<Student> students, List<ReportStore.Mark> all) {
    List<StoredExercise> exercises =
        ExerciseStore.all(db, courseId).stream().filter(one -> !one.archived()).toList();
    Map<Long, Map<Long, ReportStore.Mark>> marks = new HashMap<>();
    for (ReportStore.Mark mark : all) {
      marks.computeIfAbsent(mark.studentId(), id -> new HashMap<>()).put(mark.exerciseId(), mark);
    }
    List<Row> rows =
        students.stream()
            .map(student -> new Row(student, marks.getOrDefault(student.id(), Map.of())))
            .toList();
    return new Gradebook(exercises, rows);
  }

  public double total(Row row) {
    return exercises.stream().mapToDouble(exercise -> row.points(exercise).orElse(0.0)).sum();
  }

  public double maxPoints() {
    return exercises.stream().mapToDouble(StoredExercise::maxPoints).sum();
  }
}
