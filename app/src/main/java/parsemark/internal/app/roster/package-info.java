/** Reads a list of students as spreadsheets and learning platforms save it, and checks its rows. */
@NullMarked
package parsemark.internal.app.roster;

import org.jspecify.annotations.NullMarked;
