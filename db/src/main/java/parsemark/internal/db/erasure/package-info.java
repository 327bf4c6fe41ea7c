/** Finding all rows of a student or a course by the schema, to export or to erase them. */
@NullMarked
package parsemark.internal.db.erasure;

import org.jspecify.annotations.NullMarked;
