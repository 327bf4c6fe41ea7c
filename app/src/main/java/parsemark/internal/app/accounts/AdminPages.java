package parsemark.internal.app.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import parsemark.internal.app.layout.Frame;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Routes;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.accounts.Account.Standing;
import parsemark.internal.db.accounts.AccountStore;
import parsemark.internal.db.accounts.MakerRights;
import parsemark.internal.db.accounts.OneTimeLinkStore;

/** The administrator's pages: who may create courses, and any account's names and password. */
final class AdminPages {
  private final Services services;
  private final Database db;
  private final Frames frames;

  AdminPages(Services services) {
    this.services = services;
    db = services.db();
    frames = new Frames(services);
  }

  void addTo(Routes routes) {
    routes.get("/admin", Access.ADMINISTRATOR, this::page);
    routes.post("/admin/accounts", Access.ADMINISTRATOR, Frames.orAgain(this::create, this::page));
    routes.post("/admin/withdraw", Access.ADMINISTRATOR, this::withdrawFromList);
    routes.get("/admin/account", Access.ADMINISTRATOR, Frames.orAgain(this::account, this::page));
    Map<String, Routes.Action> forms =
        Map.of(
            "/admin/rights", this::grant,
            "/admin/rename", this::rename,
            "/admin/reset", this::reset,
            "/admin/account/withdraw", this::withdraw);
    Routes.Action again = Frames.orAgain(this::account, this::page);
    forms.forEach(
        (path, action) -> routes.post(path, Access.ADMINISTRATOR, Frames.orAgain(action, again)));
  }

  private void page(Call call) {
    List<Account> accounts =
        Stream.of(Standing.ADMINISTRATOR, Standing.INSTRUCTOR)
            .flatMap(standing -> db.read(handle -> AccountStore.with(handle, standing)).stream())
            .toList();
    call.render(
        "accounts/admin.jte",
        Map.of(
            "frame",
            frames.of(call, "Administration"),
            "call",
            call,
            "accounts",
            accounts,
            "links",
            db.read(handle -> OneTimeLinkStore.ofServer(handle, call.arrived()))));
  }

  private void account(Call call) {
    Account account = named(call);
    Frame frame = frames.of(call, account.name()).crumb("Administration", "/admin");
    call.render(
        "accounts/adminAccount.jte",
        Map.of(
            "frame",
            frame,
            "call",
            call,
            "account",
            account,
            "links",
            db.read(handle -> OneTimeLinkStore.ofAccount(handle, account.id(), call.arrived()))));
  }

  private void rename(Call call) {
    Account account = named(call);
    db.change(handle -> Registration.rename(handle, call, account));
    frames.redirect(
        call, address(Registration.username(call)), Notice.success("The names are saved."));
  }

  private void withdrawFromList(Call call) {
    Notice outcome =
        db.write(
            handle ->
                OneTimeLinks.withdraw(
                    handle, call, OneTimeLinkStore.ofServer(handle, call.arrived())));
    frames.redirect(call, "/admin", outcome);
  }

  private void withdraw(Call call) {
    Account account = named(call);
    Notice outcome =
        db.write(
            handle ->
                OneTimeLinks.withdraw(
                    handle,
                    call,
                    OneTimeLinkStore.ofAccount(handle, account.id(), call.arrived())));
    frames.redirect(call, address(Objects.requireNonNull(account.username())), outcome);
  }

  private static String address(String username) {
    return "/admin/account?account=" + URLEncoder.encode(username, UTF_8);
  }

  private void create(Call call) {
    String username = Registration.username(call);
    String name = Registration.name(call);
    Account account =
        db.write(
                handle ->
                    AccountStore.create(
                        handle, username, name, Standing.INSTRUCTOR, call.arrived()))
            .orElseThrow(() -> Registration.taken(username));
    handOverReset(call, account);
  }

  private void grant(Call call) {
    Account account = named(call);
    Standing standing =
        switch (call.form("standing")) {
          case "administrator" -> Standing.ADMINISTRATOR;
          case "instructor" -> Standing.INSTRUCTOR;
          case "ordinary" -> Standing.ORDINARY;
          default -> throw Problem.malformed("Choose the account's rights.");
        };
    if (account.id() == Viewer.of(call).account().id()) {
      throw Problem.malformed("Another administrator must change your own rights.");
    }
    String ended =
        db.write(
            handle -> {
              AccountStore.setStanding(handle, account.id(), standing);
              return account.standing() == Standing.ADMINISTRATOR
                      && standing != Standing.ADMINISTRATOR
                  ? OneTimeLinks.describe(MakerRights.withdrawFromAdministrator(handle, account))
                  : "";
            });
    frames.redirect(
        call, "/admin", Notice.success("The rights of " + account.name() + " are set." + ended));
  }

  private void reset(Call call) {
    handOverReset(call, named(call));
  }

  private void handOverReset(Call call, Account account) {
    String path =
        db.write(
            handle -> OneTimeLinks.reset(handle, account, call.caller().maker(), call.arrived()));
    OneTimeSecret.reset(account, services.baseUrl() + path, "/admin").show(call, frames);
  }

  private Account named(Call call) {
    String username = Registration.normalised(call.query("account").orElse(call.form("account")));
    return db.read(handle -> AccountStore.credentials(handle, username))
        .orElseThrow(() -> Problem.malformed("No account has that username."))
        .account();
  }
}
