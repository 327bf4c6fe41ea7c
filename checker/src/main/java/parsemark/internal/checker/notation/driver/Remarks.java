package parsemark.internal.checker.notation.driver;

import java.util.List;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Brackets;
import parsemark.internal.checker.notation.text.Cursor;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.SymbolReader;

/** Tells titles and comments from the notation around them. A symbol is never taken for either. */
public record Remarks(SymbolReader symbols) {
  /** Marks that start a comment only after a closing bracket, and before words without a set. */
  private static final String WEAK_MARKS = "-#%";

  private static final String FRAME = "=-#*/ ";
  private static final int MAX_WORDS_AHEAD = 60;

  public Prose prose(Span text) {
    return new Prose(text, this);
  }

  /** Whether the whole line is marked as a comment. */
  public boolean isComment(Span line) {
    return line.startsWith(symbols.isTerminal("/") ? "// " : "//") && !symbols.isTerminal("//");
  }

  /**
   * Whether the line is a title such as "LR(0) item sets:". It has a real word that is not made of
   * symbols, and nothing that states a fact: no arrow, equals sign, set, list or inner colon.
   */
  public boolean isTitle(Span line) {
    if (line.startsWith("// ") && isComment(line)) {
      return true;
    }
    int start = 0;
    while (FRAME.indexOf(line.charAt(start)) >= 0 && FRAME.indexOf(line.charAt(start + 1)) >= 0) {
      start++;
    }
    Span title = line.after(start > 0 ? start + 1 : 0).withoutTrailing(start > 0 ? "=-#*:." : ":.");
    if (title.length() > Span.MAX_NAME || title.hasOneOf("=:>{}[]|,\t•·")) {
      return false;
    }
    List<Span> words = title.words();
    List<Span> real = words.stream().filter(this::isRealWord).toList();
    if (real.isEmpty() || line.last() == ':') {
      return !real.isEmpty();
    }
    long known = words.stream().filter(symbols::isSymbol).count();
    return real.size() >= known && !real.stream().allMatch(symbols::isMisspelt);
  }

  private boolean isRealWord(Span word) {
    boolean ideographs = word.codePoints().anyMatch(Character::isIdeographic);
    return (ideographs || word.chars().filter(Character::isLetter).count() >= 2)
        && !symbols.isString(word);
  }

  /** Whether words that look like a title tie a number to a symbol, and so may state an entry. */
  public boolean isFactInWords(Span text) {
    List<Span> all = withoutNumberedTitle(text).withoutTrailing(".").words();
    return isTitle(text)
        && text.last() != ':'
        && !text.startsWith("//")
        && all.stream().anyMatch(word -> word.after(word.startsWith("I") ? 1 : 0).isNumber())
        && all.stream().anyMatch(word -> !word.isNumber() && symbols.isSymbol(word));
  }

  /** The line without a title and its colon at the start. */
  public Span withoutTitle(Span line) {
    int colon = line.sub(0, Span.MAX_NAME).indexOf(":");
    Span title = line.before(colon);
    boolean titled = Arrow.at(line, colon).equals(":") && !title.hasDigit() && isTitle(title);
    return titled ? line.after(colon + 1) : line;
  }

  /** The text without a frame, or a title such as "Step 2:", whose number names no state. */
  public static Span withoutNumberedTitle(Span text) {
    if (text.startsWith("==") && text.endsWith("==")) {
      return new Cursor(text).skip("=").rest().withoutTrailing("=");
    }
    Cursor in = new Cursor(text);
    Span word = in.word();
    return Span.isDigit(in.peek()) && Term.NUMBERED_TITLE.is(word)
        ? in.skip("0123456789.:)-").rest()
        : text;
  }

  /** The line without the comment at its end: after a mark such as {@code //}, or in brackets. */
  public Span withoutComment(Span line) {
    Span text = line.before(commentStart(line));
    Span aside = Brackets.aside(text);
    Span words = aside.after(1);
    boolean comment =
        startsWithWord(words)
            && !prose(words.withoutLast()).adds()
            && (!symbols.isTerminal(aside.charAt(0))
                || Arrow.indexIn(words) >= 0
                || startsWithWord(words.behind(words.firstWord())));
    return comment ? text.upTo(aside) : text;
  }

  /** The index of the mark that starts a comment, or the length of the line. */
  public int commentStart(Span line) {
    for (int at = 1; at < line.length(); at = line.next(at)) {
      if (Span.isSpace(line.charAt(at - 1))
          && isCommentMark(line.charAt(at))
          && opensAt(line, at)) {
        return at;
      }
    }
    return line.length();
  }

  /** Whether the text is words in round brackets that add nothing, such as "(already there)". */
  public boolean isAside(Span text) {
    return text.inside('(', ')')
        .filter(words -> isTitle(words) && !prose(words).adds())
        .isPresent();
  }

  /** Whether a comment's mark can start with the character. */
  public static boolean isCommentMark(char c) {
    return "/<←⇐;-#%".indexOf(c) >= 0;
  }

  private boolean opensAt(Span line, int at) {
    Span ahead = line.sub(at, at + MAX_WORDS_AHEAD);
    if (ahead.startsWithOneOf(WEAK_MARKS)) {
      Span rest = ahead.after(ahead.charAt(1) == ahead.charAt(0) ? 2 : 1);
      return !ahead.startsWith("->")
          && line.before(at).endsWithOneOf(")]}")
          && !symbols.isTerminal(ahead.charAt(0))
          && !rest.contains("{")
          && (startsWithWord(rest) || rest.words().stream().limit(3).anyMatch(this::isTitle));
    }
    return Term.COMMENT.spellings().stream()
            .anyMatch(mark -> ahead.startsWith(mark) && !symbols.isTerminal(mark))
        && ahead.words().stream().anyMatch(this::startsWithWord);
  }

  /** Whether it starts with a word of some language, which is no symbol and no field of a tuple. */
  public boolean startsWithWord(Span text) {
    Span word = text.letters();
    char next = text.charAt(word.length());
    return word.length() > 1
        && next != ','
        && !Span.isNamePart(next)
        && !symbols.isString(word)
        && (isTitle(word) || text.words().size() > 2);
  }
}
