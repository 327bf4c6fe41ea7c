package parsemark.internal.checker.notation.itemsets;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.shape.WrittenItem;
import parsemark.internal.checker.notation.text.Place;

/**
 * A set of items as it was written, each item once with all the lookaheads given for it.
 *
 * @param places where each item first stands
 * @param dotless the rules that were written without a dot
 */
public record ItemList(
    Map<Item, Set<Symbol>> items, Map<Item, Place> places, Map<Rule, Place> dotless) {

  /** Items that were computed, and so stand nowhere. */
  public static ItemList of(Map<Item, Set<Symbol>> items) {
    Map<Item, Place> places = new HashMap<>();
    items.keySet().forEach(item -> places.put(item, Place.START));
    return new ItemList(items, places, Map.of());
  }

  public static ItemList of(List<WrittenItem> written) {
    ItemList list = new ItemList(new LinkedHashMap<>(), new HashMap<>(), new LinkedHashMap<>());
    Map<Item, Set<Symbol>> repeated = new HashMap<>();
    for (WrittenItem each : written) {
      Item item = each.item();
      if (!each.hasDot()) {
        list.dotless.putIfAbsent(item.rule(), each.span().place());
        continue;
      }
      list.places.putIfAbsent(item, each.span().place());
      Set<Symbol> known = list.items.putIfAbsent(item, each.lookaheads());
      if (known != null) {
        repeated
            .computeIfAbsent(item, unused -> new LinkedHashSet<>(known))
            .addAll(each.lookaheads());
      }
    }
    list.items.putAll(repeated);
    return list;
  }

  public boolean isEmpty() {
    return items.isEmpty() && dotless.isEmpty();
  }
}
