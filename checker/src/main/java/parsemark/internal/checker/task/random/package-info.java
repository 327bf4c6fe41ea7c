/** Seeded choices, and random strings of a grammar, from which variants are drawn. */
@NullMarked
package parsemark.internal.checker.task.random;

import org.jspecify.annotations.NullMarked;
