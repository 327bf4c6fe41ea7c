package parsemark.internal.app.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import parsemark.internal.app.web.Names;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.MemberStore;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.lti.LtiCourseStore;
import parsemark.internal.db.lti.LtiPlatform;

/**
 * Makes a course's students those of the LMS's member list. Staff get their rights by launching.
 */
record RosterSync(Database db, PlatformServices services) {
  private static final String MEDIA = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";
  private static final int MAX_PAGES = 500;
  private static final int MAX_MEMBERS = 50_000;
  private static final Duration TIME_LIMIT = Duration.ofMinutes(2);
  private static final int PER_TRANSACTION = 100;

  /** How many students the LMS lists, and how many have left. Their work stays. */
  record Outcome(int students, int left) {}

  Outcome run(LtiPlatform platform, LtiCourseStore.Context context, Instant now) {
    if (context.membersUrl() == null) {
      throw PlatformException.refused(
          "The LMS does not offer its member list. Allow that service in the tool's settings there, then open an activity once.");
    }
    long course = context.courseId();
    List<Person> students = students(platform, context.membersUrl());
    for (int from = 0; from < students.size(); from += PER_TRANSACTION) {
      List<Person> some = students.subList(from, Math.min(students.size(), from + PER_TRANSACTION));
      db.change(handle -> some.forEach(person -> enrol(handle, platform, course, person, now)));
    }
    Set<String> listed = students.stream().map(Person::subject).collect(Collectors.toSet());
    return db.write(
        handle -> {
          List<LtiCourseStore.Seat> seats = LtiCourseStore.seats(handle, course);
          List<LtiCourseStore.Seat> gone =
              seats.stream().filter(seat -> !listed.contains(seat.subject())).toList();
          gone.forEach(seat -> MemberStore.remove(handle, course, seat.accountId()));
          return new Outcome(seats.size() - gone.size(), gone.size());
        });
  }

  /** Moodle lists a non-editing teacher as a learner, so the list never demotes anyone. */
  private static void enrol(
      Handle db, LtiPlatform platform, long course, Person person, Instant now) {
    if (LtiCourseStore.role(db, course, platform.issuer(), person.subject())
        .filter(Role::isStaff)
        .isEmpty()) {
      Enrolment.admit(db, platform.id(), course, person, Role.STUDENT, now);
    }
  }

  /** The whole list or an error: a partial one would remove the students on the other pages. */
  private List<Person> students(LtiPlatform platform, String first) {
    List<Person> students = new ArrayList<>();
    long deadline = System.nanoTime() + TIME_LIMIT.toNanos();
    Optional<String> page = Optional.of(first);
    for (int pages = 0; page.isPresent(); pages++) {
      if (!Addresses.origin(page.get()).equals(Addresses.origin(first))) {
        throw PlatformException.refused("The LMS's member list goes on at another site.");
      }
      if (pages == MAX_PAGES || students.size() > MAX_MEMBERS || System.nanoTime() - deadline > 0) {
        throw PlatformException.refused("The LMS's member list is too long or too slow.");
      }
      Reply reply =
          services.call(platform, Lti.MEMBERS_SCOPE, PlatformClient.Request.get(page.get(), MEDIA));
      JsonNode members = reply.json("the request for its members").path("members");
      if (!members.isArray()) {
        throw PlatformException.refused("The LMS's answer holds no member list.");
      }
      members
          .valueStream()
          .filter(
              member ->
                  member.path("status").asText("Active").equals("Active")
                      && member.hasNonNull("user_id"))
          .map(member -> person(member, Addresses.isMoodles(first)))
          .filter(person -> person.role() == Role.STUDENT)
          .forEach(students::add);
      page = reply.next();
    }
    return students;
  }

  private static Person person(JsonNode member, boolean moodle) {
    String subject = Names.student(member.path("user_id").asText());
    return Person.of(subject, member, member.path("roles"), moodle ? subject : null);
  }
}
