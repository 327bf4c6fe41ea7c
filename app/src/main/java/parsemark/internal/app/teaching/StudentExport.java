package parsemark.internal.app.teaching;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import parsemark.internal.app.web.Json;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.accounts.MemberStore;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.Student;
import parsemark.internal.db.courses.StudentStore;
import parsemark.internal.db.erasure.StudentRecords;

/** Writes all that a course holds on a student as JSON, with one row in memory at a time. */
record StudentExport(Database db, Course course, Student student) {
  private static final Set<String> JSON_COLUMNS =
      Set.of(
          "answers",
          "feedback",
          "feedback_before",
          "digest",
          "document",
          "other_versions",
          "hashes");

  /** The generator is not closed after a failure, which would make part of a file look whole. */
  void writeTo(OutputStream out) throws IOException {
    JsonGenerator json = Json.generator(out);
    json.writeStartObject();
    json.writeStringField("course", course.slug());
    json.writePOJOField("student", Students.Details.of(student));
    writeAccounts(json);
    writeRecords(json);
    if (db.read(handle -> StudentStore.find(handle, course.id(), student.externalId()))
        .filter(still -> still.id() == student.id())
        .isEmpty()) {
      throw Students.noSuchStudent(); // They were erased meanwhile, so rows may be missing.
    }
    json.writeEndObject();
    json.close();
  }

  private void writeAccounts(JsonGenerator json) throws IOException {
    Optional<Account> current = db.read(handle -> MemberStore.accountOf(handle, student.id()));
    if (current.isPresent()) {
      json.writePOJOField("account", readable(current.get()));
    }
    List<ObjectNode> former =
        db.read(handle -> MemberStore.allAccountsOf(handle, student.id())).stream()
            .filter(account -> current.filter(own -> own.id() == account.id()).isEmpty())
            .map(StudentExport::readable)
            .toList();
    if (!former.isEmpty()) {
      json.writePOJOField("formerAccounts", former);
    }
  }

  private void writeRecords(JsonGenerator json) throws IOException {
    Map<Long, String> slugs =
        db.read(handle -> ExerciseStore.all(handle, course.id())).stream()
            .collect(Collectors.toMap(StoredExercise::id, StoredExercise::slug));
    json.writeObjectFieldStart("records");
    for (String table : StudentRecords.tables(db)) {
      json.writeArrayFieldStart(table);
      StudentRecords.forEach(db, table, student.id(), row -> write(json, readable(row, slugs)));
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, ObjectNode row) {
    try {
      json.writePOJO(row);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static ObjectNode readable(Account account) {
    return Json.object().put("username", account.username()).put("name", account.name());
  }

  private static ObjectNode readable(Map<String, Object> row, Map<Long, String> slugs) {
    ObjectNode readable = Json.object();
    row.forEach(
        (column, value) -> {
          if (column.equals("exercise_id") && value instanceof Long id) {
            readable.put("exercise", slugs.get(id));
          } else if (JSON_COLUMNS.contains(column)) {
            readable.set(column, Json.read(value.toString(), JsonNode.class));
          } else if (!column.endsWith("_id")) {
            readable.putPOJO(column, value);
          }
        });
    return readable;
  }
}
