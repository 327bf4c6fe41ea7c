package parsemark.internal.app.grading;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.exercises.library.Library;

class DemoTest {
  private static final String EXERCISES = "/api/v1/courses/demo/exercises";

  @Test
  void theDemoHoldsTheLibraryAndARestartLeavesChangesAlone(@TempDir Path folder) {
    try (TestServer server = TestServer.demo(folder)) {
      server.admin().delete(EXERCISES + "/" + Library.all().get(0).slug()).expect(204);
      JsonNode before = server.admin().get(EXERCISES).json().get("items");
      assertThat(before).hasSameSizeAs(Library.all());
      server.admin().get(EXERCISES + "/lalr-but-not-slr/sheet?student=ada").expect(200);
      server.restart();
      assertThat(server.admin().get(EXERCISES).json().get("items")).isEqualTo(before);
    }
  }
}
