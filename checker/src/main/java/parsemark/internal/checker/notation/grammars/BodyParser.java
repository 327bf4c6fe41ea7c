package parsemark.internal.checker.notation.grammars;

import java.util.ArrayList;
import java.util.List;
import parsemark.internal.checker.notation.grammars.Word.Category;
import parsemark.internal.checker.notation.text.Span;

/** Parses the right side of a rule in any {@link Dialect}, and notes how it uses operators. */
final class BodyParser {
  private static final int MAX_DEPTH = 40;
  private static final int MAX_COUNT = 100;
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";

  /** Every sign that was taken for an operator, bars aside. */
  final List<Word> operators = new ArrayList<>();

  /** The operators that stand as terminals would: in {@code ( E )}, {@code E + T} or {@code E*}. */
  final List<Word> doubtful = new ArrayList<>();

  /** The signs that can be no operator where they stand, and were taken for terminals. */
  final List<Word> strays = new ArrayList<>();

  /** Whether some brackets hold a bar or are repeated, as terminals hardly are. */
  boolean groups;

  /** Whether the right side takes strings away, as in {@code letter - "x"}. */
  boolean subtracts;

  private final Dialect dialect;
  private final boolean commas;
  private final boolean bare;
  private final Span left;
  private final Words in;

  /** How a text sets its symbols apart from its operators. */
  enum Style {
    QUOTES,
    /** Quotes, and commas between symbols, as in ISO's notation. */
    COMMAS,
    /**
     * Not at all, so that a sign is a terminal where it would be a pointless or strange operator.
     */
    BARE
  }

  BodyParser(Dialect dialect, Style style, Span left, List<Word> body) {
    this.dialect = dialect;
    commas = style == Style.COMMAS;
    bare = style == Style.BARE;
    this.left = left;
    in = new Words(body, dialect);
  }

  Part.Choice parse() {
    Part.Choice body = choice(0);
    if (!in.atEnd()) {
      throw in.unexpected(in.peek());
    }
    return body;
  }

  private Part.Choice choice(int depth) {
    List<List<Part>> alternatives = new ArrayList<>();
    do {
      List<Part> parts = new ArrayList<>();
      while (!in.atEnd() && !in.peek().isOneOf("|" + CLOSERS)) {
        if (commas && !parts.isEmpty() && in.peek().is(",") && startsOperand(in.peek(1))) {
          operators.add(in.take());
        }
        parts.add(term(depth));
      }
      alternatives.add(parts);
      GrammarReader.requireFewRules(alternatives.size(), left);
    } while (in.match("|"));
    return new Part.Choice(alternatives);
  }

  private Part term(int depth) {
    Word first = in.peek();
    if (commas && first.text().isNumber() && in.peek(1).is("*") && startsOperand(in.peek(2))) {
      int count = count();
      operators.add(in.take());
      return new Part.Repeat(primary(depth), count, count);
    }
    Part part = primary(depth);
    Part repeated =
        strays.isEmpty() || !first.equals(strays.get(strays.size() - 1)) ? repeated(part) : part;
    if (repeated instanceof Part.Choice idle && idle.alternatives().size() == 1) {
      if (bare) {
        strays.add(operators.remove(operators.size() - 1));
        return new Part.Choice(
            List.of(List.of(new Part.Atom(first), idle, new Part.Atom(in.peek(-1)))));
      }
      doubtful.add(first);
    }
    if (dialect == Dialect.EBNF && !bare && in.peek().is("-") && subtrahendFollows()) {
      subtracts = true;
      operators.add(in.take());
      repeated(primary(depth));
    }
    return repeated;
  }

  /** Only characters are taken away: a minus before a bare name is more likely a terminal. */
  private boolean subtrahendFollows() {
    Word next = in.peek(1);
    if (next.is(Category.NAME) || in.peek(-1).is(left.toString())) {
      doubtful.add(in.peek());
    }
    return startsOperand(next);
  }

  private Part repeated(Part part) {
    Word before = in.peek(-1);
    Word sign = in.peek();
    if (dialect == Dialect.LARK && sign.is("~")) {
      operators.add(in.take());
      int least = count();
      return new Part.Repeat(part, least, in.match("..") ? Math.max(least, count()) : least);
    }
    if (before.is("}")
        && sign.is("-")
        && !startsOperand(in.peek(1))
        && part instanceof Part.Repeat any) {
      in.take();
      return new Part.Repeat(any.part(), 1, Part.Repeat.ANY);
    }
    boolean attached = before.touches(sign);
    boolean infix = startsOperand(in.peek(1)) && attached == sign.touches(in.peek(1));
    if (!sign.isOneOf("*+?") || (bare && infix && !attached && !before.isOneOf(CLOSERS))) {
      return part;
    }
    operators.add(in.take());
    boolean recurs = before.is(left.toString()) && (in.peek(-3).is("|") || in.peek(-3).is(""));
    if (infix || recurs || (!attached && before.isSymbol())) {
      doubtful.add(sign);
    } else {
      groups |= before.isOneOf(CLOSERS);
    }
    if (dialect == Dialect.ANTLR) {
      in.match("?"); // Matching as little as possible leaves the language alone.
    }
    return new Part.Repeat(part, sign.is("+") ? 1 : 0, sign.is("?") ? 1 : Part.Repeat.ANY);
  }

  private int count() {
    Word word = in.take();
    Span digits = word.text();
    if (!digits.isNumber()
        || digits.length() > 3
        || Integer.parseInt(digits.toString()) > MAX_COUNT) {
      throw (digits.isEmpty() ? left : digits).error("notation.bad-count", MAX_COUNT);
    }
    return Integer.parseInt(digits.toString());
  }

  private static boolean startsOperand(Word word) {
    return word.isSymbol() || word.isOneOf(OPENERS);
  }

  private Part primary(int depth) {
    Word word = in.take();
    if (word.isOneOf(OPENERS)) {
      return bracketed(word, depth + 1);
    }
    if (word.is(Category.LITERAL)
        && in.peek().text().startsWith("..")
        && in.peek(1).is(Category.LITERAL)) {
      operators.add(in.take());
      return new Part.Atom(word.respelled(Category.PATTERN, word.name() + ".." + in.take().name()));
    }
    if (word.is("...") && in.peek(-2).is("|") && in.peek().is("|")) {
      subtracts = true; // What the dots stand for is not written down either.
      return new Part.Atom(word);
    }
    if (dialect == Dialect.ANTLR && word.isOneOf(".~")) {
      operators.add(word);
      return new Part.AnyToken(word.is(".") ? List.of() : excluded());
    }
    if (word.is(Category.PATTERN)) {
      operators.add(word);
    } else if (dialect == Dialect.EBNF && word.is(Category.SIGN) && !word.text().isEmpty()) {
      strays.add(word);
    } else if (!word.isSymbol() && !word.is(Category.CODE) && !word.is("%empty")) {
      throw in.unexpected(word);
    }
    return new Part.Atom(word);
  }

  private Part bracketed(Word opener, int depth) {
    if (depth > MAX_DEPTH) {
      throw opener.text().error("notation.too-deep", MAX_DEPTH);
    }
    String closer = String.valueOf(CLOSERS.charAt(OPENERS.indexOf(opener.text().charAt(0))));
    if (in.peek().is(closer) && dialect != Dialect.ANTLR) {
      throw opener.text().error("notation.empty-brackets", opener.name(), closer);
    }
    Part.Choice inside = choice(depth);
    if (!in.match(closer)) {
      throw opener.text().error("notation.unclosed", opener.name(), closer);
    }
    operators.add(opener);
    groups |= inside.alternatives().size() > 1;
    return opener.is("(")
        ? inside
        : new Part.Repeat(inside, 0, opener.is("[") ? 1 : Part.Repeat.ANY);
  }

  /** The tokens after ANTLR's {@code ~}. */
  private List<Word> excluded() {
    boolean several = in.match("(");
    List<Word> tokens = new ArrayList<>();
    do {
      if (!in.peek().isSymbol()) {
        throw in.unexpected(in.peek());
      }
      tokens.add(in.take());
    } while (several && in.match("|"));
    if (several) {
      in.expect(")");
    }
    return tokens;
  }
}
