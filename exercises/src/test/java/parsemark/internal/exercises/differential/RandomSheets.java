package parsemark.internal.exercises.differential;

import static parsemark.internal.exercises.differential.Differential.JSON;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Exercises on random grammars and automata, with any options and conventions. */
final class RandomSheets {
  /** Tasks that build on each other. Together they are all kinds. */
  private static final List<List<String>> SHEETS =
      Words.lists(
          "symbols generating reachable reduced-grammar derivation",
          "nullable first first-rules follow select ll1-table classify",
          "first follow ll1-table ll1-trace",
          "first follow select pda pda-trace",
          "item-nfa viable-prefix closure goto",
          "lr0-automaton lr0-table classify",
          "first follow lr0-automaton slr1-table lr-trace classify",
          "first lr1-automaton lr1-table lr-trace",
          "lr1-automaton lalr1-automaton lalr1-table lr-trace classify",
          "grammar first follow",
          "subset-dfa minimal-dfa");

  /** The kinds of each sheet to draw: every kind alone, and the sheets above. */
  static final List<List<String>> ALL =
      Stream.concat(SHEETS.stream().flatMap(List::stream).distinct().map(List::of), SHEETS.stream())
          .toList();

  private final Random random;

  RandomSheets(Random random) {
    this.random = random;
  }

  /** An exercise, which the release may well refuse. */
  ObjectNode draw(List<String> kinds, RandomGrammar grammar) {
    ObjectNode exercise = JSON.createObjectNode();
    if (kinds.get(0).endsWith("-dfa")) {
      exercise.put("automaton", automaton());
    } else {
      exercise.put("grammar", grammar.text());
      conventions(exercise);
    }
    ArrayNode tasks = exercise.putArray("tasks");
    for (String kind : kinds) {
      ObjectNode task = tasks.addObject().put("kind", kind);
      options(task, kinds, grammar);
      if (kinds.get(0).equals("grammar") && !kind.equals("grammar")) {
        task.put("basedOn", "grammar");
      }
    }
    if (random.nextInt(10) == 0) {
      exercise.putObject("policy").put("followThrough", false);
    }
    return exercise;
  }

  private void conventions(ObjectNode exercise) {
    switch (random.nextInt(12)) {
      case 0, 1, 2, 3 ->
          exercise
              .putObject("conventions")
              .put("style", oneOf("dragon appel bison cooper fischer grune jflap wilhelm"));
      case 4 -> exercise.putObject("conventions").put("empty", "$");
      default -> {}
    }
  }

  private void options(ObjectNode task, List<String> kinds, RandomGrammar grammar) {
    RandomGrammar.Rule rule = Words.pick(grammar.rules(), random);
    int dot = random.nextInt(rule.right().size() + 1);
    switch (task.get("kind").asText()) {
      case "first", "follow" -> {
        if (random.nextInt(5) == 0) {
          task.putArray("for").add(rule.left());
        }
      }
      case "derivation" ->
          task.put("input", grammar.input(random)).put("order", oneOf("leftmost rightmost any"));
      case "ll1-trace", "pda-trace" -> task.put("input", grammar.input(random));
      case "lr-trace" -> task.put("input", grammar.input(random)).put("table", table(kinds));
      case "pda" -> task.put("construction", oneOf("predictive predictive classic"));
      case "viable-prefix" -> task.put("prefix", String.join(" ", rule.right().subList(0, dot)));
      case "closure" -> task.putArray("items").add(item(rule, dot));
      case "goto" ->
          task.put("symbol", rule.right().stream().skip(dot).findFirst().orElse(rule.left()))
              .putArray("items")
              .add(item(rule, dot));
      case "lr0-automaton", "lr1-automaton", "lalr1-automaton" ->
          task.put("transitions", random.nextInt(5) > 0).put("items", oneOf("all all all kernel"));
      case "grammar" -> {
        if (random.nextBoolean()) {
          task.putArray("require").add(oneOf("reduced ll1 slr1 no-left-recursion left-factored"));
        }
      }
      default -> {}
    }
  }

  private String table(List<String> kinds) {
    return kinds.stream()
        .filter(kind -> kind.endsWith("-table"))
        .map(kind -> kind.replace("-table", ""))
        .findFirst()
        .orElseGet(() -> oneOf("lr0 slr1 lalr1 lr1"));
  }

  private String item(RandomGrammar.Rule rule, int dot) {
    List<String> right = new ArrayList<>(rule.right());
    right.add(dot, "•");
    return "[%s -> %s%s]"
        .formatted(rule.left(), String.join(" ", right), random.nextBoolean() ? "" : ", $");
  }

  private String automaton() {
    List<String> states =
        Words.pick(Words.lists("q0 q1 q2 q3 q4", "A B C D E", "0 1 2 3 4", "p q r s t"), random)
            .subList(0, 2 + random.nextInt(4));
    List<String> labels = Words.pick(Words.lists("a a b b ε", "a b", "0 1", "x y z ε"), random);
    List<String> lines = new ArrayList<>();
    lines.add("start: " + states.get(0));
    lines.add("final: " + states.get(states.size() - 1));
    for (int move = 0; move <= 2 * states.size(); move++) {
      boolean onPath = move + 1 < states.size();
      lines.add(
          "%s --%s--> %s"
              .formatted(
                  onPath ? states.get(move) : Words.pick(states, random),
                  Words.pick(labels, random),
                  onPath ? states.get(move + 1) : Words.pick(states, random)));
    }
    return String.join("\n", lines);
  }

  private String oneOf(String spaced) {
    return Words.pick(Words.list(spaced), random);
  }
}
