package parsemark.internal.exercises.document;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.notation.grammars.Edition;
import parsemark.internal.checker.notation.grammars.GrammarReader.Operators;

/**
 * The fields {@code notation} and {@code reader}, which say how to read an exercise's grammar.
 *
 * @param edition null unless the exercise names one
 */
public record GrammarNotation(Operators operators, @Nullable Edition edition) {
  public static final GrammarNotation USUAL = new GrammarNotation(Operators.AUTO, null);

  static GrammarNotation read(Fields fields) {
    Operators operators = fields.choice("notation", Operators.class).orElse(Operators.AUTO);
    Optional<Edition> edition =
        fields
            .text("reader")
            .map(
                number ->
                    Edition.numbered(number)
                        .orElseThrow(
                            () ->
                                fields.invalid(
                                    "reader", "a number from 1 to " + Edition.CURRENT.number())));
    return new GrammarNotation(operators, edition.orElse(null));
  }

  public Edition editionInForce() {
    return edition == null ? Edition.CURRENT : edition;
  }
}
