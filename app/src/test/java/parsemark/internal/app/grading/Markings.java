package parsemark.internal.app.grading;

import parsemark.internal.db.grading.SubmissionStore;
import parsemark.internal.exercises.result.Result;

/** Gives tests in other packages the stored form of a mark. */
public final class Markings {
  private Markings() {}

  /** A result on the first revision's shared grammar. */
  public static SubmissionStore.Marked of(Result result) {
    return UnsavedMark.of(result, 1, null).marked();
  }
}
