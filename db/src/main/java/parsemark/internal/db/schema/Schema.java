package parsemark.internal.db.schema;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Reads a database's tables from its metadata, so that backup, export and erasure cover new ones.
 */
public final class Schema {
  private static final String HISTORY = "flyway_schema_history";

  /** A column, with its {@link java.sql.Types} code. */
  public record Column(String name, int type, boolean identity) {}

  private Schema() {}

  /** The columns of each table. A table comes after those that it refers to. */
  public static Map<String, List<Column>> tables(Connection db) throws SQLException {
    Map<String, Set<String>> parents = new TreeMap<>();
    for (String table : names(db)) {
      if (!table.equals(HISTORY)) {
        parents.put(table, parents(db, table));
      }
    }
    Map<String, List<Column>> ordered = new LinkedHashMap<>();
    while (!parents.isEmpty()) {
      String next =
          parents.entrySet().stream()
              .filter(table -> ordered.keySet().containsAll(table.getValue()))
              .findFirst()
              .orElseThrow(() -> new SQLException("These tables form a cycle: " + parents.keySet()))
              .getKey();
      parents.remove(next);
      ordered.put(next, columns(db, next));
    }
    return ordered;
  }

  /** The number of the last migration applied; 0 for none. */
  public static int version(Connection db) throws SQLException {
    if (!names(db).contains(HISTORY)) {
      return 0;
    }
    return (int) number(db, "select max(cast(version as integer)) from " + HISTORY);
  }

  /** The number of rows in all tables. */
  public static long rows(Connection db) throws SQLException {
    long rows = 0;
    for (String table : tables(db).keySet()) {
      rows += number(db, "select count(*) from " + quoted(table));
    }
    return rows;
  }

  public static void execute(Connection db, String sql) throws SQLException {
    try (Statement statement = db.createStatement()) {
      statement.execute(sql);
    }
  }

  public static long number(Connection db, String query) throws SQLException {
    try (Statement statement = db.createStatement();
        ResultSet row = statement.executeQuery(query)) {
      return row.next() ? row.getLong(1) : 0;
    }
  }

  public static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  public static String quoted(List<String> names) {
    return String.join(", ", names.stream().map(Schema::quoted).toList());
  }

  public static Set<String> names(Connection db) throws SQLException {
    DatabaseMetaData about = db.getMetaData();
    return texts(about.getTables(null, db.getSchema(), "%", new String[] {"TABLE"}), "TABLE_NAME");
  }

  private static Set<String> parents(Connection db, String table) throws SQLException {
    return texts(db.getMetaData().getImportedKeys(null, db.getSchema(), table), "PKTABLE_NAME");
  }

  private static Set<String> texts(ResultSet rows, String column) throws SQLException {
    try (rows) {
      Set<String> texts = new TreeSet<>();
      while (rows.next()) {
        texts.add(rows.getString(column));
      }
      return texts;
    }
  }

  private static List<Column> columns(Connection db, String table) throws SQLException {
    List<Column> columns = new ArrayList<>();
    try (ResultSet rows = db.getMetaData().getColumns(null, db.getSchema(), table, "%")) {
      while (rows.next()) {
        if (table.equals(rows.getString("TABLE_NAME"))) {
          columns.add(
              new Column(
                  rows.getString("COLUMN_NAME"),
                  rows.getInt("DATA_TYPE"),
                  "YES".equals(rows.getString("IS_AUTOINCREMENT"))));
        }
      }
    }
    return columns;
  }
}
