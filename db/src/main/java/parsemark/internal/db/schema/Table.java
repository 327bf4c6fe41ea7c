package parsemark.internal.db.schema;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import parsemark.internal.db.schema.Schema.Column;

/**
 * A table, with the tables whose rows it owns: those that refer to it "on delete cascade".
 *
 * @param key the columns of its primary key
 * @param children each comes before any other that owns it
 */
public record Table(String name, List<Column> columns, List<String> key, List<Child> children) {
  private static final Set<Integer> LONG_TYPES =
      Set.of(
          Types.VARCHAR, Types.LONGVARCHAR, Types.CLOB, Types.BINARY, Types.VARBINARY, Types.BLOB);

  /**
   * A table whose rows belong to rows of another.
   *
   * @param columns its referring columns, each with the column of the owner's key that it names
   */
  public record Child(Table table, Map<String, String> columns) {}

  /** All tables of a database, by name. */
  public static Map<String, Table> all(Connection db) throws SQLException {
    List<Map.Entry<String, List<Column>>> childrenFirst =
        new ArrayList<>(Schema.tables(db).entrySet());
    Collections.reverse(childrenFirst);
    Map<String, Table> tables = new LinkedHashMap<>();
    for (Map.Entry<String, List<Column>> entry : childrenFirst) {
      String name = entry.getKey();
      List<String> key = key(db, name);
      tables.put(name, new Table(name, entry.getValue(), key, children(db, name, key, tables)));
    }
    return tables;
  }

  private static List<String> key(Connection db, String table) throws SQLException {
    Map<Integer, String> key = new TreeMap<>();
    try (ResultSet rows = db.getMetaData().getPrimaryKeys(null, db.getSchema(), table)) {
      while (rows.next()) {
        key.put(rows.getInt("KEY_SEQ"), rows.getString("COLUMN_NAME"));
      }
    }
    return List.copyOf(key.values());
  }

  private static List<Child> children(
      Connection db, String table, List<String> key, Map<String, Table> known) throws SQLException {
    Map<String, Child> byConstraint = new TreeMap<>();
    try (ResultSet rows = db.getMetaData().getExportedKeys(null, db.getSchema(), table)) {
      while (rows.next()) {
        Table child = known.get(rows.getString("FKTABLE_NAME"));
        if (child != null && rows.getInt("DELETE_RULE") == DatabaseMetaData.importedKeyCascade) {
          byConstraint
              .computeIfAbsent(
                  child.name + " " + rows.getString("FK_NAME"),
                  name -> new Child(child, new TreeMap<>()))
              .columns()
              .put(rows.getString("FKCOLUMN_NAME"), rows.getString("PKCOLUMN_NAME"));
        }
      }
    }
    List<String> order = List.copyOf(known.keySet());
    return byConstraint.values().stream()
        .filter(child -> !child.table.key.isEmpty() && key.containsAll(child.columns.values()))
        .sorted(Comparator.comparingInt(child -> order.indexOf(child.table.name)))
        .toList();
  }

  public boolean hasColumn(String wanted) {
    return columns.stream().anyMatch(column -> column.name().equals(wanted));
  }

  public boolean owns(Table other) {
    return children.stream().anyMatch(child -> child.table.name.equals(other.name));
  }

  /** SQL for the number of bytes in a row's texts and files. */
  public String sizeOfRow() {
    StringBuilder sum = new StringBuilder("0");
    for (Column column : columns) {
      if (LONG_TYPES.contains(column.type())) {
        sum.append(" + coalesce(octet_length(")
            .append(Schema.quoted(column.name()))
            .append("), 0)");
      }
    }
    return sum.toString();
  }
}
