/** Tasks on ACTION and GOTO tables. */
@NullMarked
package parsemark.internal.checker.task.lrtable;

import org.jspecify.annotations.NullMarked;
