/** Learning platforms, their courses and links, and the marks that wait to be sent to them. */
@NullMarked
package parsemark.internal.db.lti;

import org.jspecify.annotations.NullMarked;
