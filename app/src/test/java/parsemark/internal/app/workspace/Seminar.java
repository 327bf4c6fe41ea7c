package parsemark.internal.app.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.Map;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.db.courses.Role;

/** A running course with an instructor, ines, and two students, ada and bob. */
public final class Seminar implements AutoCloseable {
  public static final String COURSE = "/courses/parsing";
  public static final String SHEET = COURSE + "/exercises/week-1";
  private static final String API = "/api/v1" + SHEET;

  public static final String SETS =
      """
      title: Sums and their sets
      text: Work out **FIRST** before FOLLOW.
      grammar: |
        E -> T R
        R -> + T R | ε
        T -> ( E ) | n
      tasks: [first, follow]
      """;
  public static final String FIRST =
      "FIRST(E) = { (, n }\nFIRST(R) = { +, ε }\nFIRST(T) = { (, n }";
  public static final String FOLLOW =
      "FOLLOW(E) = { ), $ }\nFOLLOW(R) = { ), $ }\nFOLLOW(T) = { +, ), $ }";

  private final TestServer server;
  private final People people;

  public Seminar(Path folder) {
    this(TestServer.start(folder));
  }

  public Seminar(TestServer server) {
    this.server = server;
    server
        .admin()
        .put(
            "/api/v1" + COURSE,
            Map.of("title", "Compiler construction", "timeZone", "Europe/Berlin"))
        .expect(201);
    people = new People(server);
    people.add("ines", "parsing", Role.INSTRUCTOR);
    people.add("ada", "parsing", Role.STUDENT);
    people.add("bob", "parsing", Role.STUDENT);
  }

  public TestServer server() {
    return server;
  }

  /** Makes the file the newest revision of the exercise at {@link #SHEET}. */
  public void publish(String yaml) {
    var reply = server.admin().with("Content-Type", "application/yaml").put(API, yaml);
    if (reply.status() != 200) {
      reply.expect(201);
    }
  }

  public Visit as(String username) {
    return people.signIn(username);
  }

  public Page open(Page page, String username, String path) {
    people.signIn(page, username, path);
    return page;
  }

  public JsonNode submissions() {
    return server.admin().get(API + "/submissions").expect(200).json().get("items");
  }

  @Override
  public void close() {
    server.close();
  }
}
