package parsemark.internal.checker.notation.driver;

import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;

/** The ways in which one kind of answer is written, as the {@link Driver} tries them. */
public interface Shapes {
  /**
   * Adds the line to the answer, if one of the shapes fits it.
   *
   * @throws UnreadableException if it begins like one of them and does not go on so
   */
  boolean take(Span line);

  /** Whether prose that no shape took can neither add to the answer nor change it. */
  default boolean isIdle(Prose prose) {
    return prose.isTitle();
  }

  /** Whether a line that a shape begins to read, and then refuses, may still be harmless prose. */
  default boolean resemblesProse() {
    return false;
  }

  /** The error for a line that is neither taken nor idle. */
  UnreadableException refusal(Span line);
}
