package parsemark.internal.checker.task.sets;

import java.util.List;
import parsemark.internal.checker.analysis.FirstSets;
import parsemark.internal.checker.grammar.Symbol;

/** Questions about the front of a string of symbols. Each answers with an index, or -1. */
final class StringFronts {
  private StringFronts() {}

  /** The first symbol that cannot vanish. */
  static int blocker(List<Symbol> string, FirstSets first) {
    for (int at = 0; at < string.size(); at++) {
      if (!first.isNullable(string.get(at))) {
        return at;
      }
    }
    return -1;
  }

  /** The first symbol that can put the lookahead at the front of the whole string. */
  static int giver(List<Symbol> string, Symbol lookahead, FirstSets first) {
    for (int at = 0; at < string.size(); at++) {
      if (first.of(string.get(at)).contains(lookahead)) {
        return at;
      }
      if (!first.isNullable(string.get(at))) {
        break;
      }
    }
    return -1;
  }

  /** The symbol that cannot vanish and so keeps a later one from putting the lookahead in front. */
  static int hider(List<Symbol> string, Symbol lookahead, FirstSets first) {
    int at = blocker(string, first);
    boolean hides = at >= 0 && giver(string.subList(at + 1, string.size()), lookahead, first) >= 0;
    return hides ? at : -1;
  }
}
