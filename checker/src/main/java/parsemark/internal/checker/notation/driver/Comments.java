package parsemark.internal.checker.notation.driver;

import java.util.List;
import parsemark.internal.checker.notation.graphs.StateWords;
import parsemark.internal.checker.notation.shape.RuleMentions;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;

/** Finds the comment at the end of a line: after a mark such as {@code //}, or in brackets. */
public final class Comments {
  private static final List<String> MARKS = List.of("//", "<-", "←", "⇐", ";;");

  /**
   * These mean much else, so they need a closing bracket before them, and words and no set after.
   */
  private static final String WEAK_MARKS = "-#%";

  private static final int MAX_WORDS_AHEAD = 60;

  private Comments() {}

  /** The line without a comment of either kind. */
  public static Span without(Span line, SymbolReader symbols) {
    Span text = line.before(mark(line, symbols));
    Span aside = aside(text);
    Span words = aside.after(1);
    boolean comment =
        startsWithWord(words, symbols)
            && (!symbols.isTerminal(aside.sub(0, 1).toString())
                || RuleMentions.arrow(words) >= 0
                || startsWithWord(afterWord(words), symbols));
    return comment ? text.before(text.offsetOf(aside)) : text;
  }

  /** The line without a title and its colon at the start. */
  public static Span withoutTitle(Span line, SymbolReader symbols) {
    int colon = line.sub(0, Span.MAX_NAME).indexOf(":");
    Span title = line.before(colon);
    boolean titled =
        colon > 0
            && Arrow.at(line, colon).length() == 1
            && !StateWords.hasDigit(title)
            && symbols.isHeading(title);
    return titled ? line.after(colon + 1) : line;
  }

  /** The index of the mark that starts a comment, or the length of the line. */
  public static int mark(Span line, SymbolReader symbols) {
    for (int at = 1; at < line.length(); at = line.next(at)) {
      if (Span.isSpace(line.charAt(at - 1))
          && isMark(line.charAt(at))
          && opensAt(line, at, symbols)) {
        return at;
      }
    }
    return line.length();
  }

  /** Whether a comment's mark can start with the character. */
  public static boolean isMark(char c) {
    return "/<←⇐;-#%".indexOf(c) >= 0;
  }

  private static boolean opensAt(Span line, int at, SymbolReader symbols) {
    char c = line.charAt(at);
    if (line.has("->", at)) {
      return false;
    }
    Span ahead = line.sub(at, at + MAX_WORDS_AHEAD);
    if (WEAK_MARKS.indexOf(c) >= 0) {
      Span rest = ahead.after(ahead.charAt(1) == c ? 2 : 1);
      return ")]}".indexOf(line.before(at).last()) >= 0
          && !symbols.isTerminal(String.valueOf(c))
          && !rest.contains("{")
          && (startsWithWord(rest, symbols)
              || rest.words().stream().limit(3).anyMatch(symbols::isHeading));
    }
    return MARKS.stream().anyMatch(mark -> ahead.startsWith(mark) && !symbols.isTerminal(mark))
        && ahead.words().stream().anyMatch(word -> startsWithWord(word, symbols));
  }

  private static Span afterWord(Span text) {
    return text.after(StateWords.wordEnd(text, 0));
  }

  /** The brackets that end the line and stand apart from it, with what they hold; or nothing. */
  public static Span aside(Span line) {
    char closer = line.last();
    char opener = closer == ')' ? '(' : '[';
    int depth = 0;
    for (int at = line.length() - 1; at > 0 && ")]".indexOf(closer) >= 0; at--) {
      depth += line.charAt(at) == closer ? 1 : line.charAt(at) == opener ? -1 : 0;
      if (depth == 0) {
        return line.after(Span.isSpace(line.charAt(at - 1)) ? at : line.length());
      }
    }
    return line.after(line.length());
  }

  /** Whether it starts with a word of some language, which is no symbol and no field of a tuple. */
  public static boolean startsWithWord(Span text, SymbolReader symbols) {
    Span word = RuleMentions.word(text);
    char next = text.charAt(word.length());
    return word.length() > 1
        && next != ','
        && !Span.isNamePart(next)
        && symbols.findString(word, Context.RULE).isEmpty()
        && (symbols.isHeading(word) || text.words().size() > 2);
  }
}
