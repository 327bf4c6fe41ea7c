/** A course's exercises, with their revisions and variants. */
@NullMarked
package parsemark.internal.db.catalog;

import org.jspecify.annotations.NullMarked;
