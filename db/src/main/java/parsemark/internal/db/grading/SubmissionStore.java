package parsemark.internal.db.grading;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.sql.DirectSql;
import parsemark.internal.db.sql.SqlTypes;
import parsemark.internal.exercises.policy.Terms;

/** Stores submissions as typed, with their marks. Lock the student before a change. */
public final class SubmissionStore {
  /** What {@link #ROW} needs of {@code submission u} and {@code student s}. */
  public static final String COLUMNS =
      "u.seq, u.id, u.exercise_id, u.student_id, s.external_id, u.attempt, u.submitted_at,"
          + " u.late_factor, u.revision, u.variant_id, u.raw_score, u.max_points,"
          + " u.answers_length";

  public static final RowMapper<Submission> ROW =
      (row, context) ->
          new Submission(
              row.getLong("seq"),
              row.getString("id"),
              row.getLong("exercise_id"),
              row.getLong("student_id"),
              row.getString("external_id"),
              row.getInt("attempt"),
              SqlTypes.instant(row, "submitted_at"),
              row.getDouble("late_factor"),
              row.getInt("revision"),
              row.getObject("variant_id", Long.class),
              row.getDouble("raw_score"),
              row.getDouble("max_points"),
              row.getInt("answers_length"));

  private static final int LONG_ANSWERS = 64 << 10;

  private static final String FROM = " from submission u join student s on s.id = u.student_id";

  /** With an outer join H2 reads the submissions first, in the order of their index. */
  private static final String FROM_IN_ORDER = FROM.replace(" join ", " left join ");

  /** An erased student's submissions are deleted a few at a time, and must not show meanwhile. */
  private static final String NOT_ERASED = " and s.course_id is not null";

  private static final String OF_STUDENT =
      " where s.course_id = ? and s.external_id = ? and u.exercise_id = ?";

  /** The outcome of marking, as it is stored. The feedback and the digest are JSON. */
  public record Marked(
      int revision,
      @Nullable Long variantId,
      double rawScore,
      double maxPoints,
      String feedback,
      String digest) {}

  /** An idempotency key, and the hash of the request that first came with it. */
  public record IdempotencyKey(String text, String requestHash) {}

  /** What a student handed in. The answers are JSON. */
  public record Entry(
      String id,
      String student,
      Instant submittedAt,
      String answers,
      @Nullable IdempotencyKey key) {}

  /** A submission made under a key, and the hash of its request. */
  public record Keyed(Submission submission, String requestHash) {}

  /** A submission's feedback, and the terms that bear on how much of it is shown. */
  public record Feedback(String json, Terms terms) {}

  private SubmissionStore() {}

  public static Submission add(
      Handle db,
      long exerciseId,
      long studentId,
      int attempt,
      double lateFactor,
      Entry entry,
      Marked marked) {
    IdempotencyKey key = entry.key();
    boolean isLong = entry.answers().length() > LONG_ANSWERS;
    long seq =
        DirectSql.insert(
                db,
                """
                insert into submission (id, exercise_id, student_id, attempt, submitted_at,
                  late_factor, idempotency_key, request_hash, answers, revision, variant_id,
                  raw_score, score, max_points, feedback, digest, answers_length)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                """,
                "seq",
                entry.id(),
                exerciseId,
                studentId,
                attempt,
                entry.submittedAt(),
                lateFactor,
                key == null ? null : key.text(),
                key == null ? null : key.requestHash(),
                isLong ? "{}" : entry.answers(),
                marked.revision(),
                marked.variantId(),
                marked.rawScore(),
                marked.rawScore() * lateFactor,
                marked.maxPoints(),
                marked.feedback(),
                marked.digest(),
                entry.answers().length())
            .orElseThrow();
    if (isLong) {
      db.execute(
          "insert into long_answers (submission_seq, student_id, answers) values (?, ?, ?)",
          seq,
          studentId,
          entry.answers());
    }
    return new Submission(
        seq,
        entry.id(),
        exerciseId,
        studentId,
        entry.student(),
        attempt,
        entry.submittedAt(),
        lateFactor,
        marked.revision(),
        marked.variantId(),
        marked.rawScore(),
        marked.maxPoints(),
        entry.answers().length());
  }

  /** Replaces a submission's mark and keeps its late penalty. */
  public static void remark(Handle db, long seq, Marked marked) {
    db.createUpdate(
            """
            update submission set revision = :revision, variant_id = :variantId,
              raw_score = :rawScore, score = cast(:rawScore as double precision) * late_factor,
              max_points = :maxPoints, feedback = :feedback, digest = :digest
            where seq = :seq
            """)
        .bindMethods(marked)
        .bind("seq", seq)
        .execute();
  }

  public static Optional<Submission> find(Handle db, String id) {
    return db.select("select " + COLUMNS + FROM + " where u.id = ?" + NOT_ERASED, id)
        .map(ROW)
        .findOne();
  }

  public static Optional<Keyed> findByKey(
      Handle db, StoredExercise exercise, String student, String key) {
    return db.select(
            "select u.request_hash, " + COLUMNS + FROM + OF_STUDENT + " and u.idempotency_key = ?",
            exercise.courseId(),
            student,
            exercise.id(),
            key)
        .map((row, context) -> new Keyed(ROW.map(row, context), row.getString("request_hash")))
        .findOne();
  }

  /** An exercise's submissions, oldest first, starting after the given {@code seq}. */
  public static List<Submission> page(Handle db, long exerciseId, long after, int limit) {
    // Naming both columns of the index lets H2 stop at the limit instead of sorting.
    String page =
        " where u.exercise_id = ? and u.seq > ?"
            + NOT_ERASED
            + " order by u.exercise_id, u.seq limit ?";
    return db.select("select " + COLUMNS + FROM_IN_ORDER + page, exerciseId, after, limit)
        .map(ROW)
        .list();
  }

  /** One student's submissions, oldest first, starting after the given {@code seq}. */
  public static List<Submission> pageOf(
      Handle db, StoredExercise exercise, String student, long after, int limit) {
    return db.select(
            "select " + COLUMNS + FROM + OF_STUDENT + " and u.seq > ? order by u.seq limit ?",
            exercise.courseId(),
            student,
            exercise.id(),
            after,
            limit)
        .map(ROW)
        .list();
  }

  /** The answers as typed, in JSON; nothing once the student has been erased. */
  public static Optional<String> answers(Handle db, long seq) {
    return db.select(
            "select coalesce(l.answers, u.answers) from submission u"
                + " left join student s on s.id = u.student_id"
                + " left join long_answers l on l.submission_seq = u.seq where u.seq = ?"
                + NOT_ERASED,
            seq)
        .mapTo(String.class)
        .findOne();
  }

  public static Optional<Feedback> feedback(Handle db, long seq) {
    return db.select(
            "select u.feedback, "
                + ExerciseStanding.TERMS
                + " from submission u"
                + ExerciseStanding.joinTerms("u.exercise_id", "u.student_id")
                + " where u.seq = ?",
            seq)
        .map(
            (row, context) ->
                new Feedback(row.getString("feedback"), ExerciseStanding.termsIn(row)))
        .findOne();
  }
}
