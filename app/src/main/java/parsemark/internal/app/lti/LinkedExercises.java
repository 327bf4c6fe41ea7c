package parsemark.internal.app.lti;

import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import parsemark.internal.app.grading.Catalog;
import parsemark.internal.app.web.Names;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.lti.LtiLinkStore;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.policy.FeedbackLevel;
import parsemark.internal.exercises.policy.Policy;

/** Finds the exercise that a link names, copying it when the link came with a copied LMS course. */
record LinkedExercises(Database db, Catalog catalog) {
  /** The custom parameter of a link made by hand: an exercise's name in the same course. */
  private static final String BY_NAME = "exercise";

  /** The custom parameter of a deep link. It cannot be guessed, and is the same in all copies. */
  static final String BY_KEY = "exercise_key";

  /** The exercise, and whether this launch has copied it into the course. */
  record Found(StoredExercise exercise, boolean copied) {}

  /** Nothing for a link that names no exercise, and so opens the course. */
  Optional<Found> of(Launch launch, Course course, Instant now) {
    return launch
        .custom(BY_NAME)
        .map(slug -> byName(launch, course, slug, now))
        .or(() -> launch.custom(BY_KEY).map(key -> byKey(launch, course, key, now)));
  }

  private Found byName(Launch launch, Course course, String slug, Instant now) {
    Optional<StoredExercise> own = db.read(handle -> ExerciseStore.find(handle, course.id(), slug));
    if (own.isPresent()) {
      return new Found(own.get(), false);
    }
    StoredExercise source =
        db.read(handle -> new CopySources(handle, launch, course).sourceOfName(slug))
            .orElseThrow(
                () ->
                    Problem.notFound(
                        Message.of(
                            "lti.no-exercise",
                            Objects.requireNonNullElse(Person.brief(slug), ""))));
    return copy(source, course, slug, now);
  }

  private Found byKey(Launch launch, Course course, String key, Instant now) {
    Optional<StoredExercise> own =
        db.read(
            handle ->
                slugIn(handle, course, key)
                    .flatMap(slug -> ExerciseStore.find(handle, course.id(), slug)));
    if (own.isPresent()) {
      return new Found(own.get(), false);
    }
    StoredExercise source =
        db.read(handle -> new CopySources(handle, launch, course).sourceOfKey(key))
            .orElseThrow(() -> Problem.forbidden(Message.of("lti.other-course")));
    String slug =
        db.write(
            handle -> {
              LtiLinkStore.addKey(
                  handle, course.id(), key, freeSlug(handle, course, source.slug()));
              return slugIn(handle, course, key).orElseThrow();
            });
    return copy(source, course, slug, now);
  }

  private Found copy(StoredExercise source, Course course, String slug, Instant now) {
    ExerciseDocument document = catalog.document(source);
    try {
      catalog.add(course, slug, document.withPolicy(forNewTerm(document.policy(), now)));
    } catch (Problem problem) {
      // A conflict means that another launch has just made the copy.
      if (problem.status() != 409) {
        throw problem;
      }
    }
    return new Found(catalog.stored(course, slug), true);
  }

  private static Optional<String> slugIn(Handle db, Course course, String key) {
    return LtiLinkStore.holders(db, key).stream()
        .filter(holder -> holder.courseId() == course.id())
        .map(LtiLinkStore.Holder::slug)
        .findFirst();
  }

  /** The name if no exercise of the course has it, and otherwise one like it. */
  static String freeSlug(Handle db, Course course, String wanted) {
    boolean free = ExerciseStore.find(db, course.id(), wanted).isEmpty();
    return free ? wanted : Names.slugOf(wanted) + "-" + Secrets.random(3);
  }

  /** Dates that have passed would close the copy at once, so they go; its solutions stay hidden. */
  private static Policy forNewTerm(Policy policy, Instant now) {
    if (policy.due() == null ? !policy.hasClosed(now) : policy.due().isAfter(now)) {
      return policy;
    }
    Policy undated = policy.withTimes(null, null, null);
    FeedbackLevel level = undated.showsSolutions(now) ? FeedbackLevel.HINT : undated.feedback();
    return new Policy(
        null,
        null,
        null,
        policy.latePenalty(),
        policy.attempts(),
        policy.keep(),
        level,
        policy.followThrough());
  }
}
