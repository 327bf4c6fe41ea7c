package parsemark.internal.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.SQLExceptionOverride;
import com.zaxxer.hikari.pool.HikariPool.PoolInitializationException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Set;
import org.h2.api.ErrorCode;

/** Opens connection pools. */
final class ConnectionPools {
  private static final int CONNECTIONS = 16;
  private static final int CONNECTION_WAIT_MILLIS = 5_000;

  /** Makes commits wait for the disk, and frees the row locks of a server that has died. */
  private static final String POSTGRES_SESSION =
      """
      set idle_in_transaction_session_timeout = '60s';
      select set_config('synchronous_commit', 'on', false)
      where current_setting('synchronous_commit') = 'off'
      """;

  /** Makes the pool drop a connection whose H2 database has closed. */
  private static final class ClosedH2 implements SQLExceptionOverride {
    private static final Set<Integer> CODES =
        Set.of(ErrorCode.DATABASE_IS_CLOSED, ErrorCode.DATABASE_CALLED_AT_SHUTDOWN);

    @java.lang.Override
    public SQLExceptionOverride.Override adjudicate(SQLException failure) {
      return CODES.contains(failure.getErrorCode())
          ? SQLExceptionOverride.Override.MUST_EVICT
          : SQLExceptionOverride.Override.CONTINUE_EVICT;
    }
  }

  private ConnectionPools() {}

  static HikariDataSource open(Location location) throws IOException {
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl(location.url());
    config.setMaximumPoolSize(CONNECTIONS);
    config.setMinimumIdle(2);
    config.setConnectionTimeout(CONNECTION_WAIT_MILLIS);
    if (location.isH2()) {
      config.setMaxLifetime(0);
      config.setExceptionOverride(new ClosedH2());
    } else {
      config.setConnectionInitSql(POSTGRES_SESSION);
      config.addDataSourceProperty("socketTimeout", "60");
      config.addDataSourceProperty("logServerErrorDetail", "false");
    }
    try {
      return new HikariDataSource(config);
    } catch (PoolInitializationException failure) {
      throw Location.cannotOpen(failure);
    }
  }
}
