package parsemark.internal.exercises;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Earley;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.sets.WrittenSet;

/** Single changes to an answer in plain notation: a line or a word dropped, replaced or added. */
final class Slips {
  private static final Pattern WORD = Pattern.compile("'[^' ]+'|\\w+'?|[ε$]");

  private Slips() {}

  static Set<String> of(Exercise exercise, String answer, Random random) {
    Set<String> changed = new LinkedHashSet<>();
    List<String> lines = answer.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      List<String> fewer = new ArrayList<>(lines);
      fewer.remove(i);
      changed.add(String.join("\n", fewer));
    }
    List<List<String>> families = families(exercise, answer);
    for (MatchResult word : WORD.matcher(answer).results().toList()) {
      String before = answer.substring(0, word.start());
      String after = answer.substring(word.end());
      for (List<String> family : families) {
        String other = family.get(random.nextInt(family.size()));
        if (family.contains(word.group()) && !other.equals(word.group())) {
          changed.add(before + other + after);
        }
      }
      if (after.startsWith(", ") && before.endsWith("{ ")) {
        changed.add(before + after.substring(2));
      }
      // After "match", a word that is no symbol is read as a remark, such as "found".
      if (families.stream().anyMatch(family -> family.contains(word.group()))
          && !before.endsWith("match ")) {

        changed.add(before + "zz" + after);
      }
    }
    for (String symbol : families.get(0)) {
      int end = answer.indexOf(" }", random.nextInt(answer.length()));
      String set = end < 0 ? "" : answer.substring(answer.lastIndexOf("{ ", end), end);
      if (end >= 0 && !set.contains(symbol)) {
        String comma = set.equals("{") ? " " : ", ";
        changed.add(answer.substring(0, end) + comma + symbol + answer.substring(end));
      }
    }
    return changed;
  }

  /** Words of which one may stand for another: the symbols first, then states and verdicts. */
  private static List<List<String>> families(Exercise exercise, String answer) {
    Grammar grammar = exercise.analysis().orElseThrow().grammar();
    List<Symbol> symbols = new ArrayList<>(grammar.terminals());
    symbols.addAll(grammar.nonterminals());
    List<List<String>> families = new ArrayList<>();
    families.add(
        exercise.tasks().get(0).id().endsWith("-dfa")
            ? List.of("a", "b")
            : symbols.stream().map(Notation.of(grammar).writer()::symbol).toList());
    families.add(List.of("yes", "no"));
    for (String state : List.of("I\\d+", "s\\d+", "[qpm]\\d+", "\\d+")) {
      List<String> names =
          WORD.matcher(answer)
              .results()
              .map(MatchResult::group)
              .filter(w -> w.matches(state))
              .toList();
      if (!names.isEmpty()) {
        families.add(names);
      }
    }
    return families;
  }

  /**
   * Whether the change leaves a right answer: a grammar has many, and is judged by its strings, and
   * terminals are optional among the generating and the reachable symbols.
   */
  static boolean isHarmless(Exercise exercise, String changed) {
    String kind = exercise.tasks().get(0).id();
    if (kind.equals("generating") || kind.equals("reachable")) {
      return nonterminals(exercise, changed)
          .equals(nonterminals(exercise, exercise.task(kind).answer()));
    }
    if (!kind.equals("grammar")) {
      return false;
    }
    Grammar reference = exercise.analysis().orElseThrow().grammar();
    Grammar other = (Grammar) exercise.tasks().get(0).task().read(changed);
    return strings(reference.terminals(), 4).stream()
        .allMatch(string -> accepts(reference, string) == accepts(other, string));
  }

  private static Set<Symbol> nonterminals(Exercise exercise, String answer) {
    WrittenSet set = (WrittenSet) exercise.tasks().get(0).task().read(answer);
    return set.members().stream().filter(Symbol::isNonterminal).collect(Collectors.toSet());
  }

  private static boolean accepts(Grammar grammar, List<Symbol> string) {
    return new Earley(grammar).accepts(string, Budget.forRequest("work.marking"));
  }

  private static List<List<Symbol>> strings(List<Symbol> terminals, int longest) {
    List<List<Symbol>> all = new ArrayList<>(List.of(List.of()));
    for (int i = 0; all.get(i).size() < longest; i++) {
      for (Symbol terminal : terminals) {
        all.add(Stream.concat(all.get(i).stream(), Stream.of(terminal)).toList());
      }
    }
    return all;
  }
}
