package parsemark.internal.checker.explain;

/**
 * A piece of notation in a message. It is the same in every language. {@link Formulas} makes them.
 *
 * @param plain how it is written in plain notation
 * @param keepsQuotes whether a terminal in it is named like a nonterminal or a marker, so that even
 *     a page must quote it
 */
public record Formula(Kind kind, String plain, boolean keepsQuotes) implements Argument {
  /** What a formula stands for. The names are stored with findings. */
  public enum Kind {
    SYMBOL,
    /** Symbols in a row, such as an input or a sentential form. */
    STRING,
    SET,
    RULE,
    ITEM,
    /** The name of a state, as the student or the solution has it. */
    STATE,
    /** Any other notation, such as FIRST(A), a cell of a table or a move. */
    TERM
  }

  /** A formula whose quotes, if it has any, are only there for plain notation. */
  public static Formula of(Kind kind, String plain) {
    return new Formula(kind, plain, false);
  }

  /** Notation such as a cell or a move, where no writer is at hand. */
  public static Formula term(String plain) {
    return of(Kind.TERM, plain);
  }

  /** The name of a state. */
  public static Formula state(String name) {
    return of(Kind.STATE, name);
  }

  @Override
  public String toString() {
    return plain;
  }

  /** As a textbook prints it. */
  public String typeset() {
    return keepsQuotes ? Typesetting.signs(plain) : Typesetting.signsAndTerminals(plain);
  }
}
