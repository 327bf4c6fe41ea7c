package parsemark.internal.checker.notation.driver;

import java.util.List;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;

/**
 * Decides what becomes of each line of an answer. It is a comment, or a shape takes it, or it is
 * prose that cannot change the answer, or it is refused. A remark within a line that a shape takes
 * is left to that shape.
 */
public record Driver(Remarks remarks, Shapes shapes) {
  public void read(List<Span> lines) {
    lines.forEach(this::read);
  }

  public void read(Span line) {
    try {
      if (remarks.isComment(line) || shapes.take(line)) {
        return;
      }
    } catch (UnreadableException refusal) {
      if (shapes.resemblesProse() && isIdle(remarks.prose(line))) {
        return;
      }
      throw refusal;
    }
    settle(remarks.prose(line));
  }

  /** Decides about text that no shape took. A reader may hold it back until all lines are read. */
  public void settle(Prose prose) {
    if (!isIdle(prose)) {
      throw shapes.refusal(prose.text());
    }
  }

  private boolean isIdle(Prose prose) {
    return !prose.pointsAtFacts() && shapes.isIdle(prose);
  }
}
