/** Reads parse tables and transition functions. */
@NullMarked
package parsemark.internal.checker.notation.tables;

import org.jspecify.annotations.NullMarked;
