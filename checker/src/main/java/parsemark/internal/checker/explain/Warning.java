package parsemark.internal.checker.explain;

/** Something the author of an exercise should know, such as a guess made while reading it. */
public record Warning(String code, Message message) {
  /** A warning that is written in English only. */
  public Warning(String code, String message) {
    this(code, Message.verbatim(message));
  }
}
