package parsemark.internal.exercises.document;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.Options;

/** An exercise or a set of answers that is refused as a whole. The message names the cause. */
public final class ExerciseException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What kind of refusal it is. */
  public enum Reason {
    /** The text is neither JSON nor YAML. */
    MALFORMED,
    BAD_EXERCISE,
    /** The place is one within the text of the grammar or the automaton, not of the file. */
    UNREADABLE_GRAMMAR,
    TOO_MUCH_WORK,
    /** An answer names a task that the exercise lacks. */
    UNKNOWN_TASK,
    ANSWER_TOO_LARGE
  }

  private final Reason reason;
  private final transient Message message;
  private final @Nullable String task;
  private final transient @Nullable Place place;

  /** A fault in a file that only staff write or read, which is described in English. */
  public ExerciseException(
      Reason reason, String message, @Nullable String task, @Nullable Place place) {
    this(reason, Message.verbatim(message), task, place);
  }

  public ExerciseException(
      Reason reason, Message message, @Nullable String task, @Nullable Place place) {
    super(null, null, false, false);
    this.message = message;
    this.reason = reason;
    this.task = task;
    this.place = place;
  }

  /** A bad exercise whose fault has no one place. */
  public static ExerciseException bad(String message) {
    return bad(message, null);
  }

  static ExerciseException bad(String message, @Nullable Place place) {
    return new ExerciseException(Reason.BAD_EXERCISE, message, null, place);
  }

  /** A fault of one task, which the message then names. */
  public static ExerciseException inTask(Reason reason, String task, Message cause) {
    return new ExerciseException(reason, Message.of("sheet.in-task", task, cause), task, null);
  }

  public Reason reason() {
    return reason;
  }

  /** The reason as the API spells it, such as {@code bad-exercise}. */
  public String code() {
    return Options.spelling(reason);
  }

  public Message message() {
    return message;
  }

  public @Nullable String task() {
    return task;
  }

  public @Nullable Integer line() {
    return place == null ? null : place.line();
  }

  public @Nullable Integer column() {
    return place == null ? null : place.column();
  }

  @Override
  public String getMessage() {
    return message.text();
  }

  /** The place, where there is one, and then the message. */
  public String describe() {
    List<String> parts = new ArrayList<>();
    if (place != null) {
      parts.add("Line %d, column %d:".formatted(place.line(), place.column()));
    }
    parts.add(getMessage());
    return String.join(" ", parts);
  }
}
