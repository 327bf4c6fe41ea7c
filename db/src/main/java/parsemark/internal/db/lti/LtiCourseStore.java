package parsemark.internal.db.lti;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.courses.Student;
import parsemark.internal.db.courses.StudentStore;

/** Stores which course, account and student stand for an LMS's course and users. */
public final class LtiCourseStore {
  private static final RowMapper<Context> CONTEXT = ConstructorMapper.of(Context.class);

  /** An LMS course, with the addresses of its gradebook columns and its members where known. */
  public record Context(
      long courseId,
      long platformId,
      String contextId,
      @Nullable String columnsUrl,
      @Nullable String membersUrl) {}

  /** A student's id in the LMS, and the account with which they are in the course. */
  public record Seat(String subject, long accountId) {}

  private LtiCourseStore() {}

  public static Optional<Context> context(Handle db, long courseId) {
    return db.select("select * from lti_context where course_id = ?", courseId)
        .map(CONTEXT)
        .findOne();
  }

  public static Optional<Context> context(
      Handle db, long platformId, String scope, String contextId) {
    return db.select(
            "select * from lti_context where platform_id = ? and id_scope = ? and context_id = ?",
            platformId,
            scope,
            contextId)
        .map(CONTEXT)
        .findOne();
  }

  public static void addContext(
      Handle db, long courseId, long platformId, String scope, String contextId) {
    db.execute(
        "insert into lti_context (course_id, platform_id, id_scope, context_id) values (?, ?, ?, ?)",
        courseId,
        platformId,
        scope,
        contextId);
  }

  public static void update(Handle db, Context context) {
    db.createUpdate(
            "update lti_context set columns_url = :columnsUrl, members_url = :membersUrl where course_id = :courseId")
        .bindMethods(context)
        .execute();
  }

  public static Optional<Long> account(Handle db, long platformId, String subject) {
    return db.select(
            "select account_id from lti_user where platform_id = ? and subject = ?",
            platformId,
            subject)
        .mapTo(long.class)
        .findOne();
  }

  public static void addUser(Handle db, long platformId, String subject, long accountId) {
    db.execute("insert into lti_user values (?, ?, ?)", platformId, subject, accountId);
  }

  /** A user's role in a course, through any registration of the same issuer. */
  public static Optional<Role> role(Handle db, long courseId, String issuer, String subject) {
    return db.select(
            """
            select m.role from member m join lti_user u on u.account_id = m.account_id
            join lti_platform p on p.id = u.platform_id
            where m.course_id = ? and p.issuer = ? and u.subject = ?
            """,
            courseId,
            issuer,
            subject)
        .mapTo(Role.class)
        .findFirst();
  }

  /** The LMS's ids of a course's instructors. */
  public static List<String> instructors(Handle db, long courseId) {
    return db.select(
            "select u.subject from member m join lti_user u on u.account_id = m.account_id where m.course_id = ? and m.role = 'INSTRUCTOR'",
            courseId)
        .mapTo(String.class)
        .list();
  }

  public static Optional<Long> student(Handle db, long courseId, String subject) {
    return db.select(
            "select student_id from lti_seat where course_id = ? and subject = ?",
            courseId,
            subject)
        .mapTo(long.class)
        .findOne();
  }

  /** The students who have the given LMS id from a roster, and have not come from the LMS yet. */
  public static List<Student> awaited(Handle db, long courseId, String lmsId) {
    return db.select(
            "select * from student t where course_id = ? and lms_id = ? and not exists (select 1 from lti_seat s where s.student_id = t.id)",
            courseId,
            lmsId)
        .map(StudentStore.ROW)
        .list();
  }

  public static void addSeat(Handle db, long studentId, long courseId, String subject) {
    db.execute(
        "insert into lti_seat values (?, ?, ?) on conflict do nothing",
        studentId,
        courseId,
        subject);
  }

  public static List<Seat> seats(Handle db, long courseId) {
    return db.select(
            "select s.subject, m.account_id from lti_seat s join member m on m.student_id = s.student_id where s.course_id = ?",
            courseId)
        .map(ConstructorMapper.of(Seat.class))
        .list();
  }
}
