package parsemark.internal.app.teaching;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.app.teaching.Term.API;
import static parsemark.internal.app.teaching.Term.MANAGE;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.accounts.Maker;
import parsemark.internal.db.accounts.OneTimeLinkStore;
import parsemark.internal.db.accounts.TokenStore;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.testing.Engine;

/** Tokens and links end with their maker's rights, and when they are withdrawn. */
class GrantsTest {
  private static final Maker NOT_RECORDED = new Maker(null, false);

  @TempDir private Path folder;
  private Term term;
  private Database db;
  private Visit ines;

  private void start(Engine engine) {
    term = new Term(engine, folder);
    db = term.server.services().db();
    ines = term.people.signIn("ines");
    term.api.put(API + "/students", Map.of("student", "17")).expect(201);
    term.people.add("ada", "parsing", Role.STUDENT);
  }

  @AfterEach
  void stop() {
    term.close();
  }

  private Visit staff(String username, Role role) {
    return term.people.signIn(term.people.add(username, "parsing", role));
  }

  private static String secret(Visit visit, String path, String... fields) {
    return Jsoup.parse(visit.post(path, fields).expect(200).text()).select(".secret").text();
  }

  private static String token(Visit maker, String name) {
    return secret(maker, MANAGE + "/tokens", "name", name, "role", "staff");
  }

  private static String linkFor(Visit maker, String student) {
    return secret(maker, MANAGE + "/student/link?student=" + student);
  }

  private static String staffInvitation(Visit maker) {
    return secret(maker, MANAGE + "/people/staff", "role", "instructor");
  }

  /** Those of the tokens and links that work. */
  private List<String> working(String... secrets) {
    Client stranger = term.server.browser();
    return List.of(secrets).stream()
        .filter(
            secret ->
                (secret.contains("/")
                            ? stranger.get(secret)
                            : stranger.withToken(secret).get(API + "/students"))
                        .status()
                    == 200)
        .toList();
  }

  private String change(String username, String change) {
    String id = Long.toString(term.people.account(username, Account.Standing.ORDINARY).id());
    return ines.submit(MANAGE + "/people/staff/change", "account", id, "change", change).text();
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void whatSomebodyMadeEndsWithTheRightToMakeIt(Engine engine) {
    start(engine);
    Visit omar = staff("omar", Role.INSTRUCTOR);
    Map<String, String> asked = Map.of("name", "minted", "role", "staff");
    String token = token(omar, "script");
    String minted =
        term.server
            .browser()
            .withToken(token)
            .post(API + "/tokens", asked)
            .json()
            .get("token")
            .asText();
    String forStaff = staffInvitation(omar);
    String forStudent = linkFor(omar, "17");
    String password = linkFor(omar, "ada");
    String[] his = {token, minted, forStaff, forStudent, password};
    String[] others = {
      token(ines, "hers"),
      staffInvitation(ines),
      linkFor(ines, "17"),
      term.api.post(API + "/tokens", asked).json().get("token").asText()
    };
    assertThat(working(his)).containsExactly(his);

    assertThat(change("omar", "assistant")).contains("1 open link", "tokens: minted, script.");
    assertThat(working(his)).containsExactly(forStudent, password);
    change("omar", "remove");
    term.people.add("omar", "parsing", Role.INSTRUCTOR);

    assertThat(working(his)).isEmpty();
    assertThat(working(others)).containsExactly(others);
  }

  @Test
  void removingStaffWarnsOfAJoinLinkThatTheyMayKnow() {
    start(Engine.H2);
    term.people.add("omar", "parsing", Role.INSTRUCTOR);
    term.people.add("tim", "parsing", Role.ASSISTANT);
    assertThat(change("tim", "remove")).doesNotContain("can still join");

    ines.submit(MANAGE + "/people/join-link", "link", "new");
    assertThat(change("omar", "remove")).contains("can still join", "Replace it");
  }

  @Test
  void aRoleThatAnLmsChangesStopsThemUntilItIsBack() {
    start(Engine.H2);
    Visit omar = staff("omar", Role.INSTRUCTOR);
    String[] his = {token(omar, "script"), staffInvitation(omar)};

    term.people.add("omar", "parsing", Role.STUDENT);
    assertThat(working(his)).isEmpty();
    assertThat(ines.page(MANAGE + "/tokens").select("tbody").text()).contains("omar Stopped");

    term.people.add("omar", "parsing", Role.INSTRUCTOR);
    assertThat(working(his)).containsExactly(his);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void whatHasNoRecordedMakerEndsWithAnyoneWhoCouldHaveMadeIt(Engine engine) {
    start(engine);
    long course = db.read(handle -> CourseStore.find(handle, "parsing")).orElseThrow().id();
    oldToken(course, "earlier");
    term.server.clock().advance(Duration.ofDays(1));
    term.people.add("omar", "parsing", Role.INSTRUCTOR);
    term.people.add("tara", "parsing", Role.ASSISTANT);
    oldToken(course, "later");
    oldToken(course, "adopted");
    OneTimeLinkStore.Link link =
        new OneTimeLinkStore.Link(
            OneTimeLinkStore.Purpose.INVITATION, null, course, null, Role.INSTRUCTOR);
    db.change(
        handle ->
            OneTimeLinkStore.add(
                handle,
                Secrets.hash("old"),
                link,
                NOT_RECORDED,
                term.server.clock().instant().plus(Duration.ofDays(1))));
    String[] all = {"earlier", "later", "adopted", "/invitation/old"};
    ines.submit(MANAGE + "/tokens/adopt", "id", "adopted");

    change("tara", "remove");
    assertThat(working(all)).containsExactly(all);
    change("omar", "remove");
    assertThat(working(all)).containsExactly("earlier", "adopted");
  }

  private void oldToken(long course, String name) {
    TokenStore.Token token =
        new TokenStore.Token(
            name,
            course,
            name,
            Role.STAFF_TOKEN,
            term.server.clock().instant(),
            null,
            NOT_RECORDED);
    db.change(handle -> TokenStore.add(handle, token, Secrets.hash(name)));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aFormerAdministratorHasNoWayBack(Engine engine) {
    start(engine);
    List.of("root", "former").forEach(n -> term.people.account(n, Account.Standing.ADMINISTRATOR));
    Visit root = term.people.signIn("root");
    Visit former = term.people.signIn("former");
    String[] theirs = {secret(former, "/admin/reset", "account", "root"), token(former, "script")};
    assertThat(working(theirs)).containsExactly(theirs);

    root.submit("/admin/rights", "account", "former", "standing", "instructor");
    root.submit("/admin/rights", "account", "former", "standing", "administrator");

    assertThat(working(theirs)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void everyOpenLinkCanBeWithdrawnWhereItIsListed(Engine engine) {
    start(engine);
    term.people.account("root", Account.Standing.ADMINISTRATOR);
    Visit root = term.people.signIn("root");
    Visit tara = staff("tara", Role.ASSISTANT);

    withdraw(tara, MANAGE + "/student?student=17", linkFor(ines, "17"));
    withdraw(tara, MANAGE + "/student?student=ada", linkFor(tara, "ada"));
    withdraw(ines, MANAGE + "/people", staffInvitation(ines));
    withdraw(root, "/admin", secret(root, "/admin/reset", "account", "ines"));
    withdraw(root, "/admin/account?account=ada", linkFor(ines, "ada"));

    String forStudent = linkFor(ines, "17");
    String forStaff = staffInvitation(ines);
    String id = ines.page(MANAGE + "/people").select("[aria-label='Open links'] button").val();
    tara.submit(MANAGE + "/student/link/withdraw?student=17", "link", id);
    ines.submit(MANAGE + "/people/invitations/withdraw");
    assertThat(working(forStudent, forStaff)).containsExactly(forStaff);
  }

  private void withdraw(Visit visit, String page, String link) {
    assertThat(working(link)).isNotEmpty();
    var form = visit.page(page).select("[aria-label='Open links'] form");
    assertThat(form).hasSize(1);
    assertThat(visit.submit(form.attr("action"), "link", form.select("button").val()).text())
        .contains("The link is withdrawn.");
    assertThat(working(link)).isEmpty();
  }
}
