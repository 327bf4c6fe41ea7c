package parsemark.internal.checker.task.items;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.itemsets.ItemList;
import parsemark.internal.checker.notation.text.Place;

/**
 * One set of items of an answer, each item once with all its lookaheads.
 *
 * @param row the state's name, or null when the set is the whole answer
 * @param places where each item that was written stands; the others are only implied
 * @param dotless the rules that were written without a dot
 * @param assumed the implied facts that the student seems to have put in without reason
 */
public record ListedItems(
    @Nullable String row,
    Place place,
    Map<Item, Set<Symbol>> items,
    Map<Item, Place> places,
    Map<Rule, Place> dotless,
    List<ItemFact> assumed) {

  public static ListedItems of(
      @Nullable String row, Place place, ItemList list, LrConstruction construction) {
    return new ListedItems(
        row, place, construction.normal(list.items()), list.places(), list.dotless(), List.of());
  }

  /** This listing with the items of a closure that it does not list itself. */
  public ListedItems implying(Map<Item, Set<Symbol>> closure) {
    Map<Item, Set<Symbol>> all = new LinkedHashMap<>(items);
    closure.forEach(all::putIfAbsent);
    return new ListedItems(row, place, all, places, dotless, assumed);
  }

  /** This listing with a faulty closure in place of the one that it implies. */
  public ListedItems assuming(Map<Item, Set<Symbol>> closure, List<ItemFact> added) {
    return new ListedItems(row, place, closure, places, dotless, added);
  }

  /**
   * This listing without the implied items and lookaheads of which there is no sign. An empty rule
   * leaves none, so it stays as long as an item brings it in.
   */
  public ListedItems keeping(Predicate<ItemFact> shows) {
    Map<Item, Set<Symbol>> kept = new LinkedHashMap<>();
    items.forEach(
        (item, lookaheads) -> {
          if (places.containsKey(item) || item.isComplete()) {
            kept.put(item, lookaheads);
          } else if (shows.test(new ItemFact(item, null))) {
            Set<Symbol> ahead = new LinkedHashSet<>(lookaheads);
            ahead.removeIf(lookahead -> !shows.test(new ItemFact(item, lookahead)));
            kept.put(item, ahead);
          }
        });
    if (kept.size() < items.size()) {
      Set<Symbol> brought = LrConstruction.byNext(kept).keySet();
      kept.keySet()
          .removeIf(
              item ->
                  item.isComplete()
                      && !places.containsKey(item)
                      && !brought.contains(item.rule().left()));
    }
    return new ListedItems(row, place, kept, places, dotless, assumed);
  }

  Place placeOf(Item item) {
    return places.getOrDefault(item, place);
  }

  /** How a message refers to the set. */
  public Message name() {
    return row == null ? Message.of("lr.your-set") : LrConstruction.state(row);
  }
}
