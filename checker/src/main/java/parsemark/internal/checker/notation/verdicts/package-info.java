/** Reads answers that say yes or no. */
@NullMarked
package parsemark.internal.checker.notation.verdicts;

import org.jspecify.annotations.NullMarked;
