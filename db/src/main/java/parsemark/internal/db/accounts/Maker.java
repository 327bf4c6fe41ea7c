package parsemark.internal.db.accounts;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * The account that made a token or a link.
 *
 * @param known false for what was stored before makers were recorded
 */
public record Maker(@Nullable Long accountId, boolean known) {
  /** Whoever runs the server, with the administrator's token or the command line. */
  public static final Maker OPERATOR = new Maker(null, true);

  public static Maker of(Account account) {
    return new Maker(account.id(), true);
  }

  static Maker read(ResultSet row) throws SQLException {
    return new Maker(row.getObject("maker_id", Long.class), row.getBoolean("maker_known"));
  }
}
