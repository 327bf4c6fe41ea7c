package parsemark.internal.checker.notation.grammars;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import parsemark.internal.checker.notation.grammars.Word.Category;
import parsemark.internal.checker.notation.layout.Lines;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Cursor;
import parsemark.internal.checker.notation.text.Folding;
import parsemark.internal.checker.notation.text.Span;

/**
 * Cuts a grammar file into words, a yacc file up to its second {@code %%}. Comments are dropped.
 */
final class FileScanner {
  /** Square brackets that can hold no option: {@code [^a]}, {@code [a-z_]}, {@code [#x20]}. */
  private static final Pattern CHARACTERS =
      Pattern.compile(
          "\\[(\\^|[^\\]'\"\\n]{0,30}?#x|\\\\|[^\\]\\s'\"<]{0,20}?(?<![a-z]{2})(0-9|1-9|0-7|a-[fz]|A-[FZ])(?![a-z]{2})"
              + "|\\w-\\w(?=]))[^\\]\\n]{0,200}+]");

  private static final Pattern TIGHT_BRACKETS = Pattern.compile("\\[(?!<\\w)[^\\]\\s]{1,200}+]");
  private static final Pattern CONSTRAINT = Pattern.compile("\\[ ?(?i:wfc|vc|nsc):[^\\]]{0,200}+]");
  private static final Pattern CODE_POINT = Pattern.compile("#x\\p{XDigit}++");
  private static final Pattern SPECIAL = Pattern.compile("\\? ?\\w[^?|]{0,200}+\\?");
  private static final List<String> LONG_SIGNS = List.of("::=", "->", "+=", "...", "..");

  private final Dialect dialect;
  private final Cursor in;
  private final List<Word> words = new ArrayList<>();

  /** The left sides with a prime, after which a quote opens no literal. */
  private final Set<String> primed = new HashSet<>();

  /** Whether this is the W3C's notation, in which square brackets always hold characters. */
  private final boolean w3c;

  private final boolean isoComments;
  private Word last = Word.NONE;
  private int lastRow = -1;

  private FileScanner(String text, Dialect dialect) {
    List<Span> lines = Lines.typed(text).stream().map(Folding::fold).toList();
    this.dialect = dialect;
    in = new Cursor(lines);
    boolean ebnf = dialect == Dialect.EBNF;
    w3c = ebnf && text.contains("::=") && CHARACTERS.matcher(text).find();
    isoComments = ebnf && text.contains("*)");
    for (Span line : ebnf ? lines : List.<Span>of()) {
      Arrow.afterName(line.trim().withoutNumber())
          .ifPresent(arrow -> primed.add(arrow.left().toString()));
    }
  }

  static List<Word> words(String text, Dialect dialect) {
    FileScanner scanner = new FileScanner(text, dialect);
    int sections = 0;
    while (sections < 2 && scanner.skipComments()) {
      scanner.last = scanner.word();
      scanner.words.add(scanner.last);
      sections += scanner.last.is("%%") ? 1 : 0;
    }
    return scanner.words;
  }

  /** Moves to the next character that counts, and tells whether there is one. */
  private boolean skipComments() {
    while (true) {
      if (startsLineComment()) {
        in.take(in.rest().length());
      } else if (in.peek("/*") && dialect != Dialect.LARK) {
        skipPast("/*", "*/");
      } else if (isoComments && in.peek("(*") && !in.rest().after(2).startsWith("|")) {
        skipPast("(*", "*)");
      } else if (dialect == Dialect.EBNF && in.peek("[") && end(CONSTRAINT) > 0) {
        in.take(end(CONSTRAINT));
      } else {
        return !in.atEnd();
      }
    }
  }

  private boolean startsLineComment() {
    boolean apart = in.row() != lastRow || in.rest().charAt(1) == ' ';
    return in.peek("//")
        || (dialect == Dialect.LARK && in.peek("#"))
        || (dialect == Dialect.EBNF && in.peek("#") && apart && end(CODE_POINT) == 0)
        || (dialect != Dialect.YACC && in.peek("```"));
  }

  private void skipPast(String opener, String closer) {
    Span start = in.take(opener.length());
    while (!in.match(closer)) {
      if (in.take(1).isEmpty()) {
        throw start.error("notation.unclosed-part", opener, closer);
      }
    }
  }

  private int end(Pattern pattern) {
    Matcher matcher = pattern.matcher(in.rest());
    return matcher.lookingAt() ? matcher.end() : 0;
  }

  private Word word() {
    Span rest = in.rest();
    char c = in.peek();
    boolean ebnf = dialect == Dialect.EBNF;
    if (dialect != Dialect.LARK && !ebnf && (in.peek("%{") || c == '{')) {
      int row = in.row();
      skipCode();
      Word code =
          new Word(Category.CODE, in.row() == row ? rest.upTo(in.rest()) : rest, row != lastRow);
      lastRow = row;
      return code;
    }
    if (c == '\'' || c == '"' || (ebnf && c == '`' && ebnfLiteralEnd(rest) > 0)) {
      return enclosed(
          Category.LITERAL,
          ebnf ? ebnfLiteralEnd(rest) : isQuotedQuote(rest) ? 3 : literalEnd(rest),
          c);
    }
    if (dialect == Dialect.LARK && c == '/') {
      int end = literalEnd(rest);
      return enclosed(
          Category.PATTERN, end < 0 ? end : rest.sub(end, end + 6).letters().length() + end, c);
    }
    if (dialect == Dialect.ANTLR && (c == '[' || c == '<')) {
      return enclosed(
          Category.NOTE, c == '[' ? setEnd(rest) : noteEnd(rest, '>'), c == '[' ? ']' : '>');
    }
    if (dialect == Dialect.YACC && (c == '<' || c == '[')) {
      char closer = c == '<' ? '>' : ']';
      return enclosed(Category.NOTE, noteEnd(rest, closer), closer);
    }
    if (ebnf && patternEnd() > 0) {
      return take(Category.PATTERN, patternEnd());
    }
    if (ebnf && c == '<' && Arrow.nameEnd(rest, 0) > 0) {
      return take(Category.NAME, Arrow.nameEnd(rest, 0));
    }
    if (c == '%') {
      return take(Category.DIRECTIVE, in.peek("%%") ? 2 : nameEnd(rest));
    }
    if (Span.isWordPart(c)) {
      return take(
          Span.isDigit(c) && dialect == Dialect.YACC ? Category.NOTE : Category.NAME,
          nameEnd(rest));
    }
    return take(Category.SIGN, signEnd(rest));
  }

  private Word take(Category category, int length) {
    boolean first = in.row() != lastRow;
    lastRow = in.row();
    return new Word(category, in.take(length), first);
  }

  private Word enclosed(Category category, int end, char closer) {
    if (end < 0) {
      throw in.rest().error("notation.unclosed-part", in.peek(), closer);
    }
    return take(category, end);
  }

  private int patternEnd() {
    if (in.peek("[")) {
      int tight = w3c ? end(TIGHT_BRACKETS) : 0;
      boolean literal = in.rest().quoteEnd(1) == tight - 1;
      return Math.max(end(CHARACTERS), literal ? 0 : tight);
    }
    boolean operand = last.isSymbol() || last.isOneOf(")]}");
    return in.peek("#") ? end(CODE_POINT) : in.peek("?") && !operand ? end(SPECIAL) : 0;
  }

  private int signEnd(Span text) {
    if (dialect == Dialect.YACC) {
      return 1;
    }
    Stream<String> signs =
        dialect == Dialect.EBNF
            ? Stream.of(Term.ARROW.spellings(), Term.OPERATOR.spellings(), List.of("...", ".."))
                .flatMap(Collection::stream)
            : LONG_SIGNS.stream();
    return signs
        .filter(sign -> text.startsWith(sign) && !sign.equals("||"))
        .mapToInt(String::length)
        .max()
        .orElse(Character.charCount(Character.codePointAt(text, 0)));
  }

  private int nameEnd(Span text) {
    String joiners =
        switch (dialect) {
          case YACC -> ".-";
          case CUP -> ".$";
          case EBNF -> "-";
          case ANTLR, LARK -> "";
        };
    int end = 1;
    while (Span.isWordPart(text.charAt(end))
        || (joiners.indexOf(text.charAt(end)) >= 0 && Span.isWordPart(text.charAt(end + 1)))) {
      end++;
    }
    while (text.charAt(end) == '\'' && primed.contains(text.sub(0, end + 1).toString())) {
      end++;
    }
    return end;
  }

  private static int noteEnd(Span text, char closer) {
    int depth = 0;
    for (int at = 0; at < text.length(); at++) {
      depth += text.charAt(at) == text.charAt(0) ? 1 : text.charAt(at) == closer ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return -1;
  }

  /** The end of ANTLR's set of characters, or of arguments, in which a type may end in brackets. */
  private static int setEnd(Span text) {
    int end = closed(text, ']');
    boolean array = end > 0 && text.has("[]", end - 2) && Span.isWordPart(text.charAt(end - 3));
    return array && text.charAt(end) == ' '
        ? Math.max(end, noteEnd(text.sub(0, 2 * Span.MAX_NAME), ']'))
        : end;
  }

  /** A typographic quote between plain ones has been folded into a third. */
  private boolean isQuotedQuote(Span text) {
    return dialect != Dialect.YACC && text.startsWith(text.sub(0, 1).toString().repeat(3));
  }

  private static int literalEnd(Span text) {
    return closed(text, text.charAt(0));
  }

  private static int closed(Span text, char closer) {
    for (int end = 1; end < text.length(); end += text.charAt(end) == '\\' ? 2 : 1) {
      if (text.charAt(end) == closer) {
        return end + 1;
      }
    }
    return -1;
  }

  /** EBNF has no escapes, so {@code '\'} is whole. People write a quote in several ways. */
  private static int ebnfLiteralEnd(Span text) {
    String quote = text.sub(0, 1).toString();
    if (text.has(quote.repeat(3), 1) || text.has("\\" + quote.repeat(2), 1)) {
      return 4;
    }
    if (text.has(quote.repeat(2), 1)) {
      return 3;
    }
    for (int end = 1; end < text.length(); end++) {
      if (text.has(quote, end)) {
        return end + 1;
      }
    }
    return -1;
  }

  private void skipCode() {
    if (in.peek("%{")) {
      skipPast("%{", "%}");
      return;
    }
    if (dialect == Dialect.CUP) {
      skipPast(in.peek("{:") ? "{:" : "{", ":}");
      return;
    }
    Span start = in.rest();
    int depth = 0;
    do {
      Span rest = in.rest();
      boolean character = in.peek("'") && (rest.charAt(1) == '\\' || rest.charAt(2) == '\'');
      int end = in.peek("\"") || character ? literalEnd(rest) : 1;
      depth += in.peek("{") ? 1 : in.peek("}") ? -1 : 0;
      in.take(end < 0 ? rest.length() : end);
    } while (depth > 0 && skipComments());
    if (depth > 0) {
      throw start.error("notation.unclosed-part", "{", "}");
    }
  }
}
