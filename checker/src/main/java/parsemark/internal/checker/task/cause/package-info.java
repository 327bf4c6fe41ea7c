/** Works out which faults of an answer follow from which. */
@NullMarked
package parsemark.internal.checker.task.cause;

import org.jspecify.annotations.NullMarked;
