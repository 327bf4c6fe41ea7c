package parsemark.internal.db.accounts;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.db.courses.Role;

/** Stores each account's role in each course, and the codes with which students join. */
public final class MemberStore {
  private static final RowMapper<Member> MEMBER =
      (row, context) ->
          new Member(AccountStore.ROW.map(row, context), Role.valueOf(row.getString("role")));
  private static final String MEMBERS =
      "select a.*, m.role from member m join account a on a.id = m.account_id";

  /**
   * An account's place in a course.
   *
   * @param student the opaque id of a student; staff have none
   */
  public record Membership(Course course, Role role, @Nullable String student) {}

  /** An account with its role in one course. */
  public record Member(Account account, Role role) {}

  private MemberStore() {}

  /** An account's courses, the newest first. */
  public static List<Membership> of(Handle db, long accountId) {
    return db.select(
            """
            select c.*, m.role, s.external_id from member m
            join course c on c.id = m.course_id
            left join student s on s.id = m.student_id
            where m.account_id = ? and not c.deleted order by c.id desc
            """,
            accountId)
        .map(
            (row, context) ->
                new Membership(
                    CourseStore.ROW.map(row, context),
                    Role.valueOf(row.getString("role")),
                    row.getString("external_id")))
        .list();
  }

  public static Optional<Member> find(Handle db, long courseId, long accountId) {
    return db.select(MEMBERS + " where m.course_id = ? and a.id = ?", courseId, accountId)
        .map(MEMBER)
        .findOne();
  }

  /** The account that signs in as a student, if any does. */
  public static Optional<Account> accountOf(Handle db, long studentId) {
    return db.select(MEMBERS + " where m.student_id = ?", studentId)
        .map(AccountStore.ROW)
        .findOne();
  }

  /** The accounts that sign in as a student or once did. */
  public static List<Account> allAccountsOf(Handle db, long studentId) {
    return db.select(
            "select a.* from student_account s join account a on a.id = s.account_id"
                + " where s.student_id = ? order by a.id",
            studentId)
        .map(AccountStore.ROW)
        .list();
  }

  public static List<Member> staff(Handle db, long courseId) {
    return db.select(
            MEMBERS + " where m.course_id = ? and m.role <> 'STUDENT' order by m.role desc, a.name",
            courseId)
        .map(MEMBER)
        .list();
  }

  /**
   * Lets an account sign in as a student. This replaces its role in the course, and the student's
   * earlier account.
   */
  public static void putStudent(Handle db, long courseId, long accountId, long studentId) {
    db.execute("delete from member where student_id = ? and account_id <> ?", studentId, accountId);
    db.execute("delete from one_time_link where student_id = ?", studentId);
    put(db, courseId, accountId, Role.STUDENT, studentId);
    db.execute(
        "insert into student_account (student_id, account_id) values (?, ?) on conflict do nothing",
        studentId,
        accountId);
  }

  /** Makes the account an instructor or an assistant, in place of any role it had. */
  public static void putStaff(Handle db, long courseId, long accountId, Role role) {
    put(db, courseId, accountId, role, null);
  }

  private static void put(
      Handle db, long courseId, long accountId, Role role, @Nullable Long studentId) {
    db.execute(
        "insert into member (course_id, account_id, role) values (?, ?, ?) on conflict do nothing",
        courseId,
        accountId,
        role.name());
    db.createUpdate(
            "update member set role = ?, student_id = ? where course_id = ? and account_id = ?")
        .bind(0, role.name())
        .bind(1, studentId)
        .bind(2, courseId)
        .bind(3, accountId)
        .execute();
  }

  /** Takes an account out of a course, with the course's links to its password. Work stays. */
  public static void remove(Handle db, long courseId, long accountId) {
    db.execute(
        "delete from one_time_link where course_id = ? and account_id = ?", courseId, accountId);
    db.execute("delete from member where course_id = ? and account_id = ?", courseId, accountId);
  }

  public static Optional<String> joinCode(Handle db, long courseId) {
    return db.select("select code from join_code where course_id = ?", courseId)
        .mapTo(String.class)
        .findOne();
  }

  /** Replaces a course's join code; null leaves it without one. */
  public static void setJoinCode(Handle db, long courseId, @Nullable String code) {
    db.execute("delete from join_code where course_id = ?", courseId);
    if (code != null) {
      db.execute(
          "insert into join_code (course_id, code) values (?, ?) on conflict do nothing",
          courseId,
          code);
    }
  }

  public static Optional<Course> courseToJoin(Handle db, String code) {
    return db.select(
            "select c.* from course c join join_code j on j.course_id = c.id where j.code = ?",
            code)
        .map(CourseStore.ROW)
        .findOne();
  }
}
