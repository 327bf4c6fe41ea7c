package parsemark.internal.checker.notation.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Message;

/**
 * A stretch of one normalised line that knows where each of its characters was typed. Indexes count
 * from the span's own start. Searching and splitting skip over quoted symbols such as {@code ','}.
 */
public final class Span implements CharSequence {
  /** The longest name of a symbol, which bounds every look ahead. */
  public static final int MAX_NAME = 120;

  private static final int MAX_SHOWN = 60;

  private final String text;
  private final int from;
  private final int to;
  private final int line;

  /** The typed column of each character, negative if it was escaped; null if nothing moved. */
  private final int @Nullable [] columns;

  /** Text as it was typed, on the line with this number. */
  public Span(String text, int line) {
    this(text, line, null);
  }

  Span(String text, int line, int @Nullable [] columns) {
    this(text, 0, text.length(), line, columns);
  }

  private Span(String text, int from, int to, int line, int @Nullable [] columns) {
    this.text = text;
    this.from = from;
    this.to = to;
    this.line = line;
    this.columns = columns;
  }

  @Override
  public int length() {
    return to - from;
  }

  /** The character at the index, or {@code '\0'} outside the span. */
  @Override
  public char charAt(int index) {
    return index >= 0 && index < to - from ? text.charAt(from + index) : '\0';
  }

  public char last() {
    return charAt(length() - 1);
  }

  @Override
  public Span subSequence(int start, int end) {
    return sub(start, end);
  }

  /** The part between two indexes, which are clamped to the span. It is not trimmed. */
  public Span sub(int start, int end) {
    int first = Math.min(Math.max(start, 0), length());
    int last = Math.min(Math.max(end, first), length());
    return new Span(text, from + first, from + last, line, columns);
  }

  /** The trimmed part from the index on. */
  public Span after(int start) {
    return sub(start, length()).trim();
  }

  /** The trimmed part before the index. */
  public Span before(int end) {
    return sub(0, end).trim();
  }

  /** The trimmed part before the first of the marks that stands outside quotes, or else all. */
  public Span until(String... marks) {
    int end = indexOfAny(marks);
    return before(end < 0 ? length() : end);
  }

  /** No text, at the place where this span starts. */
  public Span none() {
    return sub(0, 0);
  }

  /** From the start of this span to the end of a later one, or at most of this line. */
  public Span through(Span later) {
    int end = later.line == line ? Math.min(later.to, text.length()) : text.length();
    return new Span(text, from, Math.max(from, end), line, columns);
  }

  /** The index at which a part of this span starts. */
  public int offsetOf(Span part) {
    return part.from - from;
  }

  /** Whether the other span starts just where this one ends. */
  public boolean touches(Span next) {
    return to == next.from;
  }

  public Span trim() {
    int start = skipSpaces(0);
    int end = length();
    while (end > start && isSpace(charAt(end - 1))) {
      end--;
    }
    return start == 0 && end == length() ? this : sub(start, end);
  }

  /** This span with the blanks around it, which hold the empty cells of a spreadsheet's row. */
  public Span withMargins() {
    int start = from;
    int end = to;
    while (start > 0 && isSpace(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && isSpace(text.charAt(end))) {
      end++;
    }
    return new Span(text, start, end, line, columns);
  }

  /** The trimmed line that this span is part of, with any bullet that was taken off it. */
  public Span wholeLine() {
    return new Span(text, line, columns).trim();
  }

  /** The first index from {@code at} on that holds no blank. */
  public int skipSpaces(int at) {
    int index = at;
    while (isSpace(charAt(index))) {
      index++;
    }
    return index;
  }

  public boolean is(String other) {
    return length() == other.length() && has(other, 0);
  }

  public boolean isIgnoreCase(String other) {
    return length() == other.length() && startsWithIgnoreCase(other);
  }

  /** Whether the text stands at the index. */
  public boolean has(String other, int at) {
    return at >= 0 && at + other.length() <= length() && text.startsWith(other, from + at);
  }

  public boolean startsWith(String prefix) {
    return has(prefix, 0);
  }

  public boolean startsWithIgnoreCase(String prefix) {
    return prefix.length() <= length()
        && text.regionMatches(true, from, prefix, 0, prefix.length());
  }

  public boolean endsWith(String suffix) {
    return has(suffix, length() - suffix.length());
  }

  public boolean contains(String other) {
    return indexOf(other, 0) >= 0;
  }

  public int indexOf(String other) {
    return indexOf(other, 0);
  }

  /** The first index from {@code start} on where the text stands outside quotes, or -1. */
  public int indexOf(String other, int start) {
    char first = other.charAt(0);
    for (int at = Math.max(start, 0); at < to - from; at++) {
      char c = text.charAt(from + at);
      if (c == first && has(other, at)) {
        return at;
      } else if (c == '\'' || c == '"') {
        at = next(at) - 1;
      }
    }
    return -1;
  }

  /** Every index where the text stands outside quotes. */
  public List<Integer> indexesOf(String other) {
    List<Integer> found = new ArrayList<>();
    for (int at = indexOf(other); at >= 0; at = indexOf(other, at + 1)) {
      found.add(at);
    }
    return found;
  }

  /** The last index where the text stands outside quotes, or -1. */
  public int lastIndexOf(String other) {
    List<Integer> found = indexesOf(other);
    return found.isEmpty() ? -1 : found.get(found.size() - 1);
  }

  /** The index after the character at {@code at}, or after the quoted symbol that starts there. */
  public int next(int at) {
    char c = charAt(at);
    if (c != '\'' && c != '"') {
      return at + 1;
    }
    boolean prime = c == '\'' && isNamePart(charAt(at - 1));
    return prime ? at + 1 : Math.max(at + 1, quoteEnd(at));
  }

  /** The index after the closing quote, or -1 if no quoted text starts at the index. */
  public int quoteEnd(int at) {
    char quote = charAt(at);
    if (quote != '\'' && quote != '"') {
      return -1;
    }
    if (charAt(at + 1) == quote) {
      return charAt(at + 2) == quote ? at + 3 : at + 2;
    }
    if (charAt(at + 1) == '\\' && charAt(at + 2) == quote && charAt(at + 3) == quote) {
      return at + 4;
    }
    int limit = Math.min(length(), at + MAX_NAME + 2);
    for (int end = at + 2; end < limit; end++) {
      if (charAt(end) == quote) {
        boolean padded = isSpace(charAt(at + 1)) || isSpace(charAt(end - 1));
        return padded && end > at + 2 ? -1 : end + 1;
      }
    }
    return -1;
  }

  /** The trimmed parts between the separators, blank ones included. */
  public List<Span> split(String separator) {
    List<Span> parts = new ArrayList<>();
    int start = 0;
    for (int at = indexOf(separator, 0); at >= 0; at = indexOf(separator, start)) {
      parts.add(sub(start, at).trim());
      start = at + separator.length();
    }
    parts.add(after(start));
    return parts;
  }

  /**
   * Splits a tuple whose fields are never blank, so that a separator at the start of a field is the
   * terminal of that name: {@code s, ,, A} has three fields.
   */
  public List<Span> fields(String separator) {
    List<Span> parts = new ArrayList<>();
    int start = skipSpaces(0);
    int at = indexOf(separator, next(start));
    while (at >= 0) {
      parts.add(sub(start, at).trim());
      start = skipSpaces(at + separator.length());
      at = indexOf(separator, next(start));
    }
    parts.add(after(start));
    return parts;
  }

  /** The parts between blanks. */
  public List<Span> words() {
    List<Span> words = new ArrayList<>();
    int start = skipSpaces(0);
    while (start < length()) {
      int end = start;
      while (end < length() && !isSpace(charAt(end))) {
        end = next(end);
      }
      words.add(sub(start, end));
      start = skipSpaces(end);
    }
    return words;
  }

  /** The trimmed inside, if the span starts and ends with these brackets. */
  public Optional<Span> inside(char open, char close) {
    return length() >= 2 && charAt(0) == open && last() == close
        ? Optional.of(sub(1, length() - 1).trim())
        : Optional.empty();
  }

  /** The span without any of these characters, or blanks, at its end. */
  public Span withoutTrailing(String characters) {
    int end = length();
    while (end > 0 && (characters.indexOf(charAt(end - 1)) >= 0 || isSpace(charAt(end - 1)))) {
      end--;
    }
    return sub(0, end);
  }

  /** The span without a list number such as {@code 1.}, {@code 2)} or {@code (3)} before it. */
  public Span withoutNumber() {
    int start = charAt(0) == '(' ? 1 : 0;
    int end = skipDigits(start);
    char closer = charAt(end);
    boolean closed = closer == ')' || (start == 0 && closer == '.' && !isDigit(charAt(end + 1)));
    return end > start && closed && end + 1 < length() ? after(end + 1) : this;
  }

  /** The first index from {@code at} on that holds no digit. */
  public int skipDigits(int at) {
    int index = at;
    while (isDigit(charAt(index))) {
      index++;
    }
    return index;
  }

  /** Whether the span is digits and nothing else. */
  public boolean isNumber() {
    return !isEmpty() && skipDigits(0) == length();
  }

  /** The line as typed, from 1. */
  public int line() {
    return line;
  }

  public Place place() {
    return new Place(line, column(0));
  }

  public int column(int index) {
    return Math.abs(origin(index));
  }

  /** Whether the character was escaped, as the bar is in a Markdown cell, and so splits no row. */
  public boolean isEscaped(int index) {
    return origin(index) < 0;
  }

  int origin(int index) {
    return columns == null ? from + index + 1 : columns[from + index];
  }

  /** An error at the start of this span, to be thrown. */
  public UnreadableException error(String key, Object... arguments) {
    return new UnreadableException(place(), Message.of(key, arguments));
  }

  /** The text for a message, cut short if it is long. */
  public String shown() {
    if (length() <= MAX_SHOWN) {
      return toString();
    }
    return sub(0, MAX_SHOWN - (Character.isLowSurrogate(charAt(MAX_SHOWN)) ? 1 : 0)) + "…";
  }

  @Override
  public String toString() {
    return text.substring(from, to);
  }

  public static boolean isSpace(char c) {
    return c == ' ' || c == '\t';
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Whether the character is a letter, a digit or an underscore. */
  public static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }

  /** Whether the character is part of a word, or a prime. */
  public static boolean isNamePart(char c) {
    return isWordPart(c) || c == '\'';
  }

  public boolean startsWithOneOf(String characters) {
    return characters.indexOf(charAt(0)) >= 0;
  }

  public boolean endsWithOneOf(String characters) {
    return characters.indexOf(last()) >= 0;
  }

  /** Whether any of the characters occurs, quoted or not. */
  public boolean hasOneOf(String characters) {
    return chars().anyMatch(c -> characters.indexOf(c) >= 0);
  }

  public boolean containsAny(String... others) {
    return indexOfAny(others) >= 0;
  }

  /** The first index at which one of the texts stands outside quotes, or -1. */
  public int indexOfAny(String... others) {
    int first = -1;
    for (String other : others) {
      int at = indexOf(other);
      first = at >= 0 && (first < 0 || at < first) ? at : first;
    }
    return first;
  }

  /** Whether the span has nothing but these characters and blanks. */
  public boolean isOnly(String characters) {
    return withoutTrailing(characters).isEmpty();
  }

  /** The trimmed text before a part of this span. */
  public Span upTo(Span part) {
    return before(offsetOf(part));
  }

  /** The trimmed text from a part of this span on. */
  public Span from(Span part) {
    return after(offsetOf(part));
  }

  /** The trimmed text after a part of this span. */
  public Span behind(Span part) {
    return after(offsetOf(part) + part.length());
  }

  /** The trimmed text without its last character. */
  public Span withoutLast() {
    return before(length() - 1);
  }

  /**
   * The trimmed inside, if one of these pairs of brackets stands around the span; else the span.
   */
  public Span unwrapped(String pairs) {
    int kind = pairs.indexOf(charAt(0));
    return kind % 2 == 0 ? inside(pairs.charAt(kind), pairs.charAt(kind + 1)).orElse(this) : this;
  }

  /** The end of the word, with its primes, that starts at the index. */
  public int wordEnd(int start) {
    int end = start;
    while (isNamePart(charAt(end)) && (end == start || !changesScript(end))) {
      end++;
    }
    return end;
  }

  public Span firstWord() {
    return sub(0, wordEnd(0));
  }

  /** The word that the span ends with, which is empty if it ends otherwise. */
  public Span lastWord() {
    int start = length();
    while (isNamePart(charAt(start - 1)) && (start == length() || !changesScript(start))) {
      start--;
    }
    return sub(start, length());
  }

  private boolean changesScript(int at) {
    return isUnspaced(charAt(at - 1)) != isUnspaced(charAt(at)) && charAt(at) != '\'';
  }

  /** The letters at the start. */
  public Span letters() {
    int end = 0;
    while (end < MAX_NAME && Character.isLetter(charAt(end))) {
      end++;
    }
    return sub(0, end);
  }

  /** Whether the span is one word, which may have primes. */
  public boolean isName() {
    return !isEmpty() && chars().allMatch(c -> isNamePart((char) c));
  }

  public boolean hasDigit() {
    for (int at = from; at < to; at++) {
      if (isDigit(text.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  public String lower() {
    return toString().toLowerCase(Locale.ROOT);
  }

  /** Whether the character is of a script that puts no blanks round a name or a symbol. */
  public static boolean isUnspaced(char c) {
    return c >= '\u2E80' && Character.isLetter(c);
  }

  /**
   * The end of the number such as {@code 2} or {@code 2.1} that starts at the index, or the index.
   */
  public int numberEnd(int start) {
    int end = skipDigits(start);
    return end > start && charAt(end) == '.' && isDigit(charAt(end + 1))
        ? skipDigits(end + 1)
        : end;
  }

  /** The words outside quotes. The digit of "LR(1)" is none. */
  public List<Span> names() {
    List<Span> words = new ArrayList<>();
    for (int at = 0; at < length(); ) {
      if (isWordPart(charAt(at))) {
        int end = wordEnd(at);
        words.add(sub(at, end));
        at = has("LR(", end - 2) && charAt(end + 2) == ')' ? end + "(1)".length() : end;
      } else {
        at = next(at);
      }
    }
    return words;
  }
}
