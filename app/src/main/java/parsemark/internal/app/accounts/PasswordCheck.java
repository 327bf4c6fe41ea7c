package parsemark.internal.app.accounts;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.accounts.AccountStore;
import parsemark.internal.db.accounts.SessionStore;

/**
 * Checks passwords, a few tries for each username in a period. Addresses play no part, since a
 * class shares one. The browser that signed in last has tries of its own, so that a classmate's
 * guesses do not lock the owner out.
 */
record PasswordCheck(Database db, Csrf csrf) {
  static final int TRIES = 10;
  static final Duration PERIOD = Duration.ofMinutes(10);
  private static final String ELSEWHERE = "elsewhere";

  PasswordCheck(Services services) {
    this(services.db(), new Csrf(new Cookies(services.settings())));
  }

  /** The account, if the password is its own. Throws a 429 when the tries are used up. */
  Optional<Account> check(Call call, String username, String password) {
    Optional<AccountStore.Credentials> known =
        db.read(handle -> AccountStore.credentials(handle, username));
    String browser = Secrets.hash(csrf.token(call));
    boolean familiar = known.filter(stored -> browser.equals(stored.browserHash())).isPresent();
    String key = key(familiar ? browser : ELSEWHERE, username);
    countTry(key, call.arrived());
    if (!Passwords.matches(
        password, known.map(AccountStore.Credentials::passwordHash).orElse(null))) {
      return Optional.empty();
    }
    Account account = known.orElseThrow().account();
    db.change(
        handle -> {
          SessionStore.forgetTries(handle, key);
          AccountStore.setBrowser(handle, account.id(), browser);
        });
    return Optional.of(account);
  }

  /**
   * Gives a username all its tries back, for the wrong ones were aimed at another password or
   * another account.
   */
  static void unlock(Handle db, String username) {
    SessionStore.forgetTries(db, key(ELSEWHERE, username));
    AccountStore.credentials(db, username)
        .map(AccountStore.Credentials::browserHash)
        .ifPresent(browser -> SessionStore.forgetTries(db, key(browser, username)));
  }

  /** Sets a password and lifts any lock. The browser that chose it gets tries of its own. */
  void set(Handle db, Call call, Account account, String hash) {
    AccountStore.setPassword(db, account.id(), hash);
    AccountStore.setBrowser(db, account.id(), Secrets.hash(csrf.token(call)));
    unlock(db, Objects.requireNonNull(account.username()));
  }

  private static String key(String browser, String username) {
    return Secrets.hash(browser + " " + username);
  }

  /** Counts before checking, so that tries sent at once cannot outrun the limit. */
  private void countTry(String key, Instant now) {
    SessionStore.Tries tries = db.write(handle -> SessionStore.countTry(handle, key, now, PERIOD));
    if (tries.count() > TRIES) {
      Duration wait = Duration.between(now, tries.until());
      throw Problem.rateLimited(
          Message.of("accounts.sign-in.locked", wait.plusSeconds(59).toMinutes()),
          wait.plusSeconds(1));
    }
  }
}
