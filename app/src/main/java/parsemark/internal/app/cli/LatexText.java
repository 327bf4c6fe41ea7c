package parsemark.internal.app.cli;

import java.util.List;
import java.util.Map;

/** Writes any text so that LaTeX prints it and runs none of it. */
final class LatexText {
  private static final Map<Character, String> NAMED =
      Map.of(
          '\\', "textbackslash",
          '^', "textasciicircum",
          '~', "textasciitilde",
          '\'', "textquotesingle",
          '"', "textquotedbl",
          '`', "textasciigrave",
          '•', "textbullet");
  private static final String BACKSLASHED = "#$%&_{}";

  /** These would start an argument of the line break before them, or join into a ligature. */
  private static final String BRACED = "[]*";

  private static final String UNJOINED = "-<>,";

  private static final String MATH = "αβγδεϵλω→⇒⊢⊥⊣∅∪∩∈∉⊆≥≤≠·−";
  private static final List<String> MATH_NAMES =
      List.of(
          ("alpha beta gamma delta varepsilon epsilon lambda omega rightarrow Rightarrow vdash bot"
                  + " dashv emptyset cup cap in notin subseteq geq leq neq cdot relbar")
              .split(" ", -1));

  private LatexText() {}

  static String of(String text) {

    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      out.append(character(text.charAt(i)));
    }
    return out.toString();
  }

  private static String character(char c) {
    if (NAMED.containsKey(c)) {
      return "\\" + NAMED.get(c) + "{}";
    }
    if (MATH.indexOf(c) >= 0) {
      return "\\ensuremath{\\" + MATH_NAMES.get(MATH.indexOf(c)) + "}";
    }
    if (BACKSLASHED.indexOf(c) >= 0) {
      return "\\" + c;
    }
    if (BRACED.indexOf(c) >= 0) {
      return "{" + c + "}";
    }
    if (UNJOINED.indexOf(c) >= 0) {
      return c + "{}";
    }
    return Character.isISOControl(c) ? " " : String.valueOf(c);
  }
}
