/** Reads and writes whole grammars. */
@NullMarked
package parsemark.internal.checker.notation.grammars;

import org.jspecify.annotations.NullMarked;
