package parsemark.internal.app.teaching;

import org.jspecify.annotations.Nullable;
import parsemark.internal.app.grading.Submissions;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.db.grading.SubmissionStore;

/**
 * What a regrade makes of one submission.
 *
 * @param marked the new mark; null when the old one stays
 * @param reason why the answer could not be marked as it stands; empty when it could
 */
public record RegradeOutcome(
    Submission submission, SubmissionStore.@Nullable Marked marked, String reason) {

  public boolean isKept() {
    return marked == null;
  }

  public double before() {
    return submission.score();
  }

  /** The new score, under the late penalty that the submission has. */
  public double after() {
    return marked == null ? before() : marked.rawScore() * submission.lateFactor();
  }

  public boolean changesScore() {
    return Submissions.differ(before(), after());
  }
}
