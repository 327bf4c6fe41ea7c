/** Opening and migrating the database. The stores are in the folders below, by concept. */
@NullMarked
package parsemark.internal.db;

import org.jspecify.annotations.NullMarked;
