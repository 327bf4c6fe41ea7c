package parsemark.internal.app.accounts;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import parsemark.internal.app.cli.StorageFlags;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.accounts.AccountStore;
import parsemark.internal.db.accounts.Maker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lets the operator back into any account, with no password on a command line. */
@Command(
    name = "reset-password",
    description = "Prints a one-time link that sets the password of an account.")
public final class ResetPasswordCommand implements Callable<Integer> {
  @Spec private CommandSpec command = CommandSpec.create();
  @Mixin private StorageFlags storage = new StorageFlags();

  @Parameters(paramLabel = "USERNAME", description = "The account's username.")
  private String username = "";

  @Option(
      names = "--base-url",
      paramLabel = "URL",
      defaultValue = "${env:PARSEMARK_BASE_URL:-http://127.0.0.1:8080}",
      description = "The server's address, for the link.")
  private String baseUrl = "";

  @Override
  public Integer call() throws IOException {
    try (Database db = storage.open()) {
      Optional<AccountStore.Credentials> found =
          db.read(handle -> AccountStore.credentials(handle, Registration.normalised(username)));
      if (found.isEmpty()) {
        List<String> administrators =
            db.read(handle -> AccountStore.with(handle, Account.Standing.ADMINISTRATOR)).stream()
                .map(Account::username)
                .toList();
        command
            .commandLine()
            .getErr()
            .println("No account is called " + username + ". Administrators: " + administrators);
        return 1;
      }
      String path =
          db.write(
              handle ->
                  OneTimeLinks.reset(handle, found.get().account(), Maker.OPERATOR, Instant.now()));
      command.commandLine().getOut().println(baseUrl.replaceFirst("/$", "") + path);
      return 0;
    }
  }
}
