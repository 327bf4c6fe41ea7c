package parsemark.internal.checker.notation.layout;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The LaTeX commands that are read, by what becomes of them. */
final class LatexCommands {
  static final Map<String, String> SIGNS =
      signs(
          "->", "to rightarrow longrightarrow mapsto ra rarr textrightarrow",
          "=>", "Rightarrow Longrightarrow xRightarrow implies Ra rArr",
          "::=", "Coloneqq",
          ":=", "coloneqq",
          "ε", "epsilon varepsilon eps textepsilon",
          "λ", "lambda",
          "Λ", "Lambda",
          "δ", "delta",
          "∅", "emptyset varnothing empty",
          "·", "cdot cdotp centerdot textperiodcentered",
          "•", "bullet textbullet circ",
          "∪", "cup",
          "∩", "cap",
          "⊆", "subseteq subset",
          "⊇", "supseteq supset",
          "∈", "in",
          "\\", "setminus backslash textbackslash",
          "⊢", "vdash",
          "⊣", "dashv",
          "⊥", "bot perp",
          "'", "prime",
          "*", "ast star",
          "×", "times",
          "÷", "div",
          "∧", "land wedge",
          "∨", "lor vee",
          "¬", "neg lnot",
          "↑", "uparrow",
          "✓", "checkmark",
          "{", "lbrace",
          "}", "rbrace",
          "[", "lbrack",
          "]", "rbrack",
          "<", "langle lt textless",
          ">", "rangle gt textgreater",
          "$", "textdollar",
          ":", "colon",
          "...", "dots ldots cdots",
          "  ", "quad qquad",
          "<br>", "newline",
          "",
              "left right big Big bigl bigr hline toprule midrule bottomrule item centering"
                  + " noindent displaystyle nonumber rm bf it tt sf small");

  static final Set<String> BARS = Set.of("mid", "vert", "textbar");

  /** Commands whose argument is the text itself. */
  static final Set<String> STYLES =
      Set.of(
          ("text textrm textbf textit texttt textsf textsc textnormal emph mathrm mathbf mathit"
                  + " mathtt mathsf mathcal mathbin mathord boldsymbol bm operatorname mbox"
                  + " underline ensuremath makecell shortstack boxed")
              .split(" ", -1));

  /** Commands by the number of their leading arguments that are only layout. */
  static final Map<String, Integer> LAYOUT = layout();

  private static Map<String, Integer> layout() {
    Map<String, Integer> layout = new HashMap<>(Map.of("multicolumn", 2, "multirow", 2));
    String single = "begin end cline hspace vspace color textcolor label overset stackrel underset";
    for (String command : single.split(" ", -1)) {
      layout.put(command, 1);
    }
    return Map.copyOf(layout);
  }

  private LatexCommands() {}

  private static Map<String, String> signs(String... pairs) {
    Map<String, String> signs = new HashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      for (String command : pairs[i + 1].split(" ", -1)) {
        signs.put(command, pairs[i]);
      }
    }
    return Map.copyOf(signs);
  }

  /** The end of the command's name, which starts at the index. */
  static int nameEnd(CharSequence text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) < 0x80 && Character.isLetter(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Whether the text has any command that is known here. */
  static boolean occurIn(String text) {
    for (int at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', at + 1)) {
      String name = text.substring(at + 1, nameEnd(text, at + 1));
      if (SIGNS.containsKey(name)
          || BARS.contains(name)
          || STYLES.contains(name)
          || LAYOUT.containsKey(name)) {
        return true;
      }
    }
    return false;
  }
}
