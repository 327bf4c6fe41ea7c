package parsemark.internal.app;

import io.javalin.util.JavalinBindException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.accounts.ResetPasswordCommand;
import parsemark.internal.app.cli.CheckCommand;
import parsemark.internal.app.cli.GradeCommand;
import parsemark.internal.app.cli.NativeText;
import parsemark.internal.app.cli.SolveCommand;
import parsemark.internal.app.operations.BackupCommand;
import parsemark.internal.app.operations.RestoreCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
    name = "parsemark",
    description = "Marks the parsing homework of a compiler course.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {
      ServeCommand.class,
      CheckCommand.class,
      SolveCommand.class,
      GradeCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
      ResetPasswordCommand.class,
    })
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(commandLine().execute(NativeText.arguments(arguments)));
  }

  /** The commands, ready to execute. */
  public static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8))
        .registerConverter(Path.class, NativeText::path)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              command.getErr().println("parsemark: " + explain(failure));
              return 1;
            });
  }

  /** A failure that the operator can mend gets one line. Any other is rethrown, with its trace. */
  private static @Nullable String explain(Exception failure) throws Exception {
    if (failure instanceof FileSystemException file) {
      String reason = Objects.requireNonNullElse(file.getReason(), file.getClass().getSimpleName());
      return "Cannot use " + file.getFile() + ": " + reason;
    } else if (failure instanceof JavalinBindException) {
      return "Cannot listen: the port is taken, or the host is not this machine's.";
    } else if (failure instanceof IOException
        || failure instanceof SQLException
        || failure instanceof IllegalArgumentException) {
      return failure.getMessage();
    }
    throw failure;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Parsemark " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
