package parsemark.internal.app.teaching;

import java.util.List;
import java.util.Map;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.grading.PublishingReview;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Routes;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.RosterStore;
import parsemark.internal.db.courses.Student;
import parsemark.internal.db.grading.ExtensionStore;
import parsemark.internal.exercises.policy.Extension;

/** The page of an exercise's extensions. */
final class ExtensionPages {
  private final StaffPages pages;
  private final Adjustments adjustments;

  ExtensionPages(StaffPages pages) {
    this.pages = pages;
    adjustments = new Adjustments(pages.services());
  }

  void addTo(Routes routes, String base) {
    routes.get(base, Access.STAFF, this::list);
    routes.post(base, Access.STAFF, Frames.orAgain(this::grant, this::list));
    routes.post(base + "/withdraw", Access.STAFF, this::withdraw);
  }

  private void list(Call call) {
    StoredExercise exercise = pages.exercise(call);
    pages.show(
        call,
        "extensions",
        pages.frames().exercise(call, exercise),
        Map.of(
            "exercise", exercise,
            "policy", pages.catalog().document(exercise).policy(),
            "granted", pages.db().read(db -> ExtensionStore.all(db, exercise.id())),
            "students",
                pages
                    .db()
                    .read(db -> RosterStore.page(db, exercise.courseId(), 0, Integer.MAX_VALUE))));
  }

  private void grant(Call call) {
    StoredExercise exercise = pages.exercise(call);
    Student student =
        pages
            .students()
            .find(call.course(), call.form("student"))
            .orElseThrow(() -> Problem.malformed("Choose one of the course's students."));
    Extension extension =
        new Extension(
            FormValues.time(call, "due").orElse(null),
            FormValues.time(call, "closes").orElse(null),
            FormValues.whole(call, "attempts").orElse(null));
    List<Warning> warnings =
        adjustments
            .extend(
                call.course(),
                exercise,
                student.externalId(),
                extension,
                true,
                Adjustments.author(call))
            .warnings();
    String outcome =
        PublishingReview.withWarnings(StaffView.name(student) + " has the extension.", warnings);
    pages
        .frames()
        .redirect(
            call,
            address(call, exercise),
            warnings.isEmpty() ? Notice.success(outcome) : Notice.warning(outcome));
  }

  private void withdraw(Call call) {
    StoredExercise exercise = pages.exercise(call);
    adjustments.withdrawExtension(exercise, pages.students().queried(call));
    pages.done(call, address(call, exercise), "The extension is withdrawn.");
  }

  private static String address(Call call, StoredExercise exercise) {
    return Frames.manage(call.course(), exercise) + "/extensions";
  }
}
