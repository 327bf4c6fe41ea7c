package parsemark.internal.checker.notation.text;

import java.util.Arrays;

/** A new version of a line, in which each character keeps the column that it came from. */
public final class Rewrite {
  private final Span source;
  private final StringBuilder text;
  private int[] columns;

  public Rewrite(Span source) {
    this.source = source;
    text = new StringBuilder(source.length());
    columns = new int[source.length() + 8];
  }

  /** Copies the characters between two indexes and returns the second. */
  public int copy(int from, int to) {
    for (int at = from; at < to; at++) {
      append(source.charAt(at), source.origin(at));
    }
    return to;
  }

  /** Writes text in place of what stands at the index. */
  public void put(String replacement, int at) {
    for (int i = 0; i < replacement.length(); i++) {
      append(replacement.charAt(i), source.column(at));
    }
  }

  public void putEscaped(char c, int at) {
    append(c, -source.column(at));
  }

  private void append(char c, int origin) {
    if (text.length() + 1 == columns.length) {
      columns = Arrays.copyOf(columns, 2 * columns.length);
    }
    columns[text.length()] = origin;
    text.append(c);
  }

  public Span done() {
    columns[text.length()] = source.column(source.length());
    return new Span(text.toString(), source.line(), columns);
  }

  /** Two parts of a line with a blank between them. */
  public static Span joined(Span first, Span second) {
    Span both = first.through(second);
    Rewrite out = new Rewrite(both);
    out.copy(0, first.length());
    out.put(" ", first.length());
    out.copy(both.length() - second.length(), both.length());
    return out.done().trim();
  }
}
