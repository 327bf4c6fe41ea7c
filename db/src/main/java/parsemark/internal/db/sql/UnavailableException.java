package parsemark.internal.db.sql;

import java.sql.SQLException;
import java.util.Set;
import org.jdbi.v3.core.ConnectionException;
import org.jspecify.annotations.Nullable;

/** The database cannot be used just now: its disk is full, it is unreachable, or it is swamped. */
public final class UnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * The SQLSTATE classes for a lost connection, a read-only standby, a forced rollback, lack of
   * resources, a shutdown, a system error, and H2's general error.
   */
  private static final Set<String> TEMPORARY_CLASSES =
      Set.of("08", "25", "40", "53", "57", "58", "HY");

  /** H2's codes for a failed read or write, a closed database and lack of memory. */
  private static final Set<String> TEMPORARY_H2_STATES =
      Set.of("90007", "90028", "90031", "90067", "90098", "90108", "90121");

  private final boolean mayBeStored;

  private UnavailableException(String message, @Nullable Throwable cause, boolean mayBeStored) {
    super(message, cause);
    this.mayBeStored = mayBeStored;
  }

  public UnavailableException(String why) {
    this("The database is unavailable. " + why, null, false);
  }

  public UnavailableException(Throwable cause) {
    this("The database is unavailable.", cause, false);
  }

  /** The database failed during a commit, and cannot be asked whether the commit took effect. */
  public static UnavailableException outcomeUnknown(Throwable cause) {
    return new UnavailableException("The database failed during a commit.", cause, true);
  }

  /** Whether the write may turn out to be stored. If not, it certainly is not. */
  public boolean mayBeStored() {
    return mayBeStored;
  }

  /** Whether the failure lies with the database rather than with the statement. */
  public static boolean explains(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof ConnectionException
          || (cause instanceof SQLException sql
              && isTemporary(String.valueOf(sql.getSQLState())))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isTemporary(String state) {
    return TEMPORARY_H2_STATES.contains(state)
        || TEMPORARY_CLASSES.stream().anyMatch(state::startsWith);
  }
}
