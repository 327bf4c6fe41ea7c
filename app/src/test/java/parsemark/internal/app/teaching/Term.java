package parsemark.internal.app.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.testing.Engine;

/** A course with one instructor, and one exercise whose grammar first has a typing error. */
final class Term implements AutoCloseable {
  static final String API = "/api/v1/courses/parsing";
  static final String SETS = API + "/exercises/sets";
  static final String MANAGE = "/courses/parsing/manage";
  static final String MANAGE_SETS = MANAGE + "/exercises/sets";

  static final String GRAMMAR = "S -> A B c\nA -> a | ε\nB -> b | ε";
  static final String MISTYPED = "S -> A B c\nA -> a | ε\nB -> b | d";

  /** Right for the grammar as it was meant. */
  static final String RIGHT = "FOLLOW(S) = { $ }\nFOLLOW(A) = { b, c }\nFOLLOW(B) = { c }";

  /** Scores 3/4 on the grammar as it was meant. */
  static final String STOPS_EARLY = "FOLLOW(S) = { $ }\nFOLLOW(A) = { b }\nFOLLOW(B) = { c }";

  /** Right for the mistyped grammar, and unreadable for the other. */
  static final String AS_MISTYPED = "FOLLOW(S) = { $ }\nFOLLOW(A) = { b, d }\nFOLLOW(B) = { c }";

  final TestServer server;
  final Client api;
  final People people;

  Term(Engine engine, Path folder) {
    server = TestServer.start(engine, folder);
    api = server.admin();
    people = new People(server);
    api.put(API, Map.of("title", "Parsing")).expect(201);
    people.account("ines", Account.Standing.INSTRUCTOR);
    people.add("ines", "parsing", Role.INSTRUCTOR);
  }

  static Map<String, Object> exercise(String grammar, Map<String, ?> policy) {
    return Map.of(
        "title",
        "FOLLOW sets",
        "grammar",
        grammar,
        "tasks",
        List.of(Map.of("kind", "follow", "points", 4)),
        "policy",
        policy);
  }

  void publish(String grammar, Map<String, ?> policy) {
    assertThat(api.put(SETS, exercise(grammar, policy)).status()).isIn(200, 201);
  }

  /** A time some hours from now. */
  String in(int hours) {
    return server.clock().instant().plus(Duration.ofHours(hours)).toString();
  }

  JsonNode submit(String student, String follow) {
    return api.post(
            SETS + "/submissions", Map.of("student", student, "answers", Map.of("follow", follow)))
        .expect(201)
        .json();
  }

  /** The score that counts. */
  double score(String student) {
    return api.get(SETS + "/grades?student=" + Client.encode(student))
        .expect(200)
        .json()
        .at("/items/0/score")
        .asDouble(-1);
  }

  JsonNode regrade(boolean apply) {
    return api.post(SETS + "/regrade", Map.of("apply", apply)).expect(200).json();
  }

  @Override
  public void close() {
    server.close();
  }
}
