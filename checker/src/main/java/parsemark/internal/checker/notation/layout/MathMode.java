package parsemark.internal.checker.notation.layout;

import parsemark.internal.checker.notation.text.Rewrite;
import parsemark.internal.checker.notation.text.Span;

/** Tells the dollars around LaTeX mathematics from end markers, and removes the former. */
final class MathMode {
  private MathMode() {}

  /**
   * The line without its mathematics dollars.
   *
   * @param expected whether the text around it is LaTeX
   */
  static Span unwrap(Span line, boolean expected) {
    int open = nextDollar(line, 0);
    if (open < 0 || nextDollar(line, open + 1) < 0) {
      return line;
    }
    Rewrite out = new Rewrite(line);
    int copied = 0;
    while (open >= 0) {
      int width = line.has("$$", open) ? 2 : 1;
      int close = closer(line, open, width, expected);
      if (close < 0) {
        open = nextDollar(line, open + 1);
      } else {
        out.copy(copied, open);
        out.copy(open + width, close);
        copied = close + width;
        open = nextDollar(line, copied);
      }
    }
    out.copy(copied, line.length());
    return copied == 0 ? line : out.done();
  }

  private static int nextDollar(Span line, int from) {
    for (int at = from; at < line.length(); at++) {
      boolean quoted = line.charAt(at - 1) == '\'' && line.charAt(at + 1) == '\'';
      boolean bison = line.has("$end", at) && !line.has("$end$", at);
      if (line.charAt(at) == '$' && line.charAt(at - 1) != '\\' && !quoted && !bison) {
        return at;
      }
    }
    return -1;
  }

  /** Where the mathematics that starts at {@code open} ends, or -1 if none starts there. */
  private static int closer(Span line, int open, int width, boolean expected) {
    int start = open + width;
    int close = nextDollar(line, start);
    if (close <= start || (width == 2 && !line.has("$$", close))) {
      return -1;
    }
    Span inner = line.sub(start, close);
    boolean apart = !Span.isNamePart(line.charAt(open - 1)) && line.charAt(open - 1) != '/';
    if (inner.length() == 2 && inner.charAt(0) == '\\') {
      return close;
    }
    if (inner.length() == 1) {
      return apart && !inner.startsWithOneOf(",;|/ \t") ? close : -1;
    }
    Span body = inner.trim();
    if (body.isEmpty() || body.startsWithOneOf(",;/|)]}>") || body.startsWith("\\}")) {
      return -1;
    }
    if (hasCommand(body)) {
      return pastEndMarkers(line, close);
    }
    boolean tight = body.length() == inner.length() && !Span.isWordPart(line.charAt(close + width));
    boolean formula =
        body.charAt(0) == '_' || body.charAt(0) == '^' || (apart && isFormula(body, expected));
    return tight && formula ? close : -1;
  }

  private static boolean hasCommand(Span body) {
    for (int at = 0; at < body.length(); at++) {
      char next = body.charAt(at + 1);
      if (body.charAt(at) == '\\' && (Character.isLetter(next) || next == '{' || next == '$')) {
        return true;
      }
    }
    return false;
  }

  /** Without a command, text between dollars may as well be a trace's stack and input. */
  private static boolean isFormula(Span body, boolean expected) {
    int arrow = Math.max(body.indexOf("->"), body.indexOf("=>"));
    int bar = body.indexOf("|");
    if (arrow >= 0) {
      return bar < 0 || arrow < bar;
    }
    boolean oneWord = !body.contains(" ") && !body.contains(",") && !body.contains(";");
    return bar < 0 && !body.contains("\t") && (expected || oneWord || body.contains(") ="));
  }

  /** In {@code $\{a, $\}$} the dollar where an element is due is an end marker left unescaped. */
  private static int pastEndMarkers(Span line, int first) {
    int next = nextDollar(line, first + 1);
    Span before = line.sub(0, first).withoutTrailing("");
    boolean elementDue = before.endsWith(",") || before.endsWith("\\{");
    return elementDue && next >= 0 && line.sub(first, next).contains("\\}") ? next : first;
  }
}
