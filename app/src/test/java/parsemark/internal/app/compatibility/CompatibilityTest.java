package parsemark.internal.app.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.db.Database;
import parsemark.internal.db.Location;
import parsemark.internal.db.backup.Restore;
import parsemark.internal.db.testing.Engine;

/** Holds the code to what earlier releases answered and stored. */
class CompatibilityTest {
  static final Path FIXTURES = Path.of("src", "test", "resources", "compatibility");
  static final String H2_FILE = "parsemark.mv.db";
  static final String STUDENT = "third";

  @TempDir Path data;

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(FIXTURES)) {
      return folders.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aProgramWrittenAgainstTheReleaseStillWorks(Path release) throws IOException {
    try (TestServer server = TestServer.start(data)) {
      server.clock().set(Conversation.NOW);
      Conversation.read(release.resolve("conversation.json")).replay(server.admin(), false);
    }
  }

  /** Flyway also refuses the file if a released migration has been edited. */
  @ParameterizedTest
  @MethodSource("releases")
  void itsDataFolderOpensWhole(Path release) throws IOException {
    try (InputStream file =
        new GZIPInputStream(Files.newInputStream(release.resolve(H2_FILE + ".gz")))) {
      Files.copy(file, data.resolve(H2_FILE));
    }
    assertWhole(release, () -> Database.embedded(data));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsBackupRestoresWholeIntoPostgres(Path release) throws Exception {
    String url = Engine.newPostgresUrl();
    try (InputStream backup = Files.newInputStream(release.resolve("backup.jsonl.gz"))) {
      Restore.into(Location.postgres(url), backup);
    }
    assertWhole(release, () -> Database.postgres(url));
  }

  private static void assertWhole(Path release, TestServer.Opener database) throws IOException {
    try (TestServer server = new TestServer(database, TestServer.settings(0, false))) {
      server.clock().set(Conversation.NOW);
      Conversation.read(release.resolve("stored.json")).replay(server.admin(), true);
      assertThat(new People(server).signIn(STUDENT).page("/courses/compilers").text())
          .contains("Lists");
    }
  }
}
