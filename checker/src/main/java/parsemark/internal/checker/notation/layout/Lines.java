package parsemark.internal.checker.notation.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import parsemark.internal.checker.notation.text.Folding;
import parsemark.internal.checker.notation.text.Span;

/** Cuts typed text into normalised lines. Plain ASCII passes through without being copied twice. */
public final class Lines {
  private static final int UNICODE = 1;
  private static final int MARKDOWN = 2;
  private static final int LATEX = 4;
  private static final int DOLLARS = 8;
  private static final int MAX_JOINS = 16;

  /**
   * Bison's added start symbol, respelled so that its dollar is no end marker and opens no maths.
   */
  public static final String ADDED_START = "_accept";

  private static final Pattern BISON_START =
      Pattern.compile("\\$accept(?= ?(?::|->|→)| {0,40}+[|│])");

  private Lines() {}

  /** The lines of a text whose symbols are not known yet. */
  public static List<Span> of(String text) {
    return of(text, Spellings.UNKNOWN);
  }

  public static List<Span> of(String text, Spellings own) {
    Latex.Signs signs = Latex.Signs.of(text);
    boolean latex = signs.commands() || signs.aligned();
    boolean escapes = text.contains("\\$") || text.contains("$\\{");
    boolean escapedStars = text.contains("\\*");
    boolean quotes = text.indexOf('"') >= 0 && !own.isTerminal("\"");
    List<Span> lines = new ArrayList<>();
    List<Span> asTyped =
        Markdown.unquoted(typed(BISON_START.matcher(text).replaceAll(ADDED_START)), own);
    asTyped = HtmlTables.standIn(text, own) ? HtmlTables.flatten(asTyped) : asTyped;
    for (Span typed : quotes ? withWholeCells(asTyped) : asTyped) {
      int found = survey(typed);
      Span line = (found & UNICODE) == 0 ? typed : Folding.fold(typed);
      Span trimmed = line.trim();
      if (trimmed.isEmpty() || Markdown.isDecoration(trimmed) || (latex && trimmed.is("$$"))) {
        continue;
      }
      found = (found & UNICODE) == 0 ? found : survey(line);
      line = (found & MARKDOWN) == 0 ? line : Markdown.plain(line, own, escapedStars);
      Span unwrapped = (found & DOLLARS) == 0 ? line : MathMode.unwrap(line, latex || escapes);
      boolean dollars = unwrapped.length() < line.length();
      if ((found & LATEX) == 0 && !dollars && !latex) {
        add(line, own, lines);
      } else {
        Latex.plain(unwrapped, own, dollars, signs)
            .split(Latex.ROW_END)
            .forEach(row -> add(row, own, lines));
      }
    }
    return lines;
  }

  /** A spreadsheet quotes a cell of several lines. They are joined again, by {@code <br>}. */
  private static List<Span> withWholeCells(List<Span> typed) {
    List<Span> lines = new ArrayList<>();
    int joins = 0;
    for (Span line : typed) {
      Span above = lines.isEmpty() ? line.none() : lines.get(lines.size() - 1);
      if (joins < MAX_JOINS && opensCell(above) && line.toString().contains("\"")) {
        lines.set(lines.size() - 1, new Span(above + "<br>" + line, above.line()));
        joins++;
      } else {
        lines.add(line);
        joins = 0;
      }
    }
    return lines;
  }

  private static boolean opensCell(Span line) {
    int last = line.toString().lastIndexOf('"');
    boolean odd = line.chars().filter(c -> c == '"').count() % 2 == 1;
    return odd && "\t,;".indexOf(line.charAt(last - 1)) >= 0 && last + 1 < line.length();
  }

  private static void add(Span line, Spellings own, List<Span> lines) {
    Span content = Markdown.withoutBullet(line.trim(), own);
    if (!content.isEmpty()) {
      lines.add(content);
    }
  }

  /** Every line that is not empty as it was typed, whatever ends it. */
  public static List<Span> typed(String text) {
    List<Span> lines = new ArrayList<>();
    int number = 1;
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : '\n';
      if (c == '\n' || c == '\r' || c == '\u2028' || c == '\u2029' || c == '\u0085') {
        if (at > start) {
          lines.add(new Span(text.substring(start, at), number));
        }
        number++;
        at += text.startsWith("\r\n", at) ? 1 : 0;
        start = at + 1;
      }
    }
    return lines;
  }

  /** Which passes the line may need. */
  private static int survey(Span line) {
    int found = 0;
    int dollars = 0;
    int stars = 0;
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      switch (c) {
        case '\\', '^' -> found |= LATEX;
        case '_' -> found |= Span.isDigit(line.charAt(at + 1)) || line.has("_{", at) ? LATEX : 0;
        case '`', '<', '&' -> found |= MARKDOWN;
        case '*' -> stars++;
        case '$' -> dollars++;
        default -> found |= Folding.isPlain(c) ? 0 : UNICODE;
      }
    }
    return found | (stars > 1 ? MARKDOWN : 0) | (dollars > 1 ? DOLLARS : 0);
  }
}
