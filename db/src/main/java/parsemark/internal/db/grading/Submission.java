package parsemark.internal.db.grading;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A stored submission, without its long texts.
 *
 * @param seq orders submissions; only {@code id} is shown to anyone
 * @param revision the one that it was last marked against
 * @param variantId the student's own grammar, when it was marked on one
 * @param answersLength the characters of its answers, as JSON
 */
public record Submission(
    long seq,
    String id,
    long exerciseId,
    long studentId,
    String student,
    int attempt,
    Instant submittedAt,
    double lateFactor,
    int revision,
    @Nullable Long variantId,
    double rawScore,
    double maxPoints,
    int answersLength) {

  /** The score after any late penalty. */
  public double score() {
    return rawScore * lateFactor;
  }

  public double points() {
    return score() * maxPoints;
  }
}
