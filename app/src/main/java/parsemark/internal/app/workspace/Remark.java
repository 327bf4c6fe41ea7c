package parsemark.internal.app.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import parsemark.internal.exercises.AnswerAsRead;
import parsemark.internal.exercises.result.FindingView;

/**
 * The button "This is a remark", which turns a line that cannot be read into a {@code //} line.
 * {@code sheet.js} does the same to the text box.
 *
 * @param hash that of the answer in which the line was found
 * @param handsIn whether the student was handing in, and not just having the answer read
 */
public record Remark(String task, int line, String hash, boolean handsIn) {
  private static final String SIGN = "// ";
  private static final Pattern BUTTON =
      Pattern.compile("remark\\.(submit|read)\\.([1-9]\\d{0,8})\\.([^.]+)\\.(.+)");

  /** How many lines with the same error are tried before it is taken to be about single lines. */
  private static final int MAX_TRIES = 4;

  /** The value of the button. */
  public String button() {
    return String.join(".", "remark", nextAction(), Integer.toString(line), hash, task);
  }

  static Optional<Remark> pressed(String button) {
    Matcher parts = BUTTON.matcher(button);
    return parts.matches()
        ? Optional.of(
            new Remark(
                parts.group(4),
                Integer.parseInt(parts.group(2)),
                parts.group(3),
                parts.group(1).equals("submit")))
        : Optional.empty();
  }

  String nextAction() {
    return handsIn ? "submit" : "read";
  }

  /** Empty if the answer has been edited since, so that the number may now be another line's. */
  Optional<Answers> applyTo(Answers answers) {
    String text = answers.to(task);
    return Answers.hash(text).equals(hash)
        ? remarked(text, line).map(changed -> answers.with(task, changed))
        : Optional.empty();
  }

  /**
   * Whether the problem goes away with its line, which is found by trying. A problem with the whole
   * answer stays, or moves on to the next line until none is left.
   */
  static boolean helps(String text, FindingView problem, Function<String, AnswerAsRead> reader) {
    String rest = text;
    Integer line = problem.line();
    for (int tried = 0; tried < MAX_TRIES; tried++) {
      rest = remarked(rest, line).orElse(null);
      if (rest == null) {
        return false;
      }
      FindingView next = reader.apply(rest).problem();
      if (next == null) {
        return true;
      } else if (!next.message().equals(problem.message())) {
        return rest.lines().anyMatch(Remark::isContent);
      }
      line = next.line();
    }
    return true;
  }

  private static Optional<String> remarked(String text, @Nullable Integer line) {
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    if (line == null || line > lines.size() || !isContent(lines.get(line - 1))) {
      return Optional.empty();
    }
    lines.set(line - 1, SIGN + lines.get(line - 1));
    return Optional.of(String.join("\n", lines));
  }

  private static boolean isContent(String line) {
    return !line.isBlank() && !line.stripLeading().startsWith(SIGN);
  }
}
