package parsemark.internal.checker.notation.grammars;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Deriving;
import parsemark.internal.checker.analysis.Reachable;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.shape.WrittenRule;
import parsemark.internal.checker.notation.text.Folding;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Suggestions;

/** Makes a grammar of a draft in any format, and notes what its author should look at. */
final class Assembler {
  private final Conventions conventions;
  private final Terminals terminals;
  private final Edition edition;
  private final Guesses guesses;

  Assembler(Conventions conventions, Terminals terminals, Edition edition, Guesses guesses) {
    this.edition = edition;
    this.conventions = conventions;
    this.terminals = terminals;
    this.guesses = guesses;
  }

  Grammar grammar(Draft draft, @Nullable String startName) {
    if (draft.rules().isEmpty()) {
      throw new UnreadableException(Place.START, Message.of("notation.no-rules"));
    }
    draft.rules().forEach(this::checkNames);
    List<Rule> rules = new ArrayList<>(draft.rules().stream().map(WrittenRule::rule).toList());
    rules.replaceAll(
        rule -> new Rule(rule.left(), rule.right().stream().map(terminals::resolved).toList()));
    Symbol start = start(draft, startName, rules);
    Conventions inForce = settleEnd(rules, start);
    String end = draft.end();
    if (end != null && onlyEnds(rules, start, Symbol.terminal(end))) {
      rules.replaceAll(rule -> replaced(rule, Symbol.terminal(end), Symbol.END));
    }
    Map<String, Rule> numbered = new LinkedHashMap<>();
    for (int i = 0; i < draft.numbers().size(); i++) {
      numbered.put(draft.numbers().get(i), rules.get(i));
    }
    Grammar grammar = new Grammar(rules, start, inForce, numbered, draft.aliases());
    review(rules, grammar);
    return grammar;
  }

  private void checkNames(WrittenRule written) {
    String left = written.rule().left().name();
    if (left.equals("ε") || left.equals(conventions.empty()) || left.equals(conventions.end())) {
      throw written.span().wholeLine().error("notation.marker-on-left", left);
    }
    List<Symbol> symbols = new ArrayList<>(written.rule().right());
    symbols.add(written.rule().left());
    for (Symbol symbol : symbols) {
      String name = symbol.name();
      if (name.length() > Span.MAX_NAME || (name.contains("'") && name.contains("\""))) {
        throw written.span().error("notation.bad-name", new Span(name, 1).shown(), Span.MAX_NAME);
      }
      if (symbol.isTerminal() && terminals.rulesOut(terminals.resolved(symbol).name())) {
        throw written.span().error("notation.unknown-symbol", name);
      }
    }
  }

  private static Symbol start(Draft draft, @Nullable String given, List<Rule> rules) {
    Span span =
        given == null || given.isBlank()
            ? draft.start().orElse(null)
            : Folding.fold(new Span(given, 1)).trim();
    if (span == null) {
      return rules.get(0).left();
    }
    List<String> lefts = rules.stream().map(rule -> rule.left().name()).distinct().toList();
    for (String name : List.of(span.toString(), "<" + span + ">")) {
      if (lefts.contains(name)) {
        return Symbol.nonterminal(name);
      }
    }
    Message problem = Message.of("notation.no-such-start", span.shown());
    throw new UnreadableException(
        span.place(),
        Suggestions.closest(span.toString(), lefts)
            .map(meant -> problem.and(Message.of("notation.did-you-mean", meant)))
            .orElse(problem));
  }

  /**
   * The end marker can only end a rule of a start symbol that no rule uses, or that is declared to
   * be the added one; elsewhere it is a terminal. In the added rule, any usual spelling of it
   * counts, and becomes the course's own.
   */
  private Conventions settleEnd(List<Rule> rules, Symbol start) {
    boolean outermost = rules.stream().noneMatch(rule -> rule.right().contains(start));
    boolean asWritten = conventions.augmented() && edition.isAtLeast(Edition.SECOND);
    boolean onlyInStart = endsOnlyRulesOf(rules, start, Symbol.END);
    boolean misplaced = !onlyInStart || !(outermost || asWritten);
    if (misplaced
        && onlyInStart
        && rules.stream().anyMatch(rule -> rule.right().contains(Symbol.END))) {
      guesses.add("recursive-start", start);
    }
    Symbol lookalike = Symbol.terminal(conventions.end());
    if (misplaced) {
      rules.replaceAll(rule -> replaced(rule, Symbol.END, lookalike));
    }
    if (rules.stream().anyMatch(rule -> rule.right().contains(lookalike))) {
      guesses.add("end-as-terminal", conventions.end());
    }
    List<Rule> ofStart = rules.stream().filter(rule -> rule.left().equals(start)).toList();
    List<Symbol> right = ofStart.get(0).right();
    if (!outermost || ofStart.size() > 1 || right.size() != 2 || !right.get(0).isNonterminal()) {
      return conventions;
    }
    Symbol last = right.get(1);
    boolean marker = last.isTerminal() && Term.END_OF_INPUT.spellings().contains(last.name());
    boolean once = rules.stream().filter(rule -> rule.right().contains(last)).count() == 1;
    if (!marker || !once || last.equals(lookalike) || terminals.isTerminal(last.name())) {
      return conventions;
    }
    guesses.add("read-as-end", last.name());
    rules.replaceAll(rule -> replaced(rule, last, Symbol.END));
    return conventions.end().equals(Conventions.DEFAULT.end()) ? withEnd(last.name()) : conventions;
  }

  private boolean onlyEnds(List<Rule> rules, Symbol start, Symbol token) {
    return rules.stream().noneMatch(rule -> rule.right().contains(start))
        && endsOnlyRulesOf(rules, start, token)
        && !terminals.isTerminal(token.name());
  }

  /** Whether the symbol stands nowhere but at the end of the start symbol's rules. */
  private static boolean endsOnlyRulesOf(List<Rule> rules, Symbol start, Symbol symbol) {
    return rules.stream()
        .filter(rule -> rule.right().contains(symbol))
        .allMatch(
            rule ->
                rule.left().equals(start)
                    && rule.right().indexOf(symbol) == rule.right().size() - 1);
  }

  private Conventions withEnd(String end) {
    Conventions c = conventions;
    return new Conventions(
        c.empty(), end, c.emptyInFirst(), c.augment(), c.lr0Accept(), c.nfaFinal(), c.augmented());
  }

  private static Rule replaced(Rule rule, Symbol old, Symbol replacement) {
    return new Rule(
        rule.left(),
        rule.right().stream().map(symbol -> symbol.equals(old) ? replacement : symbol).toList());
  }

  private void review(List<Rule> written, Grammar grammar) {
    Set<Rule> distinct = new HashSet<>();
    PlainWriter writer = new PlainWriter(grammar.nonterminals(), conventions);
    for (Rule rule : written) {
      if (!distinct.add(rule)) {
        guesses.add("duplicate-rule", writer.rule(rule));
      }
    }
    Set<Symbol> generating = Deriving.generating(grammar.rules()).symbols();
    Set<Symbol> reachable = Reachable.of(grammar.start(), grammar.rules()).symbols();
    for (Symbol nonterminal : grammar.nonterminals()) {
      if (!generating.contains(nonterminal)) {
        guesses.add(
            grammar.rulesOf(nonterminal).isEmpty() ? "undefined" : "non-generating", nonterminal);
      }
      if (!reachable.contains(nonterminal)) {
        guesses.add("unreachable", nonterminal);
      }
    }
    Set<Symbol> used = Set.copyOf(grammar.terminals());
    for (String name : terminals.complete() ? Set.<String>of() : terminals.names()) {
      if (!used.contains(Symbol.terminal(name)) && !name.equals(conventions.end())) {
        guesses.add("unused-terminal", name);
      }
    }
  }
}
