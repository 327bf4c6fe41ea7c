package parsemark.internal.checker.notation.text;

import java.util.List;
import parsemark.internal.checker.explain.Message;

/** Text that cannot be read. The message names the cause and says how to write it instead. */
public final class UnreadableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Place place;
  private final transient Message reason;

  public UnreadableException(Place place, Message reason) {
    super(null, null, false, false);
    this.place = place;
    this.reason = reason;
  }

  public Place place() {
    return place;
  }

  public Message reason() {
    return reason;
  }

  @Override
  public String getMessage() {
    return reason.text();
  }

  /** An error about a whole answer, placed at its first line. */
  public static UnreadableException atStart(List<Span> lines, String key, Object... arguments) {
    Place place = lines.isEmpty() ? Place.START : lines.get(0).place();
    return new UnreadableException(place, Message.of(key, arguments));
  }

  /** An error about an answer that has no line of the kind that is asked for. */
  public static UnreadableException ofAnswer(String key, Object... arguments) {
    return atStart(List.of(), key, arguments);
  }
}
