package parsemark.internal.db.sql;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.AbstractArgumentFactory;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.config.ConfigRegistry;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jspecify.annotations.Nullable;

/** Converts times and texts so that H2 and PostgreSQL store and return the same values. */
public final class SqlTypes {
  private SqlTypes() {}

  public static Jdbi install(Jdbi jdbi) {
    // The default message quotes the arguments, which would put answers and secrets in the log.
    jdbi.getConfig(StatementExceptions.class)
        .setMessageRendering(StatementExceptions.MessageRendering.NONE);
    return jdbi.registerArgument(new Instants())
        .registerArgument(new Texts())
        .registerColumnMapper(
            Instant.class,
            (row, column, context) -> toInstant(row.getObject(column, OffsetDateTime.class)));
  }

  /** The value of a time column that is never null. */
  public static Instant instant(ResultSet row, String column) throws SQLException {
    return row.getObject(column, OffsetDateTime.class).toInstant();
  }

  public static @Nullable Instant instantOrNull(ResultSet row, String column) throws SQLException {
    return toInstant(row.getObject(column, OffsetDateTime.class));
  }

  private static @Nullable Instant toInstant(@Nullable OffsetDateTime time) {
    return time == null ? null : time.toInstant();
  }

  static OffsetDateTime storable(Instant time) {
    return OffsetDateTime.ofInstant(time.truncatedTo(ChronoUnit.MICROS), ZoneOffset.UTC);
  }

  /** PostgreSQL cannot hold NUL in a text. JSON columns keep it, as an escape. */
  static String storable(String text) {
    return text.replace('\0', '\uFFFD');
  }

  private static final class Instants extends AbstractArgumentFactory<Instant> {
    Instants() {
      super(Types.TIMESTAMP_WITH_TIMEZONE);
    }

    @Override
    protected Argument build(Instant value, ConfigRegistry config) {
      OffsetDateTime time = storable(value);
      return (position, statement, context) -> statement.setObject(position, time);
    }
  }

  private static final class Texts extends AbstractArgumentFactory<String> {
    Texts() {
      super(Types.VARCHAR);
    }

    @Override
    protected Argument build(String value, ConfigRegistry config) {
      String text = storable(value);
      return (position, statement, context) -> statement.setString(position, text);
    }
  }
}
