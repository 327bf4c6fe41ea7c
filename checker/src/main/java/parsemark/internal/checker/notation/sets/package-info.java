/** Reads answers that are sets of symbols. */
@NullMarked
package parsemark.internal.checker.notation.sets;

import org.jspecify.annotations.NullMarked;
