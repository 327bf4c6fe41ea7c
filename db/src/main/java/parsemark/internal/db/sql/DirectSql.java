package parsemark.internal.db.sql;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.DefaultStatementBuilder;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.jspecify.annotations.Nullable;

/**
 * Runs SQL through plain JDBC, on a handle's connection. It is for short statements that run very
 * often, where Jdbi's lookup of argument types and mappers takes longer than the statement.
 */
public final class DirectSql {
  @FunctionalInterface
  public interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  /**
   * Set on a handle, this keeps the statements prepared until its connection closes. H2's own cache
   * leaves out queries that lock rows.
   */
  public static final class StatementCache extends DefaultStatementBuilder {
    private final Map<String, PreparedStatement> bySql = new HashMap<>();
  }

  private DirectSql() {}

  public static <T> List<T> list(Handle db, String sql, Row<T> row, @Nullable Object... arguments) {
    return run(db, sql, null, row, arguments);
  }

  public static <T> Optional<T> first(
      Handle db, String sql, Row<T> row, @Nullable Object... arguments) {
    return firstOf(list(db, sql, row, arguments));
  }

  public static void execute(Handle db, String sql, @Nullable Object... arguments) {
    run(db, sql, null, null, arguments);
  }

  /** The generated key of the new row, if one was inserted. */
  public static Optional<Long> insert(
      Handle db, String sql, String key, @Nullable Object... arguments) {
    return firstOf(run(db, sql, key, row -> row.getLong(1), arguments));
  }

  private static <T> Optional<T> firstOf(List<T> rows) {
    return rows.isEmpty() ? Optional.empty() : Optional.of(rows.get(0));
  }

  private static <T> List<T> run(
      Handle db,
      String sql,
      @Nullable String key,
      @Nullable Row<T> row,
      @Nullable Object[] values) {
    try {
      if (!(db.getStatementBuilder() instanceof StatementCache kept)) {
        try (PreparedStatement statement = prepare(db, sql, key)) {
          return results(statement, row, values);
        }
      }
      PreparedStatement statement = kept.bySql.get(sql);
      if (statement == null) {
        statement = prepare(db, sql, key);
        kept.bySql.put(sql, statement);
      }
      return results(statement, row, values);
    } catch (SQLException failure) {
      throw new UnableToExecuteStatementException(failure, null);
    }
  }

  private static PreparedStatement prepare(Handle db, String sql, @Nullable String key)
      throws SQLException {
    return key == null
        ? db.getConnection().prepareStatement(sql)
        : db.getConnection().prepareStatement(sql, new String[] {key});
  }

  private static <T> List<T> results(
      PreparedStatement statement, @Nullable Row<T> row, @Nullable Object[] values)
      throws SQLException {
    for (int at = 0; at < values.length; at++) {
      statement.setObject(at + 1, storable(values[at]));
    }
    boolean isQuery = statement.execute();
    List<T> results = new ArrayList<>();
    if (row != null) {
      try (ResultSet rows = isQuery ? statement.getResultSet() : statement.getGeneratedKeys()) {
        while (rows.next()) {
          results.add(row.read(rows));
        }
      }
    }
    return results;
  }

  private static @Nullable Object storable(@Nullable Object value) {
    if (value instanceof String text) {
      return SqlTypes.storable(text);
    }
    return value instanceof Instant time ? SqlTypes.storable(time) : value;
  }
}
