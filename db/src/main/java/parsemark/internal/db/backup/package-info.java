/** Writing a backup, and restoring one on either database. */
@NullMarked
package parsemark.internal.db.backup;

import org.jspecify.annotations.NullMarked;
