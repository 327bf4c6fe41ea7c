package parsemark.internal.app.lti;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.lti.LtiCourseStore;
import parsemark.internal.db.lti.LtiLinkStore;
import parsemark.internal.db.lti.LtiLinkStore.Holder;

/** Decides from which other course a launch may copy an exercise into its own. */
record CopySources(Handle db, Launch launch, Course course) {
  /** The nearest ancestor that has the key, or else a course of one of the same instructors. */
  Optional<StoredExercise> sourceOfKey(String key) {
    List<Holder> holders = others(LtiLinkStore.holders(db, key));
    return firstExercise(
        Stream.concat(
            ancestors(holders).filter(holder -> !isTaughtByStudentOf(holder)),
            holders.stream().filter(this::sharesInstructor)));
  }

  /** A name can be guessed and a history claimed, so the ancestor must share an instructor. */
  Optional<StoredExercise> sourceOfName(String slug) {
    return firstExercise(
        ancestors(others(LtiLinkStore.holdersOfName(db, slug))).filter(this::sharesInstructor));
  }

  private List<Holder> others(List<Holder> holders) {
    return holders.stream()
        .filter(holder -> holder.issuer().equals(launch.platform().issuer()))
        .filter(holder -> holder.courseId() != course.id())
        .toList();
  }

  /** Those that the launch names as its course's ancestors, the nearest first. */
  private Stream<Holder> ancestors(List<Holder> holders) {
    List<String> history =
        launch.custom("context_history").stream()
            .flatMap(ids -> Stream.of(ids.split(",", -1)))
            .map(String::strip)
            .toList();
    return holders.stream()
        .filter(holder -> history.contains(holder.contextId()))
        .sorted(Comparator.comparing(holder -> history.indexOf(holder.contextId())));
  }

  private boolean sharesInstructor(Holder holder) {
    return instructors().anyMatch(subject -> hasRole(subject, holder, Role.INSTRUCTOR));
  }

  /** A student sees the key in their launch, and as an editor elsewhere could claim any history. */
  private boolean isTaughtByStudentOf(Holder holder) {
    Person person = launch.person();
    return Stream.concat(
            instructors(), Stream.of(person.subject()).filter(any -> person.role() != Role.STUDENT))
        .anyMatch(subject -> hasRole(subject, holder, Role.STUDENT));
  }

  private Stream<String> instructors() {
    return LtiCourseStore.instructors(db, course.id()).stream();
  }

  private boolean hasRole(String subject, Holder holder, Role role) {
    return LtiCourseStore.role(db, holder.courseId(), holder.issuer(), subject)
        .equals(Optional.of(role));
  }

  private Optional<StoredExercise> firstExercise(Stream<Holder> holders) {
    return holders
        .flatMap(holder -> ExerciseStore.find(db, holder.courseId(), holder.slug()).stream())
        .findFirst();
  }
}
