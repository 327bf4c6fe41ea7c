package parsemark.internal.checker.notation.layout;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import parsemark.internal.checker.notation.lexicon.Lexicon;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Rewrite;
import parsemark.internal.checker.notation.text.Span;

/** Removes Markdown's emphasis, code marks and bullets, and the HTML that is used with them. */
public final class Markdown {

  private static final Map<String, String> HTML = Lexicon.replacements("html");
  private static final List<String> MARGINS = List.of(">", "//", "*  ");

  private static final Pattern STRUCK = Pattern.compile("~~[^~|\\t\\r\\n]{1,120}+~~");

  private Markdown() {}

  /** The text with blanks in place of what is struck out. */
  public static String withoutStruck(String text) {
    return text.contains("~~")
        ? STRUCK.matcher(text).replaceAll(struck -> " ".repeat(struck.group().length()))
        : text;
  }

  /**
   * The line without inline markup.
   *
   * @param escapedStars whether the text escapes the stars that are symbols, so bare ones are not
   */
  static Span plain(Span line, Spellings own, boolean escapedStars) {
    List<String> tags =
        line.contains("</")
            ? Term.HTML_STYLE.spellings().stream()
                .filter(tag -> line.contains("</" + tag + ">"))
                .toList()
            : List.of();
    Rewrite out = new Rewrite(line);
    int closer = -1;
    int width = 0;
    int at = 0;
    while (at < line.length()) {
      char c = line.charAt(at);
      int end = (c == '*' || c == '`') && at > closer ? closer(line, at, own, escapedStars) : -1;
      if (end >= 0) {
        closer = end;
        width = line.has("**", at) ? 2 : 1;
        at += width;
      } else if (at == closer) {
        at += width;
      } else if (c == '`' && !own.isTerminal("`")) {
        out.put(at < closer ? "" : "'", at++);
      } else {
        at = c == '<' || c == '&' ? html(line, at, tags, out) : out.copy(at, line.next(at));
      }
    }
    return out.done();
  }

  /** Where the emphasis or code that opens at the index closes, or -1 if none opens there. */
  private static int closer(Span line, int at, Spellings own, boolean escapedStars) {
    int name = escapedStars && line.charAt(at) == '*' ? line.wordEnd(at + 1) : at;
    if (name > at + 1
        && line.charAt(name) == '*'
        && isBareStar(line, at)
        && !Span.isWordPart(line.charAt(name + 1))) {
      return name;
    }
    String mark = line.has("**", at) ? "**" : line.sub(at, at + 1).toString();
    char before = line.charAt(at - 1);
    int start = at + mark.length();
    boolean opens = !Span.isNamePart(before) && before != '*' && before != '\\';
    if (!opens || Span.isSpace(line.charAt(start)) || own.isTerminal(mark)) {
      return -1;
    }
    int end = start;
    while (end < line.length() && !line.has(mark, end)) {
      end++;
    }
    if (end == start || !line.has(mark, end) || Span.isSpace(line.charAt(end - 1))) {
      return -1;
    }
    Span inner = line.sub(start, end);
    boolean closes = !Span.isWordPart(line.charAt(end + mark.length()));
    return switch (mark) {
      case "`" -> end;
      case "**" -> closes && (isWholeLine(line, at, end + 2) || isOneCell(inner)) ? end : -1;
      default ->
          closes
                  && !own.mayHold('*')
                  && (inner.isName() || isPhrase(inner, end + 1 == line.length()))
              ? end
              : -1;
    };
  }

  private static boolean isBareStar(Span line, int at) {
    char before = line.charAt(at - 1);
    return before == '*' ? line.charAt(at - 2) == '\\' : before != '\\' && !Span.isWordPart(before);
  }

  private static boolean isWholeLine(Span line, int from, int to) {
    return from == 0 && to == line.length();
  }

  private static boolean isOneCell(Span text) {
    return !text.contains("|") && !text.contains("\t") && !text.contains("=>");
  }

  /**
   * Stars are also dots and mark final states, so they stress only brackets or a line's last words.
   */
  private static boolean isPhrase(Span text, boolean endsLine) {
    return isOneCell(text)
        && (text.startsWith("(") ? text.after(1) : text).letters().length() > 2
        && (text.inside('(', ')').isPresent() || (endsLine && text.contains("(")));
  }

  private static int html(Span line, int at, List<String> tags, Rewrite out) {
    for (String tag : tags) {
      int name = line.charAt(at + 1) == '/' ? at + 2 : at + 1;
      if (line.charAt(at) == '<' && line.has(tag + ">", name)) {
        return name + tag.length() + 1;
      }
    }
    for (Map.Entry<String, String> entity : HTML.entrySet()) {
      if (line.has(entity.getKey(), at)) {
        if (entity.getValue().equals("|")) {
          out.putEscaped('|', at);
        } else {
          out.put(entity.getValue(), at);
        }
        return at + entity.getKey().length();
      }
    }
    return out.copy(at, at + 1);
  }

  /** The lines without their marks, if together they are one block quotation or comment. */
  static List<Span> unquoted(List<Span> lines, Spellings own) {
    Span first = lines.size() > 1 ? lines.get(0).trim() : null;
    for (String mark : MARGINS) {
      if (first != null
          && first.startsWith(mark)
          && (mark.equals(">") ? !own.isTerminal(mark) : own.rulesOut(mark.substring(0, 1)))
          && lines.stream()
              .map(Span::trim)
              .allMatch(l -> l.isEmpty() || l.startsWith(mark) || l.is(mark.strip()))) {
        return lines.stream()
            .map(line -> line.sub(line.skipSpaces(0) + mark.length(), line.length()))
            .toList();
      }
    }
    return lines;
  }

  /** Whether the line only draws: a code fence, or the rule under a heading or a table's header. */
  static boolean isDecoration(Span line) {
    char first = line.charAt(0);
    if (first == '`' || first == '~') {
      return (line.startsWith("```") && !line.after(3).contains("`")) || line.startsWith("~~~");
    }
    if ("|-=+:_".indexOf(first) < 0 || !line.isOnly("|-=+:_")) {
      return false;
    }
    boolean dashes = line.containsAny("---", "===", "___");
    return dashes || (line.contains("|") && line.contains("-") && !line.contains("+"));
  }

  /** The line without a bullet or heading mark, unless that may be a symbol or a table's cell. */
  static Span withoutBullet(Span line, Spellings own) {
    char bullet = line.charAt(0);
    if ("-*+•·>#".indexOf(bullet) < 0 || own.isComment(line)) {
      return line;
    }
    int end = 1;
    while (bullet == '#' && line.charAt(end) == '#') {
      end++;
    }
    Span rest = line.after(end);
    char first = rest.charAt(0);
    if (!Span.isSpace(line.charAt(end)) || (!Span.isWordPart(first) && "[({<".indexOf(first) < 0)) {
      return line;
    }
    String sign = Arrow.afterName(rest.withoutNumber()).map(Arrow::spelling).orElse("");
    boolean symbol = end == 1 && own.isString(line.sub(0, 1));
    if (!sign.isEmpty() && !(symbol && sign.endsWith("=>")) && !own.isTerminal(sign)) {
      return rest;
    }
    Span head = rest.until("->");
    boolean aligned = head.split("  ").stream().filter(cell -> !cell.isEmpty()).count() > 2;
    boolean row = head.containsAny("|", "\t") || aligned;
    boolean cells = row && (symbol || (first != '[' && bullet != '•'));
    boolean assigns = !own.isTerminal("=") && head.contains("=") && !head.contains("=>");
    boolean symbols = symbol && own.isString(rest.words().get(0));
    return (cells || symbols) && !assigns ? line : rest;
  }
}
