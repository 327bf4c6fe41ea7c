/** The task of deriving a sentence. */
@NullMarked
package parsemark.internal.checker.task.derivation;

import org.jspecify.annotations.NullMarked;
