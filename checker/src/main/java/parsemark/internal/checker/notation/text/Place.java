package parsemark.internal.checker.notation.text;

/** A position in the text as it was typed. Lines and columns count from 1. */
public record Place(int line, int column) {
  public static final Place START = new Place(1, 1);
}
