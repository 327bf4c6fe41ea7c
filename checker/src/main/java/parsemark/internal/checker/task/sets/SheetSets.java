package parsemark.internal.checker.task.sets;

import java.util.List;
import java.util.Optional;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.FollowSets;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.analysis.SelectSets;
import parsemark.internal.checker.analysis.SetDefinition;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.Scorecard;

/** The FOLLOW and SELECT sets on which later tasks build: the right ones, and a student's. */
public final class SheetSets {
  private final Lazy<List<SetDefinition>> definitions;

  public SheetSets(Analysis analysis) {
    definitions = new Lazy<>(() -> SetDefinition.allOf(analysis));
  }

  /** The sets over all rules and, with useless symbols, those by the definitions. */
  public List<FollowSets> rightFollows() {
    return definitions.get().stream().map(SetDefinition::follow).toList();
  }

  public List<SelectSets> rightSelects() {
    return definitions.get().stream().map(SetDefinition::select).toList();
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

  private OwnSets own(Scorecard card) {
    return new OwnSets(definitions.get().get(0), definitions.get(), card);
  }

  private static <T> Optional<Earlier<T>> earlier(OwnSets.Based<T> work) {
    return Optional.ofNullable(work.source()).map(from -> from.giving(work.sets()));
  }
}
