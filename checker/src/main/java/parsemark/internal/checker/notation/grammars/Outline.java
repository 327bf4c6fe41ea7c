package parsemark.internal.checker.notation.grammars;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Rewrite;
import parsemark.internal.checker.notation.text.Span;

/** Reads a grammar that is a nested list, in which the bullets under a left side are its rules. */
final class Outline {
  private Outline() {}

  /** The lines, with each such bullet as the arrow or the bar that it stands for. */
  static List<Span> flattened(List<Span> lines) {
    boolean arrows = lines.stream().anyMatch(line -> Arrow.indexIn(line) >= 0);
    List<Span> flat = new ArrayList<>();
    int parent = Integer.MAX_VALUE;
    String sign = "";
    boolean inList = false;
    for (Span line : lines) {
      Span whole = line.wholeLine();
      Span text = isBulleted(whole) ? whole.after(1) : line;
      Optional<Arrow> arrow = Arrow.afterName(text).filter(found -> !found.isWeak());
      if (!isBulleted(whole)) {
        parent = Integer.MAX_VALUE;
        inList = false;
        flat.add(line);
      } else if (inList && (text.startsWith("|") || text.startsWith("->"))) {
        flat.add(text);
      } else if (isBulleted(text) && Arrow.startsRule(text.after(1))) {
        inList = true;
        flat.add(text.after(1));
      } else if (whole.column(0) > parent && arrow.isEmpty()) {
        flat.add(after(sign, text));
        sign = "| ";
      } else {
        boolean bare = !arrows && Arrow.nameEnd(text, 0) == text.withoutTrailing(":").length();
        boolean open = arrow.map(found -> found.right().isEmpty()).orElse(bare);
        parent = open ? whole.column(0) : Integer.MAX_VALUE;
        sign = "-> ";
        inList = true;
        flat.add(line);
      }
    }
    return flat;
  }

  private static boolean isBulleted(Span line) {
    return line.startsWithOneOf("-*+•") && Span.isSpace(line.charAt(1));
  }

  private static Span after(String sign, Span text) {
    Rewrite out = new Rewrite(text);
    out.put(sign, 0);
    out.copy(0, text.length());
    return out.done();
  }
}
