package parsemark.internal.app.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.app.workspace.Seminar.COURSE;
import static parsemark.internal.app.workspace.Seminar.SHEET;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.browser.Chromium;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.PageForm;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.checker.explain.Language;
import parsemark.internal.db.accounts.MemberStore;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.library.Library;

/**
 * Walks a student's pages in the pseudo-language, which spells bundles without ASCII letters. A
 * word that has them must be notation, a name, or something that the test's people wrote.
 */
class PseudoLanguageBrowserTest {
  private static final Pattern WORD = Pattern.compile("[A-Za-z]{2,}");
  private static final Pattern DATE = Pattern.compile("\\w{3} \\d+ \\w{3} \\d{4}, [\\d:]+ \\w+");
  private static final String NOTATION = "[translate=no], pre, code, textarea, .written td";
  private static final List<String> SPOKEN =
      List.of("aria-label", "title", "placeholder", "data-hint", "data-blank-questions");
  private static final Set<String> NAMES =
      Set.of(
          "Parsemark FIRST FOLLOW SELECT ACTION GOTO LL LR SLR LALR VT VN acc ada Compiler construction parsing demo"
              .split(" "));

  /** The keys that type plain notation. */
  private static final Set<String> KEYS =
      Set.of("shift", "reduce", "match", "accept", "error", "all", "start");

  private static final String EVERY_EDITOR =
      """
      title: "1"
      text: "![2](https://example.org/t.png)"
      grammar: |
        E -> T R
        R -> + T R | ε
        T -> ( E ) | n
      tasks:
        - {kind: follow, id: a}
        - {kind: ll1-table, id: b}
        - {kind: ll1-trace, id: c, input: n}
        - {kind: lr0-automaton, id: d}
        - {kind: slr1-table, id: e}
        - {kind: closure, id: f, items: ["[T -> ( • E )]"]}
        - {kind: classify, id: g}
        - {kind: item-nfa, id: h}
        - {kind: pda, id: i}
      policy: {due: "2098-03-01T12:00:00Z", closes: "2098-03-05T12:00:00Z", latePenalty: 0.1, attempts: 3, feedback: explain}
      """;

  private static Seminar seminar;
  private static TestServer server;

  @RegisterExtension final Chromium chromium = new Chromium();

  /** Each English word, with a text in which it stands. */
  private final Map<String, String> english = new TreeMap<>();

  @BeforeAll
  static void start(@TempDir Path folder) {
    server = TestServer.demo(folder);
    seminar = new Seminar(server);
    seminar.publish(EVERY_EDITOR);
    server.speak(Language.PSEUDO);
  }

  @AfterAll
  static void stop() {
    seminar.close();
  }

  @AfterEach
  void noEnglishIsLeft() {
    assertThat(english).isEmpty();
  }

  private void check(String html, String written) {
    Document page = Jsoup.parse(html);
    assertThat(page.select("html").attr("lang")).isEqualTo("en-XA");
    Set<String> own = Set.copyOf(words(written));
    List<String> texts = new ArrayList<>();
    page.select("[translate=no]").remove();
    SPOKEN.forEach(name -> texts.addAll(page.select("[" + name + "]").eachAttr(name)));
    page.select(NOTATION).remove();
    page.select(".rule-keys").remove();
    page.select(".key, .set-rows span").stream()
        .filter(key -> KEYS.contains(key.text()))
        .forEach(Element::remove);
    page.getAllElements().stream().map(Element::ownText).forEach(texts::add);
    for (String text : texts) {
      words(DATE.matcher(text).replaceAll("")).stream()
          .filter(word -> !NAMES.contains(word) && !own.contains(word))
          .forEach(word -> english.putIfAbsent(word, text));
    }
  }

  private static List<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  private void check(Client.Reply reply, int status) {
    check(reply.expect(status).text(), "");
  }

  private void check(Document page) {
    check(page.html(), "");
  }

  @Test
  void englishOnAPageIsFound() {
    check("<html lang=en-XA><p title=Tip>Hand in<pre>typed</pre>", "in");
    assertThat(english).containsOnlyKeys("Tip", "Hand");
    english.clear();
  }

  @Test
  void signingInJoiningAndErrors() {
    Visit stranger = new People(server).stranger();
    Course course =
        server.services().db().read(db -> CourseStore.find(db, "parsing")).orElseThrow();
    server.services().db().change(db -> MemberStore.setJoinCode(db, course.id(), "j"));
    for (String path : List.of("/", "/sign-in", "/join/j")) {
      check(stranger.page(path));
    }
    check(stranger.get("/join/k"), 410);
    check(stranger.get("/nowhere"), 404);
    check(stranger.get("/lti/login"), 400);
    check(stranger.get("/lti/login?iss=a&login_hint=b"), 400);
    check(stranger.post("/lti/launch", "state", "s"), 401);
    check(stranger.post("/sign-in", "username", "ada", "password", "x"), 401);
    check(stranger.post(SHEET, "answer.a", "x"), 401);
    check(stranger.post("/join/j", "username", "!"), 400);
    check(stranger.post("/join/j", "username", "c1"), 400);
    check(stranger.post("/join/j", "username", "c1", "name", "C", "password", "x"), 400);
    check(
        stranger.post("/join/j", "username", "ada", "name", "C", "password", People.PASSWORD), 409);
    check(stranger.submit("/join/j", "username", "c1", "name", "C", "password", People.PASSWORD));
    check(stranger.page("/"));
    check(stranger.page("/account"));
    check(stranger.post("/account", "current-password", "x"), 400);
    check(stranger.get(COURSE + "/manage"), 403);
    check(stranger.get(COURSE + "/exercises/x"), 404);
    check(stranger.get(COURSE + "/submissions/x"), 404);
    check(stranger.get(SHEET + "/solution"), 403);
    check(stranger.submit("/sign-out"));
  }

  @Test
  void theDemoWithEveryKindOfTask() {
    Visit visitor = new People(server).stranger();
    String demo = visitor.get("/demo").expect(303).header("Location");
    String titles =
        "Practice " + Library.all().stream().map(each -> each.document().title()).toList();
    check(visitor.page(demo).html(), titles);
    check(visitor.page("/account"));
    Document example = visitor.page(demo + "/example");
    check(example.html(), "Practice follow " + example.select(".rules").text());
    for (Library.Entry entry : Library.all()) {
      String sheet = demo + "/exercises/" + entry.slug();
      String written = "Practice " + entry.yaml() + Exercise.read(entry.yaml()).solve().values();
      check(visitor.page(sheet).html(), written);
      check(visitor.get(sheet + "/solution").text(), written);
    }
  }

  @Test
  void refusalsAndMarks() {
    Visit ada = seminar.as("ada");
    PageForm sheet = PageForm.on(ada, SHEET, "#sheet");
    check(sheet.fill("action", "submit").send(422));
    check(
        PageForm.on(ada, SHEET, "#sheet")
            .fill("action", "submit", "answer.a", "FOLLOW(E) = { ? }\nFOLLOW(R) = { $ }")
            .send(422));
    PageForm answered = PageForm.on(ada, SHEET, "#sheet");
    answered.fill(
        "answer.a",
        "FOLLOW(E) = { $ }",
        "answer.b",
        "M[E, n] = E -> T R",
        "answer.d",
        "I0:\n[E' -> . E]");
    check(answered.fill("action", "read").send(200));
    check(PageForm.on(ada, SHEET, "#sheet").fill("action", "submit").send(200));
    check(ada.page(SHEET));
    check(ada.page(COURSE));
    assertThat(
            ada.client()
                .with("X-CSRF-Token", ada.csrf())
                .postForm(COURSE + "/exercises/x/draft", Map.of())
                .json()
                .get("detail")
                .asText())
        .doesNotContainPattern(WORD);
  }

  @Test
  void theApiStaysEnglish() {
    assertThat(server.admin().get("/api/v1/nowhere").expect(404).text())
        .contains("There is nothing at this address.");
  }

  @Test
  void editorsDraftsAndTheStepper() {
    Page page = seminar.open(chromium.open(), "bob", SHEET);
    page.waitForSelector("form.enhanced");
    assertThat(page.locator(".editor:not(:empty)").count()).isEqualTo(9);
    page.evaluate("document.querySelectorAll('button.add').forEach(add => add.click())");
    check(page.content(), "bob");
    Chromium.screenshot(page, "pseudo-sheet");
    page.evaluate(
        "document.querySelectorAll('.task').forEach(task => [...task.querySelectorAll('.row-button')].at(-1)?.click())");
    page.waitForSelector(".remark .notice");
    page.waitForSelector(".draft-status[data-state=saved]");
    check(page.content(), "bob");
    page.click("#task-a .switch button >> nth=1");
    page.fill("#answer-a", "FOLLOW(E)={?}\nFOLLOW(Q)={$}");
    page.click("#task-a .switch button >> nth=0");
    page.click("#task-a button.read");
    page.waitForSelector("#task-a .reading .error button");
    check(page.content(), "bob");
    page.route("**/draft", route -> route.abort());
    page.fill("#answer-a", "");
    page.waitForSelector(".draft-status[data-state=offline]");
    check(page.content(), "bob");

    page.unroute("**/draft");
    page.onDialog(dialog -> dialog.accept());
    page.click("#task-b .switch button >> nth=1");
    page.evaluate("document.querySelectorAll('textarea[name]').forEach(box => box.value = '')");
    page.fill("#answer-b", "M[E, n] = E -> T R");
    page.click("[value=submit]");
    page.waitForSelector(".run .actions");
    check(page.content(), "bob");
  }
}
