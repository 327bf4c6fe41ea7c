package parsemark.internal.app.accounts;

import java.util.Map;
import java.util.Objects;
import org.jdbi.v3.core.Handle;
import parsemark.internal.app.layout.Frame;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Routes;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.accounts.AccountStore;
import parsemark.internal.db.accounts.OneTimeLinkStore;
import parsemark.internal.db.accounts.OneTimeLinkStore.Link;
import parsemark.internal.db.accounts.OneTimeLinkStore.Purpose;

/** The pages behind the first administrator's link and behind a reset link. */
final class PasswordLinkPages {
  private final Services services;
  private final Database db;
  private final Frames frames;
  private final Sessions sessions;
  private final PasswordCheck passwords;

  PasswordLinkPages(Services services) {
    this.services = services;
    db = services.db();
    frames = new Frames(services);
    sessions = new Sessions(services);
    passwords = new PasswordCheck(services);
  }

  void addTo(Routes routes) {
    routes.get("/setup/{token}", Access.PUBLIC, this::setupForm);
    routes.post("/setup/{token}", Access.PUBLIC, Frames.orAgain(this::setUp, this::setupForm));
    routes.get("/reset/{token}", Access.PUBLIC, this::resetForm);
    routes.post("/reset/{token}", Access.PUBLIC, Frames.orAgain(this::reset, this::resetForm));
  }

  /** Prints a link at each start until there is an administrator. */
  void offerSetup() {
    if (!db.read(PasswordLinkPages::hasAdministrator)) {
      String path = db.write(handle -> OneTimeLinks.setup(handle, services.clock().instant()));
      services.console().println("Create the administrator at " + services.baseUrl() + path);
    }
  }

  private static boolean hasAdministrator(Handle db) {
    return !AccountStore.with(db, Account.Standing.ADMINISTRATOR).isEmpty();
  }

  private void setupForm(Call call) {
    db.read(handle -> OneTimeLinks.find(handle, call, Purpose.SETUP));
    Frame frame = frames.of(call, call.say("accounts.setup.title"));
    call.render("accounts/setup.jte", Map.of("frame", frame, "call", call));
  }

  private void setUp(Call call) {
    db.read(handle -> OneTimeLinks.find(handle, call, Purpose.SETUP));
    Registration registration = Registration.of(call, passwords);
    Account account =
        db.write(
            handle -> {
              if (!OneTimeLinkStore.deleteSetups(handle) || hasAdministrator(handle)) {
                throw OneTimeLinks.gone();
              }
              return registration.create(handle, Account.Standing.ADMINISTRATOR);
            });
    sessions.start(call, account.id());
    frames.redirect(call, "/", Notice.success(call.say("accounts.setup.done")));
  }

  private void resetForm(Call call) {
    Frame frame = frames.of(call, call.say("accounts.reset.title"));
    call.render("accounts/reset.jte", Map.of("frame", frame, "account", accountToReset(call)));
  }

  private void reset(Call call) {
    Account account = accountToReset(call);
    String hash = Registration.newPasswordHash(call, Objects.requireNonNull(account.username()));
    db.change(
        handle -> {
          Link link = OneTimeLinks.use(handle, call, Purpose.RESET);
          passwords.set(handle, call, owner(handle, link), hash);
        });
    sessions.start(call, account.id());
    frames.redirect(call, "/", Notice.success(call.say("accounts.reset.done")));
  }

  private Account accountToReset(Call call) {
    return db.read(handle -> owner(handle, OneTimeLinks.find(handle, call, Purpose.RESET)));
  }

  private static Account owner(Handle db, Link reset) {
    return AccountStore.find(db, Objects.requireNonNull(reset.accountId()))
        .filter(
            account ->
                reset.courseId() == null || OneTimeLinks.staysWithinCourse(db, account, reset))
        .orElseThrow(OneTimeLinks::gone);
  }
}
