package parsemark.internal.checker.notation.grammars;

import java.util.ArrayList;
import java.util.List;
import parsemark.internal.checker.notation.layout.Lines;
import parsemark.internal.checker.notation.text.Cursor;
import parsemark.internal.checker.notation.text.Folding;
import parsemark.internal.checker.notation.text.Span;

/** Cuts a yacc or Bison file into words, up to its second {@code %%}. Comments are dropped. */
final class YaccScanner {
  enum Category {
    NAME,
    LITERAL,
    DIRECTIVE,
    CODE,
    /** A type tag, a named reference or a number. */
    NOTE,
    SIGN
  }

  /** A word. The text of code is only its first line. */
  record Word(Category category, Span text) {}

  private final Cursor in;

  YaccScanner(String text) {
    in = new Cursor(Lines.typed(text).stream().map(Folding::fold).toList());
  }

  List<Word> words() {
    List<Word> words = new ArrayList<>();
    int sections = 0;
    while (sections < 2 && skipComments()) {
      Word word = word();
      sections += word.text().is("%%") ? 1 : 0;
      words.add(word);
    }
    return words;
  }

  /** Moves to the next character that counts, and tells whether there is one. */
  private boolean skipComments() {
    while (in.peek("//") || in.peek("/*")) {
      if (in.peek("//")) {
        in.take(in.rest().length());
      } else {
        skipPast("/*", "*/");
      }
    }
    return !in.atEnd();
  }

  private void skipPast(String opener, String closer) {
    Span start = in.take(opener.length());
    while (!in.match(closer)) {
      if (in.take(1).isEmpty()) {
        throw start.error("notation.unclosed-part", opener, closer);
      }
    }
  }

  private Word word() {
    Span rest = in.rest();
    char c = in.peek();
    if (in.peek("%{") || c == '{') {
      int row = in.row();
      skipCode();
      return new Word(Category.CODE, in.row() == row ? rest.upTo(in.rest()) : rest);
    }
    if (c == '\'' || c == '"') {
      return enclosed(Category.LITERAL, literalEnd(rest), c);
    }
    if (c == '<' || c == '[') {
      char closer = c == '<' ? '>' : ']';
      return enclosed(Category.NOTE, noteEnd(rest, closer), closer);
    }
    if (c != '%' && !Span.isWordPart(c)) {
      return new Word(Category.SIGN, in.take(1));
    }
    Category category =
        c == '%' ? Category.DIRECTIVE : Span.isDigit(c) ? Category.NOTE : Category.NAME;
    return new Word(category, in.take(in.peek("%%") ? 2 : nameEnd(rest)));
  }

  private Word enclosed(Category category, int end, char closer) {
    if (end < 0) {
      throw in.rest().error("notation.unclosed-part", in.peek(), closer);
    }
    return new Word(category, in.take(end));
  }

  private static int nameEnd(Span text) {
    int end = 1;
    while (Span.isWordPart(text.charAt(end))
        || (".-".indexOf(text.charAt(end)) >= 0 && Span.isWordPart(text.charAt(end + 1)))) {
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

  private static int literalEnd(Span text) {
    for (int end = 1; end < text.length(); end += text.charAt(end) == '\\' ? 2 : 1) {
      if (text.charAt(end) == text.charAt(0)) {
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
