package parsemark.internal.app.lti;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JOSEException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.Homework;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.lti.LtiPlatformStore;
import parsemark.internal.db.testing.Engine;

/** A Parsemark server with a {@link FakeLms} registered in it, and ways to act as their users. */
final class Campus implements AutoCloseable {
  static final Map<String, Object> HOMEWORK = Map.of("exercise", "lists");

  /** Making an RSA key takes longer than most tests, so all servers get the first one's. */
  private static LtiPlatformStore.Key toolKey;

  final TestServer server;
  final FakeLms lms;

  Campus(Engine engine, FakeLms.Product product, Path folder) throws IOException {
    server = TestServer.start(engine, folder);
    lms = new FakeLms(product, server.clock(), server.url(""));
    new People(server).account("root", Account.Standing.ADMINISTRATOR);
    shareToolKey(server);
  }

  private static synchronized void shareToolKey(TestServer server) {
    Instant now = server.clock().instant();
    if (toolKey == null) {
      toolKey = new ToolKeys(server.services().db(), server.clock()).current().get(0);
    } else {
      LtiPlatformStore.Key copy = new LtiPlatformStore.Key(toolKey.kid(), toolKey.jwk(), now);
      server.services().db().change(db -> LtiPlatformStore.addKey(db, copy));
    }
  }

  static Campus registered(Engine engine, FakeLms.Product product, Path folder) throws IOException {
    Campus campus = new Campus(engine, product, folder);
    campus.server.browser().get(campus.registrationPath()).expect(200);
    return campus;
  }

  Visit administrator() {
    return new People(server).signIn("root");
  }

  /** A fresh invitation, as the LMS opens it. */
  String registrationPath() {
    String page =
        administrator()
            .post("/admin/lti/invitation", "address", lms.isCanvas() ? lms.url("") : "")
            .expect(200)
            .text();
    return Pattern.compile("/lti/register\\?invitation=\\w+")
            .matcher(page)
            .results()
            .findFirst()
            .orElseThrow()
            .group()
        + "&registration_token=once&openid_configuration="
        + Client.encode(lms.url("/configuration"));
  }

  /** The authentication request that the tool answers a login with. */
  static Map<String, String> login(FakeLms lms, Client browser, FakeLms.Click click) {
    return Exchanges.parameters(
        URI.create(browser.postForm("/lti/login", lms.login(click)).expect(303).header("Location"))
            .getRawQuery());
  }

  static Client.Reply launch(
      FakeLms lms, Client browser, FakeLms.Click click, Function<ObjectNode, String> token) {
    Map<String, String> request = login(lms, browser, click);
    return browser.postForm(
        "/lti/launch",
        Map.of("state", request.get("state"), "id_token", token.apply(lms.authenticate(request))));
  }

  Client.Reply launch(Client browser, FakeLms.Click click) {
    return launch(lms, browser, click, claims -> FakeLms.sign(claims, lms.key));
  }

  /** Where a launch leads. */
  String open(Client browser, FakeLms.Click click) {
    return launch(browser, click).expect(303).header("Location");
  }

  static FakeLms.Click teacher(String course, String link, Map<String, Object> custom) {
    return new FakeLms.Click("2", FakeLms.TEACHER, course, link, custom);
  }

  static FakeLms.Click student(String user, String course, Map<String, Object> custom) {
    return new FakeLms.Click(user, FakeLms.LEARNER, course, "L", custom);
  }

  /** Lets the teacher's launch make a course, and publishes the exercise {@code lists} in it. */
  Homework course(String id, Map<String, ?> policy) {
    return publish(server.admin(), open(server.browser(), teacher(id, "start", Map.of())), policy);
  }

  static Homework publish(Client admin, String coursePage, Map<String, ?> policy) {
    Homework homework =
        new Homework(admin, "/api/v1" + coursePage.replace("/manage", "/exercises/lists"));
    admin.put(homework.path(), Homework.exercise(policy)).expect(201);
    return homework;
  }

  /** The staff's LMS page of the course that an exercise is in. */
  static String lmsPage(Homework homework) {
    return homework.path().replace("/api/v1", "").replace("/exercises/lists", "/manage/lms");
  }

  /** Posts a form of the given page. */
  static Client.Reply post(Client browser, String page, String action, Map<String, String> fields) {
    Map<String, String> all = new HashMap<>(fields);
    all.put(
        "csrf", Jsoup.parse(browser.get(page).expect(200).text()).selectFirst("[name=csrf]").val());
    return browser.postForm(action, all);
  }

  /** Lets the teacher pick the exercise {@code lists} in the LMS. */
  void pick(String course) throws JOSEException, ParseException {
    Client teacher = server.browser();
    String picker = open(teacher, teacher(course, "", Map.of()));
    lms.takeContent(
        Jsoup.parse(post(teacher, picker, picker, Map.of("exercise", "lists")).text())
            .selectFirst("[name=JWT]")
            .val());
  }

  /** Lets time pass, a second at a step, until the condition holds. */
  void until(BooleanSupplier condition) throws InterruptedException {
    await(
        () -> {
          server.clock().advance(Duration.ofSeconds(1));
          return condition.getAsBoolean();
        });
  }

  static void await(BooleanSupplier condition) throws InterruptedException {
    for (int polls = 0; !condition.getAsBoolean(); polls++) {
      assertThat(polls).as("polls for something that never happened").isLessThan(1500);
      Thread.sleep(100);
    }
  }

  @Override
  public void close() {
    server.close();
    lms.close();
  }
}
