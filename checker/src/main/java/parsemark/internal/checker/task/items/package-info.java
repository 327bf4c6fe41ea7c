/** Tasks on one set of LR items: closure, goto and the items valid for a prefix. */
@NullMarked
package parsemark.internal.checker.task.items;

import org.jspecify.annotations.NullMarked;
