package parsemark.internal.app.teaching;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.grading.AuditStore;
import parsemark.internal.db.grading.RegradeStore;
import parsemark.internal.db.grading.RegradeStore.Job;
import parsemark.internal.db.grading.RegradeStore.Progress;
import parsemark.internal.db.sql.UnavailableException;

/**
 * Applies regrades in the background. A batch and the job's progress are one transaction, so after
 * a crash any server goes on where the last one stopped.
 */
final class RegradeJobs {
  private static final Logger LOG = LoggerFactory.getLogger(RegradeJobs.class);
  private static final Duration STALL = Duration.ofSeconds(30);

  private final Services services;
  private final Database db;
  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "regrade"));

  RegradeJobs(Services services) {
    this.services = services;
    db = services.db();
    services.onStart(this::watch);
    services.onStop(this::stop);
  }

  private void watch() {
    worker.execute(() -> resume(Duration.ZERO));
    Future<?> watch =
        worker.scheduleWithFixedDelay(
            () -> resume(STALL), STALL.toSeconds(), STALL.toSeconds(), TimeUnit.SECONDS);
    services.onStop(() -> watch.cancel(false));
  }

  private void resume(Duration idle) {
    try {
      db.read(handle -> RegradeStore.stalled(handle, services.clock().instant().minus(idle)))
          .forEach(job -> run(job.exerciseId()));
    } catch (UnavailableException unavailable) {
      LOG.debug("Regrades wait for the database", unavailable);
    }
  }

  void start(StoredExercise exercise, boolean zeroUnreadable, int total, AuditStore.Author by) {
    Progress none = new Progress(0, 0, 0, 0, false, by.at());
    Job job =
        new Job(
            exercise.id(),
            Secrets.random(16),
            exercise.revision(),
            zeroUnreadable,
            by.name(),
            total,
            none);
    db.change(handle -> RegradeStore.start(handle, job));
    worker.execute(() -> run(exercise.id()));
  }

  /** Takes one step and queues the next, so that the jobs of several courses take turns. */
  private void run(long exerciseId) {
    try {
      Optional<Job> job =
          db.read(handle -> RegradeStore.find(handle, exerciseId))
              .filter(found -> !found.progress().finished() && !worker.isShutdown());
      if (job.isPresent() && step(job.get()) && !worker.isShutdown()) {
        worker.execute(() -> run(exerciseId));
      }
    } catch (RuntimeException failure) {
      LOG.warn("A regrade has paused and will be taken up again", failure);
    }
  }

  private boolean step(Job job) {
    StoredExercise exercise = db.read(handle -> ExerciseStore.get(handle, job.exerciseId()));
    Regrade regrade = new Regrade(services, at(exercise, job.revision()), job.zeroUnreadable());
    Progress last = job.progress();
    List<RegradeOutcome> batch = regrade.batch(last.afterSeq());
    Progress next =
        new Progress(
            batch.isEmpty() ? last.afterSeq() : Regrade.lastSeq(batch),
            last.done() + batch.size(),
            last.changed() + (int) batch.stream().filter(RegradeOutcome::changesScore).count(),
            last.kept() + (int) batch.stream().filter(RegradeOutcome::isKept).count(),
            batch.isEmpty(),
            services.clock().instant());
    return db.write(
        handle -> {
          boolean ours = RegradeStore.advance(handle, job, next);
          if (ours) {
            regrade.apply(handle, batch, new AuditStore.Author(job.startedBy(), next.updatedAt()));
          }
          return ours;
        });
  }

  /** A job keeps to the revision that was previewed, even if the exercise is edited meanwhile. */
  private static StoredExercise at(StoredExercise exercise, int revision) {
    return new StoredExercise(
        exercise.id(),
        exercise.courseId(),
        exercise.slug(),
        revision,
        exercise.title(),
        exercise.maxPoints(),
        exercise.keepLast(),
        exercise.archived());
  }

  private void stop() {
    worker.shutdown();
    try {
      if (!worker.awaitTermination(10, TimeUnit.SECONDS)) {
        LOG.warn("A regrade is cut short and will go on at the next start");
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
