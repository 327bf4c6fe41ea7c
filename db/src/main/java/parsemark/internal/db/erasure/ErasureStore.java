package parsemark.internal.db.erasure;

import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Handle;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.accounts.MemberStore;
import parsemark.internal.db.courses.StudentStore;

/**
 * Erases students and courses. One short transaction puts them out of everyone's reach for good,
 * and {@link #deleteRemains} then deletes their rows, which may be very many and very large.
 */
public final class ErasureStore {
  private static final int STUDENTS_PER_STEP = 20;

  /** The rows that put a student in lists or let them in. They are small, and few for each. */
  private static final List<String> LISTINGS_OF_STUDENT =
      List.of("lti_seat", "member", "one_time_link", "grade", "extension", "lti_deadline");

  private static final List<String> WAYS_INTO_COURSE =
      List.of("course_token", "join_code", "lti_exercise_key", "lti_selection");

  /** How much a course holds. */
  public record Contents(int students, int exercises, long submissions) {}

  private ErasureStore() {}

  /**
   * Erases a student, and each account that has signed in as them and has no other use.
   *
   * @return whether any such account stays
   */
  public static boolean eraseStudent(Handle db, long studentId) {
    if (!StudentStore.lock(db, studentId)) {
      return false;
    }
    List<Account> accounts = MemberStore.allAccountsOf(db, studentId);
    for (String table : LISTINGS_OF_STUDENT) {
      db.execute("delete from " + table + " where student_id = ?", studentId);
    }
    db.execute(
        "update student set course_id = null, external_id = '', name = null, email = null,"
            + " lms_id = null where id = ?",
        studentId);
    boolean stays = false;
    for (Account account : accounts) {
      if (hasUse(db, account.id())) {
        stays = true;
      } else {
        eraseAccount(db, account.id());
      }
    }
    return stays;
  }

  /** A right of its own or a place in a course is a use. Having tried the demo is none. */
  private static boolean hasUse(Handle db, long accountId) {
    // Without the lock, two courses that erase at once would each leave the account to the other.
    ids(db, "select id from account where id = ? for update", accountId);
    return !ids(
            db,
            """
            select id from account a where id = ? and (standing not in ('VISITOR', 'ORDINARY')
              or exists (select 1 from member m join course c on c.id = m.course_id
                where m.account_id = a.id and not (c.practice and m.role = 'STUDENT')))
            """,
            accountId)
        .isEmpty();
  }

  /** Erases up to ten visitors who are too old, or are not among the newest. */
  public static void dropVisitors(Handle db, Instant createdBefore, int newestKept) {
    long beyond =
        db.select(
                "select id from account where standing = 'VISITOR' order by id desc"
                    + " limit 1 offset ?",
                newestKept)
            .mapTo(long.class)
            .findOne()
            .orElse(0L);
    List<Long> dropped =
        db.select(
                "select id from account where standing = 'VISITOR'"
                    + " and (id <= ? or created_at < ?) order by id limit 10",
                beyond,
                createdBefore)
            .mapTo(long.class)
            .list();
    dropped.forEach(id -> eraseAccount(db, id));
  }

  /** Deletes an account, and erases the students that it is. */
  private static void eraseAccount(Handle db, long accountId) {
    List<Long> students =
        ids(
            db,
            "select student_id from member where account_id = ? and role = 'STUDENT'",
            accountId);
    db.execute("delete from account where id = ?", accountId);
    students.forEach(student -> eraseStudent(db, student));
  }

  /** Deletes a course. Its students are erased with its remains. Its staff keep their accounts. */
  public static void deleteCourse(Handle db, long courseId) {
    db.execute(
        "update course set deleted = true, slug = concat('deleted ', id) where id = ?", courseId);
    for (String table : WAYS_INTO_COURSE) {
      db.execute("delete from " + table + " where course_id = ?", courseId);
    }
    db.execute(
        "delete from regrade_job where exercise_id in (select id from exercise where course_id = ?)",
        courseId);
    // Deleting this row would take all of the LMS's students with it, so it is only made
    // unfindable.
    db.execute(
        "update lti_context set id_scope = concat('deleted ', course_id), columns_url = null,"
            + " members_url = null where course_id = ?",
        courseId);
  }

  public static Contents contents(Handle db, long courseId) {
    return db.createQuery(
            """
            select (select count(*) from student where course_id = :course),
              (select count(*) from exercise where course_id = :course),
              (select coalesce(sum(g.attempts), 0) from exercise e
                join grade g on g.exercise_id = e.id where e.course_id = :course)
            """)
        .bind("course", courseId)
        .map((row, context) -> new Contents(row.getInt(1), row.getInt(2), row.getLong(3)))
        .one();
  }

  /**
   * Deletes the rows of all erased students and deleted courses, in short transactions. It may be
   * cut short at any point and run again, also by several servers at once.
   *
   * @param beforeStep may throw to end it early
   */
  public static void deleteRemains(Database db, Runnable beforeStep) {
    SteppedDelete delete = new SteppedDelete(db, beforeStep);
    deleteErasedStudents(db, delete);
    for (long course : db.read(handle -> ids(handle, "select id from course where deleted"))) {
      while (db.write(handle -> eraseSomeStudents(handle, course))) {
        deleteErasedStudents(db, delete);
      }
      delete.add(RowKey.ofId(db.table("course"), course));
      delete.flush();
    }
  }

  private static boolean eraseSomeStudents(Handle db, long courseId) {
    List<Long> students =
        ids(db, "select id from student where course_id = ? limit ?", courseId, STUDENTS_PER_STEP);
    students.stream().sorted().forEach(student -> eraseStudent(db, student));
    return !students.isEmpty();
  }

  private static void deleteErasedStudents(Database db, SteppedDelete delete) {
    String erased = "select id from student where course_id is null limit ?";
    List<Long> students;
    do {
      students = db.read(handle -> ids(handle, erased, STUDENTS_PER_STEP));
      students.forEach(student -> delete.add(RowKey.ofId(db.table("student"), student)));
      delete.flush();
    } while (!students.isEmpty());
  }

  private static List<Long> ids(Handle db, String query, Object... arguments) {
    return db.select(query, arguments).mapTo(long.class).list();
  }
}
