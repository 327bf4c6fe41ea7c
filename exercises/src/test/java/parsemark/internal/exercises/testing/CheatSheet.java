package parsemark.internal.exercises.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What docs/notation.md promises, as marking cases. */
public final class CheatSheet {
  /** A block names its kind and option after the fence. The first is the grammar of them all. */
  private static final Pattern BLOCK =
      Pattern.compile("```text (\\S+)(?: (\\w+)=(.*))?\n([^`]*)```");

  private static final Pattern CODE = Pattern.compile("`([^`]+)`");
  private static final String ITEM = "[L -> S . L, { $ }]";

  /** For each row of the table of signs, where in that item its signs go. */
  private static final Map<String, String> SIGNS =
      Map.of(
          "Arrow", "L %s S . L, $",
          "Empty string", "L -> %s S . L, $",
          "End of input", "L -> S . L, %s",
          "Dot of an item", "L -> S %s L, $");

  private final String page;
  private final List<MatchResult> blocks;

  public CheatSheet(Path root) throws IOException {
    page = Files.readString(root.resolve("docs/notation.md"));
    blocks = BLOCK.matcher(page).results().toList();
    if (page.lines().filter(line -> line.startsWith("```")).count() != 2L * blocks.size()) {
      throw new IllegalStateException("A block of docs/notation.md does not name its kind.");
    }
  }

  /** Every example is a right answer, and every sign is read. */
  public List<MarkingCase> cases() {
    List<MarkingCase> cases = new ArrayList<>();
    for (MatchResult block : blocks.subList(1, blocks.size())) {
      String option =
          block.group(2) == null ? "" : ", %s: \"%s\"".formatted(block.group(2), block.group(3));
      cases.add(one(block.group(1), option, block.group(4), List.of("! correct")));
    }
    for (String row : SIGNS.keySet().stream().sorted().toList()) {
      String line =
          page.lines().filter(l -> l.startsWith("| " + row + " |")).findFirst().orElseThrow();
      for (MatchResult sign : CODE.matcher(line).results().toList()) {
        String answer = SIGNS.get(row).formatted(sign.group(1));
        cases.add(
            one(
                "closure",
                ", items: \"" + ITEM + "\"",
                answer,
                List.of("! read", "  reads: " + ITEM)));
      }
    }
    return cases;
  }

  private MarkingCase one(String kind, String option, String answer, List<String> expected) {
    String exercise =
        "grammar: |\n%stasks: [{kind: %s%s}]"
            .formatted(blocks.get(0).group(4).indent(2), kind, option);
    return new MarkingCase(
        "docs/notation.md " + kind, exercise, kind, Map.of(kind, answer), expected);
  }
}
