/** Reads the notions that answers of several kinds are made of: sets, rules, items, calls. */
@NullMarked
package parsemark.internal.checker.notation.shape;

import org.jspecify.annotations.NullMarked;
