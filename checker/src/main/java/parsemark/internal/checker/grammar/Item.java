package parsemark.internal.checker.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An LR(0) item: a rule with a dot before the symbol at index {@code dot}. */
public record Item(Rule rule, int dot) {
  public boolean isComplete() {
    return dot == rule.right().size();
  }

  /** The symbol after the dot. */
  public Optional<Symbol> next() {
    return isComplete() ? Optional.empty() : Optional.of(rule.right().get(dot));
  }

  /** The item with its dot moved over the next symbol. */
  public Item advanced() {
    return new Item(rule, dot + 1);
  }

  /** Everything after the dot. */
  public List<Symbol> rest() {
    return rule.right().subList(dot, rule.right().size());
  }

  /** A record's own equals and hashCode are slow until the JIT compiler has got to them. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Item item && dot == item.dot && rule.equals(item.rule);
  }

  @Override
  public int hashCode() {
    return 31 * rule.hashCode() + dot;
  }

  @Override
  public String toString() {
    List<String> right = new ArrayList<>(rule.right().stream().map(Symbol::name).toList());
    right.add(dot, ".");
    return "[" + rule.left() + " -> " + String.join(" ", right) + "]";
  }
}
