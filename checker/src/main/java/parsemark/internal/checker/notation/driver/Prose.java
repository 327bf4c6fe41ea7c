package parsemark.internal.checker.notation.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.layout.Delimiter;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.notation.token.Token;

/** Text that may be in any language, and the parts of it that could be facts of an answer. */
public final class Prose {
  /** Longer text is not looked into, and is no sentence. */
  public static final int MAX_LENGTH = 1_000;

  private static final int MIN_WORDS = 3;

  private final Span text;
  private final Remarks remarks;
  private final SymbolReader reader;
  private final List<String> words = new ArrayList<>();
  private final List<Token> symbols = new ArrayList<>();
  private boolean calls;
  private boolean numbered;
  private boolean citesRule;
  private boolean citesItem;
  private boolean inRule;
  private boolean inSet;

  Prose(Span text, Remarks remarks) {
    this.text = text;
    this.remarks = remarks;
    reader = remarks.symbols();
    Span body = Remarks.withoutNumberedTitle(text);
    for (int at = 0; at < body.length() && text.length() <= MAX_LENGTH; ) {
      at = Span.isWordPart(body.charAt(at)) ? word(body, at) : sign(body, at);
    }
  }

  public Span text() {
    return text;
  }

  public boolean isTitle() {
    return remarks.isTitle(text);
  }

  /**
   * Whether it is a title that states no entry of a table. One like "The table (with FOLLOW(A) =
   * {a}):" says by its colon that the answer is still to come.
   */
  public boolean isPlainTitle() {
    Span lead = text.endsWith("):") ? text.before(text.indexOf(" (")) : text;
    return Stream.of(text, lead)
        .anyMatch(title -> remarks.isTitle(title) && !remarks.isFactInWords(title));
  }

  /**
   * Whether it has several words, or is a label that ends in a colon. A row of cells is neither.
   */
  public boolean isSentence() {
    if (text.startsWith("|") || text.contains("\t") || Delimiter.SPACES.cells(text).size() > 2) {
      return false;
    }
    boolean label = text.last() == ':' && (calls || !words.isEmpty());
    boolean bare = symbols.isEmpty() && !numbered && !citesRule;
    return label
        || (words.size() >= (bare ? MIN_WORDS - 1 : MIN_WORDS) && Set.copyOf(words).size() > 1);
  }

  /** The symbols that it names outside the rules that it cites. */
  public List<Token> symbols() {
    return symbols;
  }

  public boolean names(Predicate<Symbol> sort) {
    return symbols.stream().map(Token::symbol).anyMatch(sort);
  }

  /** Whether it has a number, which may be a state's or a rule's. */
  public boolean isNumbered() {
    return numbered;
  }

  public boolean citesRule() {
    return citesRule;
  }

  public boolean citesItem() {
    return citesItem;
  }

  /** Whether it ties a number to a symbol or a rule, as a transition or a table's entry does. */
  public boolean tiesNumber() {
    return numbered && (citesRule || !symbols.isEmpty());
  }

  /** Whether it stands for facts that are not written out: "likewise for b", "elsewhere rule 2". */
  boolean pointsAtFacts() {
    boolean givesRule =
        citesRule
            || (numbered
                && text.names().stream()
                    .map(Span::letters)
                    .anyMatch(word -> Term.RULE.is(word) || Term.SHORT_RULE.is(word)));
    return text.last() != ':'
        && ((says(Term.LIKEWISE) && (numbered || !symbols.isEmpty()))
            || (says(Term.ELSEWHERE) && givesRule));
  }

  /**
   * Whether it is like "and b" or "or A -> a": more of the answer, though it looks like a remark.
   */
  public boolean adds() {
    List<Span> all = text.names();
    return !all.isEmpty()
        && spells(all, 0, Term.ADDS)
        && !reader.isSymbol(all.get(0))
        && !says(Term.NOT)
        && (citesRule || !symbols.isEmpty() || (numbered && all.size() <= MIN_WORDS));
  }

  /** Whether one of its words, or two in a row, spell the term. */
  public boolean says(Term term) {
    List<Span> all = text.names();
    return IntStream.range(0, all.size()).anyMatch(at -> spells(all, at, term));
  }

  private static boolean spells(List<Span> all, int at, Term term) {
    return term.is(all.get(at))
        || (at + 1 < all.size() && term.is(all.get(at).through(all.get(at + 1))));
  }

  private int word(Span body, int start) {
    int end = Span.isUnspaced(body.charAt(start)) ? start + 1 : body.wordEnd(start);
    Span word = body.sub(start, end);
    boolean opens = body.charAt(end) == '(';
    if ((word.endsWith("LR") || word.is("LL")) && opens && body.charAt(end + 2) == ')') {
      words.add(word.toString());
      return end + "(1)".length();
    }
    numbered |= !inRule && word.hasDigit();
    if (reader.isString(word)) {
      name(word);
    } else if (opens || body.charAt(end) == '[') {
      calls = true;
      inRule = false;
    } else if (!inSet && (word.length() > 1 || Span.isUnspaced(word.last())) && !word.hasDigit()) {
      words.add(word.toString());
      inRule = false;
    }
    return end;
  }

  /** A sign that touches a word is the sentence's own punctuation. */
  private int sign(Span body, int at) {
    String arrow = Arrow.at(body, at);
    if (arrow.length() > 1) {
      citesRule = true;
      inRule = true;
      return at + arrow.length();
    }
    char c = body.charAt(at);
    int end = Math.max(at + 1, reader.symbolEnd(body, at));
    citesItem |= inRule && Term.DOT.is(c);
    inRule &= ",;:".indexOf(c) < 0;
    inSet = c == '{' || (inSet && c != '}');
    boolean touches = isInWord(body.charAt(at - 1)) || isInWord(body.charAt(end));
    if (!touches || end > at + 1 || "()[],.;:-/".indexOf(c) < 0) {
      name(body.sub(at, end));
    }
    return end;
  }

  private static boolean isInWord(char c) {
    return Span.isNamePart(c) && !Span.isUnspaced(c);
  }

  private void name(Span word) {
    if (!inRule) {
      reader.find(word, Context.STACK).ifPresent(symbol -> symbols.add(new Token(word, symbol)));
    }
  }
}
