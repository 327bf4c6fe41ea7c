package parsemark.internal.checker.task.nearmiss;

import java.util.function.Supplier;

/**
 * A small change to a design.
 *
 * @param size how many parts it writes, in the unit of {@link Workshop#size}; at least 1
 * @param slips how many slips it makes up for: 1, or more for an error of method
 */
public record Edit<D>(D result, int size, int slips, Supplier<Site> site) {
  public Edit(D result, Supplier<Site> site) {
    this(result, 1, 1, site);
  }
}
