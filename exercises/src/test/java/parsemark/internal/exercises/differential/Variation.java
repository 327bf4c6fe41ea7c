package parsemark.internal.exercises.differential;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import parsemark.internal.checker.testing.Mutations;
import parsemark.internal.checker.testing.Styles;

/** What may happen to a text on its way from the right answer to the form. */
enum Variation {
  SLIPPED,
  RESTYLED,
  SLIPPED_AND_RESTYLED,
  MANGLED,
  RESTYLED_AND_MANGLED,
  LAID_OUT,
  SLIPPED_AND_LAID_OUT,
  LAID_OUT_AND_MANGLED,
  DECORATED,
  LAID_OUT_AND_DECORATED;

  private static final Pattern WORD = Pattern.compile("'[^' ]+'|\\w+'?|[ε$+*]");
  private static final List<Pattern> FAMILIES =
      Words.list("\\d+ [A-Za-z]\\d+ [A-Z][a-z]*'? yes|no [a-z]{1,3}|'.+'|[ε$+*] .*").stream()
          .map(Pattern::compile)
          .toList();

  static Variation any(Random random) {
    return Words.pick(List.of(values()), random);
  }

  String of(String kind, String text, Random random) {
    return switch (this) {
      case SLIPPED -> slipped(text, random);
      case RESTYLED -> Styles.mix(kind, text, random);
      case SLIPPED_AND_RESTYLED -> RESTYLED.of(kind, slipped(text, random), random);
      case MANGLED -> Mutations.of(text, random);
      case RESTYLED_AND_MANGLED -> Mutations.of(RESTYLED.of(kind, text, random), random);
      case LAID_OUT -> laidOut(kind, text, random);
      case SLIPPED_AND_LAID_OUT -> laidOut(kind, slipped(text, random), random);
      case LAID_OUT_AND_MANGLED -> Mutations.of(laidOut(kind, text, random), random);
      case DECORATED -> Decorations.of(text, random);
      case LAID_OUT_AND_DECORATED -> Decorations.of(laidOut(kind, text, random), random);
    };
  }

  /** As a graph or a grid where the answer makes one, and otherwise restyled. */
  private static String laidOut(String kind, String text, Random random) {
    String laidOut =
        Graphs.suits(text) && random.nextBoolean()
            ? Graphs.of(text, random)
            : Grids.of(text, random);
    return laidOut.equals(text) || random.nextInt(4) == 0
        ? Styles.mix(kind, laidOut, random)
        : laidOut;
  }

  /** The text with one wrong fact or several, in much the same notation. */
  private static String slipped(String text, Random random) {
    List<MatchResult> words = WORD.matcher(text).results().toList();
    List<String> lines = new ArrayList<>(text.lines().toList());
    if (words.isEmpty()) {
      return text;
    }
    int at = random.nextInt(lines.size());
    switch (random.nextInt(10)) {
      case 0, 1 -> lines.remove(at);
      case 2 -> Collections.swap(lines, at, random.nextInt(lines.size()));
      case 3 -> lines.subList(at + 1, lines.size()).clear();
      case 4 -> lines.add(at, withOtherWord(lines.get(at), words, random));
      default -> lines.set(at, withOtherWord(lines.get(at), words, random));
    }
    String changed = String.join("\n", lines);
    return changed.equals(text) || random.nextInt(3) == 0 ? again(changed, random) : changed;
  }

  private static String again(String text, Random random) {
    return random.nextInt(8) == 0 ? text : slipped(text, random);
  }

  /** Drops a word, or puts one of the same family in its place or beside it. */
  private static String withOtherWord(String line, List<MatchResult> all, Random random) {
    List<MatchResult> own =
        WORD.matcher(line).results().filter(w -> !w.group().matches("[A-Z]{4,}|goto")).toList();
    if (own.isEmpty()) {
      return line;
    }
    MatchResult word = own.get(Math.max(random.nextInt(own.size()), random.nextInt(own.size())));
    Pattern family =
        FAMILIES.stream().filter(f -> f.matcher(word.group()).matches()).findFirst().orElseThrow();
    String other =
        Words.pick(
            all.stream().map(MatchResult::group).filter(family.asMatchPredicate()).toList(),
            random);
    String before = line.substring(0, word.start());
    String after = line.substring(word.end());
    boolean inSet = before.lastIndexOf('{') > before.lastIndexOf('}');
    return switch (random.nextInt(inSet ? 3 : 6)) {
      case 0 -> before + after.replaceFirst(inSet ? "^, ?" : "^ ", "");
      case 1 -> before + word.group() + (inSet ? ", " : " ") + other + after;
      default -> before + other + after;
    };
  }
}
