package parsemark.internal.app.teaching;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.accounts.Viewer;
import parsemark.internal.app.layout.Display;
import parsemark.internal.app.layout.Frame;
import parsemark.internal.app.web.Call;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.Student;

/** What every staff page knows: its course, its viewer, what was typed, and where things are. */
public record StaffView(Call call, Frame frame) {
  public Course course() {
    return call.course();
  }

  /** Whether the viewer may change the course, as assistants may not. */
  public boolean instructs() {
    return Viewer.of(call).instructs(course());
  }

  /** What was sent in a field of a refused form, or else the given value. */
  public String typed(String field, @Nullable String otherwise) {
    return call.http().formParamMap().containsKey(field)
        ? call.form(field)
        : Objects.requireNonNullElse(otherwise, "");
  }

  public String time(@Nullable Instant time) {
    return time == null ? "–" : Display.time(time, course().timeZone());
  }

  /** The address of the course as students see it. */
  public String home() {
    return "/courses/" + course().slug();
  }

  public String manage() {
    return Frames.manage(course());
  }

  public String manage(StoredExercise exercise) {
    return Frames.manage(course(), exercise);
  }

  /** The page of a student's attempts at an exercise. */
  public String marks(StoredExercise exercise, String student) {
    return manage(exercise) + "/student" + about(student);
  }

  /** The query that names a student. */
  public static String about(String student) {
    return "?student=" + URLEncoder.encode(student, UTF_8);
  }

  public static String name(Student student) {
    return Objects.requireNonNullElse(student.name(), student.externalId());
  }
}
