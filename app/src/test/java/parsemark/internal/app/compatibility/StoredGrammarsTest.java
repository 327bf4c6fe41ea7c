package parsemark.internal.app.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.db.Location;
import parsemark.internal.db.backup.Restore;

/**
 * Release 0.1.0 wrote this backup and these replies. Today's reader finds other rules in each
 * exercise but "plain". One student has full marks in all of them.
 */
class StoredGrammarsTest {
  private static final Path RECORDED = Path.of("src", "test", "resources", "stored-grammars");
  private static final String EXERCISES = "/api/v1/courses/compilers/exercises/";

  private static TestServer server;
  private static Client admin;

  @BeforeAll
  static void restore(@TempDir Path data) throws Exception {
    try (InputStream backup = Files.newInputStream(RECORDED.resolve("backup.jsonl.gz"))) {
      Restore.into(Location.folder(data), backup);
    }
    server = TestServer.start(data);
    admin = server.admin();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void rulesAndVariantsAreAsTheyWerePublished() throws Exception {
    Conversation.read(RECORDED.resolve("stored.json")).replay(admin, true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"braces", "antlr", "cup", "action", "end", "varied", "plain"})
  void neitherARegradeNorTheSameFileChangesAnything(String slug) {
    JsonNode regrade =
        admin.post(EXERCISES + slug + "/regrade", Map.of("apply", false)).expect(200).json();
    assertThat(regrade.get("changes")).isEmpty();
    assertThat(regrade.get("kept")).isEmpty();

    ObjectNode file = fileOf(slug);
    assertThat(file.has("reader")).isEqualTo(!slug.equals("plain"));
    assertThat(put(slug, file).get("revision").asInt()).isEqualTo(1);
    assertThat(put(slug, file.without("reader")).get("revision").asInt()).isEqualTo(1);
  }

  @Test
  void aCopyKeepsItsRulesThroughEditsUntilTheNewReaderIsChosen() {
    ObjectNode file = fileOf("braces");
    JsonNode rules = put("copy", file).get("grammar");
    assertThat(rules.get("terminals").toString()).contains("{");

    file.put("title", "Renamed").remove("reader");
    JsonNode renamed = put("copy", file);
    assertThat(renamed.get("grammar")).isEqualTo(rules);
    assertThat(renamed.get("warnings").findValuesAsText("code")).contains("earlier-reader");

    JsonNode anew = put("copy", file.put("reader", 2)).get("grammar");
    assertThat(anew.get("terminals").toString()).doesNotContain("{");
    assertThat(anew.at("/original/0").asText()).isEqualTo("list = \"open\" { item } \"close\"");
    assertThat(fileOf("copy").has("reader")).isFalse();
  }

  private static ObjectNode fileOf(String slug) {
    return (ObjectNode) admin.get(EXERCISES + slug).expect(200).json().get("exercise");
  }

  private static JsonNode put(String slug, JsonNode file) {
    return admin.put(EXERCISES + slug, file).json();
  }
}
