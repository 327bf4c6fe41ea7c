/** Tries the shapes of a kind on each line, and decides about the text that none takes. */
@NullMarked
package parsemark.internal.checker.notation.driver;

import org.jspecify.annotations.NullMarked;
