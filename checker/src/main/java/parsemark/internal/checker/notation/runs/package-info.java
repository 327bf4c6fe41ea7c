/** Reads and writes derivations and the traces of parsers. */
@NullMarked
package parsemark.internal.checker.notation.runs;

import org.jspecify.annotations.NullMarked;
