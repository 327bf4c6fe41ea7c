package parsemark.internal.exercises.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Symbol;

/**
 * A grammar as it was read, without an added start rule. Symbols are unquoted.
 *
 * @param original the rules as they were written, if they had to be rewritten to plain ones
 */
public record GrammarView(
    String start,
    List<String> nonterminals,
    List<String> terminals,
    List<RuleView> rules,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> original) {

  /** A rule under the number that the sheet shows. An ε rule has an empty right side. */
  public record RuleView(String number, String left, List<String> right) {}

  public static GrammarView of(Grammar grammar) {
    return of(grammar, List.of());
  }

  public static GrammarView of(Grammar grammar, List<String> original) {
    return new GrammarView(
        grammar.start().name(),
        names(grammar, grammar.nonterminals()),
        names(grammar, grammar.terminals()),
        grammar.rules().stream()
            .map(r -> new RuleView(grammar.number(r), r.left().name(), names(grammar, r.right())))
            .toList(),
        original);
  }

  private static List<String> names(Grammar grammar, List<Symbol> symbols) {
    return symbols.stream().map(grammar.conventions()::name).toList();
  }
}
