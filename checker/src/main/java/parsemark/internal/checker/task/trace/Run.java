package parsemark.internal.checker.task.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import parsemark.internal.checker.analysis.TopDownMachine.Configuration;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.runs.TraceWriter;
import parsemark.internal.checker.notation.runs.WrittenTrace.Step;
import parsemark.internal.checker.task.SetupException;

/** The reference's run on a task's input. No configuration occurs in it twice. Immutable. */
final class Run {
  /** The symbols in all steps together, which keeps the solution well within an answer's size. */
  private static final int MAX_SYMBOLS = 60_000;

  private static final int MAX_STEPS = 2_000;

  /** After this many steps that read nothing, a run that is still going is called endless. */
  private static final int IDLE_STEPS = 150;

  final List<Step> steps = new ArrayList<>();
  private final Map<Configuration, Integer> positions = new HashMap<>();

  /**
   * Runs the parser.
   *
   * @throws SetupException when it meets a conflict, does not end, or is too long to write down
   */
  Run(Parser parser, List<Symbol> input, TraceWriter writer) {
    int symbols = 0;
    Configuration at = parser.start(input);
    while (at != null) {
      symbols += at.stack().size() + at.input().size();
      boolean repeats = positions.putIfAbsent(at, steps.size()) != null;
      if (repeats || symbols > MAX_SYMBOLS || steps.size() == MAX_STEPS) {
        throw unfinished(at, repeats, writer);
      }
      List<Parser.Transition> moves = parser.moves(at);
      if (moves.size() > 1) {
        throw new SetupException(
            "The input runs into a conflict at step %d, %s: the parser could take %s. Choose an input that avoids the conflict, or a grammar without it."
                .formatted(steps.size() + 1, writer.write(at), choices(moves, writer)));
      }
      steps.add(new Step(at, List.of(), moves.get(0).action(), null));
      at = moves.get(0).next();
    }
  }

  private static String choices(List<Parser.Transition> moves, TraceWriter writer) {
    return moves.stream()
        .map(move -> "“" + writer.write(move.action()) + "”")
        .collect(Collectors.joining(" or "));
  }

  private SetupException unfinished(Configuration at, boolean repeats, TraceWriter writer) {
    int idle =
        (int) steps.stream().filter(step -> step.at().input().size() == at.input().size()).count();
    if (repeats || idle >= IDLE_STEPS) {
      int from = steps.size() - idle;
      return new SetupException(
          "The run does not end: from step %d, %s, the parser goes on without reading any input."
              .formatted(from + 1, writer.write(steps.get(from).at())));
    }
    return new SetupException(
        "The run is too long to write down: the limit is %d steps and %d symbols in all. Choose a shorter input."
            .formatted(MAX_STEPS, MAX_SYMBOLS));
  }

  int size() {
    return steps.size();
  }

  Configuration at(int position) {
    return steps.get(position).at();
  }

  /** The index of the step with this configuration, or -1. */
  int positionOf(Configuration at) {
    return positions.getOrDefault(at, -1);
  }

  /** How many of the steps are in this run. */
  long shares(List<Step> others) {
    return others.stream().filter(step -> positionOf(step.at()) >= 0).count();
  }
}
