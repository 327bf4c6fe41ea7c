package parsemark.internal.app.accounts;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.MemberStore;
import parsemark.internal.db.accounts.SessionStore;

/** Starts, finds and ends the sessions of browsers. All its state is in the database. */
public final class Sessions {
  private static final String COOKIE = "session";
  private static final String STARTED_FRAMED = Sessions.class.getName();
  private static final Duration LIFE = Duration.ofDays(14);
  static final Duration SHORT_LIFE = Duration.ofDays(1);

  private final Database db;
  private final Cookies cookies;

  public Sessions(Services services) {
    db = services.db();
    cookies = new Cookies(services.settings());
  }

  /** Signs the browser in, in place of whoever it was signed in as. */
  void start(Call call, long accountId) {
    start(call, accountId, null, false, LIFE);
  }

  /**
   * Signs the browser in for a day, on somebody else's word. The session counts from the next
   * request on, so redirect after this.
   *
   * @param onlyCourseId limits the session to that course, unless null
   * @param framed whether the pages will be inside another site's frame
   */
  public void start(Call call, long accountId, @Nullable Long onlyCourseId, boolean framed) {
    start(call, accountId, onlyCourseId, framed, SHORT_LIFE);
  }

  private void start(
      Call call, long accountId, @Nullable Long courseId, boolean framed, Duration life) {
    String token = Secrets.random(32);
    List<String> replaced = hashes(call);
    db.change(
        handle -> {
          SessionStore.deleteExpired(handle, call.arrived());
          replaced.forEach(hash -> SessionStore.delete(handle, hash));
          SessionStore.add(
              handle, Secrets.hash(token), accountId, courseId, call.arrived().plus(life));
        });
    cookies.clear(call, COOKIE, !framed);
    cookies.set(call, COOKIE, token, life, framed);
    call.http().attribute(STARTED_FRAMED, framed);
    call.signedInAs(Long.toString(accountId));
    if (framed) {
      new Csrf(cookies).prepareFrame(call);
    }
  }

  void end(Call call) {
    List<String> ended = hashes(call);
    db.change(handle -> ended.forEach(hash -> SessionStore.delete(handle, hash)));
    cookies.clear(call, COOKIE);
  }

  Optional<Viewer> find(Call call) {
    return hashes(call).stream()
        .flatMap(hash -> db.read(handle -> viewer(handle, hash, call.arrived())).stream())
        .findFirst();
  }

  /** The id of the account that the request came signed in as; empty if there is none. */
  static String accountOf(Call call) {
    return Viewer.find(call).map(viewer -> Long.toString(viewer.account().id())).orElse("");
  }

  /** Whether the session, which may have begun in this request, lives in another site's frame. */
  static boolean isFramed(Cookies cookies, Call call) {
    Boolean started = call.http().attribute(STARTED_FRAMED);
    return started == null ? cookies.has(call, COOKIE, true) : started;
  }

  private static Optional<Viewer> viewer(Handle db, String hash, Instant now) {
    return SessionStore.find(db, hash, now)
        .map(
            session -> {
              Long only = session.courseId();
              List<MemberStore.Membership> reached =
                  MemberStore.of(db, session.account().id()).stream()
                      .filter(in -> only == null || in.course().id() == only)
                      .toList();
              return new Viewer(session.account(), reached, only != null);
            });
  }

  private List<String> hashes(Call call) {
    return cookies.values(call, COOKIE).stream().map(Secrets::hash).toList();
  }
}
