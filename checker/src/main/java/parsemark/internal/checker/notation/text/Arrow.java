package parsemark.internal.checker.notation.text;

import java.util.List;
import java.util.Optional;
import parsemark.internal.checker.notation.lexicon.Term;

/** The arrow of a rule, with the trimmed text on either side of it. */
public record Arrow(Span left, String spelling, Span right) {
  private static final List<String> SPELLINGS = List.copyOf(Term.ARROW.spellings());

  /** The spelling of the arrow that starts at the index, or the empty text. */
  public static String at(Span text, int index) {
    char c = text.charAt(index);
    if (c == '-' || c == '=' || c == ':') {
      for (String spelling : SPELLINGS) {
        if (text.has(spelling, index)) {
          return spelling;
        }
      }
    }
    return "";
  }

  /** The arrow of text that starts like a rule: with one name, and then an arrow. */
  public static Optional<Arrow> afterName(Span text) {
    int end = nameEnd(text, 0);
    int start = text.skipSpaces(end);
    String spelling = at(text, start);
    return end == 0 || spelling.isEmpty()
        ? Optional.empty()
        : Optional.of(new Arrow(text.sub(0, end), spelling, text.after(start + spelling.length())));
  }

  /** Whether the text starts like a rule whose arrow can mean nothing else. */
  public static boolean startsRule(Span text) {
    return afterName(text).filter(arrow -> !arrow.isWeak()).isPresent();
  }

  /** Whether the text starts with an arrow, an equals sign or a colon. */
  public static boolean starts(Span text) {
    return !at(text, 0).isEmpty();
  }

  /** The text after the arrow, equals sign or colon that starts it, if one does. */
  public static Span skip(Span text) {
    return text.after(at(text, 0).length());
  }

  /** The index of the first arrow that can only be a rule's, or -1. */
  public static int indexIn(Span text) {
    for (int at = 0; at < text.length(); at = text.next(at)) {
      if (at(text, at).length() > 1) {
        return at;
      }
    }
    return -1;
  }

  /** Whether the spelling is {@code =} or {@code :}, which mean much else as well. */
  public boolean isWeak() {
    return spelling.length() == 1;
  }

  /**
   * The end of the nonterminal's name that starts at the index, or the index if none does. A name
   * is like {@code E'}, {@code if-stmt}, {@code list.opt} or {@code <a name>}.
   */
  public static int nameEnd(Span text, int start) {
    int limit = Math.min(text.length(), start + Span.MAX_NAME + 1);
    if (text.charAt(start) == '<' && Character.isLetterOrDigit(text.charAt(start + 1))) {
      int end = start + 1;
      while (end < limit && isBracketedPart(text.charAt(end))) {
        end++;
      }
      boolean closed = text.charAt(end) == '>' && Span.isNamePart(text.charAt(end - 1));
      return closed ? pastPrimes(text, end + 1) : start;
    }
    if (!Character.isLetter(text.charAt(start)) && text.charAt(start) != '_') {
      return start;
    }
    int end = start + 1;
    while (end < limit && (Span.isNamePart(text.charAt(end)) || joins(text, end))) {
      end++;
    }
    return end;
  }

  private static boolean isBracketedPart(char c) {
    return Span.isNamePart(c) || c == ' ' || c == '-' || c == '.' || c == '/';
  }

  private static boolean joins(Span text, int at) {
    char c = text.charAt(at);
    return (c == '-' || c == '.') && Span.isWordPart(text.charAt(at + 1));
  }

  private static int pastPrimes(Span text, int from) {
    int end = from;
    while (text.charAt(end) == '\'' && end < from + 3 && text.quoteEnd(end) != end + 3) {
      end++;
    }
    return end;
  }
}
