package parsemark.internal.db.backup;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.schema.Schema.Column;

/** The kinds of value that a backup holds, in a JSON form that suits both databases. */
enum BackupType {
  TEXT,
  INTEGER,
  REAL,
  FLAG,
  TIME;

  static List<BackupType> of(List<Column> columns) throws SQLException {
    List<BackupType> types = new ArrayList<>();
    for (Column column : columns) {
      types.add(of(column));
    }
    return types;
  }

  private static BackupType of(Column column) throws SQLException {
    return switch (column.type()) {
      case Types.VARCHAR, Types.CHAR, Types.LONGVARCHAR, Types.CLOB -> TEXT;
      case Types.SMALLINT, Types.INTEGER, Types.BIGINT -> INTEGER;
      case Types.DOUBLE, Types.FLOAT -> REAL;
      case Types.BOOLEAN, Types.BIT -> FLAG;
      case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> TIME;
      default -> throw new SQLException("A backup cannot hold the column " + column.name() + ".");
    };
  }

  void write(ResultSet row, int index, JsonGenerator json) throws SQLException, IOException {
    json.writeObject(row.getObject(index) == null ? null : read(row, index));
  }

  private Object read(ResultSet row, int index) throws SQLException {
    return switch (this) {
      case TEXT -> row.getString(index);
      case INTEGER -> row.getLong(index);
      case REAL -> row.getDouble(index);
      case FLAG -> row.getBoolean(index);
      case TIME -> row.getObject(index, OffsetDateTime.class).toInstant().toString();
    };
  }

  void bind(PreparedStatement insert, int index, JsonNode value) throws SQLException {
    insert.setObject(index, value.isNull() ? null : parse(value));
  }

  private @Nullable Object parse(JsonNode value) {
    return switch (this) {
      case TEXT -> value.textValue();
      case INTEGER -> value.longValue();
      case REAL -> value.doubleValue();
      case FLAG -> value.booleanValue();
      case TIME -> OffsetDateTime.parse(value.asText());
    };
  }
}
