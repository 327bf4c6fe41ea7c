/** Committing transactions so that they survive a power cut, and recovering from a failed one. */
@NullMarked
package parsemark.internal.db.writing;

import org.jspecify.annotations.NullMarked;
