package parsemark.internal.checker.notation.grammars;

import java.util.List;
import java.util.function.Predicate;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;

/** A position in the words of a grammar file. Beyond either end stands {@link Word#NONE}. */
final class Words {
  private final List<Word> words;
  private final Dialect dialect;
  private int at;

  Words(List<Word> words, Dialect dialect) {
    this.words = words;
    this.dialect = dialect;
  }

  List<Word> all() {
    return words;
  }

  boolean atEnd() {
    return at >= words.size();
  }

  Word peek() {
    return peek(0);
  }

  Word peek(int ahead) {
    return at + ahead >= 0 && at + ahead < words.size() ? words.get(at + ahead) : Word.NONE;
  }

  Word take() {
    at++;
    return peek(-1);
  }

  void skip(int count) {
    at += count;
  }

  boolean match(String text) {
    return peek().is(text) && take().is(text);
  }

  void expect(String text) {
    if (!match(text)) {
      throw unexpected(peek());
    }
  }

  /** Takes the words before the first that fits, or all that are left. */
  List<Word> takeUntil(Predicate<Word> end) {
    int from = Math.min(at, words.size());
    while (!atEnd() && !end.test(peek())) {
      at++;
    }
    return words.subList(from, Math.min(at, words.size()));
  }

  UnreadableException unexpected(Word word) {
    Span text = word.text();
    if (text.isEmpty()) {
      Span last = words.isEmpty() ? text : words.get(words.size() - 1).text();
      return last.error("notation.unfinished", last.shown());
    }
    return dialect == Dialect.YACC
        ? text.error("notation.yacc-unexpected", text.shown())
        : text.error("notation.unexpected", text.shown(), dialect.title);
  }
}
