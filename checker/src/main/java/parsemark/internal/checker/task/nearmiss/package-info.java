/** Finds the small edits that mend an answer which is judged by its language. */
@NullMarked
package parsemark.internal.checker.task.nearmiss;

import org.jspecify.annotations.NullMarked;
