package parsemark.internal.checker.task.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import parsemark.internal.checker.analysis.TopDownMachine.Configuration;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.runs.WrittenTrace.Step;
import parsemark.internal.checker.task.SetupException;

/** The reference's run on a task's input. No configuration occurs in it twice. Immutable. */
final class ReferenceRun {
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
  ReferenceRun(TracedParser parser, List<Symbol> input, TraceTerms terms) {
    int symbols = 0;
    Configuration at = parser.start(input);
    while (at != null) {
      symbols += at.stack().size() + at.input().size();
      boolean repeats = positions.putIfAbsent(at, steps.size()) != null;
      if (repeats || symbols > MAX_SYMBOLS || steps.size() == MAX_STEPS) {
        throw unfinished(at, repeats, terms);
      }
      List<TracedParser.Transition> moves = parser.moves(at);
      if (moves.size() > 1) {
        throw new SetupException(
            Message.of("setup.conflict", steps.size() + 1, terms.of(at), choices(moves, terms)));
      }
      steps.add(new Step(at, List.of(), moves.get(0).action(), null));
      at = moves.get(0).next();
    }
  }

  private static Argument choices(List<TracedParser.Transition> moves, TraceTerms terms) {
    return Message.chain(
        "common.or",
        moves.stream().map(move -> Message.of("common.quoted", terms.of(move.action()))).toList());
  }

  private SetupException unfinished(Configuration at, boolean repeats, TraceTerms terms) {
    int idle =
        (int) steps.stream().filter(step -> step.at().input().size() == at.input().size()).count();
    if (repeats || idle >= IDLE_STEPS) {
      int from = steps.size() - idle;
      return new SetupException(
          Message.of("setup.endless-run", from + 1, terms.of(steps.get(from).at())));
    }
    return new SetupException(Message.of("setup.long-run", MAX_STEPS, MAX_SYMBOLS));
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
