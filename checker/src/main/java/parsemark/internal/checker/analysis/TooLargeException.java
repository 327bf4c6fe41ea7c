package parsemark.internal.checker.analysis;

import parsemark.internal.checker.explain.Message;

/** The input needs more work or more states than the limits allow. The reason names which. */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Message reason;

  public TooLargeException(Message reason) {
    super(null, null, false, false);
    this.reason = reason;
  }

  public Message reason() {
    return reason;
  }

  @Override
  public String getMessage() {
    return reason.text();
  }
}
