/** What the features of a running server share. */
@NullMarked
package parsemark.internal.app.services;

import org.jspecify.annotations.NullMarked;
