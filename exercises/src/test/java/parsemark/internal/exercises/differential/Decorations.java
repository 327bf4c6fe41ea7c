package parsemark.internal.exercises.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What stands in and round an answer without being part of it: markup, remarks and sentences. */
final class Decorations {
  private static final Pattern WORD = Pattern.compile("\\w+'?");

  /** In each, % becomes a word of the answer. */
  private static final List<String> SENTENCES =
      List.of(
          "Exercise 2 (b)",
          "Step 1:",
          "Round 2",
          "Here, as asked, is my answer:",
          "So, in all, that is it.",
          "I am not sure about %.",
          "% also has %",
          "% is not in % after all.",
          "In state % we shift on %",
          "From % we move to % on %.",
          "where % is % -> %",
          "% -> % %",
          "FIRST(%) = { % }",
          "FOLLOW(%) += { % }",
          "No conflicts, so the grammar is LL(1).",
          "Die Menge für % ist leer",
          "因为%的后面是%",
          "// % was my first try",
          "% % %",
          "%:",
          "-----");

  private static final List<String> REMARKS =
      List.of(
          " // from %",
          " ← because of %",
          " (since % can vanish)",
          " (and % too)",
          " (%)",
          " [rule 1]",
          " ✓",
          ".",
          " ~~%~~",
          " = %",
          " ∪ { % }",
          " ∪ FOLLOW(%)",
          "   % % %");

  private Decorations() {}

  static String of(String text, Random random) {
    List<String> words = WORD.matcher(text).results().map(MatchResult::group).toList();
    List<String> lines = new ArrayList<>(text.lines().toList());
    if (words.isEmpty()) {
      return text;
    }
    int at = random.nextInt(lines.size());
    switch (random.nextInt(9)) {
      case 0 -> lines.add(0, filled(SENTENCES, words, random));
      case 1 -> lines.add(filled(SENTENCES, words, random));
      case 2 -> lines.add(at, filled(SENTENCES, words, random));
      case 3, 4 -> lines.set(at, lines.get(at) + filled(REMARKS, words, random));
      case 5 -> lines.replaceAll(Decorations::asMath);
      case 6 -> {
        String format =
            Words.oneOf(random, "> %s", "**%s**", "`%s`", "%s<br>", "\\item %s", "\t%s");
        lines.replaceAll(format::formatted);
      }
      case 7 -> lines.set(at, broken(lines.get(at), random));
      default -> {
        return String.join(Words.oneOf(random, "; ", ", ", " ", "    "), lines);
      }
    }
    return String.join("\n", lines);
  }

  static String asMath(String text) {
    String escaped =
        text.replaceAll("[{}$#]", "\\\\$0")
            .replace("->", "\\to")
            .replace("ε", "\\varepsilon ")
            .replaceAll("\\b[A-Z]{4,}\\b", "\\\\mathrm{$0}")
            .replaceAll("\\b([Isq])(\\d+)", "$1_{$2}");
    return text.isBlank() ? text : "$" + escaped + "$";
  }

  private static String broken(String line, Random random) {
    int space = line.indexOf(' ', random.nextInt(line.length() + 1));
    return space < 0 ? line : line.substring(0, space) + "\n " + line.substring(space);
  }

  private static String filled(List<String> patterns, List<String> words, Random random) {
    return Pattern.compile("%")
        .matcher(Words.pick(patterns, random))
        .replaceAll(any -> Words.pick(words, random));
  }
}
