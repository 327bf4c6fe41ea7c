package parsemark.internal.exercises.differential;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes an automaton in plain notation as Graphviz, as Mermaid, or with its moves in other words.
 */
final class Graphs {
  static final Pattern MOVE = Pattern.compile("(?m)^(.+) --(\\S+)--> (.+)$");
  static final Pattern GOTO = Pattern.compile("(?m)^goto\\((\\w+), (\\S+)\\) = (\\w+)$");
  static final Pattern STATE = Pattern.compile("(?m)^(I\\d+):((?:\n  .*)*)");
  private static final Pattern ROLE = Pattern.compile("(?m)^(start|final): (.*)$");
  private static final List<String> MOVES =
      List.of(
          "δ($1, $2) = $3",
          "Dtran[$1, $2] = $3",
          "($1, $2, $3)",
          "$1 $2 $3",
          "$1 -> $3 on $2",
          "$1, $2 -> $3",
          "$1 -> $3 : $2",
          "from $1 on $2 to $3",
          "$3 = goto($1, $2)",
          "move($1, $2) = $3",
          "$1: $2 -> $3");

  private Graphs() {}

  static boolean suits(String text) {
    return MOVE.matcher(text).find() || STATE.matcher(text).find();
  }

  static String of(String text, Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> graphviz(text, Words.oneOf(random, "\\n", "\\l"));
      case 1 -> "graph TD\n" + moves(states(text, "%s[\"%s\"]", "<br/>"), "$1 -->|$2| $3");
      default -> moves(roles(text, random), Words.pick(MOVES, random));
    };
  }

  private static String graphviz(String text, String lineBreak) {
    String nodes =
        replaced(
            ROLE,
            states(text, "%s [label=\"%s\"];", lineBreak),
            role ->
                (role.group(1).equals("start") ? "\"\" -> \"%s\";" : "\"%s\" [shape=doublecircle];")
                    .formatted(role.group(2)));
    String edges = moves(nodes, "\"$1\" -> \"$3\" [label=\"$2\"];");
    return "digraph G {\nrankdir=LR;\n" + edges.replaceAll("\"(I\\d+)\"", "$1") + "\n}";
  }

  private static String states(String text, String format, String lineBreak) {
    return replaced(
        STATE,
        text,
        state -> format.formatted(state.group(1), state.group().replace("\n  ", lineBreak)));
  }

  private static String roles(String text, Random random) {
    String format =
        Words.oneOf(random, "$1: $2", "$2 is the $1 state", "$1 state = $2", "The $1 state is $2.");
    return ROLE.matcher(text).replaceAll(format);
  }

  private static String moves(String text, String format) {
    return GOTO.matcher(MOVE.matcher(text).replaceAll(format)).replaceAll(format);
  }

  private static String replaced(Pattern part, String text, Function<MatchResult, String> write) {
    return part.matcher(text).replaceAll(found -> Matcher.quoteReplacement(write.apply(found)));
  }
}
