package parsemark.internal.app.teaching;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.gradebook.Insights;
import parsemark.internal.app.layout.Display;
import parsemark.internal.app.layout.Frame;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Routes;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Student;
import parsemark.internal.db.grading.AuditStore;
import parsemark.internal.db.grading.GradeStore;
import parsemark.internal.db.grading.ReportStore;
import parsemark.internal.db.grading.SubmissionStore;
import parsemark.internal.exercises.document.ExerciseDocument;

/** An exercise's marks: the class's, one student's with their history, and insights. */
final class MarkPages {
  private final StaffPages pages;
  private final Database db;
  private final Adjustments adjustments;

  MarkPages(StaffPages pages) {
    this.pages = pages;
    db = pages.db();
    adjustments = new Adjustments(pages.services());
  }

  void addTo(Routes routes, String base) {
    routes.get(base + "/submissions", Access.STAFF, this::results);
    routes.get(base + "/insights", Access.STAFF, this::insights);
    routes.get(base + "/student", Access.STAFF, this::attempts);
    routes.post(base + "/student", Access.STAFF, Frames.orAgain(this::override, this::attempts));
    routes.post(base + "/student/restore", Access.STAFF, this::removeOverride);
  }

  private void results(Call call) {
    StoredExercise exercise = pages.exercise(call);
    List<ReportStore.Result> results =
        db.read(handle -> ReportStore.results(handle, exercise.id()));
    pages.show(
        call,
        "submissions",
        pages.frames().exercise(call, exercise),
        Map.of(
            "exercise",
            exercise,
            "results",
            StudentList.of(call, results, ReportStore.Result::student)));
  }

  private void insights(Call call) {
    StoredExercise exercise = pages.exercise(call);
    ExerciseDocument document = pages.catalog().document(exercise);
    boolean first = call.query("attempt").equals(Optional.of("first"));
    Insights insights = db.read(handle -> Insights.of(handle, exercise, document, first));
    pages.show(
        call,
        "insights",
        pages.frames().exercise(call, exercise),
        Map.of("insights", insights, "first", first, "variants", document.variants()));
  }

  private void attempts(Call call) {
    StoredExercise exercise = pages.exercise(call);
    Student student = pages.students().queried(call);
    Frame frame =
        pages
            .frames()
            .inCourse(call, StaffView.name(student))
            .crumb(exercise.title(), Frames.manage(call.course(), exercise) + "/submissions");
    Map<String, Object> values =
        db.read(
            handle ->
                Map.of(
                    "exercise", exercise,
                    "student", student,
                    "grade", GradeStore.find(handle, exercise.id(), student.id()),
                    "attempts",
                        SubmissionStore.pageOf(
                            handle, exercise, student.externalId(), 0, Integer.MAX_VALUE),
                    "history", AuditStore.of(handle, exercise.id(), student.id())));
    pages.show(call, "attempts", frame, values);
  }

  private void override(Call call) {
    StoredExercise exercise = pages.exercise(call);
    Student student = pages.students().queried(call);
    double most = exercise.maxPoints();
    if (!call.form("of").isEmpty() && !call.form("of").equals(Display.points(most))) {
      throw new Problem(
          409,
          "stale-revision",
          "The exercise is now worth "
              + Display.count(most, "point")
              + ". Check the points, and override again.");
    }
    Optional<Double> standing =
        db.read(handle -> GradeStore.find(handle, exercise.id(), student.id()))
            .filter(GradeStore.Grade::overridden)
            .map(GradeStore.Grade::score);
    double score =
        FormValues.decimal(call, "points")
            .flatMap(points -> share(points, most, standing))
            .orElseThrow(
                () -> Problem.malformed("Give between 0 and " + Display.points(most) + " points."));
    adjustments.override(
        exercise, student.externalId(), score, call.form("comment"), Adjustments.author(call));
    pages.done(call, address(call, exercise, student), "The mark is overridden.");
  }

  /** The page rounds the total and a standing override, so either stands for its exact value. */
  private static Optional<Double> share(double points, double most, Optional<Double> standing) {
    if (points == 0) {
      return Optional.of(0.0);
    }
    return Stream.concat(Stream.of(1.0), standing.stream())
        .filter(exact -> points == Double.parseDouble(Display.points(exact * most)))
        .findFirst()
        .or(() -> Optional.of(points / most).filter(share -> share < 1 + 1e-9))
        .map(share -> Math.min(1, share));
  }

  private void removeOverride(Call call) {
    StoredExercise exercise = pages.exercise(call);
    Student student = pages.students().queried(call);
    adjustments.removeOverride(exercise, student, Adjustments.author(call));
    pages.done(call, address(call, exercise, student), "The submissions decide the mark again.");
  }

  private static String address(Call call, StoredExercise exercise, Student student) {
    return Frames.manage(call.course(), exercise)
        + "/student"
        + StaffView.about(student.externalId());
  }
}
