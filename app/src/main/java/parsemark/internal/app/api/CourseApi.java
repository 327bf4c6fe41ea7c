package parsemark.internal.app.api;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Optional;
import parsemark.internal.app.services.Eraser;
import parsemark.internal.app.web.Body;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Names;
import parsemark.internal.app.web.Problem;
import parsemark.internal.db.Database;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.CourseStore;

/** Creates, renames and deletes courses. */
record CourseApi(Database db, Eraser eraser) {
  private static final ZoneId UTC = ZoneId.of("UTC");

  private record View(String course, String title, String timeZone) {}

  void put(Call call) {
    String slug = Names.slug(call.path("course"));
    Body body = call.body("title", "timeZone");
    String title = body.text("title");
    Optional<ZoneId> asked = body.optionalText("timeZone").map(CourseApi::zone);
    ZoneId zone = asked.or(() -> call.findCourse().map(Course::timeZone)).orElse(UTC);
    boolean created =
        db.write(
            handle -> {
              if (CourseStore.create(handle, slug, title, zone, false, call.arrived())
                  .isPresent()) {
                return true;
              }
              CourseStore.find(handle, slug)
                  .ifPresent(course -> CourseStore.update(handle, course.id(), title, zone));
              return false;
            });
    call.json(created ? 201 : 200, new View(slug, title, zone.getId()));
  }

  void delete(Call call) {
    eraser.delete(call.course());
    call.http().status(204);
  }

  private static ZoneId zone(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException unknown) {
      throw Problem.malformed("\"timeZone\" must name a time zone, such as Europe/Berlin.");
    }
  }
}
