/** Students' work and its marks: drafts, submissions, extensions, regrades and their history. */
@NullMarked
package parsemark.internal.db.grading;

import org.jspecify.annotations.NullMarked;
