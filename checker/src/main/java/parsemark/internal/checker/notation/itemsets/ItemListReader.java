package parsemark.internal.checker.notation.itemsets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.driver.Driver;
import parsemark.internal.checker.notation.driver.Prose;
import parsemark.internal.checker.notation.driver.Remarks;
import parsemark.internal.checker.notation.driver.Shapes;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.shape.WrittenItem;
import parsemark.internal.checker.notation.text.Brackets;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;

/** Reads an answer that is one set of items, under any label and after any working. */
public final class ItemListReader implements Shapes {
  private final StateWords words;
  private final boolean lookaheads;
  private final List<WrittenItem> items = new ArrayList<>();

  /** The label of the set that is being read, and whether brackets have shown that it is there. */
  private String label = "";

  private boolean bracketed;

  /** Whether the labels name sets. Labels that each have one item only number the items of one. */
  private boolean stages;

  /** Where the items start of the set that is being read, and of the last before it with any. */
  private int current;

  private int previous;

  private ItemListReader(Notation notation, boolean lookaheads) {
    words = new StateWords(notation);
    this.lookaheads = lookaheads;
  }

  public static ItemList read(Notation notation, boolean lookaheads, List<Span> lines) {
    Span only = lines.size() == 1 ? lines.get(0).withoutTrailing(".") : null;
    boolean none = only != null && (Term.NOTHING.is(only) || Term.EMPTY.is(only));
    return ItemList.of(none ? List.of() : new ItemListReader(notation, lookaheads).read(lines));
  }

  private List<WrittenItem> read(List<Span> lines) {
    lines.stream()
        .flatMap(line -> StateRows.cells(line, words, lookaheads).stream())
        .flatMap(cell -> cell.split("<br>").stream())
        .map(Remarks::withoutNumberedTitle)
        .forEach(new Driver(words.remarks, this)::read);
    if (items.isEmpty() && !bracketed) {
      throw UnreadableException.atStart(lines, "states.no-items");
    }
    int last = current < items.size() || bracketed ? current : previous;
    return stages ? items.subList(last, items.size()) : items;
  }

  @Override
  public boolean take(Span line) {
    openSet(line);
    bracketed |= line.containsAny("}", "∅", "]");
    Optional<ItemLine> cut = ItemLine.of(line, words);
    if (!items.isEmpty() && ItemLine.isContinuation(line, words)) {
      items.addAll(words.items.continued(items.get(items.size() - 1), line, lookaheads));
    } else if (cut.isPresent()) {
      cut.get().leads().stream()
          .map(words.remarks::prose)
          .forEach(new Driver(words.remarks, this)::settle);
      items.addAll(words.items.items(cut.get().items(), lookaheads));
      requireRemark(cut.get().tail());
    } else if (words.items.startsWithItem(line) && !isIdle(words.remarks.prose(line))) {
      items.addAll(words.items.items(line, lookaheads));
    } else {
      return false;
    }
    return true;
  }

  /**
   * Starts a set if one is named here, as in {@code I2:} or {@code goto(I, a) =}. The last counts.
   */
  private void openSet(Span line) {
    Span word = line.firstWord();
    boolean call = Term.GOTO_TABLE.is(word);
    String name = line.until("=", ":").toString();
    if ((call || (word.startsWith("I") && words.isState(word)))
        && line.behind(word).startsWithOneOf(call ? "(" : ":=")
        && !name.equals(label)) {
      label = name;
      stages |= items.size() - current > 1 || call;
      previous = items.size() > current ? current : previous;
      current = items.size();
      bracketed = false;
    }
  }

  /** A further item may stand in a comment, or in brackets that do not say "and" or "also". */
  private void requireRemark(Span tail) {
    boolean aside = !Brackets.aside(tail.wholeLine()).isEmpty() || tail.endsWith(")");
    if (tail.after(2).contains("->")
        && !words.isComment(tail)
        && (!aside || words.remarks.prose(tail).adds())) {
      throw refusal(tail);
    }
  }

  /** A label such as {@code I1 = goto(I0, a) =} states nothing that is asked for. */
  @Override
  public boolean isIdle(Prose prose) {
    Span bare = prose.text().withoutTrailing("{}[]∅");
    boolean named = words.isName(bare.withoutTrailing(").").lastWord());
    boolean call = bare.last() == ')' && Term.MOVE.is(bare.firstWord());
    return words.isRemark(prose.text())
        || (prose.isSentence() && !prose.citesRule())
        || (!bare.containsAny("->", "::=") && (bare.endsWithOneOf(":=(") || named || call));
  }

  @Override
  public UnreadableException refusal(Span text) {
    return text.error("notation.item-expected", text.shown());
  }
}
