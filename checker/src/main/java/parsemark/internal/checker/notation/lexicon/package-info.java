/** Every sign and word that is read, from a data file for each language. */
@NullMarked
package parsemark.internal.checker.notation.lexicon;

import org.jspecify.annotations.NullMarked;
