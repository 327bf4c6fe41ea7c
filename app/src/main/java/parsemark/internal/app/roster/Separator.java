package parsemark.internal.app.roster;

/** What stands between the cells of a row. */
public enum Separator {
  COMMA(',', "Comma"),
  SEMICOLON(';', "Semicolon"),
  TAB('\t', "Tab"),
  BAR('|', "Vertical bar");

  private final char sign;
  private final String label;

  Separator(char sign, String label) {
    this.sign = sign;
    this.label = label;
  }

  char sign() {
    return sign;
  }

  public String label() {
    return label;
  }
}
