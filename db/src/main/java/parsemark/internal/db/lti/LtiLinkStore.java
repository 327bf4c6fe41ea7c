package parsemark.internal.db.lti;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.sql.SqlTypes;

/** Stores which exercise each link in an LMS opens, and the dates that come with it. */
public final class LtiLinkStore {
  /** An activity in the LMS, with the address of its gradebook column where known. */
  public record Link(long id, long exerciseId, @Nullable String columnUrl) {}

  /** A course in which a link stands for the exercise {@code slug}. */
  public record Holder(long courseId, String issuer, String contextId, String slug) {}

  /** An exercise that was picked in the LMS and has marks, but no link that has been opened. */
  public record Unopened(
      long exerciseId, long courseId, long platformId, String columnsUrl, String linkKey) {}

  private LtiLinkStore() {}

  /** The key that links to an exercise carry, which is {@code fresh} if it has none yet. */
  public static String keyOf(Handle db, long courseId, String slug, String fresh) {
    return db.select(
            "select link_key from lti_exercise_key where course_id = ? and slug = ?",
            courseId,
            slug)
        .mapTo(String.class)
        .findFirst()
        .orElseGet(
            () -> {
              addKey(db, courseId, fresh, slug);
              return fresh;
            });
  }

  /** Maps a link's key to an exercise of the course, unless the key is mapped there already. */
  public static void addKey(Handle db, long courseId, String key, String slug) {
    db.execute(
        "insert into lti_exercise_key values (?, ?, ?) on conflict do nothing",
        courseId,
        key,
        slug);
  }

  /** The courses that hold a key, the newest first. */
  public static List<Holder> holders(Handle db, String key) {
    return db.select(
            """
            select k.course_id, p.issuer, c.context_id, k.slug from lti_exercise_key k
            join lti_context c on c.course_id = k.course_id join lti_platform p on p.id = c.platform_id
            where k.link_key = ? order by k.course_id desc
            """,
            key)
        .map(ConstructorMapper.of(Holder.class))
        .list();
  }

  /** The LMS courses that have an exercise of the name. */
  public static List<Holder> holdersOfName(Handle db, String slug) {
    return db.select(
            """
            select e.course_id, p.issuer, c.context_id, e.slug from exercise e
            join lti_context c on c.course_id = e.course_id join lti_platform p on p.id = c.platform_id
            where e.slug = ?
            """,
            slug)
        .map(ConstructorMapper.of(Holder.class))
        .list();
  }

  /** The titles of the other courses that share an exercise with this one. */
  public static List<String> relatives(Handle db, long courseId) {
    return db.select(
            """
            select title from course where id in (
              select other.course_id from lti_exercise_key own
              join lti_exercise_key other on other.link_key = own.link_key
              where own.course_id = ? and other.course_id > own.course_id)
            order by id
            """,
            courseId)
        .mapTo(String.class)
        .list();
  }

  public static Optional<Link> find(Handle db, long courseId, String resourceLinkId) {
    return db.select(
            "select * from lti_link where course_id = ? and resource_link_id = ?",
            courseId,
            resourceLinkId)
        .map(ConstructorMapper.of(Link.class))
        .findOne();
  }

  /** The LMS's ids of the links in a link's course that open other exercises than it does. */
  public static Set<String> toOtherExercises(Handle db, long linkId) {
    return db.select(
            """
            select o.resource_link_id from lti_link l
            join lti_link o on o.course_id = l.course_id and o.exercise_id <> l.exercise_id
            where l.id = ?
            """,
            linkId)
        .mapTo(String.class)
        .set();
  }

  /** Adds or changes a link, and gives its id. */
  public static long put(
      Handle db, long courseId, String resourceLinkId, long exerciseId, @Nullable String column) {
    db.execute(
        "insert into lti_link (course_id, resource_link_id, exercise_id) values (?, ?, ?) on conflict do nothing",
        courseId,
        resourceLinkId,
        exerciseId);
    long id = find(db, courseId, resourceLinkId).orElseThrow().id();
    db.createUpdate(
            "update lti_link set exercise_id = :exerciseId, column_url = :columnUrl where id = :id")
        .bindMethods(new Link(id, exerciseId, column))
        .execute();
    return id;
  }

  /** Keeps a column that was looked up; false when a launch has named one meanwhile. */
  public static boolean replaceColumn(Handle db, long linkId, @Nullable String old, String column) {
    return db.execute(
            "update lti_link set column_url = ? where id = ? and coalesce(column_url, '') = ?",
            column,
            linkId,
            old == null ? "" : old)
        == 1;
  }

  /** Deletes a link if another one sends the same marks to the given column. True if it did. */
  public static boolean deleteIfServed(Handle db, long linkId, String column) {
    return db.execute(
            """
            delete from lti_link where id = ? and exercise_id in (
              select exercise_id from lti_link where column_url = ? and id <> ?)
            """,
            linkId,
            column,
            linkId)
        == 1;
  }

  /**
   * Clears the gradebook column of each link where a mark was refused for the given reason. A
   * student's id limits that to their marks.
   */
  public static void forgetColumns(
      Handle db, long courseId, @Nullable Long studentId, String reason) {
    db.execute(
        """
        update lti_link set column_url = null where course_id = ? and id in (
          select link_id from lti_score where reason = ? and student_id between ? and ?)
        """,
        courseId,
        reason,
        studentId == null ? 0 : studentId,
        studentId == null ? Long.MAX_VALUE : studentId);
  }

  public static List<Unopened> unopened(Handle db) {
    return db.select(
            """
            select e.id as exercise_id, c.course_id, c.platform_id, c.columns_url, k.link_key
            from lti_exercise_key k join lti_context c on c.course_id = k.course_id
            join exercise e on e.course_id = k.course_id and e.slug = k.slug
            where c.columns_url is not null and not e.archived
              and not exists (select 1 from lti_link l where l.exercise_id = e.id)
              and exists (select 1 from grade g join lti_seat s on s.student_id = g.student_id
                where g.exercise_id = e.id)
            """)
        .map(ConstructorMapper.of(Unopened.class))
        .list();
  }

  /** The ids of a course's exercises that some link opens. */
  public static Set<Long> linkedExercises(Handle db, long courseId) {
    return db.select("select exercise_id from lti_link where course_id = ?", courseId)
        .mapTo(long.class)
        .set();
  }

  /** Replaces the dates for students to whom the LMS has given none of their own. */
  public static void setClassDeadline(
      Handle db, long exerciseId, @Nullable Instant due, @Nullable Instant closes) {
    db.execute(
        "insert into lti_class_deadline (exercise_id) values (?) on conflict do nothing",
        exerciseId);
    db.createUpdate("update lti_class_deadline set due = ?, closes = ? where exercise_id = ?")
        .bindByType(0, due, Instant.class)
        .bindByType(1, closes, Instant.class)
        .bind(2, exerciseId)
        .execute();
  }

  /** The due date of a student's latest launch. */
  public static Optional<Instant> due(Handle db, long exerciseId, long studentId) {
    return db.select(
            "select due from lti_deadline where exercise_id = ? and student_id = ? and due is not null",
            exerciseId,
            studentId)
        .map((row, context) -> SqlTypes.instant(row, "due"))
        .findOne();
  }

  /** Replaces the dates that the LMS has set for a student, whose row must be locked. */
  public static void setDeadline(
      Handle db, long exerciseId, long studentId, @Nullable Instant due, @Nullable Instant closes) {
    db.execute(
        "delete from lti_deadline where exercise_id = ? and student_id = ?", exerciseId, studentId);
    if (due != null || closes != null) {
      db.createUpdate("insert into lti_deadline values (?, ?, ?, ?)")
          .bind(0, exerciseId)
          .bind(1, studentId)
          .bindByType(2, due, Instant.class)
          .bindByType(3, closes, Instant.class)
          .execute();
    }
  }
}
