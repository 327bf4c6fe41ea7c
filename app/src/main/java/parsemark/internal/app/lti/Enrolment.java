package parsemark.internal.app.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.teaching.Students;
import parsemark.internal.app.web.Names;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.accounts.AccountStore;
import parsemark.internal.db.accounts.MemberStore;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.courses.RosterStore;
import parsemark.internal.db.courses.Student;
import parsemark.internal.db.courses.StudentStore;
import parsemark.internal.db.lti.LtiCourseStore;
import parsemark.internal.db.lti.LtiOutbox;
import parsemark.internal.db.lti.LtiPlatformStore;

/** Finds or creates the course and the people that an LMS speaks of. */
final class Enrolment {
  /** Someone in a course; staff have no student id. */
  record Member(long accountId, Role role, @Nullable Long studentId) {}

  private Enrolment() {}

  /** The launch's course, with the addresses of its services brought up to date. */
  static Course course(Handle db, Launch launch, Instant now) {
    long platform = launch.platform().id();
    Supplier<Optional<LtiCourseStore.Context>> find =
        () -> LtiCourseStore.context(db, platform, launch.idScope(), launch.contextId());
    LtiCourseStore.Context known =
        findOrAdd(
            db,
            platform,
            find,
            () ->
                LtiCourseStore.addContext(
                    db,
                    createCourse(db, launch, now),
                    platform,
                    launch.idScope(),
                    launch.contextId()));
    LtiCourseStore.Context fresh =
        new LtiCourseStore.Context(
            known.courseId(),
            platform,
            known.contextId(),
            launch
                .serviceAddress(Lti.GRADES + "claim/endpoint", "lineitems")
                .orElse(known.columnsUrl()),
            launch
                .serviceAddress(Lti.MEMBERS + "claim/namesroleservice", "context_memberships_url")
                .orElse(known.membersUrl()));
    if (!fresh.equals(known)) {
      LtiCourseStore.update(db, fresh);
    }
    return CourseStore.get(db, known.courseId());
  }

  private static long createCourse(Handle db, Launch launch, Instant now) {
    JsonNode context = launch.claim("context");
    String label = context.path("label").asText("");
    String title =
        Stream.of(context.path("title").asText(""), label, "Course")
            .map(Person::brief)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    ZoneId zone =
        launch
            .custom("time_zone")
            .filter(
                name ->
                    launch.person().role() != Role.STUDENT
                        && ZoneId.getAvailableZoneIds().contains(name))
            .map(ZoneId::of)
            .orElse(ZoneId.of("UTC"));
    return CourseStore.create(
            db,
            Names.slugOf("lms " + (label.isBlank() ? title : label)) + "-" + Secrets.random(5),
            title,
            zone,
            false,
            now)
        .orElseThrow()
        .id();
  }

  /** Gives the person their role in the course, in place of any that they had. */
  static Member admit(
      Handle db, long platformId, long courseId, Person person, Role role, Instant now) {
    long account =
        findOrAdd(
            db,
            platformId,
            () -> LtiCourseStore.account(db, platformId, person.subject()),
            () -> {
              long created =
                  AccountStore.create(db, null, "LMS user", Account.Standing.ORDINARY, now)
                      .orElseThrow()
                      .id();
              LtiCourseStore.addUser(db, platformId, person.subject(), created);
            });
    if (role.isStaff()) {
      // Moodle's member list has non-editing teachers as learners, and teachers can switch roles.
      LtiCourseStore.student(db, courseId, person.subject())
          .ifPresent(former -> RosterStore.deleteIfIdle(db, former));
      MemberStore.putStaff(db, courseId, account, role);
    }
    Long student = role.isStaff() ? null : seat(db, courseId, account, person, now);
    if (person.name() != null) {
      AccountStore.setName(db, account, person.name());
    }
    return new Member(account, role, student);
  }

  private static long seat(Handle db, long courseId, long account, Person person, Instant now) {
    long student =
        LtiCourseStore.student(db, courseId, person.subject())
            .filter(id -> StudentStore.lock(db, id))
            .orElseGet(
                () ->
                    StudentStore.enrol(
                            db,
                            courseId,
                            listedId(db, courseId, person)
                                .orElseGet(() -> freeId(db, courseId, account, person)))
                        .studentId());
    LtiCourseStore.addSeat(db, student, courseId, person.subject());
    MemberStore.putStudent(db, courseId, account, student);
    RosterStore.describe(db, student, person.name(), person.email(), person.lmsId());
    LtiOutbox.addMissing(db, student, now);
    return student;
  }

  /** The id under which a roster has the person. An email alone proves nothing: users edit it. */
  private static Optional<String> listedId(Handle db, long courseId, Person person) {
    List<Student> listed =
        person.lmsId() == null ? List.of() : LtiCourseStore.awaited(db, courseId, person.lmsId());
    return listed.stream()
        .filter(student -> listed.size() == 1 && !Students.differ(student.email(), person.email()))
        .map(Student::externalId)
        .findFirst();
  }

  /** The LMS's id, unless somebody else happens to work under it. */
  private static String freeId(Handle db, long courseId, long account, Person person) {
    boolean taken =
        StudentStore.find(db, courseId, person.subject())
            .filter(
                student ->
                    Students.differ(student.lmsId(), person.lmsId())
                        || Students.differ(student.email(), person.email())
                        || MemberStore.accountOf(db, student.id())
                            .filter(holder -> holder.id() != account)
                            .isPresent())
            .isPresent();
    return taken ? "lms-" + Secrets.hash(person.subject()).substring(0, 16) : person.subject();
  }

  /** Looks again under the platform's lock, since a whole class may launch at once. */
  private static <T> T findOrAdd(
      Handle db, long platformId, Supplier<Optional<T>> find, Runnable add) {
    return find.get()
        .orElseGet(
            () -> {
              LtiPlatformStore.lock(db, platformId);
              return find.get()
                  .orElseGet(
                      () -> {
                        add.run();
                        return find.get().orElseThrow();
                      });
            });
  }
}
