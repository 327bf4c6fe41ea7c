package parsemark.internal.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.regex.Pattern;
import parsemark.internal.checker.notation.TextFiles;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.document.ExerciseException.Reason;

/** Reads the files that a command is given. Every failure is an {@link ExerciseException}. */
final class InputFile {
  private static final int MAX_BYTES = 4 << 20;
  private static final Pattern SUBJECT_FILE =
      Pattern.compile("(?i).*\\.(y|yy|ypp|cup|g4|lark|bnf|(iso)?ebnf|jff|jflap)");

  private InputFile() {}

  static String text(Path file) {
    if (Files.isDirectory(file)) {
      throw ExerciseException.bad("This is a folder, not a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw ExerciseException.bad("The file is larger than 4 MB.");
      }
      return TextFiles.decode(bytes);
    } catch (UnreadableException error) {
      throw new ExerciseException(Reason.MALFORMED, error.getMessage(), null, error.place());
    } catch (IOException error) {
      throw ExerciseException.bad(cause(error));
    }
  }

  /** No command looks at the deadlines, so a time without an offset may be in any zone. */
  static Exercise exercise(Path file) {
    return Exercise.of(ExerciseDocument.read(text(file), ZoneOffset.UTC)).requireTasks();
  }

  /**
   * An exercise, or one without tasks if the file's name shows it to be a grammar or an automaton.
   */
  static Exercise exerciseOrSubject(Path file) {
    String name = String.valueOf(file.getFileName());
    return SUBJECT_FILE.matcher(name).matches()
        ? Exercise.of(ExerciseDocument.ofFile(name, text(file)))
        : exercise(file);
  }

  static String cause(IOException error) {
    if (error instanceof NoSuchFileException) {
      return "There is no such file or folder.";
    }
    return error instanceof AccessDeniedException
        ? "Permission is denied."
        : "It cannot be opened: " + error.getMessage();
  }

  /** A line for the terminal, with the file and the place first, as compilers write them. */
  static String problem(Path file, ExerciseException error) {
    String place = error.line() == null ? "" : ":" + error.line() + ":" + error.column();
    if (error.reason() == Reason.UNREADABLE_GRAMMAR) {
      place = ": in the grammar, line " + error.line() + ", column " + error.column();
    }
    return Terminal.safe(NativeText.of(file) + place + ": " + error.getMessage());
  }
}
