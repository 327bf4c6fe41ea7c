package parsemark.internal.db.lti;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.sql.DirectSql;

/** The marks that are on their way to an LMS: one row for each link and student. */
public final class LtiOutbox {
  private static final String ROW = " where link_id = :linkId and student_id = :studentId";
  private static final String AGAIN =
      "update lti_score set changes = changes + 1, try_at = ?, failures = 0";
  private static final String ADD =
      """
      insert into lti_score (link_id, student_id, changes, try_at, failures, held_until)
      select l.id, g.student_id, 0, cast(? as timestamp with time zone), 0, cast(? as timestamp with time zone)
      from lti_link l join grade g on g.exercise_id = l.exercise_id
      join lti_seat s on s.student_id = g.student_id
      """;

  /** A row that is due, and the platform that it goes to. */
  public record Due(long linkId, long studentId, long platformId) {}

  /**
   * A row that this server has reserved for sending, with the current mark.
   *
   * @param linkKey null for an exercise that has never been picked in the LMS
   * @param score null when the student no longer has a mark
   */
  public record Delivery(
      long linkId,
      long studentId,
      long courseId,
      long changes,
      int failures,
      @Nullable String accepted,
      String subject,
      String resourceLinkId,
      @Nullable String columnUrl,
      @Nullable String columnsUrl,
      String slug,
      @Nullable String linkKey,
      String title,
      double maxPoints,
      @Nullable Double score,
      @Nullable String comment,
      @Nullable Instant submittedAt) {}

  /** A mark that has not arrived; it is refused when it will not be tried again. */
  public record Undelivered(
      long studentId,
      String student,
      String exercise,
      @Nullable Instant tryAt,
      @Nullable String reason) {}

  public record Counts(int delivered, int pending, int refused) {}

  private LtiOutbox() {}

  /** Queues a student's mark for each link to the exercise. */
  public static void markChanged(Handle db, long exerciseId, long studentId, Instant now) {
    for (long link :
        DirectSql.list(
            db,
            "select id from lti_link where exercise_id = ?",
            row -> row.getLong(1),
            exerciseId)) {
      if (db.execute(AGAIN + " where link_id = ? and student_id = ?", now, link, studentId) == 0) {
        addMissing(db, studentId, now);
      }
    }
  }

  /** Queues those marks of a student that have never been queued. */
  public static void addMissing(Handle db, long studentId, Instant now) {
    db.execute(
        ADD + " and l.course_id = s.course_id where s.student_id = ? on conflict do nothing",
        now,
        now,
        studentId);
  }

  /** Queues every mark of a link anew, whatever the LMS has accepted before. */
  public static void resendLink(Handle db, long linkId, Instant now) {
    db.execute(AGAIN + ", accepted = null where link_id = ?", now, linkId);
    db.execute(ADD + " where l.id = ? on conflict do nothing", now, now, linkId);
  }

  public static void resendCourse(Handle db, long courseId, Instant now) {
    for (long link :
        db.select("select id from lti_link where course_id = ? order by id", courseId)
            .mapTo(long.class)
            .list()) {
      resendLink(db, link, now);
    }
  }

  /** Tries a course's failed marks again at once: one student's, or with null all. */
  public static void retry(Handle db, long courseId, @Nullable Long studentId, Instant now) {
    db.execute(
        AGAIN
            + " where reason is not null and student_id between ? and ? and link_id in (select id from lti_link where course_id = ?)",
        now,
        studentId == null ? 0 : studentId,
        studentId == null ? Long.MAX_VALUE : studentId,
        courseId);
  }

  /**
   * The rows that are due, except those of the given platforms. Rows that keep failing do not delay
   * the others.
   */
  public static List<Due> due(Handle db, Instant now, Collection<Long> paused, int limit) {
    return db.createQuery(
            """
            select o.link_id, o.student_id, c.platform_id from lti_score o
            join lti_link l on l.id = o.link_id join lti_context c on c.course_id = l.course_id
            where o.try_at <= :now and o.held_until <= :now and c.platform_id not in (<paused>)
            order by o.failures, o.try_at limit :limit
            """)
        .bind("now", now)
        .bind("limit", limit)
        .bindList("paused", Stream.concat(Stream.of(0L), paused.stream()).toList())
        .map(ConstructorMapper.of(Due.class))
        .list();
  }

  /**
   * Reserves a row for this server until the given time, unless another server has. Until it is
   * released, what the LMS holds counts as unknown: the server may die after sending.
   */
  public static Optional<Delivery> hold(Handle db, Due due, Instant now, Instant until) {
    int held =
        db.createUpdate(
                "update lti_score set held_until = :until"
                    + ROW
                    + " and try_at <= :now and held_until <= :now")
            .bindMethods(due)
            .bind("now", now)
            .bind("until", until)
            .execute();
    if (held == 0) {
      return Optional.empty();
    }
    Optional<Delivery> delivery =
        db.createQuery(
                """
            select o.link_id, o.student_id, o.changes, o.failures, o.accepted, s.subject, l.resource_link_id,
              l.course_id, l.column_url, c.columns_url, e.slug, e.title, e.max_points,
              (select min(link_key) from lti_exercise_key k
                where k.course_id = l.course_id and k.slug = e.slug) as link_key,
              g.score, g.override_comment as comment, b.submitted_at
            from lti_score o join lti_seat s on s.student_id = o.student_id
            join lti_link l on l.id = o.link_id join lti_context c on c.course_id = l.course_id
            join exercise e on e.id = l.exercise_id
            left join grade g on g.exercise_id = e.id and g.student_id = o.student_id
            left join submission b on b.seq = g.submission_seq
            where o.link_id = :linkId and o.student_id = :studentId
            """)
            .bindMethods(due)
            .map(ConstructorMapper.of(Delivery.class))
            .findOne();
    db.createUpdate("update lti_score set accepted = null" + ROW).bindMethods(due).execute();
    return delivery;
  }

  /**
   * How a try ended.
   *
   * @param accepted what the LMS now holds; null when that is not known
   * @param tryAt null when the row is delivered or refused
   * @param heldUntil the earliest time of the next send
   */
  public record Outcome(
      @Nullable String accepted,
      @Nullable String reason,
      @Nullable Instant tryAt,
      Instant heldUntil) {}

  /**
   * Stores the outcome of a delivery and ends the reservation. The row stays pending if its mark
   * has changed meanwhile.
   */
  public static void release(Handle db, Delivery delivery, Outcome outcome) {
    db.createUpdate(
            """
            update lti_score set held_until = :o.heldUntil, reason = :o.reason, failures = :failuresNow,
              accepted = case when changes = :changes then cast(:o.accepted as varchar) end,
              try_at = case when changes = :changes then cast(:o.tryAt as timestamp with time zone) else try_at end
            """
                + ROW)
        .bindMethods(delivery)
        .bindMethods("o", outcome)
        .bind("failuresNow", outcome.reason() == null ? 0 : delivery.failures() + 1)
        .execute();
  }

  public static Counts counts(Handle db, long courseId) {
    return db.select(
            """
            select count(case when try_at is null and reason is null then 1 end) as delivered,
              count(try_at) as pending, count(case when try_at is null then reason end) as refused
            from lti_score o join lti_link l on l.id = o.link_id where l.course_id = ?
            """,
            courseId)
        .map(ConstructorMapper.of(Counts.class))
        .one();
  }

  /** The refused marks and then the pending ones. */
  public static List<Undelivered> undelivered(Handle db, long courseId, int limit) {
    return db.select(
            """
            select o.student_id, coalesce(s.name, s.external_id) as student, e.title as exercise, o.try_at, o.reason
            from lti_score o join lti_link l on l.id = o.link_id
            join student s on s.id = o.student_id join exercise e on e.id = l.exercise_id
            where l.course_id = ? and (o.try_at is not null or o.reason is not null)
            order by o.try_at nulls first, o.student_id limit ?
            """,
            courseId,
            limit)
        .map(ConstructorMapper.of(Undelivered.class))
        .list();
  }
}
