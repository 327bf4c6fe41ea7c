package parsemark.internal.exercises.variants;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/**
 * A grammar with its names and its order left out. Two whose shapes differ are no renaming of each
 * other.
 *
 * @param rules sorted, with each symbol replaced by its kind and the number of its uses
 */
record GrammarShape(List<String> rules) {
  static GrammarShape of(Grammar grammar) {
    Map<Symbol, Integer> uses = new HashMap<>();
    grammar.rules().stream()
        .flatMap(GrammarShape::symbols)
        .forEach(s -> uses.merge(s, 1, Integer::sum));
    return new GrammarShape(
        grammar.rules().stream()
            .map(rule -> symbols(rule).map(s -> s.kind().name() + uses.get(s)).toList().toString())
            .sorted()
            .toList());
  }

  private static Stream<Symbol> symbols(Rule rule) {
    return Stream.concat(Stream.of(rule.left()), rule.right().stream());
  }
}
