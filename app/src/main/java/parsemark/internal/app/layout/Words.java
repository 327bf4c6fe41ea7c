package parsemark.internal.app.layout;

import java.util.List;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Language;
import parsemark.internal.checker.explain.Piece;

/** Messages in the language of a page. The template {@code layout.words} sets one as HTML. */
public final class Words {
  /** A formula of up to this many characters fits on one line of a phone. */
  private static final int UNBROKEN = 26;

  private Words() {}

  public static List<Piece> pieces(Argument message) {
    return Language.ENGLISH.pieces(message);
  }

  /** The typeset text without markup, for an attribute or a title. */
  public static String text(Argument message) {
    return Language.ENGLISH.typeset(message);
  }

  public static String classOf(Piece formula) {
    return formula.text().length() <= UNBROKEN ? "formula unbroken" : "formula";
  }
}
