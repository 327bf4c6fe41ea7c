package parsemark.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.app.web.Routes;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.courses.Role;

/**
 * Walks every route of the route table as every kind of caller. Who may call a route is worked out
 * here from its path, not from its declaration: a new route must be closed to students and
 * strangers, or be listed below.
 */
class AccessTest {
  private static final String COURSE = "/courses/{course}";
  private static final String EXERCISE = COURSE + "/exercises/{exercise}";

  private static final Pattern FOR_ANYONE =
      anyOf(
          "/",
          "/sign-in",
          "/sign-out",
          "/demo",
          "/healthz",
          "/assets/<name>",
          "/api/v1/openapi.json",
          "/(setup|reset|join|invitation)/{token}",
          "/lti/(login|launch|jwks|register).*");
  private static final Pattern FOR_ANY_ACCOUNT = anyOf("/account(/name)?", "/courses");
  private static final Pattern FOR_STUDENTS =
      anyOf(
          COURSE,
          COURSE + "/example",
          COURSE + "/submissions/{submission}",
          EXERCISE,
          EXERCISE + "/(draft|read|solution|another).*");
  private static final Pattern FOR_SUBMIT_TOKENS =
      anyOf("/api/v1" + EXERCISE + "/(sheet|submissions|grades)", "/api/v1/submissions/{id}");
  private static final Pattern FOR_ANY_STAFF_TOKEN = anyOf("/api/v1/(grade|solve|analyze)");

  /** The only changes that an assistant may make. */
  private static final Pattern ASSISTANTS_CHANGE =
      anyOf(
          COURSE + "/manage/student/link(/withdraw)?",
          COURSE + "/manage/exercises/{exercise}/(student|extensions).*");

  private static final String NAME = "Vera Canary";
  private static final String ANSWER = "FOLLOW(Item) = {   apple   }";
  private static final String REFERENCE = "FOLLOW(Item) = { zebra }";
  private static final String HIDDEN = "Concealed";
  private static final String UNOPENED = "premature";
  private static final String TITLE = "Alpha Course";
  private static final List<String> WORK = List.of(NAME, ANSWER);
  private static final List<String> KEYS = List.of(REFERENCE, HIDDEN, UNOPENED);
  private static final List<String> EXERCISES = List.of("open", "hidden", "early");

  @TempDir private Path folder;
  private TestServer server;
  private People people;
  private String submission;
  private final List<String> faults = new ArrayList<>();
  private final Set<String> shownToStaff = new HashSet<>();

  private enum Who {
    STRANGER,
    VISITOR,
    OUTSIDE_INSTRUCTOR,
    STUDENT,
    ASSISTANT,
    INSTRUCTOR,
    OUTSIDE_TOKEN,
    SUBMIT_TOKEN,
    STAFF_TOKEN;

    boolean hasToken() {
      return name().endsWith("TOKEN");
    }

    boolean isStaff() {
      return this == ASSISTANT || this == INSTRUCTOR || this == STAFF_TOKEN;
    }

    List<String> mustNotSee() {
      return switch (this) {
        case ASSISTANT, INSTRUCTOR, STAFF_TOKEN -> List.of();
        case SUBMIT_TOKEN -> KEYS;
        case STUDENT -> Stream.of(WORK, KEYS).flatMap(List::stream).toList();
        default -> Stream.of(WORK, KEYS, List.of(TITLE)).flatMap(List::stream).toList();
      };
    }
  }

  private static Pattern anyOf(String... paths) {
    return Pattern.compile(String.join("|", paths).replace("{", "\\{"));
  }

  private static boolean may(Who who, Routes.Route route) {
    Predicate<Pattern> is = paths -> paths.matcher(route.path()).matches();
    if (is.test(FOR_ANYONE)) {
      return true;
    } else if (who == Who.STRANGER || who.hasToken() != route.path().startsWith("/api/")) {
      return false;
    } else if (route.method().equals("DELETE") && route.path().equals("/api/v1" + COURSE)) {
      return false; // Only an administrator deletes a course through the API.
    }
    boolean inCourse = route.path().contains(COURSE);
    boolean asStudent = is.test(FOR_ANY_ACCOUNT) || is.test(FOR_STUDENTS);
    return switch (who) {
      case STUDENT -> asStudent;
      case ASSISTANT -> asStudent || is.test(ASSISTANTS_CHANGE) || (inCourse && isRead(route));
      case INSTRUCTOR -> asStudent || inCourse;
      case SUBMIT_TOKEN -> is.test(FOR_SUBMIT_TOKENS);
      case STAFF_TOKEN -> inCourse || is.test(FOR_SUBMIT_TOKENS) || is.test(FOR_ANY_STAFF_TOKEN);
      case OUTSIDE_TOKEN -> is.test(FOR_ANY_STAFF_TOKEN);
      default -> is.test(FOR_ANY_ACCOUNT);
    };
  }

  private static boolean isRead(Routes.Route route) {
    return route.method().equals("GET");
  }

  @BeforeEach
  void setUpTwoCourses() {
    server = TestServer.demo(folder);
    people = new People(server);
    Client admin = server.admin();
    admin.put("/api/v1/courses/alpha", Map.of("title", TITLE)).expect(201);
    admin.put("/api/v1/courses/beta", Map.of("title", "Beta")).expect(201);
    String soon = server.clock().instant().plus(Duration.ofHours(9)).toString();
    publish("alpha", "open", "S -> Item zebra\nItem -> apple", "follow", Map.of("due", soon));
    publish("alpha", "hidden", HIDDEN + " -> a " + HIDDEN + " | b", "grammar", Map.of("due", soon));
    publish("alpha", "early", "S -> " + UNOPENED, "first", Map.of("opens", soon));
    EXERCISES.forEach(slug -> publish("beta", slug, "S -> a", "first", Map.of()));
    admin
        .put("/api/v1/courses/alpha/students", Map.of("student", "vera", "name", NAME))
        .expect(201);
    submission =
        admin
            .post(
                "/api/v1/courses/alpha/exercises/open/submissions",
                Map.of("student", "vera", "answers", Map.of("follow", ANSWER)))
            .expect(201)
            .json()
            .get("id")
            .asText();
  }

  private void publish(
      String course, String slug, String grammar, String kind, Map<String, String> policy) {
    boolean design = kind.equals("grammar");
    Map<String, Object> task =
        design ? Map.of("kind", kind, "accepts", List.of("a b")) : Map.of("kind", kind);
    server
        .admin()
        .put(
            "/api/v1/courses/" + course + "/exercises/" + slug,
            Map.of(
                "title",
                slug,
                "grammar",
                grammar,
                "showGrammar",
                !design,
                "tasks",
                List.of(task),
                "policy",
                policy))
        .expect(201);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void everyRouteHoldsAgainstEveryRole() {
    for (Who who : Who.values()) {
      Visit visit = arrive(who);
      Client browser = visit.client().keepingConnections();
      Client client = who.hasToken() ? browser.withToken(token(who)) : browser;
      for (Routes.Route route : server.routes()) {
        // Staff's own changes would take the course apart; other tests make them.
        boolean destructive = !isRead(route) && who.isStaff() && may(who, route);
        if (!destructive && !route.path().equals("/sign-out") && !route.path().equals("/demo")) {
          walk(who, route, path -> send(client, route, path, visit.csrf()));
        }
      }
    }
    assertThat(faults).isEmpty();
    assertThat(shownToStaff).as("what the walk can find").containsAll(Who.STRANGER.mustNotSee());
  }

  @Test
  void everyFormNeedsItsToken() {
    people.account("root", Account.Standing.ADMINISTRATOR);
    people.add("root", "alpha", Role.STUDENT);
    Client root = people.signIn("root").client();
    assertThat(server.routes())
        .filteredOn(
            route ->
                !isRead(route) && !route.path().matches("/(api/|lti/(login|launch|register)).*"))
        .isNotEmpty()
        .allSatisfy(route -> send(root, route, fill(route, "alpha", "open"), "forged").expect(403));
  }

  private Visit arrive(Who who) {
    Visit visit =
        switch (who) {
          case STUDENT -> people.signIn(people.add("sam", "alpha", Role.STUDENT));
          case ASSISTANT -> people.signIn(people.add("tara", "alpha", Role.ASSISTANT));
          case INSTRUCTOR -> people.signIn(people.add("ines", "alpha", Role.INSTRUCTOR));
          case OUTSIDE_INSTRUCTOR -> people.signIn(people.add("omar", "beta", Role.INSTRUCTOR));
          default -> people.stranger();
        };
    if (who == Who.VISITOR) {
      visit.get("/demo").expect(303);
    }
    return visit;
  }

  private String token(Who who) {
    String course = who == Who.OUTSIDE_TOKEN ? "beta" : "alpha";
    Map<String, String> body =
        Map.of("name", "walk", "role", who == Who.SUBMIT_TOKEN ? "submit" : "staff");
    return server
        .admin()
        .post("/api/v1/courses/" + course + "/tokens", body)
        .json()
        .get("token")
        .asText();
  }

  private void walk(Who who, Routes.Route route, Function<String, Client.Reply> send) {
    for (String path :
        EXERCISES.stream().map(slug -> fill(route, "alpha", slug)).distinct().toList()) {
      Client.Reply reply = send.apply(path);
      String call = "%s %s %s gave %d".formatted(who, route.method(), path, reply.status());
      if (!may(who, route) && !isRefusal(reply)) {
        faults.add(call + " instead of a refusal");
      }
      boolean owner = who == Who.INSTRUCTOR || who == Who.STAFF_TOKEN;
      if (reply.status() >= 500
          || (owner && may(who, route) && route.path().contains(COURSE) && reply.status() == 403)) {
        faults.add(call);
      }
      inspect(who, call, reply);
    }
    if (who.name().startsWith("OUTSIDE") && isRead(route)) {
      String path = fill(route, "beta", "open");
      inspect(who, who + " through their own course at " + path, send.apply(path));
    }
  }

  private static boolean isRefusal(Client.Reply reply) {
    return List.of(401, 403, 404).contains(reply.status())
        || reply.header("Location").startsWith("/sign-in");
  }

  private void inspect(Who who, String call, Client.Reply reply) {
    String text = reply.text() + Jsoup.parse(reply.text()).wholeText();
    who.mustNotSee().stream()
        .filter(text::contains)
        .forEach(secret -> faults.add(call + " and showed " + secret));
    if (who.isStaff()) {
      Who.STRANGER.mustNotSee().stream().filter(text::contains).forEach(shownToStaff::add);
    }
  }

  /** The route's address, aimed at Vera's work. A parameter that is not known here fails. */
  private String fill(Routes.Route route, String course, String exercise) {
    String path =
        route
            .path()
            .replace("{course}", course)
            .replace("{exercise}", exercise)
            .replaceAll("\\{(submission|id)}", submission)
            .replace(
                "{task}",
                Map.of("open", "follow", "hidden", "grammar").getOrDefault(exercise, "first"))
            .replace("{token}", "unknown")
            .replace("<name>", "icon.svg");
    assertThat(path).as("give the parameters of %s a value", route.path()).doesNotContain("{", "<");
    return path + "?student=vera";
  }

  private static Client.Reply send(Client client, Routes.Route route, String path, String csrf) {
    if (route.path().startsWith("/api/") || isRead(route)) {
      return client.send(route.method(), path, isRead(route) ? "" : "{\"student\": \"vera\"}");
    }
    return client.postForm(path, Map.of("csrf", csrf, "student", "vera"));
  }
}
