/** What all stores share: running statements, converting types, and the size of a step. */
@NullMarked
package parsemark.internal.db.sql;

import org.jspecify.annotations.NullMarked;
