package parsemark.internal.app.grading;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.grading.RegradeStore;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.db.grading.SubmissionStore;
import parsemark.internal.exercises.document.ExerciseException;

/**
 * Finds out whether a regrade would change a stored mark because the checker has changed. Only work
 * from before this server started can have met another checker. It is marked again in the
 * background, when staff first open its exercise, until one mark differs. Nothing is stored.
 */
public final class StaleMarks {
  private static final Logger LOG = LoggerFactory.getLogger(StaleMarks.class);
  private static final int BATCH = 25;
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  private final Database db;
  private final Submissions submissions;
  private final Map<Long, Search> searches = new ConcurrentHashMap<>();
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "stale-marks"));
  private volatile long lastBeforeStart;

  /** A search against one revision, and the submission that it finds. */
  private record Search(int revision, CompletableFuture<Optional<Submission>> found) {}

  StaleMarks(Database db, Submissions submissions) {
    this.db = db;
    this.submissions = submissions;
  }

  public void start() {
    lastBeforeStart = db.read(RegradeStore::lastSeq);
  }

  /** Whether such a mark is known. Only an exercise's first visit waits, and briefly. */
  public boolean areIn(StoredExercise exercise) {
    long patience = searches.containsKey(exercise.id()) ? 0 : PATIENCE.toMillis();
    try {
      return search(exercise).get(patience, TimeUnit.MILLISECONDS).isPresent();
    } catch (TimeoutException | ExecutionException notKnown) {
      return false;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** The search for the first such submission. It goes on when that has been marked again. */
  public CompletableFuture<Optional<Submission>> search(StoredExercise exercise) {
    if (lastBeforeStart == 0) {
      return CompletableFuture.completedFuture(Optional.empty());
    }
    return searches
        .compute(
            exercise.id(),
            (id, last) -> {
              if (last == null
                  || last.revision() != exercise.revision()
                  || last.found().isCompletedExceptionally()) {
                return begin(exercise, 0);
              }
              return last.found()
                  .getNow(Optional.empty())
                  .filter(this::hasChanged)
                  .map(witness -> begin(exercise, witness.seq() - 1))
                  .orElse(last);
            })
        .found();
  }

  private boolean hasChanged(Submission witness) {
    return db.read(handle -> SubmissionStore.find(handle, witness.id()))
        .filter(witness::equals)
        .isEmpty();
  }

  private Search begin(StoredExercise exercise, long afterSeq) {
    Search search = new Search(exercise.revision(), new CompletableFuture<>());
    worker.execute(() -> step(exercise, afterSeq, search.found()));
    return search;
  }

  /** Takes one batch and queues the next, so that the searches of several exercises take turns. */
  private void step(
      StoredExercise exercise, long afterSeq, CompletableFuture<Optional<Submission>> found) {
    try {
      List<Submission> batch =
          db.read(handle -> SubmissionStore.page(handle, exercise.id(), afterSeq, BATCH)).stream()
              .filter(submission -> submission.seq() <= lastBeforeStart && !worker.isShutdown())
              .toList();
      Optional<Submission> stale =
          batch.stream().filter(one -> !worker.isShutdown() && isStale(one, exercise)).findFirst();
      if (stale.isPresent() || batch.size() < BATCH) {
        found.complete(stale);
      } else {
        worker.execute(() -> step(exercise, batch.get(BATCH - 1).seq(), found));
      }
    } catch (RuntimeException failure) {
      LOG.debug("The search for marks of an earlier checker will begin again", failure);
      found.completeExceptionally(failure);
    }
  }

  /** Its own revision now marks it differently, and so would a regrade against the newest. */
  private boolean isStale(Submission submission, StoredExercise exercise) {
    return submission.revision() <= exercise.revision()
        && changes(submission, submission.revision())
        && (submission.revision() == exercise.revision()
            || changes(submission, exercise.revision()));
  }

  /** A regrade leaves the mark of work that can no longer be read or marked. */
  private boolean changes(Submission submission, int revision) {
    try {
      UnsavedMark mark = submissions.remark(submission, revision);
      return submissions.misfit(submission, mark).isEmpty()
          && Submissions.differ(
              submission.score(), mark.marked().rawScore() * submission.lateFactor());
    } catch (ExerciseException unfit) {
      return false;
    }
  }

  public void stop() {
    worker.shutdown();
    try {
      if (!worker.awaitTermination(10, TimeUnit.SECONDS)) {
        LOG.debug("The search for marks of an earlier checker is cut short");
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
