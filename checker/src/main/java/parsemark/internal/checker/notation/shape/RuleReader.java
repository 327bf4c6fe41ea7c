package parsemark.internal.checker.notation.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.notation.token.Token;

/**
 * Reads rules, written out or by number. A rule that the grammar lacks reads like any other, so
 * that it can be marked. Immutable.
 */
public final class RuleReader {
  private final Grammar grammar;
  private final SymbolReader symbols;

  public RuleReader(Grammar grammar, SymbolReader symbols) {
    this.grammar = grammar;
    this.symbols = symbols;
  }

  /** Whether the text starts like a rule. {@code L = R} does not, where = is a terminal. */
  public boolean isWritten(Span text) {
    return arrow(text)
        .filter(arrow -> !arrow.isWeak() || !symbols.isTerminal(arrow.spelling()))
        .isPresent();
  }

  /** The rule with this number, given as {@code 2}, {@code 2.1}, {@code (2)} or {@code #2}. */
  public Optional<Rule> byNumber(Span text) {
    return grammar.rule(number(text).toString());
  }

  private static Span number(Span text) {
    Span bare = text.trim().withoutTrailing(".:)]");
    return bare.startsWithOneOf("([#") ? bare.after(1) : bare;
  }

  /** The one rule that the text must be: written out, a number, or both if they agree. */
  public Rule rule(Span text) {
    List<Rule> rules = rules(text);
    if (rules.size() > 1) {
      throw text.error("notation.one-rule", text.shown());
    }
    return rules.get(0);
  }

  /** Like {@link #rule}, but with a rule for each alternative of {@code A -> a | b}. */
  public List<Rule> rules(Span text) {
    Span whole = text.trim();
    Optional<Arrow> found = arrow(whole);
    if (found.isEmpty()) {
      return List.of(byNumber(whole).orElseThrow(() -> noRule(whole)));
    }
    Arrow arrow = found.get();
    List<Rule> rules = alternatives(arrow.left(), arrow.right());
    Span number = whole.upTo(arrow.left());
    if (!number.isEmpty() && byNumber(number).isPresent()) {
      requireNumberOf(rules, number, whole);
    }
    return rules;
  }

  /** Refuses a number that stands beside these rules in the text, and is that of none of them. */
  public void requireNumberOf(List<Rule> rules, Span number, Span text) {
    if (byNumber(number).filter(rules::contains).isEmpty()) {
      throw number.error("notation.other-number", number(number).shown(), text.shown());
    }
  }

  private static UnreadableException noRule(Span text) {
    Span number = number(text);
    return Span.isDigit(number.charAt(0)) && number.isOnly("0123456789.")
        ? text.error("notation.no-such-rule", number.shown())
        : text.error("notation.rule-expected", text.shown());
  }

  /** The arrow of a rule that may be in brackets, or follow its number. */
  private static Optional<Arrow> arrow(Span text) {
    Span whole = text.trim();
    int start = whole.charAt(0) == '(' ? 1 : 0;
    if (Span.isDigit(whole.charAt(start))) {
      while ("0123456789.):".indexOf(whole.charAt(start)) >= 0) {
        start++;
      }
      return Arrow.afterName(whole.after(start));
    }
    return Arrow.afterName(whole.unwrapped("()[]"));
  }

  public List<Rule> alternatives(Span left, Span right) {
    List<Token> tokens = symbols.tokens(right, Context.RULE);
    Rule whole = tokens.stream().allMatch(Token::isSymbol) ? rule(left, right, tokens) : null;
    if (whole != null && grammar.has(whole)) {
      return List.of(whole);
    }
    List<Rule> rules = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= tokens.size(); i++) {
      if (i == tokens.size() || tokens.get(i).is('|')) {
        rules.add(rule(left, right, tokens.subList(start, i)));
        start = i + 1;
      }
    }
    return whole == null || rules.stream().allMatch(grammar::has) ? rules : List.of(whole);
  }

  private Rule rule(Span left, Span text, List<Token> tokens) {
    Symbol known = symbols.find(left, Context.RULE).orElse(Symbol.EMPTY);
    boolean empty = tokens.size() == 1 && isEmptyRule(known, tokens.get(0).span());
    List<Symbol> right = empty ? List.of() : symbols.string(text, tokens);
    Rule rule = new Rule(left(left, right), right);
    boolean endsLikeStartRule =
        tokens.size() == 2 && tokens.get(1).span().is(grammar.conventions().end());
    boolean start = rule.left().equals(grammar.startRule().left()) && endsLikeStartRule;
    return start && right.equals(grammar.startRule().right().subList(0, 1))
        ? new Rule(rule.left(), List.of(right.get(0), Symbol.END))
        : rule;
  }

  /** The rule of this nonterminal whose right side the text must be. */
  public Rule withLeft(Symbol left, Span right) {
    return new Rule(
        left, isEmptyRule(left, right) ? List.of() : symbols.string(right, Context.RULE));
  }

  /** Whether the right side is an e for ε, which it is only where the grammar has that rule. */
  private boolean isEmptyRule(Symbol left, Span right) {
    return symbols.isPlainEmpty(right)
        && left.isNonterminal()
        && grammar.has(new Rule(left, List.of()));
  }

  /** A left side. Before the start rule's right side, any free name is the added start symbol. */
  Symbol left(Span name, List<Symbol> right) {
    Optional<Symbol> known = symbols.find(name, Context.RULE);
    if (known.isPresent() && known.get().isNonterminal()) {
      return known.get();
    }
    boolean unit = right.size() == 1 || (right.size() == 2 && right.get(1).equals(Symbol.END));
    if (known.isPresent() && known.get().isTerminal()) {
      throw name.error("notation.terminal-on-left", SymbolReader.formula(known.get().name()));
    }
    if (unit && right.get(0).equals(grammar.startRule().right().get(0))) {
      return grammar.startRule().left();
    }
    if (unit && right.get(0).equals(grammar.start())) {
      return Symbol.nonterminal(name.toString());
    }
    throw symbols.unknown(name);
  }

  /** The grammar's rule with these two sides, if it has one. */
  public Optional<Rule> find(Span left, Span right) {
    return symbols.find(left, Context.RULE).flatMap(side -> find(side, right));
  }

  public Optional<Rule> find(Symbol left, Span right) {
    return symbols
        .findString(right, Context.RULE)
        .map(string -> new Rule(left, string))
        .filter(grammar::has);
  }
}
