package parsemark.internal.db.backup;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import parsemark.internal.db.Location;
import parsemark.internal.db.Migrations;
import parsemark.internal.db.schema.Schema;
import parsemark.internal.db.schema.Schema.Column;
import parsemark.internal.db.sql.StepSize;

/**
 * Loads a {@link Backup} into an empty database, wholly or not at all: see {@link RestoreTarget}.
 * The tables are made as they were when it was taken, so that a later version can restore it and
 * then migrate.
 */
public final class Restore {
  private final RestoreTarget target;
  private final MappingIterator<JsonNode> lines;
  private JsonNode line = MissingNode.getInstance();
  private long rows;

  private Restore(RestoreTarget target, MappingIterator<JsonNode> lines) {
    this.target = target;
    this.lines = lines;
  }

  /** Restores the backup and returns the number of rows. */
  public static long into(Location location, InputStream backup) throws IOException, SQLException {
    ObjectMapper json = new ObjectMapper();
    json.getFactory()
        .setStreamReadConstraints(
            StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build());
    try (MappingIterator<JsonNode> lines =
        json.readerFor(JsonNode.class).readValues(new GZIPInputStream(backup))) {
      return new Restore(RestoreTarget.of(location), lines).run();
    } catch (ZipException | EOFException | JsonProcessingException broken) {
      throw damaged();
    }
  }

  private static IOException damaged() {
    return new IOException("The file is not a whole Parsemark backup. Nothing was restored.");
  }

  private long run() throws IOException, SQLException {
    int version = next().path("schema").asInt();
    if (!line.path("format").asText().equals(Backup.FORMAT) || version < 1) {
      throw damaged();
    }
    if (version > Migrations.latest()) {
      throw new IOException("A newer Parsemark made this backup. Restore it with that version.");
    }
    try (Connection db = target.begin(version)) {
      load(db);
      db.commit();
    }
    target.finish(rows);
    return rows;
  }

  private void load(Connection db) throws IOException, SQLException {
    Map<String, List<Column>> tables = Schema.tables(db);
    next();
    while (line.has("table")) {
      loadTable(db, tables);
    }
    if (line.path("rows").asLong(-1) != rows || !next().isMissingNode()) {
      throw damaged();
    }
    restartIdentities(db, tables);
  }

  private JsonNode next() throws IOException {
    line = lines.hasNextValue() ? lines.nextValue() : MissingNode.getInstance();
    return line;
  }

  private void loadTable(Connection db, Map<String, List<Column>> tables)
      throws IOException, SQLException {
    String table = line.path("table").asText();
    List<Column> columns = new ArrayList<>();
    for (JsonNode name : line.path("columns")) {
      columns.add(
          tables.getOrDefault(table, List.of()).stream()
              .filter(column -> column.name().equals(name.asText()))
              .findFirst()
              .orElseThrow(Restore::damaged));
    }
    String sql =
        "insert into %s (%s) values (%s)"
            .formatted(
                Schema.quoted(table),
                Schema.quoted(columns.stream().map(Column::name).toList()),
                String.join(", ", Collections.nCopies(columns.size(), "?")));
    try (PreparedStatement insert = db.prepareStatement(sql)) {
      loadRows(insert, BackupType.of(columns));
    }
  }

  private void loadRows(PreparedStatement insert, List<BackupType> types)
      throws IOException, SQLException {
    StepSize step = new StepSize();
    while (next().isArray()) {
      for (int i = 0; i < types.size(); i++) {
        types.get(i).bind(insert, i + 1, line.path(i));
      }
      insert.addBatch();
      rows++;
      step.add(line.valueStream().mapToLong(value -> value.asText().length()).sum());
      if (step.isFull()) {
        insert.executeBatch();
        target.endStep(insert.getConnection());
        step = new StepSize();
      }
    }
    insert.executeBatch();
  }

  private static void restartIdentities(Connection db, Map<String, List<Column>> tables)
      throws SQLException {
    for (Map.Entry<String, List<Column>> entry : tables.entrySet()) {
      String table = Schema.quoted(entry.getKey());
      for (Column identity : entry.getValue().stream().filter(Column::identity).toList()) {
        String column = Schema.quoted(identity.name());
        long highest = Schema.number(db, "select max(" + column + ") from " + table);
        Schema.execute(
            db,
            "alter table %s alter column %s restart with %s".formatted(table, column, highest + 1));
      }
    }
  }
}
