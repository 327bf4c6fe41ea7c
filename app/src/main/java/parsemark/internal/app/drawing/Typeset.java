package parsemark.internal.app.drawing;

import parsemark.internal.checker.explain.Typesetting;

/** Plain notation as a textbook prints it. */
public final class Typeset {
  /** The advance of a monospaced character at the 13 pixels of a drawing. */
  private static final double CHARACTER_WIDTH = 7.9;

  private Typeset() {}

  /** A rule or an item with a real arrow and dot. Terminals that look like those are quoted. */
  public static String rule(String plain) {
    return Typesetting.signs(plain);
  }

  /** An item without the brackets around it. */
  public static String item(String plain) {
    boolean bracketed = plain.startsWith("[") && plain.endsWith("]");
    return rule(bracketed ? plain.substring(1, plain.length() - 1) : plain);
  }

  /** The width in pixels of a text in a drawing. */
  public static int width(String text) {
    return (int) Math.ceil(text.length() * CHARACTER_WIDTH);
  }
}
