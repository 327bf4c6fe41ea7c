package parsemark.internal.app.accounts;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import parsemark.internal.app.layout.Frame;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.LocalAddresses;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Routes;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.Account;

/** Signing in and out, and changing one's own names and password. */
final class SignInPages {
  private final Database db;
  private final Frames frames;
  private final Sessions sessions;
  private final PasswordCheck passwords;

  SignInPages(Services services) {
    db = services.db();
    frames = new Frames(services);
    sessions = new Sessions(services);
    passwords = new PasswordCheck(services);
  }

  void addTo(Routes routes) {
    routes.get("/sign-in", Access.PUBLIC, this::form);
    routes.post("/sign-in", Access.PUBLIC, Frames.orAgain(this::signIn, this::form));
    routes.post("/sign-out", Access.PUBLIC, this::signOut);
    routes.get("/account", Access.SIGNED_IN, this::account);
    routes.post("/account", Access.SIGNED_IN, Frames.orAgain(this::changePassword, this::account));
    routes.post("/account/name", Access.SIGNED_IN, Frames.orAgain(this::rename, this::account));
  }

  private void form(Call call) {
    show(call, frames.of(call, call.say("accounts.sign-in")), UnsentForm.carriedIn(call));
  }

  static void show(Call call, Frame frame, Optional<UnsentForm> unsent) {
    call.render(
        "accounts/signIn.jte",
        Map.of(
            "frame",
            frame,
            "username",
            call.form("username"),
            "next",
            next(call),
            "unsent",
            unsent));
  }

  private static String next(Call call) {
    return call.query("next").filter(LocalAddresses::isLocal).orElse("/");
  }

  private void signIn(Call call) {
    Account account =
        passwords
            .check(call, Registration.normalised(call.form("username")), call.form("password"))
            .orElseThrow(
                () -> new Problem(401, "unauthorized", Message.of("accounts.sign-in.wrong")));
    sessions.start(call, account.id());
    Optional<UnsentForm> unsent = UnsentForm.carriedIn(call);
    if (unsent.isEmpty()) {
      call.redirect(next(call));
      return;
    }
    Frame frame =
        frames
            .of(call, call.say("accounts.unsent.title"))
            .signedIn(account.name(), false)
            .notice(Notice.success(call.say("accounts.signed-in-again")));
    call.render("accounts/sendAgain.jte", Map.of("frame", frame, "unsent", unsent.get()));
  }

  private void signOut(Call call) {
    sessions.end(call);
    frames.redirect(call, "/", Notice.success(call.say("accounts.signed-out")));
  }

  private void account(Call call) {
    call.render(
        "accounts/account.jte",
        Map.of(
            "frame",
            frames.of(call, call.say("accounts.account.title")),
            "viewer",
            Viewer.of(call),
            "call",
            call));
  }

  /** The viewer's account, if the form holds its password. */
  private Account proven(Call call) {
    Viewer viewer = Viewer.of(call);
    if (!viewer.hasPassword()) {
      throw Problem.forbidden(Message.of("accounts.password.none"));
    }
    String username = Objects.requireNonNull(viewer.account().username());
    return passwords
        .check(call, username, call.form("current-password"))
        .orElseThrow(() -> Problem.malformed(Message.of("accounts.password.wrong")));
  }

  private void rename(Call call) {
    Account account = proven(call);
    db.change(handle -> Registration.rename(handle, call, account));
    String saved = call.say("accounts.account.renamed", Registration.username(call));
    frames.redirect(call, "/account", Notice.success(saved));
  }

  private void changePassword(Call call) {
    Account account = proven(call);
    String hash = Registration.newPasswordHash(call, Objects.requireNonNull(account.username()));
    db.change(handle -> passwords.set(handle, call, account, hash));
    sessions.start(call, account.id());
    frames.redirect(call, "/account", Notice.success(call.say("accounts.password.changed")));
  }
}
