package parsemark.internal.app.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Map;
import parsemark.internal.app.gradebook.GradebookCsv;
import parsemark.internal.app.gradebook.Insights;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.teaching.Adjustments;
import parsemark.internal.app.teaching.Students;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Body;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Routes;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.grading.ExtensionStore;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.policy.Extension;

/** Extensions, overrides, insights and the gradebook. */
final class TeachingApi {
  private final Services services;
  private final Database db;
  private final Adjustments adjustments;
  private final Students students;

  record ExtensionView(String student, @JsonUnwrapped Extension extension) {}

  record ExtendedView(String student, @JsonUnwrapped Extension extension, List<Warning> warnings) {}

  record OverrideView(String student, double score, String comment) {}

  record TaskView(String id, double meanScore) {}

  record MisconceptionView(String code, int students) {}

  record InsightsView(
      int students,
      double meanScore,
      List<Integer> distribution,
      List<TaskView> tasks,
      List<MisconceptionView> misconceptions) {}

  TeachingApi(Services services) {
    this.services = services;
    db = services.db();
    adjustments = new Adjustments(services);
    students = new Students(db);
  }

  void addTo(Routes routes, String course, String exercise) {
    routes.get(course + "/gradebook.csv", Access.STAFF, call -> GradebookCsv.send(call, db));
    routes.put(exercise + "/extensions", Access.STAFF, this::extend);
    routes.get(exercise + "/extensions", Access.STAFF, this::listExtensions);
    routes.delete(exercise + "/extensions", Access.STAFF, this::withdrawExtension);
    routes.put(exercise + "/overrides", Access.STAFF, this::override);
    routes.delete(exercise + "/overrides", Access.STAFF, this::removeOverride);
    routes.get(exercise + "/insights", Access.STAFF, this::insights);
  }

  private StoredExercise exercise(Call call) {
    return services.grading().catalog().stored(call.course(), call.path("exercise"));
  }

  private void extend(Call call) {
    StoredExercise exercise = exercise(call);
    Body body = call.body("student", "due", "closes", "attempts");
    String student = body.text("student");
    Extension extension =
        new Extension(
            body.optionalTime("due").orElse(null),
            body.optionalTime("closes").orElse(null),
            body.optionalInt("attempts").orElse(null));
    Adjustments.Extended done =
        adjustments.extend(
            call.course(), exercise, student, extension, false, Adjustments.author(call));
    call.json(done.first() ? 201 : 200, new ExtendedView(student, extension, done.warnings()));
  }

  private void listExtensions(Call call) {
    long exerciseId = exercise(call).id();
    List<ExtensionView> items =
        db.read(handle -> ExtensionStore.all(handle, exerciseId)).stream()
            .map(granted -> new ExtensionView(granted.student().externalId(), granted.extension()))
            .toList();
    call.json(Map.of("items", items));
  }

  private void withdrawExtension(Call call) {
    adjustments.withdrawExtension(exercise(call), students.queried(call));
    call.http().status(204);
  }

  private void override(Call call) {
    StoredExercise exercise = exercise(call);
    Body body = call.body("student", "score", "comment");
    double score =
        body.optionalNumber("score")
            .orElseThrow(() -> Problem.malformed("The field \"score\" is missing."));
    OverrideView view = new OverrideView(body.text("student"), score, body.longText("comment"));
    adjustments.override(exercise, view.student(), score, view.comment(), Adjustments.author(call));
    call.json(view);
  }

  private void removeOverride(Call call) {
    adjustments.removeOverride(exercise(call), students.queried(call), Adjustments.author(call));
    call.http().status(204);
  }

  private void insights(Call call) {
    StoredExercise exercise = exercise(call);
    ExerciseDocument document = services.grading().catalog().document(exercise);
    Insights insights = db.read(handle -> Insights.of(handle, exercise, document, false));
    call.json(
        new InsightsView(
            insights.students(),
            insights.meanScore(),
            insights.distribution(),
            insights.tasks().stream().map(t -> new TaskView(t.id(), t.meanScore())).toList(),
            insights.misconceptions().stream()
                .map(slip -> new MisconceptionView(slip.misconception().code(), slip.students()))
                .toList()));
  }
}
