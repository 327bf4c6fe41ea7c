package parsemark.internal.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Types;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.accounts.AccountStore;
import parsemark.internal.db.accounts.MemberStore;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.courses.RosterStore;
import parsemark.internal.db.courses.StudentStore;
import parsemark.internal.db.erasure.ErasureStore;
import parsemark.internal.db.erasure.StudentRecords;
import parsemark.internal.db.grading.ReportStore;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.db.grading.SubmissionStore;
import parsemark.internal.db.schema.Schema;
import parsemark.internal.db.schema.Table;
import parsemark.internal.db.sql.StepSize;
import parsemark.internal.db.testing.Engine;

class ErasureTest {
  /** The tables that belong to no course and no account. A new table belongs here only rarely. */
  private static final Set<String> OF_THE_SERVER =
      Set.of("lti_invitation", "lti_key", "lti_login", "lti_platform", "sent_form", "sign_in_try");

  @TempDir Path folder;

  /** The names of a table and of all that its rows own, directly or not. */
  private static Set<String> owned(Table table) {
    Set<String> names = new TreeSet<>(Set.of(table.name()));
    table.children().forEach(child -> names.addAll(owned(child.table())));
    return names;
  }

  private static Map<String, Long> counts(Database db) {
    Map<String, Long> counts = new TreeMap<>();
    db.tables().keySet().forEach(table -> counts.put(table, number(db, "count(*) from " + table)));
    return counts;
  }

  private static long number(Database db, String query) {
    return db.read(handle -> handle.select("select " + query).mapTo(long.class).one());
  }

  /**
   * Puts a row into every table, whatever the tables are. All its numbers and ids are {@code n}.
   */
  private static void fillEveryTable(Database db, int n) {
    List<Table> ownersFirst = new ArrayList<>(db.tables().values());
    Collections.reverse(ownersFirst);
    Map<String, String> special =
        Map.of("standing", "ORDINARY", "role", "STUDENT", "time_zone", "UTC");
    for (Table table : ownersFirst) {
      Map<String, Object> row = new LinkedHashMap<>();
      for (Schema.Column column : table.columns()) {
        row.put(
            column.name(),
            switch (column.type()) {
              case Types.VARCHAR -> special.getOrDefault(column.name(), "text" + n);
              case Types.BOOLEAN, Types.BIT -> false;
              case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> Samples.NOW;
              default -> n;
            });
      }
      String insert =
          "insert into %s (%s) values (%s)"
              .formatted(
                  table.name(),
                  Schema.quoted(List.copyOf(row.keySet())),
                  String.join(", ", Collections.nCopies(row.size(), "?")));
      db.change(handle -> handle.execute(insert, row.values().toArray()));
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyTableIsExportedAndErasedWithItsOwner(Engine engine) throws IOException {
    try (Database db = engine.open(folder)) {
      Set<String> ofStudent = owned(db.table("student"));
      Set<String> ofCourse = owned(db.table("course"));
      Set<String> ofAccount = owned(db.table("account"));
      for (Table table : db.tables().values()) {
        String name = table.name();
        assertThat(table.key()).as("the primary key of %s", name).isNotEmpty();
        assertThat(ofCourse.contains(name) || ofAccount.contains(name))
            .as("whether %s is deleted with a course or an account", name)
            .isNotEqualTo(OF_THE_SERVER.contains(name));
        assertThat(table.hasColumn("student_id") || name.equals("student"))
            .as("whether %s is exported, which must be when it is erased with a student", name)
            .isEqualTo(ofStudent.contains(name));
      }
      fillEveryTable(db, 1);
      fillEveryTable(db, 2);
      for (String table : StudentRecords.tables(db)) {
        List<Object> students = new ArrayList<>();
        StudentRecords.forEach(db, table, 1, row -> students.add(row.get("student_id")));
        assertThat(students).as(table).containsExactly(1L);
      }

      db.change(handle -> ErasureStore.eraseStudent(handle, 1));
      ErasureStore.deleteRemains(db, () -> {});
      counts(db)
          .forEach(
              (table, rows) ->
                  assertThat(rows)
                      .as(table)
                      .isEqualTo(ofStudent.contains(table) || ofAccount.contains(table) ? 1 : 2));

      db.change(handle -> ErasureStore.deleteCourse(handle, 2));
      ErasureStore.deleteRemains(db, () -> {});
      counts(db)
          .forEach(
              (table, rows) ->
                  assertThat(rows)
                      .as(table)
                      .isEqualTo(
                          ofStudent.contains(table) || ofAccount.contains(table)
                              ? 0
                              : ofCourse.contains(table) ? 1 : 2));
      assertThat(db.read(CourseStore::all)).extracting(Course::id).containsExactly(1L);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aStudentIsGoneAtOnceAndDeletedInSmallStepsThatCanBeCutShort(Engine engine)
      throws IOException {
    try (Database db = engine.open(folder)) {
      StoredExercise exercise = db.write(handle -> Samples.exercise(handle, "c", false));
      String large = "x".repeat(1 << 20);
      int small = StepSize.MAX_ROWS + 50;
      List<Submission> work =
          db.write(
              handle ->
                  IntStream.range(0, small + 3)
                      .mapToObj(
                          n -> Samples.submit(handle, exercise, "ada", 1, n < 3 ? large : "{}"))
                      .toList());
      Submission first = work.get(0);
      List<Object> exported = new ArrayList<>();
      StudentRecords.forEach(
          db, "submission", first.studentId(), row -> exported.add(row.get("id")));
      assertThat(exported).isEqualTo(work.stream().map(Submission::id).toList());

      db.change(
          handle -> {
            ErasureStore.eraseStudent(handle, first.studentId());
            assertThat(RosterStore.seats(handle, exercise.courseId())).isEmpty();
            assertThat(ReportStore.results(handle, exercise.id())).isEmpty();
            assertThat(ReportStore.work(handle, exercise.id(), true)).isEmpty();
            assertThat(SubmissionStore.page(handle, exercise.id(), 0, 10)).isEmpty();
            assertThat(SubmissionStore.find(handle, first.id())).isEmpty();
            assertThat(SubmissionStore.answers(handle, first.seq())).isEmpty();
            assertThat(StudentStore.lock(handle, first.studentId())).isFalse();
            assertThat(Samples.submit(handle, exercise, "ada", 1, "{}").attempt()).isEqualTo(1);
          });

      for (int left = 2; left >= 0; left--) {
        deleteOneStep(db);
        assertThat(number(db, "count(*) from long_answers")).isEqualTo(left);
      }
      deleteOneStep(db);
      assertThat(number(db, "count(*) from submission"))
          .isEqualTo(work.size() + 1L - StepSize.MAX_ROWS);
      ErasureStore.deleteRemains(db, () -> {});
      assertThat(counts(db)).containsEntry("student", 1L).containsEntry("submission", 1L);
    }
  }

  private static void deleteOneStep(Database db) {
    AtomicInteger steps = new AtomicInteger();
    assertThatThrownBy(
            () ->
                ErasureStore.deleteRemains(
                    db,
                    () -> {
                      if (steps.incrementAndGet() > 1) {
                        throw new CancellationException();
                      }
                    }))
        .isInstanceOf(CancellationException.class);
  }

  private static long account(Handle db, String username, Account.Standing standing) {
    return AccountStore.create(db, username, username, standing, Samples.NOW).orElseThrow().id();
  }

  private static long seat(Handle db, Course course, long account) {
    long student = StudentStore.enrol(db, course.id(), "s" + account).studentId();
    MemberStore.putStudent(db, course.id(), account, student);
    return student;
  }

  @ParameterizedTest
  @EnumSource
  void anAccountGoesWithItsStudentUnlessItHasAnotherUse(Engine engine) throws IOException {
    try (Database database = engine.open(folder)) {
      database.change(
          db -> {
            Course course = Samples.course(db, "course");
            Course other = Samples.course(db, "other");
            Course demo =
                CourseStore.create(db, "demo", "Demo", ZoneOffset.UTC, true, Samples.NOW)
                    .orElseThrow();
            Map<String, Long> accounts = new HashMap<>();
            List<Long> students = new ArrayList<>();
            for (String name : List.of("plain", "left", "replaced", "demo", "both", "assists")) {
              accounts.put(name, account(db, name, Account.Standing.ORDINARY));
              students.add(seat(db, course, accounts.get(name)));
            }
            students.add(seat(db, course, account(db, "teaches", Account.Standing.INSTRUCTOR)));
            MemberStore.remove(db, course.id(), accounts.get("left"));
            MemberStore.putStudent(
                db, course.id(), account(db, "next", Account.Standing.ORDINARY), students.get(2));
            seat(db, demo, accounts.get("demo"));
            seat(db, other, accounts.get("both"));
            MemberStore.putStaff(db, course.id(), accounts.get("assists"), Role.ASSISTANT);

            assertThat(students.stream().map(id -> ErasureStore.eraseStudent(db, id)))
                .containsExactly(false, false, false, false, true, true, true);
            assertThat(db.select("select username from account").mapTo(String.class).list())
                .containsExactlyInAnyOrder("both", "assists", "teaches");
            assertThat(RosterStore.seats(db, demo.id())).isEmpty();
            assertThat(RosterStore.seats(db, other.id())).hasSize(1);
          });
    }
  }

  @Test
  void accountsThatLeftBeforeTheUpgradeAreErasedToo() throws IOException {
    Location old = Location.folder(folder);
    Migrations.applyUpTo(old, 4);
    Jdbi.create(old.url())
        .useHandle(
            db ->
                db.execute(
                    """
                    insert into course values (1, 'c', 'C', 'UTC', false, now());
                    insert into account (id, username, name, standing, created_at) values
                      (1, 'member', '', 'ORDINARY', now()), (2, null, '', 'ORDINARY', now()),
                      (3, 'joined', '', 'ORDINARY', now()), (4, 'bystander', '', 'ORDINARY', now());
                    insert into student (id, course_id, external_id) values
                      (1, 1, 'a'), (2, 1, 'b'), (3, 1, 'account:joined'), (4, 1, 'bystander');
                    insert into member values (1, 1, 'STUDENT', 1);
                    insert into lti_platform values (1, '', '', '', '', '', '', null, '', '', true);
                    insert into lti_context values (1, 1, '', '', null, null);
                    insert into lti_user values (1, 'subject', 2);
                    insert into lti_seat values (2, 1, 'subject')
                    """));
    try (Database db = new Database(old)) {
      db.change(handle -> ErasureStore.deleteCourse(handle, 1));
      ErasureStore.deleteRemains(db, () -> {});
      assertThat(db.read(handle -> AccountStore.with(handle, Account.Standing.ORDINARY)).stream())
          .extracting(Account::username)
          .containsExactly("bystander");
    }
  }
}
