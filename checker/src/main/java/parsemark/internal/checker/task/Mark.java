package parsemark.internal.checker.task;

import java.util.List;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.notation.text.UnreadableException;

/**
 * The result of one task.
 *
 * @param findings causes before consequences, at most {@link #MAX_FINDINGS}
 * @param omitted how many more findings there are
 * @param remarks what the student should know besides, such as how far a comparison looked
 */
public record Mark(
    Status status, double score, List<Finding> findings, int omitted, List<Message> remarks) {
  public static final int MAX_FINDINGS = 200;

  public static final Mark BLANK = new Mark(Status.BLANK, 0, List.of(), 0, List.of());

  public enum Status {
    CORRECT,
    /** Wrong only as a consequence of an earlier task. */
    CARRIED,
    INCORRECT,
    BLANK,
    UNREADABLE
  }

  public static Mark unreadable(UnreadableException error) {
    Explanation why = Explanation.of(error.reason());
    Finding finding =
        new Finding(Finding.Type.UNREADABLE, null, null, error.place(), false, null, null, why);
    return new Mark(Status.UNREADABLE, 0, List.of(finding), 0, List.of());
  }
}
