package parsemark.internal.app.accounts;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Handle;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Names;
import parsemark.internal.app.web.Problem;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.accounts.AccountStore;

/** A checked form for a new account, and the rules for names and passwords. */
record Registration(
    Call call, PasswordCheck passwords, String username, String name, String passwordHash) {
  private static final Pattern USERNAME = Pattern.compile("[a-z0-9][a-z0-9._@+-]{1,99}");

  /** Reads the form and hashes its password, which is too slow to do in a transaction. */
  static Registration of(Call call, PasswordCheck passwords) {
    String username = username(call);
    return new Registration(call, passwords, username, name(call), newPasswordHash(call, username));
  }

  Account create(Handle db, Account.Standing standing) {
    Account account =
        AccountStore.create(db, username, name, standing, call.arrived())
            .orElseThrow(() -> taken(username));
    passwords.set(db, call, account, passwordHash);
    return account;
  }

  /** Gives an account the form's name and username. */
  static void rename(Handle db, Call call, Account account) {
    String username = username(call);
    if (!AccountStore.rename(db, account, username, name(call))) {
      throw taken(username);
    }
    if (!username.equals(account.username())) {
      PasswordCheck.unlock(db, username);
    }
  }

  static Problem taken(String username) {
    return new Problem(409, "username-taken", Message.of("accounts.username.taken", username));
  }

  static String normalised(String username) {
    return username.strip().toLowerCase(Locale.ROOT);
  }

  static String username(Call call) {
    String username = normalised(call.form("username"));
    if (!USERNAME.matcher(username).matches()) {
      throw Problem.malformed(Message.of("accounts.username.malformed"));
    }
    return username;
  }

  static String name(Call call) {
    return Names.opaqueWorded("accounts.name", call.form("name").strip());
  }

  static String newPasswordHash(Call call, String username) {
    String password = call.form("password");
    Optional<Message> objection = Passwords.objection(password, username);
    if (objection.isPresent()) {
      throw Problem.malformed(objection.get());
    }
    return Passwords.hash(password);
  }
}
