/** The task of saying which classes a grammar is in. */
@NullMarked
package parsemark.internal.checker.task.classify;

import org.jspecify.annotations.NullMarked;
