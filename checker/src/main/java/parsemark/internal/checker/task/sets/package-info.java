/** Tasks on FIRST, FOLLOW and SELECT sets. */
@NullMarked
package parsemark.internal.checker.task.sets;

import org.jspecify.annotations.NullMarked;
