package parsemark.internal.app.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.grading.Assignment;
import parsemark.internal.app.grading.Catalog;
import parsemark.internal.app.grading.Catalog.Publication;
import parsemark.internal.app.grading.Grading;
import parsemark.internal.app.grading.PublishedExercise;
import parsemark.internal.app.grading.PublishingReview;
import parsemark.internal.app.web.Call;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.checker.notation.TextFiles;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.Sheet;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.result.GrammarView;

/** Publishes, lists and archives exercises, and hands out sheets. */
record ExerciseApi(Database db, Grading grading) {
  private record Summary(
      String slug, String title, int revision, double maxPoints, boolean archived) {
    static Summary of(StoredExercise stored) {
      return new Summary(
          stored.slug(), stored.title(), stored.revision(), stored.maxPoints(), stored.archived());
    }
  }

  private record Detail(
      @JsonUnwrapped Summary summary,
      @Nullable GrammarView grammar,
      List<Warning> warnings,
      JsonNode exercise) {
    static Detail of(PublishedExercise published) {
      Exercise exercise = published.exercise();
      return new Detail(
          Summary.of(published.stored()),
          exercise.grammar(),
          exercise.warnings(),
          exercise.document().toTree());
    }
  }

  private record Reviewed(@JsonUnwrapped Detail detail, PublishingReview review) {}

  private record StudentSheet(
      int revision,
      @Nullable String variant,
      @JsonUnwrapped Sheet sheet,
      @Nullable Integer attemptsLeft,
      @Nullable Instant due,
      @Nullable Instant closes) {}

  void put(Call call) {
    String text = TextFiles.decode(call.content());
    ExerciseDocument file = ExerciseDocument.read(text, call.course().timeZone());
    String slug = call.path("exercise");
    ExerciseDocument document = grading.catalog().asRevision(call.course(), slug, file);
    PublishingReview review = grading.reviews().of(call.course(), slug, document, call.arrived());
    Publication done =
        grading.catalog().publish(call.course(), slug, document, null, Catalog.Choices.RESTORE);
    call.json(done.created() ? 201 : 200, new Reviewed(Detail.of(done.published()), review));
  }

  void get(Call call) {
    call.json(Detail.of(grading.catalog().compile(stored(call))));
  }

  void list(Call call) {
    List<StoredExercise> all = db.read(handle -> ExerciseStore.all(handle, call.course().id()));
    call.json(Map.of("items", all.stream().map(Summary::of).toList()));
  }

  void archive(Call call) {
    grading.catalog().archive(stored(call));
    call.http().status(204);
  }

  void sheet(Call call) {
    PublishedExercise published = grading.catalog().find(call.course(), call.path("exercise"));
    Assignment theirs = grading.assignments().of(published, call.queriedStudent(), call.arrived());
    call.json(
        new StudentSheet(
            published.stored().revision(),
            theirs.variant(),
            theirs.exercise().sheet(),
            theirs.attemptsLeft(),
            theirs.policy().due(),
            theirs.policy().closing()));
  }

  private StoredExercise stored(Call call) {
    return grading.catalog().stored(call.course(), call.path("exercise"));
  }
}
