package parsemark.internal.checker.notation.text;

import java.util.List;
import java.util.function.Supplier;
import parsemark.internal.checker.notation.lexicon.Term;

/** A position in some lines, from which a shape takes one piece after another. It skips blanks. */
public final class Cursor {
  private final List<Span> lines;
  private int row;
  private Span rest;

  public Cursor(Span line) {
    this(List.of(line));
  }

  public Cursor(List<Span> lines) {
    this.lines = lines;
    rest = lines.isEmpty() ? new Span("", 1) : lines.get(0);
    take(0);
  }

  public boolean atEnd() {
    return rest.isEmpty();
  }

  /** What is left of the line that the cursor is on. */
  public Span rest() {
    return rest;
  }

  /** The index of that line. */
  public int row() {
    return row;
  }

  /** The next character, or {@code '\0'} at the end. */
  public char peek() {
    return rest.charAt(0);
  }

  public boolean peek(String sign) {
    return rest.startsWith(sign);
  }

  /** Takes the sign if it comes next. */
  public boolean match(String sign) {
    return peek(sign) && !take(sign.length()).isEmpty();
  }

  /** Takes the next run of letters if it spells the term. */
  public boolean match(Term term) {
    return term.is(rest.letters()) && !letters().isEmpty();
  }

  /** Takes the next character if it is one of these. */
  public boolean matchOneOf(String characters) {
    return rest.startsWithOneOf(characters) && !take(1).isEmpty();
  }

  public void expect(String sign, Supplier<UnreadableException> otherwise) {
    if (!match(sign)) {
      throw otherwise.get();
    }
  }

  /** Takes so many characters of the line. */
  public Span take(int length) {
    Span taken = rest.sub(0, length);
    rest = rest.after(length);
    while (rest.isEmpty() && row + 1 < lines.size()) {
      rest = lines.get(++row).trim();
    }
    return taken;
  }

  public Span word() {
    return take(rest.wordEnd(0));
  }

  public Span letters() {
    return take(rest.letters().length());
  }

  public Span digits() {
    return take(rest.skipDigits(0));
  }

  /** Takes all of these characters that come next, with the blanks between them. */
  public Cursor skip(String characters) {
    while (rest.startsWithOneOf(characters)) {
      take(1);
    }
    return this;
  }

  /** Takes all words of the term that come next, and any of the characters around them. */
  public Cursor skip(Term term, String characters) {
    while (term.is(skip(characters).rest.letters())) {
      letters();
    }
    return this;
  }

  /** Whether part of the line has been taken, and part is left. */
  public boolean isWithinLine() {
    return !atEnd() && rest.length() < lines.get(row).trim().length();
  }
}
