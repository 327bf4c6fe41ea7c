package parsemark.internal.app.grading;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.db.grading.ExerciseStanding;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.policy.FeedbackLevel;
import parsemark.internal.exercises.policy.Policy;

/**
 * How much students may be told of an exercise. Answers get passed on, so nobody is given them
 * while somebody else can still hand them in for a mark.
 */
public final class Disclosure {
  private static final int MAX_OUTLINES = 20_000;

  private final Database db;
  private final ExerciseCache compiled;
  private final Map<Long, Boolean> practiceCourses = new ConcurrentHashMap<>();
  private final Cache<StoredExercise, Outline> outlines =
      Caffeine.newBuilder().maximumSize(MAX_OUTLINES).executor(Runnable::run).build();

  /** A revision's policy, and hashes of the grammar and the automaton that it is set on. */
  private record Outline(Policy policy, Set<String> subjects) {}

  Disclosure(Database db, ExerciseCache compiled) {
    this.db = db;
    this.compiled = compiled;
  }

  /** The feedback for a student who has the given policy. */
  public FeedbackLevel feedback(PublishedExercise published, Policy own, Instant now) {
    if (isWithdrawn(published.stored(), now)) {
      return FeedbackLevel.SCORE;
    }
    return own.feedbackAt(
        now,
        () ->
            latest(published.stored(), published.exercise().policy())
                .anyMatch(policy -> policy.isPending(now)));
  }

  public boolean showsSolutions(PublishedExercise published, Instant now) {
    Exercise exercise = published.exercise();
    return exercise.showsSolutions(exercise.policy(), now)
        && latest(published.stored(), exercise.policy())
            .allMatch(policy -> exercise.showsSolutions(policy, now))
        && !isWithdrawn(published.stored(), now);
  }

  /** Policies that between them stay open as long as any student's. */
  private Stream<Policy> latest(StoredExercise exercise, Policy policy) {
    return db.read(handle -> ExerciseStanding.latestTerms(handle, exercise.id())).stream()
        .map(policy::under);
  }

  /**
   * Whether it is an exercise of the demo whose grammar a real course has set as homework. Even
   * bare scores would give the answers away there, since visitors have no limit on attempts.
   */
  public boolean isWithdrawn(StoredExercise exercise, Instant now) {
    return withdrawnIn(exercise.courseId(), now).test(exercise);
  }

  /** {@link #isWithdrawn} for many exercises of one course. */
  public Predicate<StoredExercise> withdrawnIn(long courseId, Instant now) {
    if (!isPractice(courseId)) {
      return exercise -> false;
    }
    List<StoredExercise> real = db.read(ExerciseStore::inRealCourses);
    return exercise ->
        sharing(outline(exercise).subjects(), real).anyMatch(other -> !givesAnswers(other, now));
  }

  /**
   * The course's other exercises that are set on the document's grammar and show their solutions.
   */
  List<StoredExercise> givingAway(
      Course course, String slug, ExerciseDocument document, Instant now) {
    List<StoredExercise> others =
        db.read(handle -> ExerciseStore.all(handle, course.id())).stream()
            .filter(other -> !other.archived() && !other.slug().equals(slug))
            .toList();
    return sharing(subjects(document), others).filter(other -> givesAnswers(other, now)).toList();
  }

  private Stream<StoredExercise> sharing(Set<String> subjects, List<StoredExercise> exercises) {
    return exercises.stream()
        .filter(other -> !Collections.disjoint(subjects, outline(other).subjects()));
  }

  private boolean givesAnswers(StoredExercise exercise, Instant now) {
    Policy policy = outline(exercise).policy();
    return policy.showsSolutions(now)
        && latest(exercise, policy).allMatch(each -> each.showsSolutions(now));
  }

  private boolean isPractice(long courseId) {
    Boolean known = practiceCourses.get(courseId);
    if (known == null) {
      known = db.read(handle -> CourseStore.get(handle, courseId)).practice();
      practiceCourses.put(courseId, known);
    }
    return known;
  }

  private Outline outline(StoredExercise exercise) {
    return outlines.get(
        exercise,
        same -> {
          ExerciseDocument document = compiled.document(exercise.id(), exercise.revision());
          return new Outline(document.policy(), subjects(document));
        });
  }

  private static Set<String> subjects(ExerciseDocument document) {
    try {
      return Exercise.subjectsOf(document).stream().map(Secrets::hash).collect(Collectors.toSet());
    } catch (ExerciseException unreadable) {
      // Nobody can work on such an exercise, so it has no answers to guard.
      return Set.of();
    }
  }
}
