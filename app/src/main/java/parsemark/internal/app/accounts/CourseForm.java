package parsemark.internal.app.accounts;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Names;
import parsemark.internal.app.web.Problem;
import parsemark.internal.db.accounts.MemberStore;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.db.courses.Role;

/** The fields that describe a course, checked. */
public record CourseForm(String title, ZoneId timeZone) {
  /** The zones to offer: UTC and those named after a place. */
  public static final List<String> ZONES =
      Stream.concat(
              Stream.of("UTC"),
              ZoneId.getAvailableZoneIds().stream()
                  .filter(
                      id ->
                          id.contains("/") && !id.startsWith("Etc/") && !id.startsWith("SystemV/"))
                  .sorted())
          .toList();

  public static CourseForm of(Call call) {
    String title = Names.opaque("A title", call.form("title").strip());
    try {
      return new CourseForm(title, ZoneId.of(call.form("zone").strip()));
    } catch (DateTimeException unknown) {
      throw Problem.malformed("Choose a time zone such as Europe/Berlin.");
    }
  }

  /** Creates the course, with the viewer as its instructor. */
  public Course create(Handle db, String slug, Viewer viewer, Instant now) {
    if (!viewer.mayCreateCourses()) {
      throw Problem.forbidden("An administrator must first allow you to create courses.");
    }
    Course course =
        CourseStore.create(db, Names.slug(slug), title, timeZone, false, now)
            .orElseThrow(() -> new Problem(409, "taken", "The short name " + slug + " is taken."));
    MemberStore.putStaff(db, course.id(), viewer.account().id(), Role.INSTRUCTOR);
    return course;
  }
}
