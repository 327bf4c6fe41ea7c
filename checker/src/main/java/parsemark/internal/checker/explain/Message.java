package parsemark.internal.checker.explain;

import java.util.List;

/**
 * A text still to be worded, by a {@link Language}. The key {@code lr.lacks-item} names the entry
 * {@code lacks-item} of the bundle {@code parsemark/messages/lr.properties}.
 *
 * <p>Findings are stored in this form. So a released key keeps its meaning and its arguments: to
 * change either, add a key.
 */
public record Message(String key, List<Argument> arguments) implements Argument {
  private static final String VERBATIM = "common.verbatim";

  /** A message whose arguments get their types from {@link Argument#of}. */
  public static Message of(String key, Object... arguments) {
    Argument[] typed = new Argument[arguments.length];
    for (int i = 0; i < typed.length; i++) {
      typed[i] = Argument.of(arguments[i]);
    }
    return new Message(key, List.of(typed));
  }

  /** Words that no bundle has, such as a sentence that an earlier release stored. */
  public static Message verbatim(String text) {
    return of(VERBATIM, text);
  }

  /** The parts joined two at a time by a message such as {@code common.or}. There must be one. */
  public static Argument chain(String key, List<? extends Argument> parts) {
    return parts.stream()
        .map(Argument.class::cast)
        .reduce((some, next) -> of(key, some, next))
        .orElseThrow();
  }

  /** This message and then another sentence. */
  public Message and(Message next) {
    return of("common.two-sentences", this, next);
  }

  @Override
  public String toString() {
    return text();
  }
}
