/** Courses and their students. */
@NullMarked
package parsemark.internal.db.courses;

import org.jspecify.annotations.NullMarked;
