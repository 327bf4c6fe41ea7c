package parsemark.internal.app.layout;

import java.util.List;
import parsemark.internal.app.web.Templates;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Piece;

/**
 * Messages in the language of the page that is being rendered. The template {@code layout.words}
 * sets one as HTML, with its formulas.
 */
public final class Words {
  /** A formula of up to this many characters fits on one line of a phone. */
  private static final int UNBROKEN = 26;

  private static final String GAP = "\uFFFC";

  /** The words of a sentence on either side of its one argument. */
  public record Around(String before, String after) {}

  private Words() {}

  public static List<Piece> pieces(Argument message) {
    return Templates.language().pieces(message);
  }

  /** The typeset text without markup, for an attribute or a title. */
  public static String text(Argument message) {
    return Templates.language().typeset(message);
  }

  public static String say(String key, Object... arguments) {
    return text(Message.of(key, arguments));
  }

  /** For a sentence whose argument is markup, such as a link. */
  public static Around around(String key) {
    String[] sides = say(key, GAP).split(GAP, 2);
    return new Around(sides[0], sides.length > 1 ? sides[1] : "");
  }

  public static String languageTag() {
    return Templates.language().locale().toLanguageTag();
  }

  public static String classOf(Piece formula) {
    return formula.text().length() <= UNBROKEN ? "formula unbroken" : "formula";
  }
}
