package parsemark.internal.checker.notation.shape;

import java.util.ArrayList;
import java.util.List;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.SymbolReader;

/** Takes apart text of the form {@code name = working = value}, where = may be a terminal too. */
public final class Equalities {
  private static final int MAX_LABEL = 40;

  private Equalities() {}

  /** The last of a chain of equal things. An = between two brackets is never the terminal. */
  public static Span last(Span chain, SymbolReader symbols) {
    boolean terminal = symbols.symbolEnd(chain, chain.indexOf("=")) > chain.indexOf("=");
    int last = -1;
    for (int at : chain.indexesOf("=")) {
      Span before = chain.before(at);
      char next = chain.charAt(chain.skipSpaces(at + 1));
      boolean apart = before.endsWithOneOf("})]∅") && "{[∅\0".indexOf(next) >= 0;
      if (apart || !(terminal || "<>!:=".indexOf(chain.charAt(at - 1)) >= 0)) {
        last = at;
      }
    }
    return chain.after(last + 1);
  }

  /** The statements of a line such as <code>A = { a }; B = { b }</code>. */
  public static List<Span> statements(Span line) {
    List<Span> statements = new ArrayList<>();
    int start = 0;
    int open = line.indexOf("{");
    for (int at : line.indexesOf("}")) {
      int next = line.skipSpaces(at + 1);
      next = ",;".indexOf(line.charAt(next)) >= 0 ? line.skipSpaces(next + 1) : next;
      boolean labelled =
          Arrow.afterName(line.sub(next, next + MAX_LABEL)).filter(Arrow::isWeak).isPresent();
      if (labelled && open >= 0 && open < at && opensValue(line, next)) {
        statements.add(line.sub(start, at + 1));
        start = next;
        open = line.indexOf("{", next);
      }
    }
    statements.add(line.after(start));
    return statements;
  }

  /** In <code>{ }, a = }</code> the equals sign is an element. */
  private static boolean opensValue(Span line, int label) {
    char first = Arrow.skip(line.after(Arrow.nameEnd(line, label))).charAt(0);
    return first != '}' && first != ',';
  }
}
