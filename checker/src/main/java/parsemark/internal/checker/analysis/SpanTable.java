package parsemark.internal.checker.analysis;

/**
 * Which stretches of one short input each symbol derives. Unlike {@link Earley} it prepares nothing
 * for a grammar, so it suits trying very many grammars on a few inputs. Symbols are numbers, and a
 * set of positions is the bits of a {@code long}.
 */
public final class SpanTable {
  public static final int MAX_LENGTH = Long.SIZE - 1;

  private final int symbols;

  /** For a position and a symbol, where the strings end that it derives from there. */
  private final long[] ends;

  /** The same, for the beginnings of its sentential forms. */
  private final long[] begun;

  /**
   * Fills the table from the last position to the first.
   *
   * @param rules each is its left side and then its right side
   * @param symbols one more than the highest number of a symbol
   */
  public SpanTable(int[][] rules, int symbols, int[] input, Budget budget) {
    this.symbols = symbols;
    budget.spend(5 + (input.length + 1L) * symbols / 8);
    ends = new long[(input.length + 1) * symbols];
    begun = new long[ends.length];
    for (int from = input.length; from >= 0; from--) {
      if (from < input.length) {
        ends[from * symbols + input[from]] = 2L << from;
        begun[from * symbols + input[from]] = 2L << from;
      }
      boolean grown = true;
      while (grown) {
        grown = false;
        int lookups = 0;
        for (int r = rules.length - 1; r >= 0; r--) {
          int[] rule = rules[r];
          long at = 1L << from;
          long reached = 0;
          for (int i = 1; i < rule.length && at != 0; i++) {
            long next = 0;
            for (; at != 0; at &= at - 1, lookups++) {
              int cell = Long.numberOfTrailingZeros(at) * symbols + rule[i];
              next |= ends[cell];
              reached |= begun[cell];
            }
            at = next;
          }
          int cell = from * symbols + rule[0];
          grown |= (at & ~ends[cell]) != 0 || (reached & ~begun[cell]) != 0;
          ends[cell] |= at;
          begun[cell] |= reached;
        }
        budget.spend(1 + (rules.length + lookups) / 8);
      }
    }
  }

  public boolean derives(int symbol, int from, int to) {
    return (ends[from * symbols + symbol] >>> to & 1) != 0;
  }

  /** How many symbols of the input can be read from this start symbol. */
  public int readable(int start) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(begun[start] | 1);
  }
}
