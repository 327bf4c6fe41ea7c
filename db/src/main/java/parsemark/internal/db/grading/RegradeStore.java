package parsemark.internal.db.grading;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import parsemark.internal.db.sql.SqlTypes;

/** Stores how far regrades have come, and counts what is left for one. */
public final class RegradeStore {
  private static final RowMapper<Job> ROW =
      (row, context) ->
          new Job(
              row.getLong("exercise_id"),
              row.getString("id"),
              row.getInt("revision"),
              row.getBoolean("zero_unreadable"),
              row.getString("started_by"),
              row.getInt("total"),
              new Progress(
                  row.getLong("after_seq"),
                  row.getInt("done"),
                  row.getInt("changed"),
                  row.getInt("kept"),
                  row.getBoolean("finished"),
                  SqlTypes.instant(row, "updated_at")));

  /** A regrade of all of an exercise's submissions. */
  public record Job(
      long exerciseId,
      String id,
      int revision,
      boolean zeroUnreadable,
      String startedBy,
      int total,
      Progress progress) {}

  /** How many submissions a job has been through, changed the score of, and left as they were. */
  public record Progress(
      long afterSeq, int done, int changed, int kept, boolean finished, Instant updatedAt) {}

  /** The number of submissions or variants of one revision. */
  public record Count(int revision, int count) {}

  private RegradeStore() {}

  /** Starts a job in place of the exercise's last one. */
  public static void start(Handle db, Job job) {
    db.execute("delete from regrade_job where exercise_id = ?", job.exerciseId());
    db.createUpdate(
            """
            insert into regrade_job (exercise_id, id, revision, zero_unreadable, started_by, total,
              after_seq, done, changed, kept, finished, updated_at)
            values (:exerciseId, :id, :revision, :zeroUnreadable, :startedBy, :total,
              :afterSeq, :done, :changed, :kept, :finished, :updatedAt)
            on conflict do nothing
            """)
        .bindMethods(job)
        .bindMethods(job.progress())
        .execute();
  }

  /** Moves a job on; false when it has been replaced, or moved on by another server. */
  public static boolean advance(Handle db, Job job, Progress next) {
    return db.createUpdate(
                """
                update regrade_job set after_seq = :afterSeq, done = :done, changed = :changed,
                  kept = :kept, finished = :finished, updated_at = :updatedAt
                where exercise_id = :exercise and id = :job and after_seq = :from and not finished
                """)
            .bindMethods(next)
            .bind("exercise", job.exerciseId())
            .bind("job", job.id())
            .bind("from", job.progress().afterSeq())
            .execute()
        > 0;
  }

  public static Optional<Job> find(Handle db, long exerciseId) {
    return db.select("select * from regrade_job where exercise_id = ?", exerciseId)
        .map(ROW)
        .findOne();
  }

  /** The unfinished jobs that have not moved since the given time. */
  public static List<Job> stalled(Handle db, Instant since) {
    return db.select("select * from regrade_job where not finished and updated_at <= ?", since)
        .map(ROW)
        .list();
  }

  /**
   * An exercise's submissions by the revision that marked them: either those on variants or the
   * others.
   */
  public static List<Count> submissions(Handle db, long exerciseId, boolean onVariants) {
    String variant = onVariants ? "variant_id is not null" : "variant_id is null";
    return count(db, "submission where " + variant, exerciseId);
  }

  /** The place of the newest submission to any exercise; 0 if there is none. */
  public static long lastSeq(Handle db) {
    return db.select("select max(seq) from submission").mapTo(long.class).one();
  }

  /** The grammars that students now have, by the revision that they were made from. */
  public static List<Count> variants(Handle db, long exerciseId) {
    return count(db, "variant where not retired", exerciseId);
  }

  private static List<Count> count(Handle db, String rows, long exerciseId) {
    return db.select(
            "select revision, count(*) from " + rows + " and exercise_id = ? group by revision",
            exerciseId)
        .map((row, context) -> new Count(row.getInt(1), row.getInt(2)))
        .list();
  }
}
