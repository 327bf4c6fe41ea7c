package parsemark.internal.checker.task.lrautomaton;

import java.util.List;
import java.util.Map;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.notation.itemsets.WrittenAutomaton;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.items.ItemTally;
import parsemark.internal.checker.task.items.ListedItems;
import parsemark.internal.checker.task.items.LrConstruction;

/**
 * Marks one automaton. Where only kernels are written, the closures behind them can only be
 * guessed, so it judges the answer under each theory of what went wrong there, and keeps the best.
 */
final class BestClosureTheory {
  /** Each theory marks the answer once more, so they are limited by the states that they add. */
  private static final int MAX_STATES_REJUDGED = 300;

  private final LrConstruction construction;
  private final AutomatonReference reference;
  private final boolean transitions;
  private final WrittenAutomaton answer;
  private final Scorecard card;
  private final Lazy<List<Lazy<AutomatonJudge>>> theories = new Lazy<>(this::inferClosures);

  BestClosureTheory(
      LrConstruction construction,
      AutomatonReference reference,
      boolean transitions,
      WrittenAutomaton answer,
      Scorecard card) {
    this.construction = construction;
    this.reference = reference;
    this.transitions = transitions;
    this.answer = answer;
    this.card = card;
  }

  void mark() {
    AutomatonJudge judge = judge(Map.of());
    if (construction.kernelOnly && judge.causes() > 1) {
      for (int next = 0; next < theories.get().size() && judge.causes() > 1; next++) {
        AutomatonJudge other = theories.get().get(next).get();
        judge = other.causes() < judge.causes() ? other : judge;
      }
    }
    judge.enter(answer);
    long causes = construction.kernelOnly ? judge.causes() : 0;
    card.handOn(
        AutomatonWork.of(construction.method), judge.matched(new Lazy<>(() -> asGood(causes))));
  }

  /** The automaton under each theory that needs no more causes than were charged. */
  private List<OwnAutomaton> asGood(long causes) {
    if (causes == 0) {
      return List.of();
    }
    return theories.get().stream()
        .map(Lazy::get)
        .filter(judge -> judge.causes() <= causes)
        .map(judge -> judge.matched(List::of))
        .toList();
  }

  private List<Lazy<AutomatonJudge>> inferClosures() {
    int most = MAX_STATES_REJUDGED / Math.max(reference.size(), answer.states().size());
    if (most == 0) {
      return List.of();
    }
    UnwrittenClosures closures = new UnwrittenClosures(drawnStates());
    return closures.infer(most).stream().map(theory -> new Lazy<>(() -> judge(theory))).toList();
  }

  private AutomatonJudge judge(Map<String, ListedItems> theory) {
    DrawnStates drawnStates = drawnStates();
    AutomatonJudge judge =
        new AutomatonJudge(
            drawnStates.tally(), reference, drawnStates.asShown(theory), transitions);
    judge.judge();
    return judge;
  }

  private DrawnStates drawnStates() {
    return new DrawnStates(answer, new ItemTally(construction, card), transitions);
  }
}
