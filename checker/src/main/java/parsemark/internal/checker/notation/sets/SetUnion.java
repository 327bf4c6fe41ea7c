package parsemark.internal.checker.notation.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import parsemark.internal.checker.notation.text.Span;

/**
 * The union in which working ends, as in <code>{ a } ∪ FOLLOW(B)</code>.
 *
 * @param sets those that are written out
 * @param rows the labels of those that are named
 */
record SetUnion(List<Span> sets, List<Span> rows) {
  private static final int MAX_PARTS = 16;

  /** Reads a union of nothing but sets in braces and terms of this name. */
  static Optional<SetUnion> of(Span text, Span name) {
    Span whole = text.withoutTrailing(",;.");
    SetUnion union = new SetUnion(new ArrayList<>(), new ArrayList<>());
    List<Span> parts = whole.split(whole.contains("∪") ? "∪" : " U ");
    for (Span part : parts) {
      Span argument = part.after(name.length());
      Optional<Span> row =
          argument
              .inside('(', ')')
              .or(() -> argument.inside('[', ']'))
              .filter(any -> part.startsWithIgnoreCase(name.toString()));
      if (row.isPresent()) {
        union.rows.add(row.get());
      } else if (part.inside('{', '}').isPresent()) {
        union.sets.add(part);
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(union).filter(any -> parts.size() <= MAX_PARTS);
  }
}
