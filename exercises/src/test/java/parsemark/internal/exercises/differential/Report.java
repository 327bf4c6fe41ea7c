package parsemark.internal.exercises.differential;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import parsemark.internal.exercises.differential.Difference.Gravity;

/** Counts the differences by topic and gravity, and keeps the shortest examples of each. */
final class Report {
  private static final int LONGEST_LINE = 600;
  private static final int MOST_LINES = 8;

  private final int examples;
  private final Map<Gravity, Map<String, Group>> groups = new EnumMap<>(Gravity.class);
  private int probes;

  private static final class Group {
    final List<Difference> shortest = new ArrayList<>();
    int count;
  }

  Report(int examples) {
    this.examples = examples;
  }

  /** Enters the differences of one probe. */
  void add(List<Difference> differences) {
    probes++;
    for (Difference difference : differences) {
      Group group =
          groups
              .computeIfAbsent(difference.gravity(), any -> new TreeMap<>())
              .computeIfAbsent(difference.topic(), any -> new Group());
      group.count++;
      group.shortest.add(difference);
      group.shortest.sort(Comparator.comparingInt(each -> each.probe().size()));
      if (group.shortest.size() > examples) {
        group.shortest.remove(examples);
      }
    }
  }

  /** Whether something was compared, and nothing differed. */
  boolean isClean() {
    return probes > 0 && groups.isEmpty();
  }

  void print(PrintStream out) {
    for (Map<String, Group> topics : groups.values()) {
      topics.values().forEach(group -> group.shortest.forEach(example -> print(example, out)));
    }
    out.printf("%d probes compared%s%n", probes, groups.isEmpty() ? ", no difference." : ":");
    groups.forEach(
        (gravity, topics) ->
            out.printf(
                "%-8s %5d  %s%n",
                name(gravity),
                topics.values().stream().mapToInt(group -> group.count).sum(),
                topics.entrySet().stream()
                    .map(topic -> topic.getKey() + " " + topic.getValue().count)
                    .collect(Collectors.joining(", "))));
  }

  private static void print(Difference example, PrintStream out) {
    out.printf("#### %s in %s, %s%n", name(example.gravity()), example.topic(), example.probe());
    print("- ", example.before(), out);
    print("+ ", example.after(), out);
    out.println();
  }

  private static void print(String sign, String text, PrintStream out) {
    text.lines()
        .limit(MOST_LINES)
        .map(line -> line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "…" : line)
        .forEach(line -> out.println(sign + line));
  }

  private static String name(Gravity gravity) {
    return gravity.name().toLowerCase(Locale.ROOT);
  }
}
