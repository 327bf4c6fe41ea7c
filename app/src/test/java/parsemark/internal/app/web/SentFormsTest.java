package parsemark.internal.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.app.workspace.Seminar.COURSE;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.PageForm;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.app.workspace.Seminar;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.testing.Engine;

class SentFormsTest {
  private static final String NEW_COURSE = "form[action=/courses]";

  @TempDir private static Path folder;
  private static Seminar seminar;
  private static People people;

  @BeforeAll
  static void start() {
    seminar = new Seminar(folder);
    seminar.publish(Seminar.SETS);
    people = new People(seminar.server());
    people.account("root", Account.Standing.ADMINISTRATOR);
    people.account("olga", Account.Standing.INSTRUCTOR);
  }

  @AfterAll
  static void stop() {
    seminar.close();
  }

  private static PageForm refusedCourse(Visit visit) {
    return PageForm.on(visit, "/", NEW_COURSE)
        .fill("title", "Typed ε", "slug", "No Good", "zone", "UTC");
  }

  @Test
  void everyFormRedirectsAndItsRepeatGetsTheSameReply() {
    List<Routes.Route> forms =
        seminar.server().routes().stream()
            .filter(route -> route.method().equals("POST") && !route.path().startsWith("/api/"))
            .filter(route -> route.access().level() != Access.Level.CROSS_SITE)
            .toList();
    assertThat(forms).hasSizeGreaterThan(30);
    for (Routes.Route route : forms) {
      seminar.publish(Seminar.SETS);
      String path =
          route
                  .path()
                  .replace("{course}", "parsing")
                  .replace("{exercise}", "week-1")
                  .replaceAll("\\{\\w+}", "unknown")
              + "?student=bob";
      Visit root = people.signIn("root");
      PageForm form = PageForm.on(root, "/account", "main form");
      Client.Reply first = form.postTo(path);
      Client.Reply again = form.postTo(path);

      assertThat(again.status()).as(path).isEqualTo(first.status());
      if (first.header("Content-Disposition").isEmpty()) {
        String location = first.expect(303).header("Location");
        assertThat(again.header("Location")).as(path).isEqualTo(location);
        assertThat(root.get(location).text()).as(path).contains("<");
      } else {
        assertThat(again.text()).as(path).isEqualTo(first.text());
      }
    }
    seminar.publish(Seminar.SETS);
  }

  @Test
  void everyFormThatPostsToThisSiteHasTheStamp() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/jte"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".jte")).toList()) {
        String[] pieces = Files.readString(file).split("method=\"post\"", -1);
        if (!file.endsWith("lti/return.jte")) {
          assertThat(Stream.of(pieces).skip(1))
              .as("%s", file)
              .allMatch(form -> form.split("</form>", 2)[0].contains("@template.layout.csrf("));
        }
      }
    }
  }

  @Test
  void aRefusalKeepsWhatWasTypedForItsBrowserAndPersonUntilItExpires() {
    Visit visit = people.signIn("olga");
    String kept = refusedCourse(visit).post().expect(303).header("Location");

    for (int reload = 0; reload < 2; reload++) {
      assertThat(visit.get(kept).expect(400).text()).contains("Typed ε", "role=\"alert\"");
    }
    assertThat(people.signIn("olga").get(kept).expect(200).text()).doesNotContain("Typed");
    visit.post("/sign-in", "username", "root", "password", People.PASSWORD).expect(303);
    assertThat(visit.get(kept).expect(200).text()).doesNotContain("Typed");
    visit.post("/sign-in", "username", "olga", "password", People.PASSWORD).expect(303);
    visit.get(kept).expect(400);
    seminar.server().clock().advance(Duration.ofHours(2));
    assertThat(visit.page(kept).select("[name=form.from]").val()).isEqualTo("/");
  }

  @Test
  void aRefusedFormIsTriedAfreshAndADoneOneIsNot() {
    people.account("paul", Account.Standing.ORDINARY);
    PageForm form = PageForm.on(people.stranger(), "/sign-in", "main form");
    form.fill("username", "quinn", "password", People.PASSWORD).send(401);
    people.account("quinn", Account.Standing.ORDINARY);

    String cookie = form.post().expect(303).header("Set-Cookie");
    assertThat(cookie).contains("session");
    assertThat(form.post().header("Set-Cookie")).isEqualTo(cookie);
    assertThat(form.fill("username", "paul").post().header("Set-Cookie")).isNotEqualTo(cookie);
  }

  @Test
  void aSecretIsShownOnceAndTheDatabaseCannotBeReadForItOrAPassword() {
    Visit ines = seminar.as("ines");
    PageForm form = PageForm.on(ines, COURSE + "/manage/people", "form[action$=/staff]");
    String kept = form.fill("role", "assistant").post().expect(303).header("Location");
    String secret = ines.page(kept).select(".secret").text();

    assertThat(secret).contains("/invitation/");
    assertThat(ines.page(kept).html()).contains("Join link").doesNotContain(secret);
    assertThat(form.send(200).select(".secret").text()).isEqualTo(secret);

    String wrong = "a password that is wrong";
    Document refused =
        PageForm.on(ines, "/account", "form:has([name=current-password])")
            .fill("current-password", wrong, "password", wrong)
            .send(400);
    assertThat(refused.html()).doesNotContain(wrong);
    List<String> stored =
        seminar
            .server()
            .services()
            .db()
            .read(db -> db.select("select reply from sent_form").mapTo(String.class).list());
    assertThat(stored)
        .map(reply -> new String(Base64.getDecoder().decode(reply), StandardCharsets.ISO_8859_1))
        .isNotEmpty()
        .noneMatch(reply -> reply.contains(secret) || reply.contains(wrong));
  }

  @Test
  void aFormNeverLeadsOffTheSite() {
    PageForm form = refusedCourse(people.signIn("olga")).fill(FormStamp.FROM, "//example.invalid");
    assertThat(form.post().expect(303).header("Location")).startsWith("/?reply=");
  }

  @Test
  void aPageThatThereIsNoRoomForIsSentAsItIs() {
    people.account("greedy", Account.Standing.INSTRUCTOR);
    PageForm form = refusedCourse(people.signIn("greedy"));
    List<Integer> statuses = new ArrayList<>();
    while (!statuses.contains(400) && statuses.size() < 9) {
      String title = Secrets.random(1_500_000);
      Client.Reply reply = form.fill("title", title).post();
      statuses.add(reply.status());
      assertThat(reply.status() == 303 || reply.text().contains(title)).isTrue();
    }
    assertThat(statuses).startsWith(303).endsWith(400);
    refusedCourse(people.signIn("olga")).send(400);
  }

  @Test
  void aFormIsSentOnlyAsThePersonWhoFilledItIn() {
    Visit shared = people.signIn("olga");
    PageForm form =
        PageForm.on(shared, "/", NEW_COURSE).fill("title", "Hers", "slug", "hers", "zone", "UTC");
    shared.post("/sign-in", "username", "root", "password", People.PASSWORD).expect(303);

    Document asked = form.send(409);
    assertThat(asked.select(".notice").text()).contains("another account", "root");
    assertThat(asked.select("details p").eachText()).containsExactly("Title", "Slug", "Zone");
    new PageForm(shared, asked, NEW_COURSE).send(409);
    seminar.server().admin().get("/api/v1/courses/hers/exercises").expect(404);

    Document back =
        new PageForm(shared, asked, "main form")
            .fill("username", "olga", "password", People.PASSWORD)
            .send(200);
    assertThat(new PageForm(shared, back, NEW_COURSE).send(200).text()).contains("is created");
  }

  @Test
  void anUnsentFormKeepsAnswersOfAnyNameButNoPassword() {
    Visit ada = seminar.as("ada");
    PageForm sheet = PageForm.on(ada, Seminar.SHEET, "#sheet");
    ada.post("/sign-out").expect(303);

    Document asked =
        sheet.fill("answer.password", "q0 a q1", "current-password", "hunter2").send(401);
    assertThat(asked.select("details pre").eachText()).containsExactly("q0 a q1");
    assertThat(asked.html()).doesNotContain("hunter2");
  }

  @Test
  void anUnsentFormNamesTheFilesThatItCouldNotKeep() {
    Visit signedOut = seminar.as("ines");
    signedOut.post("/sign-out").expect(303);
    String part = "--x\r\nContent-Disposition: form-data; name=%s\r\n\r\n%s\r\n";
    String body =
        part.formatted("csrf", signedOut.csrf())
            + part.formatted("file; filename=class.csv", "17,Ada")
            + "--x--\r\n";

    Client.Reply asked =
        signedOut
            .client()
            .with("Content-Type", "multipart/form-data; boundary=x")
            .post(COURSE + "/manage/people/roster", body);
    assertThat(asked.expect(401).text()).contains("choose them again: class.csv");
  }

  @Test
  void aFormForANewAccountDoesNotEnrolWhoeverHasSignedInSince() {
    String link =
        PageForm.on(seminar.as("ines"), COURSE + "/manage/people", "form[action$=/join-link]")
            .fill("link", "new")
            .send(200)
            .selectFirst(".secret")
            .text();
    Visit shared = people.stranger();
    PageForm join = PageForm.on(shared, link, "main form");
    shared.post("/sign-in", "username", "olga", "password", People.PASSWORD).expect(303);

    Document asked =
        join.fill("name", "Dora", "username", "dora", "password", People.PASSWORD).send(409);
    assertThat(asked.text()).contains("no account was created", "signed in as olga");
    shared.get(COURSE).expect(404);
  }

  @Test
  void serversOnOneDatabaseActOnceAndShowEachOthersPages() {
    String url = Engine.newPostgresUrl();
    try (TestServer one =
            new TestServer(() -> Database.postgres(url), TestServer.settings(0, false));
        TestServer two =
            new TestServer(() -> Database.postgres(url), TestServer.settings(0, false))) {
      People there = new People(one);
      there.account("olga", Account.Standing.INSTRUCTOR);
      Visit olga = there.signIn("olga");
      PageForm form = refusedCourse(olga);
      String kept = form.post().expect(303).header("Location");
      assertThat(olga.get(two.url(kept)).expect(400).text()).contains("Typed ε");

      form.fill("slug", "once");
      List<CompletableFuture<Client.Reply>> clicks =
          Stream.of(one, two, one, two)
              .map(server -> server.url("/courses"))
              .map(
                  address ->
                      CompletableFuture.supplyAsync(
                          () -> form.postTo(address), click -> new Thread(click).start()))
              .toList();
      assertThat(clicks)
          .map(click -> click.join().expect(303).header("Location"))
          .containsOnly("/courses/once/manage");
    }
  }

  @Test
  void aProgramWithoutAStampIsAnsweredDirectly() {
    Visit olga = people.signIn("olga");
    Map<String, String> fields = Map.of("csrf", olga.csrf(), "title", "T", "slug", "No Good");
    olga.client().postForm("/courses", fields).expect(400);
  }
}
