package parsemark.internal.checker.notation.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Cursor;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.notation.token.Token;

/** Finds a rule among other words, as in "reduce by A -> a, then goto 3" or "r2 (A -> a)". */
public final class RuleMentions {

  private static final int MAX_CLOSERS = 4;

  private final Grammar grammar;
  private final SymbolReader symbols;
  private final RuleReader rules;

  public RuleMentions(Grammar grammar, SymbolReader symbols, RuleReader rules) {
    this.grammar = grammar;
    this.symbols = symbols;
    this.rules = rules;
  }

  /** A rule as it was written, and the text on either side of it. */
  public record Mention(Span before, Rule rule, Span after) {}

  /** The rule around the text's first arrow. It need not be one of the grammar's. */
  public Optional<Mention> written(Span text) {
    int arrow = Arrow.indexIn(text);
    if (arrow < 0) {
      return Optional.empty();
    }
    Span name = leftSide(text.before(arrow));
    Span rest = Arrow.skip(text.after(arrow));
    Span before = text.upTo(name);
    List<Token> tokens = symbols.tokens(rest, Context.RULE);
    int longest = leadingSymbols(tokens);
    boolean bracketed = before.containsAny("(", "[");
    if (bracketed
        && longest == tokens.size()
        && longest > 0
        && tokens.get(longest - 1).isOneOf(")]")) {
      longest--;
    }
    if (symbols.isPlainEmpty(rest)) {
      return Optional.of(new Mention(before, rules.rule(name.through(rest)), rest.after(1)));
    }
    if (longest == 0 && !tokens.isEmpty() && Span.isWordPart(rest.charAt(0))) {
      symbols.string(rest, tokens);
    }
    Mention whole = mention(before, name, rest, tokens, longest);
    int end = longest;
    Mention shorter = whole;
    while (!grammar.has(shorter.rule())) {
      boolean remarkFollows = whole.after().chars().anyMatch(Character::isLetterOrDigit);
      if (!remarkFollows
          || end == 0
          || longest - end == MAX_CLOSERS
          || !tokens.get(end - 1).isOneOf(",;:.()[]")) {
        return Optional.of(whole);
      }
      shorter = mention(before, name, rest, tokens, --end);
    }
    return Optional.of(shorter);
  }

  private Mention mention(Span before, Span name, Span rest, List<Token> tokens, int count) {
    List<Symbol> right = symbols.string(rest, tokens.subList(0, count));
    Rule rule = new Rule(rules.left(name, right), right);
    Rule start = grammar.startRule();
    boolean isStart = rule.left().equals(start.left()) && right.equals(start.right().subList(0, 1));
    int end = count == tokens.size() ? rest.length() : rest.offsetOf(tokens.get(count).span());
    return new Mention(before, isStart ? start : rule, rest.after(end));
  }

  /** The last word before an arrow or, where a verb is run into it, its nonterminal. */
  private Span leftSide(Span head) {
    for (int start = Math.max(0, head.length() - Span.MAX_NAME); start < head.length(); start++) {
      Span name = head.sub(start, head.length());
      if (symbols.isNonterminal(name) && !Span.isSpace(name.charAt(0))) {
        return name;
      }
    }
    return head.lastWord();
  }

  /** How many tokens come before the first word that is not wholly made of symbols. */
  private static int leadingSymbols(List<Token> tokens) {
    int count = 0;
    while (count < tokens.size() && tokens.get(count).isSymbol()) {
      count++;
    }
    while (count > 0
        && count < tokens.size()
        && isSameWord(tokens.get(count - 1), tokens.get(count))) {
      count--;
    }
    return count;
  }

  private static boolean isSameWord(Token first, Token second) {
    return first.span().touches(second.span())
        && isLatin(first.span().last())
        && isLatin(second.span().charAt(0));
  }

  private static boolean isLatin(char c) {
    return c < 128 && Character.isLetter(c);
  }

  /** The number at the start of text such as "by rule (2.1)", if there is one. */
  public static Optional<Span> number(Span text) {
    Span rest = new Cursor(text).skip(Term.BEFORE_RULE, "_#([:.").rest();
    int end = rest.numberEnd(0);
    return Optional.of(rest.sub(0, rest.charAt(end) == '\'' ? end + 1 : end))
        .filter(any -> end > 0);
  }

  /** The number after the word "rule", wherever that stands in the text. */
  public static Optional<Span> numberOfRule(Span text) {
    return text.names().stream()
        .filter(Term.RULE::is)
        .findFirst()
        .flatMap(word -> number(text.behind(word)));
  }

  /** The rule that the whole text is without a usual arrow: "A = a B", "A ← a B" or "a B to A". */
  public Optional<Rule> paraphrased(Span text) {
    Optional<Arrow> arrow = Arrow.afterName(text).filter(any -> rules.isWritten(text));
    if (arrow.isPresent()) {
      return withSides(arrow.get().left(), arrow.get().right());
    }
    int back = text.indexOfAny("<-", "←");
    if (back > 0) {
      return withSides(text.before(back), text.after(back + (text.has("<-", back) ? 2 : 1)));
    }
    Span before = text.upTo(text.lastWord());
    Span link = before.lastWord();
    return Term.TO.is(link) && !symbols.isString(link)
        ? withSides(text.lastWord(), before.upTo(link))
        : Optional.empty();
  }

  private Optional<Rule> withSides(Span left, Span right) {
    return symbols
        .nonterminal(left)
        .filter(any -> !right.isEmpty() && symbols.isString(right))
        .map(side -> rules.withLeft(side, right));
  }

  /**
   * Refuses a number that is not the rule's own: right beside it, or anywhere after the word
   * "rule".
   *
   * @param lead what stands between the verb and the rule
   */
  public void requireOwnNumber(Mention mention, Span lead, Span text) {
    List<Span> numbers = new ArrayList<>();
    for (Span side :
        List.of(lead, mention.after().startsWithOneOf("([") ? mention.after() : lead.none())) {
      number(side).filter(found -> side.behind(found).isOnly("()[]:,.=-")).ifPresent(numbers::add);
    }
    numberOfRule(mention.before()).ifPresent(numbers::add);
    numberOfRule(mention.after()).ifPresent(numbers::add);
    if (grammar.has(mention.rule())) {
      numbers.forEach(number -> rules.requireNumberOf(List.of(mention.rule()), number, text));
    }
  }
}
