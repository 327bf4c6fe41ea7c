package parsemark.internal.app.testing;

import com.microsoft.playwright.Page;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.accounts.AccountStore;
import parsemark.internal.db.accounts.MemberStore;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.courses.StudentStore;

/** Puts people with passwords into a test's server, and signs them in through its pages. */
public final class People {
  public static final String PASSWORD = "correct horse battery";

  private static final String HASH =
      at.favre.lib.crypto.bcrypt.BCrypt.withDefaults().hashToString(4, PASSWORD.toCharArray());

  private final TestServer server;

  public People(TestServer server) {
    this.server = server;
  }

  /** Creates the account unless it exists. Its name is its username. */
  public Account account(String username, Account.Standing standing) {
    return server
        .services()
        .db()
        .write(
            db -> {
              AccountStore.create(db, username, username, standing, server.clock().instant())
                  .ifPresent(made -> AccountStore.setPassword(db, made.id(), HASH));
              return AccountStore.credentials(db, username).orElseThrow().account();
            });
  }

  /** Puts someone in a course that exists. A student's id is their username, which is returned. */
  public String add(String username, String course, Role role) {
    long account = account(username, Account.Standing.ORDINARY).id();
    server
        .services()
        .db()
        .change(
            db -> {
              long courseId = CourseStore.find(db, course).orElseThrow().id();
              if (role == Role.STUDENT) {
                long student = StudentStore.enrol(db, courseId, username).studentId();
                MemberStore.putStudent(db, courseId, account, student);
              } else {
                MemberStore.putStaff(db, courseId, account, role);
              }
            });
    return username;
  }

  /** A browser that nobody has signed in to. Post its forms with {@link Visit#post}. */
  public Visit stranger() {
    return new Visit(server.browser());
  }

  public Visit signIn(String username) {
    Visit visit = stranger();
    visit.post("/sign-in", "username", username, "password", PASSWORD).expect(303);
    return visit;
  }

  /** Signs in on a Chromium page, which ends up at the given path. */
  public void signIn(Page page, String username, String path) {
    page.navigate(server.url("/sign-in?next=" + Client.encode(path)));
    page.fill("#username", username);
    page.fill("#password", PASSWORD);
    page.click("main button.primary");
    page.waitForURL(server.url(path));
  }
}
