/** Who may do what: accounts, memberships, sessions, tokens and one-time links. */
@NullMarked
package parsemark.internal.db.accounts;

import org.jspecify.annotations.NullMarked;
