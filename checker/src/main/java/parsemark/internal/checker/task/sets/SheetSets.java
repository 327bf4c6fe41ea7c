package parsemark.internal.checker.task.sets;

import java.util.List;
import java.util.Optional;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.FollowSets;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.analysis.SelectSets;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.Scorecard;

/** The FOLLOW and SELECT sets on which later tasks build: the right ones, and a student's. */
public final class SheetSets {
  private final Lazy<List<Reading>> readings;

  public SheetSets(Analysis analysis) {
    readings = new Lazy<>(() -> Reading.allOf(analysis));
  }

  /** The sets over all rules and, with useless symbols, those by the definitions. */
  public List<FollowSets> rightFollows() {
    return readings.get().stream().map(Reading::follow).toList();
  }

  public List<SelectSets> rightSelects() {
    return readings.get().stream().map(Reading::select).toList();
  }

  /** The student's sets, as answered or as their earlier answers give them; none if right. */
  public Optional<Earlier<FollowSets>> follow(Scorecard card) {
    return earlier(own(card).follow());
  }

  public Optional<Earlier<SelectSets>> select(Scorecard card) {
    return earlier(own(card).select());
  }

  /** What the student's FIRST and FOLLOW sets give, whatever they answered for SELECT. */
  public Optional<Earlier<SelectSets>> selectFromSets(Scorecard card) {
    return earlier(own(card).selectFromSets());
  }

  private OwnWork own(Scorecard card) {
    return new OwnWork(readings.get().get(0), readings.get(), card);
  }

  private static <T> Optional<Earlier<T>> earlier(OwnWork.Based<T> work) {
    return Optional.ofNullable(work.source()).map(from -> from.giving(work.sets()));
  }
}
