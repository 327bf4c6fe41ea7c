package parsemark.internal.checker.notation.machines;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Brackets;
import parsemark.internal.checker.notation.text.Span;

/** The three parts of a move, not yet read. */
record WrittenMove(Span from, Span label, Span to) {
  private static final int MAX_ARROWS = 4;

  private static final List<List<String>> ARROWS =
      List.of(List.of("--", "-->"), List.of("--", "->"), List.of("-", "->"));

  /** Cuts {@code p --a--> q} or {@code δ(p, a) = q}. */
  static Optional<WrittenMove> in(Span line) {
    return labelledArrow(line).or(() -> function(line));
  }

  /** The moves of {@code δ(p, a) = δ(q, a) = r}, of which this is the first on the line. */
  List<WrittenMove> chain(Span line) {
    String function = line.sub(0, line.indexOfAny("(", "[") + 1).toString();
    List<WrittenMove> links = new ArrayList<>(List.of(this));
    WrittenMove last = this;
    while (function.length() > 1
        && last.to.startsWith(function)
        && Brackets.parts(last.to.split("=").get(0)).size() == 1
        && function(last.to).isPresent()) {
      last = function(last.to).orElseThrow();
      links.add(last);
    }
    Span target = last.to;
    return links.stream().map(link -> new WrittenMove(link.from, link.label, target)).toList();
  }

  private static Optional<WrittenMove> labelledArrow(Span line) {
    for (List<String> arrow : ARROWS) {
      String head = arrow.get(1);
      int end = line.indexOf(head);
      // States that are items have arrows of their own, so the first head need not be the move's.
      for (int tried = 0; end >= 0 && tried < MAX_ARROWS; tried++) {
        int tail = tailBefore(line, arrow.get(0), end);
        if (tail > 0) {
          Span label = line.sub(tail + arrow.get(0).length(), end).trim();
          return Optional.of(
              new WrittenMove(line.before(tail), label, line.after(end + head.length())));
        }
        end = line.indexOf(head, end + head.length());
      }
    }
    return Optional.empty();
  }

  private static int tailBefore(Span line, String tail, int end) {
    for (int at = end - tail.length() - 1; at > Math.max(0, end - Span.MAX_NAME); at--) {
      if (line.has(tail, at)) {
        Span label = line.sub(at + tail.length(), end).trim();
        boolean itemArrow = label.startsWith(">") && label.length() > 1;
        return label.isEmpty() || itemArrow || label.contains("->") ? -1 : at;
      }
    }
    return -1;
  }

  /** Cuts {@code p a q}, {@code (p, a, q)}, {@code p, a -> q} or {@code p -> q on a}. */
  static Optional<WrittenMove> bare(Span line) {
    List<Span> words = Brackets.parts(Brackets.inside(line));
    List<Span> parts =
        words.stream()
            .filter(word -> words.size() == 3 || !isLink(word))
            .map(word -> word.length() > 1 ? word.withoutTrailing(":") : word)
            .toList();
    if (parts.size() != 3 || parts.get(1).endsWith("->")) {
      return Optional.empty();
    }
    Span link = words.get(Term.FROM.is(words.get(0)) && words.size() > 3 ? 2 : 1);
    int label = link.endsWith("->") || link.is("to") ? 2 : 1;
    return Optional.of(new WrittenMove(parts.get(0), parts.get(label), parts.get(3 - label)));
  }

  private static boolean isLink(Span word) {
    return Term.LINK_IN_MOVE.is(word)
        || Term.FROM.is(word)
        || Stream.of("->", "-->", ":", "=").anyMatch(word::is);
  }

  /** Whether the line starts like {@code ε-closure(}. */
  static boolean isClosure(Span line) {
    return Term.CLOSURE.is(line.before(line.indexOf("(")));
  }

  private static Optional<WrittenMove> function(Span line) {
    if (isClosure(line)) {
      return call(line.after(line.indexOf("(") + 1), "(", "))");
    }
    return call(line, "(", ")").or(() -> call(line, "[", "]"));
  }

  private static Optional<WrittenMove> call(Span line, String opener, String closer) {
    int open = line.indexOf(opener);
    if (open < 0 || !(open == 0 || line.before(open).isName())) {
      return Optional.empty();
    }
    for (int close = line.indexOf(closer, open);
        close >= 0;
        close = line.indexOf(closer, close + 1)) {
      Span rest = line.after(close + closer.length());
      int sign = rest.startsWith("->") ? 2 : rest.startsWith("=") ? 1 : 0;
      if (sign > 0) {
        Span arguments = line.sub(open + 1, close).trim();
        int comma = arguments.sub(0, arguments.length() - 1).lastIndexOf(",");
        return comma <= 0 || (open == 0 && opener.equals("["))
            ? Optional.empty()
            : Optional.of(
                new WrittenMove(
                    arguments.before(comma), arguments.after(comma + 1), rest.after(sign)));
      }
    }
    return Optional.empty();
  }
}
