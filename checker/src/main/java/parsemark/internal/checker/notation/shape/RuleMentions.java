package parsemark.internal.checker.notation.shape;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.Token;

/** Finds a rule among other words, as in "reduce by A -> a, then goto 3" or "r2 (A -> a)". */
public final class RuleMentions {
  private static final Set<String> FILLERS =
      Set.of(
          "by",
          "with",
          "using",
          "via",
          "rule",
          "production",
          "prod",
          "p",
          "no",
          "por",
          "par",
          "con");

  private static final int MAX_CLOSERS = 4;

  private final Notation notation;

  public RuleMentions(Notation notation) {
    this.notation = notation;
  }

  /** The index of the first arrow that can only be a rule's, or -1. */
  public static int arrow(Span text) {
    for (int at = 0; at < text.length(); at = text.next(at)) {
      if (Arrow.at(text, at).length() > 1) {
        return at;
      }
    }
    return -1;
  }

  /** A rule as it was written, and the text on either side of it. */
  public record Mention(Span before, Rule rule, Span after) {}

  /** The rule around the text's first arrow. It need not be one of the grammar's. */
  public Optional<Mention> written(Span text) {
    int arrow = arrow(text);
    if (arrow < 0) {
      return Optional.empty();
    }
    Span name = leftSide(text.before(arrow));
    Span rest = text.after(arrow + Arrow.at(text, arrow).length());
    Span before = text.before(text.offsetOf(name));
    List<Token> tokens = notation.symbols().tokens(rest, Context.RULE);
    int longest = leadingSymbols(tokens);
    boolean bracketed = before.contains("(") || before.contains("[");
    if (bracketed
        && longest == tokens.size()
        && longest > 0
        && tokens.get(longest - 1).isOneOf(")]")) {
      longest--;
    }
    if (notation.symbols().isPlainEmpty(rest)) {
      return Optional.of(
          new Mention(before, notation.rules().rule(name.through(rest)), rest.after(1)));
    }
    if (longest == 0 && !tokens.isEmpty() && Span.isWordPart(rest.charAt(0))) {
      notation.symbols().string(rest, tokens);
    }
    Mention whole = mention(before, name, rest, tokens, longest);
    int end = longest;
    Mention shorter = whole;
    while (!notation.grammar().has(shorter.rule())) {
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
    List<Symbol> right = notation.symbols().string(rest, tokens.subList(0, count));
    Rule rule = new Rule(notation.rules().left(name, right), right);
    Rule start = notation.grammar().startRule();
    boolean isStart = rule.left().equals(start.left()) && right.equals(start.right().subList(0, 1));
    int end = count == tokens.size() ? rest.length() : rest.offsetOf(tokens.get(count).span());
    return new Mention(before, isStart ? start : rule, rest.after(end));
  }

  /** The last word before an arrow or, where a verb is run into it, its nonterminal. */
  private Span leftSide(Span head) {
    for (int start = Math.max(0, head.length() - Span.MAX_NAME); start < head.length(); start++) {
      Span name = head.sub(start, head.length());
      boolean nonterminal =
          notation.symbols().find(name, Context.RULE).filter(Symbol::isNonterminal).isPresent();
      if (nonterminal && !Span.isSpace(name.charAt(0))) {
        return name;
      }
    }
    int start = head.length();
    while (Span.isNamePart(head.charAt(start - 1))) {
      start--;
    }
    return head.after(start);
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
    int at = 0;
    while (at < text.length() && !Span.isDigit(text.charAt(at))) {
      Span word = word(text.sub(at, text.length()));
      if (!isFiller(word) && " _#([:.".indexOf(text.charAt(at)) < 0) {
        return Optional.empty();
      }
      at += Math.max(1, word.length());
    }
    int end = text.skipDigits(at);
    end =
        text.charAt(end) == '.' && Span.isDigit(text.charAt(end + 1))
            ? text.skipDigits(end + 1)
            : end;
    end += text.charAt(end) == '\'' ? 1 : 0;
    return Optional.of(text.sub(at, end)).filter(number -> !number.isEmpty());
  }

  /** Whether the word only leads up to a rule, like those in "using rule 2". */
  public static boolean isFiller(Span word) {
    return FILLERS.contains(word.toString().toLowerCase(Locale.ROOT));
  }

  /** The letters at the start of the text. */
  public static Span word(Span text) {
    int end = 0;
    while (end < Span.MAX_NAME && Character.isLetter(text.charAt(end))) {
      end++;
    }
    return text.sub(0, end);
  }
}
