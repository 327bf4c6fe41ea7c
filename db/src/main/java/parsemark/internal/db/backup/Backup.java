package parsemark.internal.db.backup;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import parsemark.internal.db.Location;
import parsemark.internal.db.UnfinishedRestore;
import parsemark.internal.db.schema.Schema;
import parsemark.internal.db.schema.Schema.Column;

/**
 * Copies a whole database, as it was at one moment, into gzipped JSON lines: a header with the
 * schema's version; for each table a line that names it and its columns, then an array per row; and
 * last the number of rows.
 */
public final class Backup {
  static final String FORMAT = "parsemark-backup-1";

  /** A row can hold several megabytes. */
  private static final int ROWS_IN_MEMORY = 8;

  /** Its rows are of use for two hours only, and hold secrets and students' texts. */
  private static final String LEFT_OUT = "sent_form";

  private Backup() {}

  /** Writes the backup, closes the stream, and returns the number of rows. */
  public static long write(Location source, OutputStream out) throws IOException, SQLException {
    UnfinishedRestore.requireNone(source);
    try (Connection db = source.connect();
        JsonGenerator json = new ObjectMapper().createGenerator(new GZIPOutputStream(out))) {
      json.setPrettyPrinter(new MinimalPrettyPrinter("\n"));
      json.disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
      beginSnapshot(db, source);
      int version = Schema.version(db);
      if (version == 0) {
        throw new IOException("This database holds no Parsemark data.");
      }
      json.writeObject(Map.of("format", FORMAT, "schema", version));
      long rows = 0;
      for (Map.Entry<String, List<Column>> table : Schema.tables(db).entrySet()) {
        if (!table.getKey().equals(LEFT_OUT)) {
          rows += writeTable(db, table.getKey(), table.getValue(), json);
        }
      }
      json.writeObject(Map.of("rows", rows));
      db.rollback();
      return rows;
    }
  }

  private static void beginSnapshot(Connection db, Location source) throws SQLException {
    if (source.isH2()) {
      Schema.execute(db, "set lazy_query_execution true");
    }
    db.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
    db.setAutoCommit(false);
  }

  private static long writeTable(
      Connection db, String table, List<Column> columns, JsonGenerator json)
      throws IOException, SQLException {
    List<String> names = columns.stream().map(Column::name).toList();
    json.writeObject(Map.of("table", table, "columns", names));
    List<BackupType> types = BackupType.of(columns);
    long count = 0;
    try (Statement statement = db.createStatement()) {
      statement.setFetchSize(ROWS_IN_MEMORY);
      String query = "select " + Schema.quoted(names) + " from " + Schema.quoted(table);
      try (ResultSet rows = statement.executeQuery(query)) {
        for (; rows.next(); count++) {
          json.writeStartArray();
          for (int i = 0; i < types.size(); i++) {
            types.get(i).write(rows, i + 1, json);
          }
          json.writeEndArray();
        }
      }
    }
    return count;
  }
}
