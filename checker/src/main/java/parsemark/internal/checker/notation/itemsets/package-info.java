/** Reads sets of LR items, and automata whose states are such sets. */
@NullMarked
package parsemark.internal.checker.notation.itemsets;

import org.jspecify.annotations.NullMarked;
