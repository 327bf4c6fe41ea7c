package parsemark.internal.app.teaching;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.app.layout.Display;
import parsemark.internal.app.services.Services;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.grading.RegradeStore;

/**
 * How an exercise's work stands against its newest revision.
 *
 * @param outdated the submissions marked against an earlier one
 * @param affected those of them that a regrade would mark on something that was not on their sheet
 * @param unseen what that is, a phrase for each
 * @param oldVariants the students whose own grammar was made from an earlier revision
 */
public record RegradeBacklog(
    int submissions, int outdated, int affected, List<String> unseen, int oldVariants) {

  public static RegradeBacklog of(Services services, StoredExercise exercise) {
    Database db = services.db();
    int submissions = 0;
    int outdated = 0;
    int affected = 0;
    Set<String> unseen = new LinkedHashSet<>();
    for (boolean own : List.of(false, true)) {
      for (RegradeStore.Count count :
          db.read(handle -> RegradeStore.submissions(handle, exercise.id(), own))) {
        submissions += count.count();
        if (count.revision() < exercise.revision()) {
          List<String> changes =
              services.grading().catalog().changesSince(exercise, count.revision(), own);
          outdated += count.count();
          affected += changes.isEmpty() ? 0 : count.count();
          unseen.addAll(changes);
        }
      }
    }
    int oldVariants =
        db.read(handle -> RegradeStore.variants(handle, exercise.id())).stream()
            .filter(count -> count.revision() < exercise.revision())
            .mapToInt(RegradeStore.Count::count)
            .sum();
    return new RegradeBacklog(submissions, outdated, affected, List.copyOf(unseen), oldVariants);
  }

  public Optional<Warning> warning() {
    String message = "A regrade marks %s on what students never saw: %s.";
    return affected == 0
        ? Optional.empty()
        : Optional.of(
            new Warning(
                "unseen-changes",
                message.formatted(
                    Display.count(affected, "submission"), String.join(", ", unseen))));
  }
}
