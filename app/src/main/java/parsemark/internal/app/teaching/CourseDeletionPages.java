package parsemark.internal.app.teaching;

import java.util.Map;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.layout.Frame;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Routes;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.erasure.ErasureStore;
import parsemark.internal.db.lti.LtiCourseStore;

/** Shows what deleting a course would destroy, and deletes it once its short name is typed. */
record CourseDeletionPages(StaffPages pages) {
  void addTo(Routes routes, String base) {
    routes.get(base, Access.INSTRUCTORS, this::ask);
    routes.post(base, Access.INSTRUCTORS, Frames.orAgain(this::delete, this::ask));
  }

  private void ask(Call call) {
    Course course = call.course();
    Frame frame =
        pages
            .frames()
            .inCourse(call, "Delete the course")
            .crumb("Settings", Frames.manage(course) + "/settings");
    pages.show(
        call,
        "deleteCourse",
        frame,
        Map.of(
            "contents", pages.db().read(db -> ErasureStore.contents(db, course.id())),
            "inLms", pages.db().read(db -> LtiCourseStore.context(db, course.id())).isPresent()));
  }

  private void delete(Call call) {
    Course course = call.course();
    if (!call.form("course").equals(Long.toString(course.id()))) {
      throw new Problem(
          409,
          "another-course",
          "That page was for an earlier course of this name. Nothing is deleted.");
    }
    if (!call.form("confirm").strip().equals(course.slug())) {
      throw Problem.malformed(
          "Nothing is deleted. To delete the course, type its short name, " + course.slug() + ".");
    }
    pages.services().eraser().delete(course);
    pages.done(call, "/", "The course “" + course.title() + "” is deleted.");
  }
}
