package parsemark.internal.checker.notation.grammars;

import java.util.ArrayList;
import java.util.List;
import parsemark.internal.checker.notation.layout.Lines;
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

  private final List<Span> lines;
  private int row;
  private int at;

  YaccScanner(String text) {
    lines = Lines.typed(text).stream().map(Folding::fold).toList();
  }

  List<Word> words() {
    List<Word> words = new ArrayList<>();
    int sections = 0;
    while (sections < 2 && skipBlanks()) {
      Word word = word();
      sections += word.text().is("%%") ? 1 : 0;
      words.add(word);
    }
    return words;
  }

  private Span line() {
    return lines.get(row);
  }

  /** Moves to the next character that counts, and tells whether there is one. */
  private boolean skipBlanks() {
    while (row < lines.size()) {
      at = line().skipSpaces(at);
      if (at >= line().length() || line().has("//", at)) {
        row++;
        at = 0;
      } else if (line().has("/*", at)) {
        skipPast("/*", "*/");
      } else {
        return true;
      }
    }
    return false;
  }

  private void skipPast(String opener, String closer) {
    Span start = line().sub(at, at + 1);
    at += opener.length();
    while (row < lines.size() && !line().has(closer, at)) {
      boolean lineEnd = at >= line().length();
      at = lineEnd ? 0 : at + 1;
      row += lineEnd ? 1 : 0;
    }
    if (row == lines.size()) {
      throw start.error("notation.unclosed-part", opener, closer);
    }
    at += closer.length();
  }

  private Word word() {
    Span line = line();
    int start = at;
    char c = line.charAt(at);
    if (line.has("%{", at) || c == '{') {
      skipCode();
      return new Word(Category.CODE, line.sub(start, line.equals(line()) ? at : line.length()));
    }
    Category category = Category.SIGN;
    if (c == '\'' || c == '"') {
      category = Category.LITERAL;
      at = literalEnd();
      if (at < 0) {
        throw line.after(start).error("notation.unclosed-part", c, c);
      }
    } else if (c == '<' || c == '[') {
      category = Category.NOTE;
      skipNote(c, c == '<' ? '>' : ']');
    } else if (c == '%' || Span.isWordPart(c)) {
      category = c == '%' ? Category.DIRECTIVE : Span.isDigit(c) ? Category.NOTE : Category.NAME;
      at = line.has("%%", at) ? at + 2 : nameEnd();
    } else {
      at++;
    }
    return new Word(category, line.sub(start, at));
  }

  private int nameEnd() {
    int end = at + 1;
    while (Span.isWordPart(line().charAt(end))
        || (".-".indexOf(line().charAt(end)) >= 0 && Span.isWordPart(line().charAt(end + 1)))) {
      end++;
    }
    return end;
  }

  private void skipNote(char opener, char closer) {
    Span start = line().after(at);
    int depth = 0;
    do {
      char c = line().charAt(at++);
      depth += c == opener ? 1 : c == closer ? -1 : 0;
    } while (depth > 0 && at < line().length());
    if (depth > 0) {
      throw start.error("notation.unclosed-part", opener, closer);
    }
  }

  private int literalEnd() {
    char quote = line().charAt(at);
    for (int end = at + 1; end < line().length(); end += line().charAt(end) == '\\' ? 2 : 1) {
      if (line().charAt(end) == quote) {
        return end + 1;
      }
    }
    return -1;
  }

  private void skipCode() {
    if (line().has("%{", at)) {
      skipPast("%{", "%}");
      return;
    }
    Span start = line().after(at);
    int depth = 0;
    do {
      char c = line().charAt(at);
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      int end = c == '"' || (c == '\'' && isCharacter()) ? literalEnd() : at + 1;
      at = end < 0 ? line().length() : end;
    } while (depth > 0 && skipBlanks());
    if (depth > 0) {
      throw start.error("notation.unclosed-part", "{", "}");
    }
  }

  private boolean isCharacter() {
    return line().charAt(at + 1) == '\\' || line().charAt(at + 2) == '\'';
  }
}
