package parsemark.internal.checker.notation.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.notation.graphs.Remarks;
import parsemark.internal.checker.notation.graphs.StateWords;
import parsemark.internal.checker.notation.layout.Delimiter;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.notation.token.Token;

/**
 * Running text in any language, and the parts of it that could be facts of an answer. Each reader
 * passes over a sentence only if these cannot make up one of its facts.
 *
 * @param symbols those that it names outside the rules that it cites
 * @param numbered whether it has a number, which may be a state's or a rule's
 */
public record Sentence(
    Span text, List<Token> symbols, boolean numbered, boolean citesRule, boolean citesItem) {
  private static final int MIN_WORDS = 3;
  public static final int MAX_LENGTH = 1_000;

  /** The text as a sentence, if it has several words or is a label that ends in a colon. */
  public static Optional<Sentence> of(Span text, SymbolReader symbols) {
    if (text.length() > MAX_LENGTH
        || text.startsWith("|")
        || text.contains("\t")
        || Delimiter.SPACES.cells(text).size() > 2) {
      return Optional.empty();
    }
    Scan scan = new Scan(Remarks.withoutTitle(text), symbols);
    boolean label = text.last() == ':' && (scan.calls || !scan.words.isEmpty());
    boolean bare = scan.named.isEmpty() && !scan.numbered && !scan.rule;
    return label
            || (scan.words.size() >= (bare ? MIN_WORDS - 1 : MIN_WORDS)
                && Set.copyOf(scan.words).size() > 1)
        ? Optional.of(scan.sentence(text))
        : Optional.empty();
  }

  /** The same for text that is known to be working, however few words it has. */
  public static Sentence ofWorking(Span text, SymbolReader symbols) {
    return new Scan(text, symbols).sentence(text);
  }

  /** Whether it ties a number to a symbol or a rule, as a transition or a table's entry does. */
  public boolean tiesNumber() {
    return numbered && (citesRule || !symbols.isEmpty());
  }

  private static final class Scan {
    private final Span text;
    private final SymbolReader reader;
    private final List<String> words = new ArrayList<>();
    private final List<Token> named = new ArrayList<>();
    private boolean calls;
    private boolean numbered;
    private boolean rule;
    private boolean item;
    private boolean inRule;
    private boolean inSet;

    Scan(Span text, SymbolReader reader) {
      this.text = text;
      this.reader = reader;
      int at = 0;
      while (at < text.length()) {
        char c = text.charAt(at);
        at =
            Span.isWordPart(c)
                ? word(at, StateWords.isUnspaced(c) ? at + 1 : StateWords.wordEnd(text, at))
                : sign(at);
      }
    }

    Sentence sentence(Span whole) {
      return new Sentence(whole, named, numbered, rule, item);
    }

    private int word(int start, int end) {
      Span word = text.sub(start, end);
      if ((word.endsWith("LR") || word.is("LL"))
          && text.charAt(end) == '('
          && text.charAt(end + 2) == ')') {
        words.add(word.toString());
        return end + 3;
      }
      numbered |= !inRule && StateWords.hasDigit(word);
      if (reader.findString(word, Context.STACK).isPresent()) {
        name(word);
      } else if (text.charAt(end) == '(' || text.charAt(end) == '[') {
        calls = true;
        inRule = false;
      } else if (!inSet
          && (word.length() > 1 || StateWords.isUnspaced(word.last()))
          && !StateWords.hasDigit(word)) {
        words.add(word.toString());
        inRule = false;
      }
      return end;
    }

    /** A sign that touches a word is the sentence's own punctuation. */
    private int sign(int at) {
      String arrow = Arrow.at(text, at);
      if (arrow.length() > 1) {
        rule = true;
        inRule = true;
        return at + arrow.length();
      }
      char c = text.charAt(at);
      int end =
          reader
              .longestAt(text, at, Context.STACK)
              .map(token -> at + token.span().length())
              .orElse(at + 1);
      item |= inRule && ".•·@".indexOf(c) >= 0;
      inRule &= ",;:".indexOf(c) < 0;
      inSet = c == '{' || (inSet && c != '}');
      boolean touches = isInWord(text.charAt(at - 1)) || isInWord(text.charAt(end));
      if (!touches || end > at + 1 || "()[],.;:-/".indexOf(c) < 0) {
        name(text.sub(at, end));
      }
      return end;
    }

    private static boolean isInWord(char c) {
      return Span.isNamePart(c) && !StateWords.isUnspaced(c);
    }

    private void name(Span word) {
      if (!inRule) {
        reader.find(word, Context.STACK).ifPresent(symbol -> named.add(new Token(word, symbol)));
      }
    }
  }
}
