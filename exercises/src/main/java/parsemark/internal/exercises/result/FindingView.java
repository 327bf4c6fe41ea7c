package parsemark.internal.exercises.result;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Options;

/**
 * One difference between an answer and the reference.
 *
 * @param type {@code missing}, {@code extra}, {@code wrong} or {@code unreadable}
 * @param rowName the row in words, where it is not notation; stored, but no field of the API
 * @param causedBy for a consequence of a fault in the same task, the index of that finding
 * @param carriedFrom for a consequence of an earlier task, that task's id
 * @param state the reference state concerned, under a name that a whole class shares
 */
@JsonInclude(Include.NON_NULL)
@JsonIgnoreProperties(ignoreUnknown = true)
public record FindingView(
    String type,
    @JsonInclude(Include.ALWAYS) @Nullable String row,
    @Nullable Message rowName,
    @JsonInclude(Include.ALWAYS) @Nullable String element,
    boolean carried,
    @Nullable Integer line,
    @Nullable Integer column,
    @Nullable String misconception,
    Message message,
    @Nullable WitnessView witness,
    @Nullable Integer causedBy,
    @Nullable String carriedFrom,
    @Nullable String state) {

  static FindingView of(Finding finding, Conventions conventions) {
    Place place = finding.place();
    Explanation why = finding.explanation();
    return new FindingView(
        Options.spelling(finding.type()),
        finding.row(),
        finding.rowName(),
        finding.element(),
        finding.carried(),
        place == null ? null : place.line(),
        place == null ? null : place.column(),
        why.misconception() == null ? null : why.misconception().code(),
        why.message(),
        why.witness() == null ? null : WitnessView.of(why.witness(), conventions),
        finding.causedBy(),
        finding.carriedFrom(),
        finding.state());
  }

  /** A finding about an answer as a whole. */
  public static FindingView of(Finding.Type type, @Nullable Place place, Message message) {
    return of(
        new Finding(type, null, null, place, false, null, null, Explanation.of(message)),
        Conventions.DEFAULT);
  }

  public static FindingView of(UnreadableException error) {
    return of(Finding.Type.UNREADABLE, error.place(), error.reason());
  }
}
