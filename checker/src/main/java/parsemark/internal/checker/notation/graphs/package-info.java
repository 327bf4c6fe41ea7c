/** Reads automata: graphs with labelled states and moves. */
@NullMarked
package parsemark.internal.checker.notation.graphs;

import org.jspecify.annotations.NullMarked;
