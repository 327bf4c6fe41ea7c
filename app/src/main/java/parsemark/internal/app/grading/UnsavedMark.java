package parsemark.internal.app.grading;

import org.jspecify.annotations.Nullable;
import parsemark.internal.app.web.Json;
import parsemark.internal.db.grading.SubmissionStore.Marked;
import parsemark.internal.exercises.result.Result;
import parsemark.internal.exercises.result.StoredResults;

/** A mark that is not stored yet: the result, and the form in which it would be. */
public record UnsavedMark(Result result, Marked marked) {
  static UnsavedMark of(Result result, int revision, @Nullable Long variantId) {
    return new UnsavedMark(
        result,
        new Marked(
            revision,
            variantId,
            result.score(),
            result.maxPoints(),
            StoredResults.write(result.tasks()),
            Json.text(MarkSummary.of(result.tasks()))));
  }
}
