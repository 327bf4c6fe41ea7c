package parsemark.internal.checker.notation.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import parsemark.internal.checker.notation.lexicon.Lexicon;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Rewrite;
import parsemark.internal.checker.notation.text.Span;

/** Rewrites one line of LaTeX, or of Markdown with its backslash escapes, as plain text. */
final class Latex {
  /** Stands where {@code \\} ended a row. */
  static final String ROW_END = "\n";

  private static final Map<String, String> SIGNS = Lexicon.replacements("latex");
  private static final List<String> ARROWS = List.of("\\to}", "\\rightarrow}", "\\longrightarrow}");
  private static final List<String> SWITCHES = List.of("\\bf", "\\tt", "\\it", "\\rm", "\\sf");

  /**
   * What the whole text shows of LaTeX.
   *
   * @param commands whether it has commands, without which a backslash is Markdown's
   * @param aligned whether {@code &} separates cells
   */
  record Signs(boolean commands, boolean aligned) {
    static Signs of(String text) {
      if (text.indexOf('\\') < 0) {
        return new Signs(false, false);
      }
      boolean rows = text.lines().anyMatch(line -> line.contains("&") && line.contains(" \\\\"));
      return new Signs(hasCommand(text), rows || text.contains("\\begin{"));
    }
  }

  private final Span line;
  private final Rewrite out;
  private final Spellings own;
  private final boolean mathematics;
  private final boolean aligned;

  /** Where the braces that are meant are escaped, bare ones only group. */
  private final boolean bracesGroup;

  /** For each open brace, the text that its closing brace becomes. */
  private final Deque<String> closers = new ArrayDeque<>();

  private Latex(Span line, Spellings own, boolean dollars, Signs signs) {
    this.line = line;
    this.own = own;
    aligned = signs.aligned();
    mathematics = dollars || signs.commands() || aligned;
    bracesGroup = mathematics && line.contains("\\{") && !own.isTerminal("{");
    out = new Rewrite(line);
  }

  /**
   * The line as plain text.
   *
   * @param dollars whether some of it stood between dollars
   */
  static Span plain(Span line, Spellings own, boolean dollars, Signs signs) {
    Latex latex = new Latex(line, own, dollars, signs);
    int at = 0;
    while (at < line.length()) {
      at = latex.step(at);
    }
    return latex.out.done();
  }

  private static boolean hasCommand(String text) {
    for (int at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', at + 1)) {
      String name = text.substring(at + 1, nameEnd(text, at + 1));
      if (SIGNS.containsKey(name)
          || Term.LATEX_BAR.spellings().contains(name)
          || Term.LATEX_STYLE.spellings().contains(name)
          || layoutArguments(name) > 0) {
        return true;
      }
    }
    return false;
  }

  private static int layoutArguments(String command) {
    return Term.LATEX_DOUBLE_LAYOUT.spellings().contains(command)
        ? 2
        : Term.LATEX_LAYOUT.spellings().contains(command) ? 1 : 0;
  }

  /** The end of the command's name, which starts at the index. */
  private static int nameEnd(CharSequence text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) < 0x80 && Character.isLetter(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private int step(int at) {
    return switch (line.charAt(at)) {
      case '\\' -> backslash(at);
      case '\'', '"' -> quoted(at);
      case '_' -> subscript(at);
      case '^' -> superscript(at);
      case '&' -> aligned ? put("\t", at, at + 1) : out.copy(at, at + 1);
      case '~' -> mathematics && !own.isTerminal("~") ? put(" ", at, at + 1) : out.copy(at, at + 1);
      case '{' -> brace(at);
      case '}' -> put(closers.isEmpty() ? "}" : closers.pop(), at, at + 1);
      default -> out.copy(at, at + 1);
    };
  }

  private int put(String text, int at, int next) {
    out.put(text, at);
    return next;
  }

  /** Quoted text is literal, but for a lone escape as in {@code '\*'}. */
  private int quoted(int at) {
    int end = line.next(at);
    boolean escape = end == at + 4 && line.charAt(at + 1) == '\\' && isEscapable(at + 2);
    return out.copy(at, escape || line.has("\\text", at + 1) ? at + 1 : end);
  }

  /** Whether the backslash before the index is an escape, and no part of a terminal's name. */
  private boolean isEscapable(int at) {
    return "{}$#&%_*+-.|<>[]()!`~^=".indexOf(line.charAt(at)) >= 0
        && !own.isTerminal(line.sub(at - 1, at + 1).toString());
  }

  private int brace(int at) {
    boolean argument =
        line.charAt(at - 1) == '}' && ARROWS.stream().anyMatch(name -> line.has(name, at + 1));
    if (bracesGroup || argument || SWITCHES.stream().anyMatch(name -> line.has(name, at + 1))) {
      return group(at);
    }
    closers.push("}");
    return out.copy(at, at + 1);
  }

  private int backslash(int at) {
    char next = line.charAt(at + 1);
    int end = nameEnd(line, at + 1);
    if (end > at + 1) {
      return command(at, end);
    }
    if (own.isTerminal("\\") && !mathematics) {
      return out.copy(at, at + 1);
    }
    if (next == '\\') {
      boolean endsRow = mathematics || line.skipSpaces(at + 2) == line.length();
      return put(endsRow ? ROW_END : "\\", at, at + 2);
    }
    if (mathematics && "()[]".indexOf(next) >= 0) {
      return at + 2;
    }
    if (",;:!".indexOf(next) >= 0 || (next == ' ' && mathematics)) {
      return put(" ", at, at + 2);
    }
    if (isEscapable(at + 1) || (next == '\'' && Span.isWordPart(line.charAt(at - 1)))) {
      out.putEscaped(next, at);
      return at + 2;
    }
    return out.copy(at, at + 1);
  }

  private int command(int at, int end) {
    String name = line.sub(at + 1, end).toString();
    if (own.isTerminal("\\" + name)
        || (own.isTerminal("\\") && name.length() < 3 && !name.equals("to"))) {
      return out.copy(at, end);
    }
    String sign = SIGNS.get(name);
    if (sign != null) {
      boolean remark = sign.equals("=>") && (line.has("_{", end) || name.startsWith("x"));
      int argument = line.charAt(end) == '_' ? end + 1 : end;
      return put(sign, at, remark || line.has("{}", end) ? pastGroup(argument) : end);
    }
    if (Term.LATEX_BAR.spellings().contains(name)) {
      out.putEscaped('|', at);
      return end;
    }
    if (labelsArrow(name, end)) {
      closers.push(name.equals("xrightarrow") ? "--> " : "-");
      return put(" --", at, end + 1);
    }
    if (Term.LATEX_STYLE.spellings().contains(name)) {
      return group(end);
    }
    int layout = layoutArguments(name);
    if (layout == 0) {
      return out.copy(at, end);
    }
    boolean columns = name.equals("begin") && (line.has("{tab", end) || line.has("{array", end));
    int next = end;
    for (int left = layout + (columns ? 1 : 0); left > 0; left--) {
      next = pastGroup(next);
    }
    return group(next);
  }

  /** Whether the command puts a label on a single arrow, which makes it {@code --a-->}. */
  private boolean labelsArrow(String name, int end) {
    if (name.equals("overset") || name.equals("stackrel")) {
      Span ahead = line.sub(end, end + Span.MAX_NAME);
      int second = ahead.indexOf("}{");
      return second > 0 && ARROWS.stream().anyMatch(arrow -> ahead.has(arrow, second + 2));
    }
    return name.equals("xrightarrow") && line.charAt(end) == '{';
  }

  /** The index after the braces that open at the index, if any do. */
  private int pastGroup(int start) {
    int at = start;
    int depth = 0;
    while (at < line.length() && (depth > 0 || (at == start && line.charAt(at) == '{'))) {
      char c = line.charAt(at++);
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
    }
    return at;
  }

  /** Enters braces that only group. */
  private int group(int at) {
    if (line.charAt(at) != '{') {
      return at;
    }
    closers.push("");
    return at + 1;
  }

  /** {@code I_{10}} is {@code I10}; so is {@code I_0}, unless names are written that way. */
  private int subscript(int at) {
    char next = line.charAt(at + 1);
    boolean onLetter =
        Character.isLetter(line.charAt(at - 1)) && !Span.isWordPart(line.charAt(at - 2));
    boolean index = Span.isDigit(next) && onLetter && (mathematics || !own.mayHold('_'));
    boolean braced = next == '{' && at > 0 && !Span.isSpace(line.charAt(at - 1));
    return index || braced ? group(at + 1) : out.copy(at, at + 1);
  }

  private int superscript(int at) {
    int sign = line.charAt(at + 1) == '{' ? at + 2 : at + 1;
    boolean prime = line.has("\\prime", sign) || line.has("'}", sign);
    boolean star = "*+'\\".indexOf(line.charAt(sign)) >= 0 && !own.mayHold('^');
    return prime || star ? group(at + 1) : out.copy(at, at + 1);
  }
}
