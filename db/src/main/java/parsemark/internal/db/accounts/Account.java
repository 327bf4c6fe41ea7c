package parsemark.internal.db.accounts;

import org.jspecify.annotations.Nullable;

/**
 * One person on this server.
 *
 * @param username null for someone who comes from an LMS, and for a visitor
 */
public record Account(long id, @Nullable String username, String name, Standing standing) {
  /** What an account may do outside its courses. Stored by name. */
  public enum Standing {
    /** Tries the demo, and is soon deleted. */
    VISITOR,
    ORDINARY,
    /** May create courses. */
    INSTRUCTOR,
    ADMINISTRATOR
  }
}
