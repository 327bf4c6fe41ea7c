/** The list of all task kinds. It knows every family, and no family knows it. */
@NullMarked
package parsemark.internal.checker.task.registry;

import org.jspecify.annotations.NullMarked;
