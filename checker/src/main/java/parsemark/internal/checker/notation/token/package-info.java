/** Splits text into the symbols of an exercise. */
@NullMarked
package parsemark.internal.checker.notation.token;

import org.jspecify.annotations.NullMarked;
