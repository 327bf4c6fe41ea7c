/** Reads finite automata, whose states are names, sets or single items. */
@NullMarked
package parsemark.internal.checker.notation.machines;

import org.jspecify.annotations.NullMarked;
