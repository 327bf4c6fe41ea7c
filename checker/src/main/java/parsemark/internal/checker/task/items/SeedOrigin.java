package parsemark.internal.checker.task.items;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;

/** Where a set's first items come from, before the closure adds the rest. */
public interface SeedOrigin {
  /** The reference's first items: those given, or the kernel. */
  Map<Item, Set<Symbol>> seeds();

  /** Why the set must have this fact of its seeds. */
  Message whyMissing(ItemFact fact);

  /** Why the set cannot have this fact, which no closure could add. */
  Message whyExtra(ItemFact fact);

  /** A viable prefix for which the fact is valid, where the task knows of one. */
  Witness.@Nullable Prefix prefix(ItemFact fact);
}
