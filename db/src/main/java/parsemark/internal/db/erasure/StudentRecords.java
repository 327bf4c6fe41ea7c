package parsemark.internal.db.erasure;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.Consumer;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.MemberStore;
import parsemark.internal.db.schema.Table;
import parsemark.internal.db.sql.SqlTypes;

/** Reads every row that refers to a student, one at a time, for an export. */
public final class StudentRecords {
  private StudentRecords() {}

  /**
   * The tables to export. They are found by their student_id columns, so that none is forgotten.
   * Accounts are left to {@link MemberStore#allAccountsOf}.
   */
  public static List<String> tables(Database db) {
    return db.tables().values().stream()
        .filter(table -> table.hasColumn("student_id") && !table.name().equals("student_account"))
        .map(Table::name)
        .sorted()
        .toList();
  }

  public static int bytesOfLargestRow(Database db, long studentId) {
    LongSummaryStatistics sizes = new LongSummaryStatistics();
    sizes.accept(0);
    for (String table : tables(db)) {
      forEachKey(db, table, studentId, row -> sizes.accept(row.bytes()));
    }
    return Math.toIntExact(sizes.getMax());
  }

  /** Hands on each row by column, without nulls and the hashes of secrets. */
  public static void forEach(
      Database db, String table, long studentId, Consumer<Map<String, Object>> receiver) {
    forEachKey(
        db,
        table,
        studentId,
        row -> db.read(handle -> row.select(handle, StudentRecords::values)).forEach(receiver));
  }

  private static void forEachKey(Database db, String table, long student, Consumer<RowKey> visit) {
    RowKey.forEach(db, db.table(table), Map.of("student_id", student), visit);
  }

  private static Map<String, Object> values(ResultSet row) throws SQLException {
    Map<String, Object> values = new LinkedHashMap<>();
    for (int at = 1; at <= row.getMetaData().getColumnCount(); at++) {
      String column = row.getMetaData().getColumnLabel(at);
      Object value = row.getObject(at);
      if (value != null && !column.endsWith("_hash")) {
        boolean time =
            row.getMetaData()
                .getColumnTypeName(at)
                .toLowerCase(Locale.ROOT)
                .startsWith("timestamp");
        values.put(column, time ? SqlTypes.instant(row, column) : value);
      }
    }
    return values;
  }
}
