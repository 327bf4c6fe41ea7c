package parsemark.internal.checker.task;

import parsemark.internal.checker.explain.Message;

/** A task that cannot be set as described. The message names the cause for the instructor. */
public final class SetupException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Message reason;

  public SetupException(Message reason) {
    super(null, null, false, false);
    this.reason = reason;
  }

  /** A fault in how the exercise is written, which no student's grammar can cause. */
  public SetupException(String reason) {
    this(Message.verbatim(reason));
  }

  public Message reason() {
    return reason;
  }

  @Override
  public String getMessage() {
    return reason.text();
  }
}
