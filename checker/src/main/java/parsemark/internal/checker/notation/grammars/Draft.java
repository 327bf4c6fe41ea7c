package parsemark.internal.checker.notation.grammars;

import java.util.List;
import java.util.Optional;
import parsemark.internal.checker.notation.shape.WrittenRule;
import parsemark.internal.checker.notation.text.Span;

/**
 * The rules of a grammar in any format, before they are checked.
 *
 * @param numbers the number written for each rule, or none at all
 * @param start the start symbol, if the text names one
 */
record Draft(List<WrittenRule> rules, List<String> numbers, Optional<Span> start) {}
