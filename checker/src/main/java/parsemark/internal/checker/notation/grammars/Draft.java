package parsemark.internal.checker.notation.grammars;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.shape.WrittenRule;
import parsemark.internal.checker.notation.text.Span;

/**
 * The rules of a grammar in any format, before they are checked.
 *
 * @param numbers the number written for each rule, or none at all
 * @param start the start symbol, if the text names one
 * @param aliases other names of terminals
 * @param end the token that the format itself has for the end of the input
 */
record Draft(
    List<WrittenRule> rules,
    List<String> numbers,
    Optional<Span> start,
    Map<String, Symbol> aliases,
    @Nullable String end) {
  Draft(List<WrittenRule> rules, List<String> numbers, Optional<Span> start) {
    this(rules, numbers, start, Map.of(), null);
  }
}
