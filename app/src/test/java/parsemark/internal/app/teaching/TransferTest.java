package parsemark.internal.app.teaching;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.app.teaching.Term.API;
import static parsemark.internal.app.teaching.Term.GRAMMAR;
import static parsemark.internal.app.teaching.Term.MANAGE;
import static parsemark.internal.app.teaching.Term.RIGHT;
import static parsemark.internal.app.teaching.Term.SETS;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.app.web.Json;
import parsemark.internal.db.testing.Engine;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.TaskSpec;

class TransferTest {
  @TempDir private Path folder;

  @Test
  void aCopyHasTheExercisesAtTheSameTimeOfDayAndNoStudents() {
    try (Term term = new Term(Engine.H2, folder)) {
      Visit ines = term.people.signIn("ines");
      ines.submit(MANAGE + "/settings", "title", "Parsing", "zone", "Europe/Berlin");
      term.publish(GRAMMAR, Map.of("due", "2100-01-15T23:59:00+01:00"));
      term.submit("ada", RIGHT);
      term.api.put(API + "/exercises/old", Term.exercise(GRAMMAR, Map.of())).expect(201);
      term.api.delete(API + "/exercises/old");

      ines.post(MANAGE + "/copy", "title", "Again", "slug", "parsing", "zone", "UTC").expect(409);
      ines.post(
              MANAGE + "/copy",
              "title",
              "Summer",
              "slug",
              "summer",
              "zone",
              "America/Toronto",
              "days",
              "182")
          .expect(200);

      assertThat(
              term.api
                  .get("/api/v1/courses/summer/exercises/sets/sheet?student=x")
                  .json()
                  .get("due")
                  .asText())
          .isEqualTo("2100-07-17T03:59:00Z");
      assertThat(ines.get("/courses/summer/manage/gradebook.csv").text().lines())
          .containsExactly("\uFEFFstudent,sets");
    }
  }

  @Test
  void anImportTakesWhatItCanAndReplacesNothingUnasked() throws IOException {
    try (Term term = new Term(Engine.H2, folder)) {
      term.publish(GRAMMAR, Map.of());
      Visit ines = term.people.signIn("ines");
      ExerciseDocument good = ExerciseDocument.of("New", GRAMMAR, List.of(TaskSpec.of("first")));
      ExerciseDocument bad = ExerciseDocument.of("Bad", GRAMMAR, List.of(TaskSpec.of("frist")));
      byte[] zip = zip(Map.of("a/Week 1", () -> good, "bad", () -> bad, "sets", () -> good));

      assertThat(upload(ines, zip).expect(200).text())
          .contains("week-1", "frist", "Published 1 exercise and left out 2");
      assertThat(term.api.get(SETS).json().get("revision").asInt()).isEqualTo(1);
      upload(ines, Arrays.copyOf(zip, 70)).expect(400);
    }
  }

  @Test
  void anImportLeavesAnArchivedExerciseArchivedAndWarnsOfPastDates() throws IOException {
    try (Term term = new Term(Engine.H2, folder)) {
      term.publish(GRAMMAR, Map.of());
      term.api.delete(SETS).expect(204);
      ExerciseDocument old =
          ExerciseDocument.read(Json.text(Term.exercise(GRAMMAR, Map.of("due", term.in(-9)))));
      byte[] zip = zip(Map.of("sets", () -> old));

      assertThat(upload(term.people.signIn("ines"), zip, "replace").expect(200).text())
          .contains("revision 2", "It stays archived", "is in the past");
      assertThat(term.api.get(SETS).json().get("archived").asBoolean()).isTrue();
    }
  }

  @Test
  void anArchiveThatUnpacksToTooMuchIsRefused() throws IOException {
    try (Term term = new Term(Engine.H2, folder)) {
      byte[] zip =
          zip(Map.of("large", () -> ExerciseDocument.of("x".repeat(9 << 20), GRAMMAR, List.of())));
      upload(term.people.signIn("ines"), zip).expect(413);
    }
  }

  private static byte[] zip(Map<String, Supplier<ExerciseDocument>> exercises) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ExerciseFiles.zip(new TreeMap<>(exercises), ZoneOffset.UTC).writeTo(bytes);
    return bytes.toByteArray();
  }

  private static Client.Reply upload(Visit visit, byte[] zip, String... ticked) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    String part = "--edge\r\nContent-Disposition: form-data; name=";
    body.writeBytes((part + "\"csrf\"\r\n\r\n" + visit.csrf() + "\r\n").getBytes(UTF_8));
    for (String name : ticked) {
      body.writeBytes((part + "\"" + name + "\"\r\n\r\non\r\n").getBytes(UTF_8));
    }
    body.writeBytes((part + "\"files\"; filename=\"all.zip\"\r\n\r\n").getBytes(UTF_8));
    body.writeBytes(zip);
    body.writeBytes("\r\n--edge--\r\n".getBytes(UTF_8));
    return visit
        .client()
        .with("Content-Type", "multipart/form-data; boundary=edge")
        .post(MANAGE + "/import", body.toByteArray());
  }
}
