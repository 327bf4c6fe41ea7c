package parsemark.internal.app.teaching;

import java.util.Map;
import java.util.Optional;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.grading.Catalog;
import parsemark.internal.app.grading.Penalties;
import parsemark.internal.app.grading.StaleMarks;
import parsemark.internal.app.layout.Display;
import parsemark.internal.app.layout.Frame;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Routes;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.grading.RegradeStore;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.policy.Policy;

/** The pages of a regrade: what is out of date, the preview, and its progress. */
final class RegradePages {
  private final StaffPages pages;
  private final Database db;
  private final RegradeJobs jobs;
  private final Penalties penalties;

  RegradePages(StaffPages pages) {
    this.pages = pages;
    db = pages.db();
    penalties = pages.services().grading().penalties();
    jobs = new RegradeJobs(pages.services());
    StaleMarks staleMarks = pages.services().grading().staleMarks();
    pages.services().onStart(staleMarks::start);
    pages.services().onStop(staleMarks::stop);
  }

  void addTo(Routes routes, String base) {
    routes.get(base, Access.INSTRUCTORS, this::status);
    routes.get(base + "/preview", Access.INSTRUCTORS, this::preview);
    routes.post(base, Access.INSTRUCTORS, Frames.orAgain(this::apply, this::status));
    routes.post(base + "/redraw", Access.INSTRUCTORS, Frames.orAgain(this::redraw, this::status));
    routes.post(
        base + "/penalties",
        Access.INSTRUCTORS,
        Frames.orAgain(this::lowerPenalties, this::status));
  }

  private void status(Call call) {
    StoredExercise exercise = pages.exercise(call);
    Optional<RegradeStore.Job> job = db.read(handle -> RegradeStore.find(handle, exercise.id()));
    ExerciseDocument document = pages.catalog().document(exercise);
    if (job.filter(latest -> !latest.progress().finished()).isPresent()) {
      call.http().header("Refresh", "2; url=" + address(call, exercise));
    }
    pages.show(
        call,
        "regrade",
        pages.frames().exercise(call, exercise),
        Map.of(
            "exercise",
            exercise,
            "backlog",
            backlog(exercise),
            "variants",
            document.variants(),
            "penalties",
            penalties.inExcess(exercise, document.policy()).size(),
            "job",
            job));
  }

  private RegradeBacklog backlog(StoredExercise exercise) {
    return RegradeBacklog.of(pages.services(), exercise);
  }

  private void preview(Call call) {
    StoredExercise exercise = pages.exercise(call);
    boolean zero = call.query("unreadable").equals(Optional.of("zero"));
    Frame frame =
        pages
            .frames()
            .inCourse(call, "Preview of the regrade")
            .crumb(exercise.title(), address(call, exercise));
    pages.show(
        call,
        "regradePreview",
        frame,
        Map.of(
            "exercise",
            exercise,
            "backlog",
            backlog(exercise),
            "zero",
            zero,
            "preview",
            RegradePreview.of(pages.services(), exercise, zero)));
  }

  private void apply(Call call) {
    StoredExercise exercise = seenRevision(call);
    RegradeBacklog backlog = backlog(exercise);
    if (backlog.affected() > 0 && call.form("other-grammar").isEmpty()) {
      throw Problem.malformed(
          "Confirm in the preview that the work is to be marked on what its students never saw.");
    }
    boolean zero = call.form("unreadable").equals("zero");
    jobs.start(exercise, zero, backlog.submissions(), Adjustments.author(call));
    call.redirect(address(call, exercise));
  }

  private void lowerPenalties(Call call) {
    StoredExercise exercise = seenRevision(call);
    Policy policy = pages.catalog().document(exercise).policy();
    int lowered = penalties.lower(exercise, policy, Adjustments.author(call)).size();
    pages.done(
        call,
        address(call, exercise),
        "The penalty of " + Display.count(lowered, "submission") + " is lowered.");
  }

  private void redraw(Call call) {
    StoredExercise exercise = seenRevision(call);
    int students = pages.services().grading().assignments().redraw(exercise);
    pages.done(
        call,
        address(call, exercise),
        Display.count(students, "student") + " will get a new grammar on their next visit.");
  }

  /** The exercise, unless it was edited since the form was shown. */
  private StoredExercise seenRevision(Call call) {
    StoredExercise exercise = pages.exercise(call);
    Catalog.requireNewest(exercise, FormValues.whole(call, "revision").orElse(0));
    return exercise;
  }

  private static String address(Call call, StoredExercise exercise) {
    return Frames.manage(call.course(), exercise) + "/regrade";
  }
}
