package parsemark.internal.app.lti;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import parsemark.internal.db.Database;
import parsemark.internal.db.lti.LtiLinkStore;
import parsemark.internal.db.lti.LtiLinkStore.Unopened;
import parsemark.internal.db.lti.LtiPlatformStore;

/**
 * Finds the activities that nobody has opened yet, by their columns. A platform never says whether
 * a picked exercise was saved, so it is asked less and less often. For one thread.
 */
final class ColumnWatch {
  private static final Duration SHORTEST_WAIT = Duration.ofSeconds(5);
  private static final Duration LONGEST_WAIT = Duration.ofHours(1);

  private record Wait(Duration length, Instant end) {}

  private final Database db;
  private final LmsColumns columns;
  private final Map<Unopened, Wait> waits = new HashMap<>();
  private Instant nextRound = Instant.MIN;

  ColumnWatch(Database db, LmsColumns columns) {
    this.db = db;
    this.columns = columns;
  }

  /** Looks for one exercise at most, so that a slow platform holds up no marks for long. */
  void look(Instant now, Set<Long> pausedPlatforms) {
    if (now.isBefore(nextRound)) {
      return;
    }
    List<Unopened> all = db.read(LtiLinkStore::unopened);
    waits.keySet().retainAll(Set.copyOf(all));
    for (Unopened exercise : all) {
      Wait last = waits.getOrDefault(exercise, new Wait(SHORTEST_WAIT, now));
      if (!now.isBefore(last.end()) && !pausedPlatforms.contains(exercise.platformId())) {
        Duration next = Collections.min(List.of(last.length().multipliedBy(2), LONGEST_WAIT));
        waits.put(exercise, new Wait(next, now.plus(last.length())));
        for (LmsColumns.Column column : search(exercise)) {
          db.change(
              handle ->
                  new Activities(handle, exercise.courseId(), now)
                      .tieIfNew(exercise.exerciseId(), column));
        }
        return;
      }
    }
    nextRound = now.plus(SHORTEST_WAIT);
  }

  /** After a failure, the course's LMS page still lists the exercise as waiting. */
  private List<LmsColumns.Column> search(Unopened exercise) {
    try {
      return db.read(handle -> LtiPlatformStore.find(handle, exercise.platformId()))
          .map(
              platform -> columns.ofActivities(platform, exercise.columnsUrl(), exercise.linkKey()))
          .orElse(List.of());
    } catch (PlatformException unanswered) {
      return List.of();
    }
  }
}
