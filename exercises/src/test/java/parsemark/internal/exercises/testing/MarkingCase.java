package parsemark.internal.exercises.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One answer of a {@code .cases} file, with its sheet and what is expected of it. The format is
 * described in docs/testing.md.
 *
 * @param name the file, the line and the title
 * @param exercise as YAML
 * @param task the id of the task that is looked at; empty if only the grammar is
 * @param written the answers to that task and to the earlier ones of its sheet
 */
public record MarkingCase(
    String name, String exercise, String task, Map<String, String> written, List<String> expected) {
  private static final String SOLUTION = "$SOLUTION";
  private static final Pattern PART = Pattern.compile("(case:|@\\+?)(?: (.*))?");
  private static final Pattern ID = Pattern.compile("[{ ]id: ([\\w.-]+)");
  private static final Pattern KIND = Pattern.compile("(?:^|[{ ]kind: )([\\w-]+)");

  /** The cases of all files under a folder. */
  public static List<MarkingCase> in(Path folder) throws IOException {
    List<MarkingCase> cases = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".cases")).sorted().toList()) {
        String name = folder.relativize(file).toString().replace('\\', '/');
        cases.addAll(of(name, Files.readString(file)));
      }
    }
    return cases;
  }

  /** The cases in the text of one file. */
  public static List<MarkingCase> of(String file, String text) {
    return new Parser(file).parse(text.lines().toList());
  }

  /** The answers, with the task's reference answer in the place of {@code $SOLUTION}. */
  public Map<String, String> answers() {
    Map<String, String> answers = new LinkedHashMap<>(written);
    answers.replaceAll(
        (id, text) -> text.contains(SOLUTION) ? text.replace(SOLUTION, solution(id)) : text);
    return answers;
  }

  private String solution(String id) {
    return new Product(exercise).solve().path("answers").path(id).asText();
  }

  @Override
  public String toString() {
    return name;
  }

  private static final class Parser {
    private final String file;
    private final List<MarkingCase> cases = new ArrayList<>();
    private final Map<String, String> tasks = new LinkedHashMap<>();
    private final Map<String, String> answers = new LinkedHashMap<>();
    private String title = "";
    private String head = "";

    Parser(String file) {
      this.file = file;
    }

    List<MarkingCase> parse(List<String> lines) {
      for (int start = 0, end = 1; start < lines.size(); start = end++) {
        while (end < lines.size() && !PART.matcher(lines.get(end)).matches()) {
          end++;
        }
        boolean endsCase = end == lines.size() || lines.get(end).startsWith("case:");
        part(file + ":" + (start + 1), lines.subList(start, end), endsCase);
      }
      return cases;
    }

    /** A line that starts a case or an answer, its text, and what is expected from "!" on. */
    private void part(String place, List<String> lines, boolean endsCase) {
      Matcher first = PART.matcher(lines.get(0));
      require(first.matches(), place, "A file starts with 'case:'.");
      List<String> text = lines.stream().skip(1).takeWhile(line -> !line.startsWith("! ")).toList();
      List<String> expected =
          lines.stream().skip(1L + text.size()).filter(line -> !line.isBlank()).toList();
      if (!first.group(1).equals("@+")) {
        tasks.clear();
        answers.clear();
      }
      String id = "";
      if (first.group(1).equals("case:")) {
        title = first.group(2) == null ? title : first.group(2);
        head = String.join("\n", text).strip() + "\n";
        if (expected.isEmpty() && !endsCase) {
          return;
        }
      } else {
        id = id(String.valueOf(first.group(2)), place);
        tasks.remove(id);
        tasks.put(id, first.group(2));
        answers.put(id, unescaped(String.join("\n", text)));
      }
      require(!expected.isEmpty(), place, "Say what is expected, in a line that starts with '! '.");
      String listed = tasks.isEmpty() ? "" : "tasks: [" + String.join(", ", tasks.values()) + "]";
      cases.add(
          new MarkingCase(
              place + " " + title, head + listed, id, new LinkedHashMap<>(answers), expected));
    }

    private static String id(String task, String place) {
      Matcher id = ID.matcher(task);
      Matcher kind = KIND.matcher(task);
      require(kind.find(), place, "Name the task's kind.");
      return id.find() ? id.group(1) : kind.group(1);
    }

    /** Editors strip or change these characters, so the files show signs for them. */
    private static String unescaped(String text) {
      return text.replace('␉', '\t').replace('␍', '\r').replace('␣', ' ');
    }

    private static void require(boolean holds, String place, String advice) {
      if (!holds) {
        throw new IllegalArgumentException(place + ": " + advice);
      }
    }
  }
}
