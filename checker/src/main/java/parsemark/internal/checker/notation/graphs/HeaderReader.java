package parsemark.internal.checker.notation.graphs;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.text.Span;

/** Opens the states that headers name, and reads what else a header says of its state. */
final class HeaderReader {
  private final StateWords words;
  private final Remarks remarks;
  private final MoveReader moves;
  private final AutomatonSketch sketch;
  private boolean moreThanNumbers;

  private record Entry(List<Span> sources, Symbol symbol) {}

  HeaderReader(StateWords words, Remarks remarks, MoveReader moves, AutomatonSketch sketch) {
    this.words = words;
    this.remarks = remarks;
    this.moves = moves;
    this.sketch = sketch;
  }

  /** Whether a header so far has been more than a number. */
  boolean areMoreThanNumbers() {
    return moreThanNumbers;
  }

  /**
   * Reads a header with its entering symbol, its sources, its transitions or a remark, and says
   * whether that was all of it.
   *
   * @param readMoves reads transitions from the open state, if its text is such
   */
  boolean read(StateHeader header, Span text, Predicate<Span> readMoves) {
    Span rest = header.rest().withoutTrailing("{:=");
    boolean comment = rest.startsWith("//");
    Span aside =
        comment
            ? rest.after(2)
            : rest.inside('(', ')').or(() -> rest.inside('[', ']')).orElse(rest);
    Optional<Entry> entry = entry(aside);
    boolean plain =
        aside.withoutTrailing("-").isEmpty()
            || (comment && entry.isEmpty())
            || moves.peel(aside, true) != null
            || (words.names(aside).isEmpty() && remarks.isRemark(aside));
    if (!plain && entry.isEmpty() && remarks.isRemark(text)) {
      return remarks.isIdle(text);
    }
    sketch.open(header.name(), header.firm() && (rest.isEmpty() || !header.name().isNumber()));
    moreThanNumbers |= header.firm() ? !text.withoutTrailing(".)").isNumber() : rest.isEmpty();
    boolean mayLeave =
        aside.length() == rest.length() && !StateWords.isFromWord(StateWords.firstWord(rest));
    return plain || (mayLeave && readMoves.test(rest)) || enter(entry, aside);
  }

  /** Reads a remark such as "also from I2 and I3 on a" as transitions into the open state. */
  boolean readSources(Span text) {
    return words.in(text).stream().anyMatch(StateWords::isFromWord) && enter(entry(text), text);
  }

  private boolean enter(Optional<Entry> entry, Span text) {
    entry.ifPresent(
        way -> way.sources().forEach(source -> sketch.enter(source, way.symbol(), text)));
    return entry.isPresent();
  }

  /** The states and the symbol in "from 0 on a" or "a, I0". The symbol may look like a name. */
  private Optional<Entry> entry(Span text) {
    List<Span> names = text.length() > Span.MAX_NAME ? List.of() : words.names(text);
    for (int count = names.size(); count > 0 && count >= names.size() - 1; count--) {
      List<Span> leading = names.subList(0, count);
      Span lead = text.before(text.offsetOf(leading.get(0)));
      Symbol after = moves.peel(MoveReader.behind(text, leading.get(count - 1)), false);
      if (after != null && isList(lead.through(leading.get(count - 1))) && !lead.contains("->")) {
        return Optional.of(new Entry(leading, after));
      }
      List<Span> trailing = names.subList(names.size() - count, names.size());
      Span list = text.after(text.offsetOf(trailing.get(0)));
      Span before = text.before(text.offsetOf(list));
      Symbol symbol = before.endsWith("->") ? null : moves.peel(before, true);
      if (symbol != null && isList(list) && Span.isNamePart(list.last())) {
        return Optional.of(new Entry(trailing, symbol));
      }
    }
    return Optional.empty();
  }

  private boolean isList(Span text) {
    return words.in(text).stream()
        .allMatch(word -> words.isName(word) || StateWords.isJoiner(word));
  }
}
