package parsemark.internal.db.erasure;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import parsemark.internal.db.Database;
import parsemark.internal.db.schema.Schema;
import parsemark.internal.db.schema.Table;
import parsemark.internal.db.sql.DirectSql;
import parsemark.internal.db.sql.StepSize;

/**
 * Names one row of any table, so that many rows can be gone through without holding their texts.
 *
 * @param key the values of the primary key, by column
 */
public record RowKey(Table table, Map<String, Object> key, long bytes) {
  /** The row with this id, whose size does not matter. */
  public static RowKey ofId(Table table, long id) {
    return new RowKey(table, Map.of("id", id), 0);
  }

  /**
   * Visits the rows that have the given values. Keys are read a page at a time, and no connection
   * is held during a visit, which may delete its row.
   */
  static void forEach(
      Database db, Table table, Map<String, Object> having, Consumer<RowKey> visit) {
    List<RowKey> page = db.read(handle -> page(handle, table, having, List.of()));
    page.forEach(visit);
    while (page.size() == StepSize.MAX_ROWS) {
      Collection<Object> last = page.get(page.size() - 1).key.values();
      page = db.read(handle -> page(handle, table, having, last));
      page.forEach(visit);
    }
  }

  private static List<RowKey> page(
      Handle db, Table table, Map<String, Object> having, Collection<Object> after) {
    String key = Schema.quoted(table.key());
    String marks = String.join(", ", Collections.nCopies(after.size(), "?"));
    // Ordering by the key alone would tempt H2 to read the whole table in that order.
    Set<String> order = new LinkedHashSet<>(having.keySet());
    order.addAll(table.key());
    String query =
        "select %s, %s from %s where %s%s order by %s limit %s"
            .formatted(
                key,
                table.sizeOfRow(),
                Schema.quoted(table.name()),
                equalities(having),
                after.isEmpty() ? "" : " and (" + key + ") > (" + marks + ")",
                Schema.quoted(List.copyOf(order)),
                StepSize.MAX_ROWS);
    List<Object> arguments = new ArrayList<>(having.values());
    arguments.addAll(after);
    return DirectSql.list(db, query, row -> read(table, row), arguments.toArray());
  }

  private static RowKey read(Table table, ResultSet row) throws SQLException {
    Map<String, Object> key = new LinkedHashMap<>();
    for (String column : table.key()) {
      key.put(column, row.getObject(column));
    }
    return new RowKey(table, key, row.getLong(key.size() + 1));
  }

  private static String equalities(Map<String, Object> values) {
    return values.keySet().stream()
        .map(column -> Schema.quoted(column) + " = ?")
        .collect(Collectors.joining(" and "));
  }

  /** Reads the row, which gives nothing if it has been deleted. */
  <T> List<T> select(Handle db, DirectSql.Row<T> reader) {
    return DirectSql.list(db, "select *" + fromWhere(), reader, key.values().toArray());
  }

  void delete(Handle db) {
    DirectSql.execute(db, "delete" + fromWhere(), key.values().toArray());
  }

  private String fromWhere() {
    return " from " + Schema.quoted(table.name()) + " where " + equalities(key);
  }
}
