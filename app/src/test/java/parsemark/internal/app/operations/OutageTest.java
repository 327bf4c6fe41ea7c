package parsemark.internal.app.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.app.testing.Homework.RIGHT;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.testing.Client.Reply;
import parsemark.internal.app.testing.Homework;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.db.Database;
import parsemark.internal.db.Location;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.testing.Engine;
import parsemark.internal.db.writing.WriteLimits;

class OutageTest {
  @Test
  @Timeout(120)
  void anUnreachableDatabaseGivesA503ThatKeepsTheTextUntilItIsBack() throws SQLException {
    String url = Engine.newPostgresUrl();
    String name = url.substring(url.lastIndexOf('/') + 1, url.indexOf('?'));
    try (TestServer server =
            new TestServer(() -> Database.postgres(url), TestServer.settings(0, false));
        Connection other = DriverManager.getConnection(Engine.newPostgresUrl());
        Statement operator = other.createStatement()) {
      Homework homework = Homework.publish(server.admin(), "lists", Map.of()).withKey("k");
      People people = new People(server);
      people.add("ada", "compilers", Role.STUDENT);
      Visit browser = people.signIn("ada");
      operator.execute("alter database " + name + " allow_connections false");
      operator.execute(
          "select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '%s'"
              .formatted(name));

      assertThat(homework.submit("ada", RIGHT).expect(503).header("Retry-After")).isNotEmpty();
      Reply page = browser.post("/courses/compilers/exercises/lists", "answer", "an hour of work");
      assertThat(page.expect(503).text()).contains("an hour of work");

      operator.execute("alter database " + name + " allow_connections true");
      Reply again;
      do {
        again = homework.submit("ada", RIGHT);
      } while (again.status() == 503);
      assertThat(again.expect(201).json().get("attempt").asInt()).isEqualTo(1);
    }
  }

  @Test
  @Timeout(120)
  void aWriteThatHangsShowsInTheHealthCheckUntilItEnds(@TempDir Path folder) throws Exception {
    WriteLimits limits =
        new WriteLimits(Duration.ofSeconds(1), Duration.ofMinutes(5), Duration.ofMinutes(5));
    try (TestServer server =
        new TestServer(
            () -> new Database(Location.folder(folder), limits), TestServer.settings(0, false))) {
      CompletableFuture<Void> begun = new CompletableFuture<>();
      CompletableFuture<Void> wake = new CompletableFuture<>();
      Database db = server.services().db();
      CompletableFuture<Void> write =
          CompletableFuture.runAsync(
              () ->
                  db.change(
                      handle -> {
                        begun.complete(null);
                        wake.join();
                      }));
      begun.get();
      Reply health;
      do {
        health = server.browser().get("/healthz");
      } while (health.status() == 200);
      assertThat(health.expect(503).text()).contains("A write to the database does not finish.");
      server.admin().put("/api/v1/courses/c", Map.of("title", "C")).expect(503);

      wake.complete(null);
      write.get();
      server.browser().get("/healthz").expect(200);
    }
  }
}
