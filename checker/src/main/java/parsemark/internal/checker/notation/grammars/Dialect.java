package parsemark.internal.checker.notation.grammars;

import java.util.Optional;
import java.util.regex.Pattern;

/** The notations that are read word by word, whatever their lines. */
enum Dialect {
  YACC("yacc"),
  CUP("CUP"),
  ANTLR("ANTLR"),
  LARK("Lark"),
  /** ISO's, Wirth's and the W3C's, and mixtures of them. */
  EBNF("EBNF");

  private static final Pattern ANTLR_HEADER =
      lineStart("(\\*/\\s*+)?((parser|lexer)\\s++)?grammar\\s++\\w++\\s*+;");
  private static final Pattern CUP_DECLARATION =
      lineStart("(non\\s*+)?terminal\\s++\\w[\\w.<>\\[\\]?,\\h]*+(;|/[/*]|(?<=,)$)");
  private static final Pattern LARK_SIGN =
      lineStart(
          "%(import|ignore|declare)\\s|[?!]{1,2}\\w++(\\.\\d++)?\\h*+:(?!:)"
              + "|_?[A-Z]\\w*+(\\.\\d++)?\\h*+:\\h*+/[^\\s/*][^/\\n]{0,999}+/");

  final String title;

  Dialect(String title) {
    this.title = title;
  }

  private static Pattern lineStart(String regex) {
    return Pattern.compile("^\\h*+(" + regex + ")", Pattern.MULTILINE);
  }

  /** The kind of file that the text's own declarations show it to be. */
  static Optional<Dialect> declaredIn(String text, Edition edition) {
    if (hasYaccSections(text)) {
      return Optional.of(YACC);
    }
    if (!edition.isAtLeast(Edition.SECOND)) {
      return Optional.empty();
    }
    if (text.contains("grammar") && ANTLR_HEADER.matcher(text).find()) {
      return Optional.of(ANTLR);
    }
    if (text.contains("::=") && (CUP_DECLARATION.matcher(text).find() || hasCupAction(text))) {
      return Optional.of(CUP);
    }
    return LARK_SIGN.matcher(text).find() ? Optional.of(LARK) : Optional.empty();
  }

  private static boolean hasCupAction(String text) {
    return text.contains("{: ") && text.contains(":}");
  }

  private static boolean hasYaccSections(String text) {
    return text.contains("%")
        && text.lines()
            .map(String::strip)
            .anyMatch(
                line ->
                    line.startsWith("%%") || line.startsWith("%token") || line.startsWith("%start"))
        && !text.contains("\\begin{");
  }
}
