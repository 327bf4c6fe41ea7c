package parsemark.internal.checker.explain;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns plain notation into what a textbook prints. It is never given a sentence. */
public final class Typesetting {
  /** A quote after a letter or a closing bracket is a prime, as in E' and {@code <list>'}. */
  private static final String QUOTED = "(?<=^|[\\s(\\[{]|--)(?:'([^'\\n]+)'|\"([^\"\\n]+)\")";

  private static final Pattern TERMINAL = Pattern.compile(QUOTED);

  private static final Pattern SIGN =
      Pattern.compile(QUOTED + "|(?<=^|\\s)(?:[-=]>(?=\\s|$)|\\.(?=[\\s,\\])]|$))");

  /** Without its quotes, such a terminal would look like two symbols, a sign or another symbol. */
  private static final Pattern MISTAKABLE =
      Pattern.compile(".*[\\s|'\"→⇒•·].*|[-=]>|[…$#]|\\p{L}\\w*");

  private Typesetting() {}

  /** With real arrows and dots. */
  public static String signs(String plain) {
    return SIGN.matcher(plain).replaceAll(found -> Matcher.quoteReplacement(sign(found.group())));
  }

  /** Bare names in a row, as plain notation that is typeset as just those names again. */
  public static String bare(List<String> names) {
    return names.stream()
        .map(name -> SIGN.matcher(name).matches() ? "'" + name + "'" : name)
        .collect(Collectors.joining(" "));
  }

  private static String sign(String plain) {
    return switch (plain) {
      case "->" -> "→";
      case "=>" -> "⇒";
      case "." -> "•";
      default -> plain;
    };
  }

  /** Also without quotes, but around a terminal that this formula uses as punctuation too. */
  static String signsAndTerminals(String plain) {
    String text = signs(plain);
    String rest = TERMINAL.matcher(text).replaceAll("");
    String punctuation = rest.contains("{") ? rest + "," : rest;
    return TERMINAL
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(terminal(found, punctuation)));
  }

  private static String terminal(MatchResult quoted, String punctuation) {
    String name = quoted.group().substring(1, quoted.group().length() - 1);
    return MISTAKABLE.matcher(name).matches() || punctuation.contains(name) ? quoted.group() : name;
  }
}
