/** The tables, columns and keys, as the database describes them. */
@NullMarked
package parsemark.internal.db.schema;

import org.jspecify.annotations.NullMarked;
