/** Text that remembers where it was typed, and the cursor that moves over it. */
@NullMarked
package parsemark.internal.checker.notation.text;

import org.jspecify.annotations.NullMarked;
