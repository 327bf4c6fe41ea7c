package parsemark.internal.checker.task.nearmiss;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.task.Fault;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Scorecard;

/**
 * The edits that give an answer the right language.
 *
 * @param merit what the mended design would score
 */
public record Mend<D>(List<Edit<D>> edits, double merit) {
  /** Each slip costs a quarter, so one more than this leaves nothing. */
  public static final int MAX_SLIPS = 3;

  /** Searches, within a fixed number of steps, from an answer that treats this example wrongly. */
  public static <D> Optional<Mend<D>> of(D answer, Example failed, Workshop<D> workshop) {
    return new MendSearch<>(workshop, answer).from(failed);
  }

  /** For an answer with the right language: where one part is all that breaks the requirements. */
  public static <D> Optional<Site> leftover(D answer, Workshop<D> workshop) {
    return new MendSearch<>(workshop, answer).leftover();
  }

  /** Enters the score of an answer that is so many slips from a design of this merit. */
  public static void score(int slips, double merit, Scorecard card) {
    double worth = worth(slips, merit);
    card.right(worth > 0 ? MAX_SLIPS + 1 - slips : 0);
    card.worthAtMost(worth);
  }

  static double worth(int slips, double merit) {
    return merit * Math.max(0, MAX_SLIPS + 1 - slips) / (MAX_SLIPS + 1);
  }

  double worth() {
    return worth(slips(), merit);
  }

  public D result() {
    return edits.get(edits.size() - 1).result();
  }

  /** Whether one slip is all that is wrong with the language, so that later tasks may go on. */
  public boolean isNearMiss() {
    return slips() == 1;
  }

  private int slips() {
    return edits.stream().mapToInt(Edit::slips).sum();
  }

  /**
   * Enters the score and a cause for each edit. The first also shows that the language differs.
   *
   * @param element the string that shows it
   * @return the first cause
   */
  public Fault enter(
      Scorecard card, Finding.Type type, @Nullable String element, Supplier<Explanation> evidence) {
    score(slips(), merit, card);
    Site site = edits.get(0).site().get();
    Message advice = Message.of("nearmiss.edits", edits.size()).and(site.pointer());
    Fault first =
        card.fault(
                type,
                site.row(),
                element,
                () -> {
                  Explanation why = evidence.get();
                  return new Explanation(
                      why.message().and(advice), why.misconception(), why.witness());
                })
            .at(site.place());
    for (Edit<D> edit : edits.subList(1, edits.size())) {
      Site next = edit.site().get();
      card.fault(Finding.Type.WRONG, next.row(), null, () -> Explanation.of(next.pointer()))
          .at(next.place());
    }
    return first;
  }
}
