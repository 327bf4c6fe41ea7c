package parsemark.internal.checker.task.trace;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.TopDownMachine.Configuration;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.runs.StepAction;
import parsemark.internal.checker.notation.runs.WrittenTrace.Step;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.Fault;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.trace.TracedParser.Transition;

/**
 * Judges a trace line by line. A line of the reference's run is right. Any other is judged against
 * the line before it, so that a run which goes on correctly from a fault pays for that fault only.
 */
final class TraceJudge {
  private final ReferenceRun run;
  private final TracedParser parser;
  private final Supplier<Optional<Earlier<TracedParser>>> own;
  private final TraceTerms terms;
  private final Scorecard card;
  private final List<Step> steps;

  /** The position in the reference's run that comes after the last line found in it. */
  private int next;

  /** How many lines since then were not in it; they stand in for as many of its steps. */
  private int strayed;

  /** The fault of the line before, if it has one. */
  private @Nullable Fault lastFault;

  /** What the line before should have been, when it may be a mere copying error. */
  private @Nullable Configuration meant;

  TraceJudge(
      ReferenceRun run,
      TracedParser parser,
      Supplier<Optional<Earlier<TracedParser>>> own,
      TraceTerms terms,
      Scorecard card,
      List<Step> steps) {
    this.run = run;
    this.parser = parser;
    this.own = own;
    this.terms = terms;
    this.card = card;
    this.steps = steps;
  }

  void mark() {
    for (int line = 0; line < steps.size(); line++) {
      Configuration at = steps.get(line).at();
      card.budget().spend(50 + 20L * (at.stack().size() + at.input().size()));
      int position = positionOf(line);
      if (position >= 0) {
        markInRun(line, position);
      } else {
        markAstray(line);
      }
    }
    markEnd();
    card.atMost((double) steps.size() / run.size());
  }

  /** A line that leaps ahead while the next one comes back is miswritten, and skips nothing. */
  private int positionOf(int line) {
    int position = run.positionOf(steps.get(line).at());
    int following = line + 1 < steps.size() ? run.positionOf(steps.get(line + 1).at()) : -1;
    boolean comesBack = following >= next && following <= position;
    return position < next || (position > next + strayed && comesBack) ? -1 : position;
  }

  private void markInRun(int line, int position) {
    if (position > next + strayed) {
      Optional<Consumer<Fault>> origin = line == 0 ? Optional.empty() : origin(line);
      missing(next + strayed, position, line, origin);
    }
    next = position + 1;
    strayed = 0;
    meant = null;
    lastFault = null;
    Step step = steps.get(line);
    if (step.action().fits(run.steps.get(position).action())) {
      card.right(1);
    } else {
      lastFault = wrongAction(line);
    }
  }

  private Fault wrongAction(int line) {
    Step step = steps.get(line);
    Formula named = terms.of(step.action());
    Optional<Earlier<TracedParser>> source =
        ownThat(step.at(), move -> step.action().fits(move.action()));
    Fault fault =
        fault(
            Finding.Type.WRONG,
            line,
            named,
            () ->
                explained(
                    say("wrong-action", line + 1, named, parser.why(step.at())),
                    source.isPresent()));
    source.ifPresent(fault::carriedFrom);
    return fault;
  }

  private void markAstray(int line) {
    Step step = steps.get(line);
    Optional<Consumer<Fault>> origin = line == 0 ? Optional.empty() : origin(line);
    Configuration expected = line == 0 ? run.at(0) : after(steps.get(line - 1).at()).orElse(null);
    boolean inserted = line + 1 < steps.size() && strayed == 0 && positionOf(line + 1) == next;
    Finding.Type type = inserted || expected == null ? Finding.Type.EXTRA : Finding.Type.WRONG;
    if (origin.isPresent() && !hasFittingAction(step)) {
      lastFault = wrongAction(line);
    } else {
      boolean carried = origin.isPresent();
      lastFault =
          fault(type, line, terms.of(step.at()), () -> explainAstray(line, expected, carried));
      origin.ifPresent(link -> link.accept(Objects.requireNonNull(lastFault)));
    }
    meant = origin.isPresent() ? null : expected;
    strayed++;
  }

  /** What accounts for a line that is not the reference's next: a fault above, or earlier work. */
  private Optional<Consumer<Fault>> origin(int line) {
    Step before = steps.get(line - 1);
    Configuration at = steps.get(line).at();
    Fault above = lastFault;
    if (above != null
        && (goesOn(before, at) || (meant != null && after(meant).filter(at::equals).isPresent()))) {
      return Optional.of(fault -> fault.follows(above));
    }
    return ownThat(before.at(), move -> at.equals(move.next()))
        .map(earlier -> fault -> fault.carriedFrom(earlier));
  }

  /** A stack that no parser can have leaves the student a free choice of shift or reduction. */
  private boolean goesOn(Step before, Configuration at) {
    List<Transition> moves = parser.moves(before.at());
    if (moves.stream().anyMatch(move -> at.equals(move.next()))) {
      return true;
    }
    Stream<StepAction> guesses =
        moves.isEmpty() && next + strayed <= run.size()
            ? Stream.of(run.steps.get(next + strayed - 1).action())
            : Stream.of();
    return Stream.concat(Stream.of(before.action()), guesses)
        .anyMatch(action -> parser.apply(before.at(), action).filter(at::equals).isPresent());
  }

  private boolean hasFittingAction(Step step) {
    List<Transition> moves = parser.moves(step.at());
    Predicate<Transition> fits = move -> step.action().fits(move.action());
    return moves.isEmpty() || moves.stream().anyMatch(fits) || ownThat(step.at(), fits).isPresent();
  }

  private void markEnd() {
    if (next == run.size()) {
      return;
    }
    int line = steps.size() - 1;
    Step last = steps.get(line);
    Predicate<Transition> ends = move -> move.next() == null && last.action().fits(move.action());
    Fault above = lastFault;
    if (strayed == 0) {
      Optional<Consumer<Fault>> origin =
          above != null && last.action().endsRun()
              ? Optional.of(fault -> fault.follows(above))
              : ownThat(last.at(), ends).map(earlier -> fault -> fault.carriedFrom(earlier));
      missing(next, run.size(), steps.size(), origin);
    } else if (!last.action().endsRun()
        && after(last.at()).isPresent()
        && ownThat(last.at(), ends).isEmpty()) {
      if (next + strayed < run.size() || meant == null) {
        fault(
            Finding.Type.MISSING,
            line,
            null,
            () -> Explanation.of(say("unfinished", line + 1, parser.why(last.at()))));
      }
    }
  }

  /** Enters the reference's steps between two positions, which belong before the given line. */
  private void missing(int from, int to, int line, Optional<Consumer<Fault>> origin) {
    for (int position = from; position < to; position++) {
      Formula wanted = terms.of(run.at(position));
      int before = position - 1;
      Supplier<Explanation> why =
          () -> {
            Message lacks =
                line == 0
                    ? say("missing-start", wanted)
                    : say(line == steps.size() ? "missing-end" : "missing", line, wanted);
            return explained(
                before < 0 ? lacks : lacks.and(say("before-it", parser.why(run.at(before)))),
                origin.isPresent());
          };
      Fault fault = fault(Finding.Type.MISSING, Math.max(0, line - 1), wanted, why);
      origin.ifPresent(link -> link.accept(fault));
    }
  }

  private static Explanation explained(Message message, boolean carried) {
    return Explanation.of(carried ? message.and(say("follows")) : message);
  }

  private Explanation explainAstray(int line, @Nullable Configuration expected, boolean carried) {
    Configuration at = steps.get(line).at();
    if (line == 0) {
      return Explanation.of(say("wrong-start", terms.of(run.at(0))));
    }
    if (carried) {
      return Explanation.of(say("carried", line + 1));
    }
    Configuration before = steps.get(line - 1).at();
    Message message =
        expected == null
            ? say("after-end", line + 1, line, parser.why(before))
            : say("wrong-step", line + 1, line, parser.why(before), terms.of(expected));
    if (at.stack().contains(Symbol.EMPTY)) {
      return Explanation.of(message.and(say("empty-pushed", terms.formulas().symbol(Symbol.EMPTY))))
          .naming(Misconception.EMPTY_SHIFTED);
    }
    return parser.unmirrored(before).filter(at::equals).isPresent()
        ? Explanation.of(message.and(say("not-mirrored"))).naming(Misconception.PUSH_NOT_MIRRORED)
        : Explanation.of(message);
  }

  private Optional<Configuration> after(Configuration at) {
    return parser.moves(at).stream().map(Transition::next).filter(Objects::nonNull).findFirst();
  }

  /** The student's own parser, if it has such a move. */
  private Optional<Earlier<TracedParser>> ownThat(Configuration at, Predicate<Transition> move) {
    return own.get().filter(earlier -> earlier.work().moves(at).stream().anyMatch(move));
  }

  private Fault fault(
      Finding.Type type, int line, @Nullable Formula element, Supplier<Explanation> why) {
    return card.faultIn(type, say("step", line + 1), element == null ? null : element.plain(), why)
        .at(steps.get(line).place());
  }

  private static Message say(String key, Object... arguments) {
    return Message.of("trace." + key, arguments);
  }
}
