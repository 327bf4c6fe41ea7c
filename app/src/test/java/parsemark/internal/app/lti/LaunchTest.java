package parsemark.internal.app.lti;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.Homework;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.db.testing.Engine;

class LaunchTest {
  @TempDir Path folder;
  private Campus campus;
  private FakeLms lms;

  private void start(FakeLms.Product product) throws IOException {
    campus = Campus.registered(Engine.H2, product, folder);
    lms = campus.lms;
  }

  @AfterEach
  void stop() {
    campus.close();
  }

  private void assertRefused(String cause, Function<ObjectNode, String> token) {
    Client browser = campus.server.browser();
    Client.Reply reply = Campus.launch(lms, browser, Campus.teacher("9", "L", Map.of()), token);
    assertThat(Jsoup.parse(reply.expect(401).text()).text()).contains(cause);
    assertThat(browser.get("/account").header("Location")).startsWith("/sign-in");
  }

  private void assertRefusedWith(String cause, Consumer<ObjectNode> change) {
    assertRefused(
        cause,
        claims -> {
          change.accept(claims);
          return FakeLms.sign(claims, lms.key);
        });
  }

  @Test
  void refusesEveryLaunchThatIsNotGenuineFreshAndOurs() throws Exception {
    start(FakeLms.Product.MOODLE);
    long now = campus.server.clock().instant().getEpochSecond();
    assertRefused("signature is wrong", claims -> FakeLms.sign(claims, FakeLms.newKey("first")));
    assertRefused("does not publish", claims -> FakeLms.sign(claims, FakeLms.newKey("other")));
    assertRefused("not a signed token", claims -> "junk");
    assertRefused(
        "not a signed token",
        claims -> new PlainJWT(new JWTClaimsSet.Builder().subject("2").build()).serialize());
    assertRefused(
        "RS256",
        claims -> {
          String token = FakeLms.sign(claims, lms.key);
          return new JWSHeader.Builder(JWSAlgorithm.HS256).keyID("first").build().toBase64URL()
              + token.substring(token.indexOf('.'));
        });
    assertRefusedWith("another issuer", claims -> claims.put("iss", lms.issuer() + "/"));
    assertRefusedWith("consumer key", claims -> claims.put("aud", "old-consumer-key"));
    assertRefusedWith(
        "another audience", claims -> claims.putPOJO("aud", List.of(FakeLms.CLIENT, "stranger")));
    assertRefusedWith("another party", claims -> claims.put("azp", "stranger"));
    assertRefusedWith("expired", claims -> claims.put("exp", now - 61));
    assertRefusedWith("expired", claims -> claims.remove("exp"));
    assertRefusedWith("not plausible", claims -> claims.put("iat", now + 120));
    assertRefusedWith("nonce", claims -> claims.put("nonce", "guess"));
    assertRefusedWith("version", claims -> claims.put(Lti.CLAIM + "version", "1.1"));
    assertRefusedWith(
        "message type",
        claims -> claims.put(Lti.CLAIM + "message_type", "LtiSubmissionReviewRequest"));
    assertRefusedWith("deployment “8”", claims -> claims.put(Lti.CLAIM + "deployment_id", "8"));
    assertRefusedWith(
        "target", claims -> claims.put(Lti.CLAIM + "target_link_uri", lms.url("/elsewhere")));
    assertRefusedWith("a user", claims -> claims.remove("sub"));
    assertRefusedWith("its link", claims -> claims.remove(Lti.CLAIM + "resource_link"));
    assertRefusedWith("roles", claims -> claims.remove(Lti.CLAIM + "roles"));
    assertThat(campus.server.services().db().<List<Course>>read(CourseStore::all)).isEmpty();
  }

  @Test
  void aLaunchWorksOnceSoonAndOnlyInTheBrowserThatBeganIt() throws IOException {
    start(FakeLms.Product.MOODLE);
    Client browser = campus.server.browser();
    Map<String, String> request = Campus.login(lms, browser, Campus.teacher("9", "L", Map.of()));
    ObjectNode claims = lms.authenticate(request).putPOJO("aud", List.of(FakeLms.CLIENT));
    Map<String, String> launch =
        Map.of("state", request.get("state"), "id_token", FakeLms.sign(claims, lms.key));
    campus.server.browser().postForm("/lti/launch", launch).expect(401);
    Client.Reply first = browser.postForm("/lti/launch", launch).expect(303);
    String cookie = first.headers().allValues("Set-Cookie").get(0).split("=", -1)[0];
    assertThat(
            campus
                .server
                .browser()
                .with("Cookie", cookie + "=1")
                .postForm("/lti/launch", launch)
                .expect(401)
                .text())
        .contains("has been used or has expired");

    assertRefused(
        "has been used or has expired",
        late -> {
          campus.server.clock().advance(Duration.ofMinutes(11));
          return FakeLms.sign(late, lms.key);
        });
  }

  @Test
  void onlyCourseRolesCountAndASessionReachesOneCourse() throws IOException {
    start(FakeLms.Product.CANVAS);
    String manage = Campus.lmsPage(campus.course("9", Map.of()));
    String other = Campus.lmsPage(campus.course("10", Map.of()));
    String institution = "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor";
    Function<List<String>, FakeLms.Click> as =
        roles -> new FakeLms.Click("u", roles, "9", "L", Campus.HOMEWORK);
    Client browser = campus.server.browser();

    campus
        .launch(browser, as.apply(List.of(institution, FakeLms.MEMBERSHIP + "#Mentor")))
        .expect(403);
    String sheet =
        campus.open(browser, as.apply(List.of(institution, FakeLms.MEMBERSHIP + "#Learner")));
    assertThat(Jsoup.parse(browser.get(sheet).expect(200).text()).text())
        .contains("Lists", "User <b>u");
    browser.get(manage).expect(403);
    campus.launch(browser, new FakeLms.Click("u", FakeLms.LEARNER, "9", "", Map.of())).expect(403);

    campus.open(
        browser,
        as.apply(
            List.of(
                FakeLms.MEMBERSHIP + "#Instructor",
                FakeLms.MEMBERSHIP + "/Instructor#TeachingAssistant")));
    browser.get(manage).expect(200);
    browser.get(sheet + "/edit").expect(403);

    campus.open(browser, Campus.teacher("9", "L", Campus.HOMEWORK));
    browser.get(sheet + "/edit").expect(200);
    browser.get(other).expect(404);

    lms.deployment = "2:reinstalled";
    assertThat(campus.open(browser, Campus.teacher("9", "L", Campus.HOMEWORK))).isEqualTo(sheet);
  }

  @Test
  void aRotatedPlatformKeyIsFetchedButNotForEveryForgery() throws IOException {
    start(FakeLms.Product.CANVAS);
    campus.course("9", Map.of());
    lms.key = FakeLms.newKey("second");
    campus.open(campus.server.browser(), Campus.student("5", "9", Campus.HOMEWORK));
    RSAKey forged = FakeLms.newKey("forged");
    for (int i = 0; i < 3; i++) {
      assertRefused("does not publish", claims -> FakeLms.sign(claims, forged));
    }
    assertThat(lms.keyFetches).hasValue(2);
  }

  @Test
  void aDueDateFromThePlatformHoldsUntilAnExtensionOverrulesIt() throws IOException {
    start(FakeLms.Product.CANVAS);
    Homework homework = campus.course("9", Map.of());
    Map<String, Object> custom = new HashMap<>(Lti.VARIABLES);
    custom.putAll(Campus.HOMEWORK);
    Instant due = campus.server.clock().instant().plus(Duration.ofHours(1));
    campus.open(campus.server.browser(), Campus.student("5", "9", custom));
    assertThat(homework.sheet("5").json().get("due").isNull()).isTrue();

    lms.variables.put("$ResourceLink.submission.endDateTime", due.toString());
    Client browser = campus.server.browser();
    String sheet = campus.open(browser, Campus.student("5", "9", custom));
    assertThat(homework.sheet("5").json().get("due").asText()).isEqualTo(due.toString());
    assertThat(browser.get(sheet + "/solution").status()).isNotEqualTo(200);

    lms.variables.put("$ResourceLink.submission.endDateTime", "2099-05-01 23:59:00 -0600");
    campus.open(campus.server.browser(), Campus.teacher("9", "L", custom));
    assertThat(homework.sheet("6").json().get("due").asText()).isEqualTo("2099-05-02T05:59:00Z");

    campus.server.clock().advance(Duration.ofHours(2));
    homework.submit("5", Homework.RIGHT).expect(409);
    campus
        .server
        .admin()
        .put(
            homework.path() + "/extensions",
            Map.of("student", "5", "due", due.plus(Duration.ofDays(1)).toString()));
    homework.submit("5", Homework.RIGHT).expect(201);
  }

  @Test
  void aLaterDueDateInAStudentsLaunchLowersTheirPenaltyAndAnEarlierOneRaisesNone()
      throws Exception {
    start(FakeLms.Product.CANVAS);
    Instant now = campus.server.clock().instant();
    Homework homework =
        campus.course(
            "9",
            Map.of(
                "due", now.minus(Duration.ofHours(30)).toString(),
                "closes", now.plus(Duration.ofDays(9)).toString(),
                "latePenalty", 0.25));
    BiFunction<FakeLms.Click, Integer, Double> markAfter =
        (click, hours) -> {
          lms.variables.put(
              "$ResourceLink.submission.endDateTime", now.plus(Duration.ofHours(hours)).toString());
          campus.open(campus.server.browser(), click);
          return homework.all("grades", 10).get(0).get("score").asDouble();
        };
    Map<String, Object> custom = new HashMap<>(Lti.VARIABLES);
    custom.putAll(Campus.HOMEWORK);
    FakeLms.Click student = Campus.student("5", "9", custom);
    homework.submit("5", Homework.RIGHT).expect(201);

    assertThat(markAfter.apply(Campus.teacher("9", "L", custom), 5)).isEqualTo(0.5);
    assertThat(markAfter.apply(student, -30)).isEqualTo(0.5);
    assertThat(markAfter.apply(student, -6)).isEqualTo(0.75);
    assertThat(markAfter.apply(student, -60)).isEqualTo(0.75);
    assertThat(markAfter.apply(student, 5)).isEqualTo(1);
    campus.until(() -> lms.services.grades.equals(Map.of("9-L/5", 1.0)));
  }

  @Test
  void aBrowserThatDoesNotSayWhetherItIsFramedHasItsCookiesTriedFirst() throws IOException {
    start(FakeLms.Product.MOODLE);
    Function<Client, Client> navigating = client -> client.with("Upgrade-Insecure-Requests", "1");
    Client browser = navigating.apply(campus.server.browser());
    String probe =
        browser
            .postForm("/lti/login", lms.login(Campus.teacher("9", "", Map.of())))
            .expect(303)
            .header("Location");

    assertThat(browser.get(probe).expect(303).header("Location")).startsWith(lms.url("/auth"));
    assertThat(navigating.apply(campus.server.browser()).get(probe).expect(200).text())
        .contains("Open in a new window");
  }

  @Test
  void staffAreWarnedWhileALinkedExerciseShowsItsSolution() throws IOException {
    start(FakeLms.Product.MOODLE);
    Homework homework = campus.course("9", Map.of());
    Client browser = campus.server.browser();
    Function<FakeLms.Click, String> page = click -> browser.get(campus.open(browser, click)).text();
    String warning = "students can see its solution";

    assertThat(page.apply(Campus.teacher("9", "L", Campus.HOMEWORK))).contains(warning);
    assertThat(page.apply(Campus.student("5", "9", Campus.HOMEWORK))).doesNotContain(warning);
    homework.client().put(homework.path(), Homework.exercise(Map.of("attempts", 2))).expect(200);
    assertThat(page.apply(Campus.teacher("9", "L", Campus.HOMEWORK))).doesNotContain(warning);
  }

  @Test
  void aLinkByNameIsCopiedOnlyFromAnAncestorWithTheSameInstructor() throws IOException {
    start(FakeLms.Product.MOODLE);
    Homework original = campus.course("9", Map.of());
    Map<String, Object> custom = new HashMap<>(Lti.VARIABLES);
    custom.putAll(Campus.HOMEWORK);
    Client browser = campus.server.browser();

    String manage = campus.open(browser, Campus.teacher("new", "L", custom));
    assertThat(browser.get(manage).expect(200).text()).contains("which this course does not have");

    lms.variables.put("$Context.id.history", "9");
    assertThat(campus.open(browser, new FakeLms.Click("77", FakeLms.TEACHER, "other", "L", custom)))
        .endsWith("/manage");
    campus.launch(browser, Campus.student("5", "copy", custom)).expect(404);
    String sheet = campus.open(browser, Campus.teacher("copy", "L", custom));
    assertThat("/api/v1" + sheet).endsWith("/exercises/lists").isNotEqualTo(original.path());
    assertThat(campus.open(browser, Campus.student("5", "copy", custom))).isEqualTo(sheet);
  }

  @ParameterizedTest
  @CsvSource({"MOODLE, 2.75, 3", "MOODLE, 0.25, 1", "MOODLE, 150, 100", "CANVAS, 2.75, 2.75"})
  void aColumnIsWorthWhatThePlatformTakes(FakeLms.Product product, double points, double worth)
      throws Exception {
    start(product);
    Homework homework = campus.course("9", Map.of());
    Map<String, Object> exercise = new HashMap<>(Homework.exercise(Map.of()));
    exercise.put("tasks", List.of(Map.of("kind", "follow", "points", points)));
    homework.client().put(homework.path(), exercise).expect(200);

    campus.pick("9");
    assertThat(lms.contentItems.get(0).at("/lineItem/scoreMaximum").asDouble()).isEqualTo(worth);
  }

  @Test
  void withoutTheDatabaseTheFrameStillShowsWhatAStudentTyped() throws IOException {
    start(FakeLms.Product.MOODLE);
    campus.course("9", Map.of());
    Client student = campus.server.browser();
    String sheet = campus.open(student, Campus.student("5", "9", Campus.HOMEWORK));
    String csrf = Jsoup.parse(student.get(sheet).text()).selectFirst("[name=csrf]").val();

    campus.server.services().db().close();
    campus.server.clock().advance(Duration.ofMinutes(1));
    Client.Reply kept =
        student.postForm(
            sheet, Map.of("csrf", csrf, "action", "submit", "answer.follow", "An hour's work"));
    assertThat(Jsoup.parse(kept.expect(503).text()).text()).contains("An hour's work");
    assertThat(kept.header("Content-Security-Policy")).endsWith("frame-ancestors " + lms.url(""));
  }

  @Test
  void aLinkInACopiedCourseOpensACopyWithItsOwnMarks() throws Exception {
    start(FakeLms.Product.MOODLE);
    Homework original =
        campus.course(
            "9", Map.of("due", campus.server.clock().instant().plusSeconds(60).toString()));
    Client teacher = campus.server.browser();
    campus.pick("9");
    Map<String, Object> custom = lms.lastCustom();
    campus.open(campus.server.browser(), Campus.student("5", "9", custom));
    original.submit("5", Homework.WRONG).expect(201);
    campus.server.clock().advance(Duration.ofDays(100));

    campus
        .launch(
            campus.server.browser(),
            new FakeLms.Click("77", FakeLms.TEACHER, "unrelated", "L", custom))
        .expect(403);
    lms.variables.put("$Context.id.history", "3,9");
    campus
        .launch(
            campus.server.browser(),
            new FakeLms.Click("5", FakeLms.TEACHER, "the-students-own", "L", custom))
        .expect(403);

    Client student = campus.server.browser();
    String sheet = campus.open(student, Campus.student("5", "copy", custom));
    Homework copy = new Homework(campus.server.admin(), "/api/v1" + sheet);
    assertThat(copy.path()).isNotEqualTo(original.path());
    assertThat(student.get(sheet + "/solution").status()).isNotEqualTo(200);
    assertThat(copy.submit("5", Homework.RIGHT).expect(201).json().get("attempt").asInt())
        .isEqualTo(1);
    campus.until(() -> lms.services.grades.equals(Map.of("9-L/5", 0.8, "copy-L/5", 1.0)));

    lms.variables.clear();
    assertThat(campus.open(teacher, Campus.teacher("imported", "L", custom)))
        .endsWith("/exercises/lists");
  }
}
