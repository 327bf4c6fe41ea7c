package parsemark.internal.checker.notation.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.driver.Comments;
import parsemark.internal.checker.notation.shape.ItemReader;
import parsemark.internal.checker.notation.shape.WrittenItem;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;

/** Reads an answer that is one set of items, under any label and after any working. Immutable. */
public final class ItemListReader {
  private static final List<String> NOTHING = List.of("none", "empty", "empty set", "no items");

  private final Notation notation;
  private final boolean lookaheads;

  public ItemListReader(Notation notation, boolean lookaheads) {
    this.notation = notation;
    this.lookaheads = lookaheads;
  }

  public ItemList read(List<Span> lines) {
    StateWords words = new StateWords(notation.symbols());
    Remarks remarks = new Remarks(notation.symbols(), words);
    ItemReader reader = notation.items();
    List<WrittenItem> items = new ArrayList<>();
    boolean bracketed = false;
    boolean stages = false;
    String current = "";
    int earlier = 0;
    int previous = 0;
    if (lines.size() == 1
        && NOTHING.stream().anyMatch(lines.get(0).withoutTrailing(".")::isIgnoreCase)) {
      return ItemList.of(items);
    }
    for (Span line : pieces(lines, words)) {
      Optional<ItemLine> cut = ItemLine.of(line, reader, words);
      String name = line.split("=").get(0).split(":").get(0).toString();
      if (opensSet(line, words) && !name.equals(current)) {
        current = name;
        // Labels that each have one item only number the items of one set.
        stages |= items.size() - earlier > 1 || line.startsWithIgnoreCase("goto");
        previous = items.size() > earlier ? earlier : previous;
        earlier = items.size();
        bracketed = false;
      }
      if (!items.isEmpty() && ItemLine.isContinuation(line, words)) {
        items.addAll(reader.continued(items.get(items.size() - 1), line, lookaheads));
      } else if (cut.isPresent()) {
        cut.get().leads().forEach(lead -> requireLabel(lead, words, remarks));
        items.addAll(reader.items(cut.get().items(), lookaheads));
        requireRemark(cut.get().tail(), words);
      } else if (reader.startsWithItem(line) && !isLabel(line, words, remarks)) {
        items.addAll(reader.items(line, lookaheads));
      } else {
        requireLabel(line, words, remarks);
      }
      bracketed |= line.contains("}") || line.contains("∅") || line.contains("]");
    }
    if (items.isEmpty() && !bracketed) {
      throw new UnreadableException(
          lines.isEmpty() ? Place.START : lines.get(0).place(), Message.of("states.no-items"));
    }
    int last = earlier < items.size() || bracketed ? earlier : previous;
    return ItemList.of(stages ? items.subList(last, items.size()) : items);
  }

  /**
   * Whether a set is named here, as in {@code I2:} or {@code goto(I, a) =}. The last one counts.
   */
  private static boolean opensSet(Span line, StateWords words) {
    Span word = StateWords.firstWord(line);
    char next = line.after(word.length()).charAt(0);
    return word.isIgnoreCase("goto")
        ? next == '('
        : word.startsWith("I") && words.isState(word) && (next == ':' || next == '=');
  }

  /** The lines, with each row of a table cut into its cells. */
  private List<Span> pieces(List<Span> lines, StateWords words) {
    return lines.stream()
        .flatMap(line -> StateRows.cells(line, words, notation.items(), lookaheads).stream())
        .flatMap(cell -> cell.split("<br>").stream())
        .map(Remarks::withoutTitle)
        .toList();
  }

  /** A further item is not to be lost in a remark, unless that is a comment or in brackets. */
  private static void requireRemark(Span tail, StateWords words) {
    if (tail.after(2).contains("->")
        && !words.isComment(tail)
        && Comments.aside(tail.wholeLine()).isEmpty()
        && !tail.endsWith(")")) {
      throw tail.error("notation.item-expected", tail.shown());
    }
  }

  private static void requireLabel(Span text, StateWords words, Remarks remarks) {
    if (!isLabel(text, words, remarks)) {
      throw text.error("notation.item-expected", text.shown());
    }
  }

  /** A label such as {@code I1 = goto(I0, a) =} states nothing that is asked for. */
  private static boolean isLabel(Span text, StateWords words, Remarks remarks) {
    Span bare = text.withoutTrailing("{}[]∅");
    boolean named = words.isName(StateWords.lastWord(bare.withoutTrailing(").")));
    boolean call = bare.last() == ')' && StateWords.isMoveWord(StateWords.firstWord(bare));
    return remarks.isRemark(text)
        || remarks.isSentenceWithoutItem(text)
        || (!bare.contains("->")
            && !bare.contains("::=")
            && (":=(".indexOf(bare.last()) >= 0 || named || call));
  }
}
