package parsemark.internal.app.workspace;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.grading.PublishedExercise;
import parsemark.internal.app.web.Json;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.Student;
import parsemark.internal.db.grading.ExerciseStanding;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.policy.Policy;
import parsemark.internal.exercises.variants.Variants;

/**
 * An exercise with the grammar and the terms that hold for one person.
 *
 * @param exercise on the grammar that this person works with
 * @param policy with their extension
 * @param student whose work is stored; null for staff and in a practice round, which store nothing
 * @param person tells this person from all others
 * @param query what picks a grammar other than their usual one, such as {@code round=7}; or empty
 */
public record PersonalSheet(
    Course course,
    PublishedExercise published,
    Exercise exercise,
    Policy policy,
    ExerciseStanding standing,
    @Nullable Student student,
    String person,
    String query) {
  static final String ROUND = "round=";

  public static String address(Course course, String exercise) {
    return "/courses/" + course.slug() + "/exercises/" + exercise;
  }

  /** The address of the exercise's own sheet, outside any round. */
  public String home() {
    return address(course, published.stored().slug());
  }

  /** The address of the sheet, or of a page below it, on the same grammar. */
  public String url(String below) {
    return home() + below + (query.isEmpty() ? "" : (below.contains("?") ? "&" : "?") + query);
  }

  /** Whether it is a round of practice, on a grammar made for the occasion. */
  public boolean isRound() {
    return query.startsWith(ROUND);
  }

  /** Changes when the student is given another grammar, as staff can do within a revision. */
  public String fingerprint() {
    return Secrets.hash(Json.text(exercise.sheet()));
  }

  public boolean storesWork() {
    return student != null;
  }

  /** Whether the exercise offers rounds of practice on other grammars. */
  public boolean hasRounds() {
    return hasRounds(published.exercise());
  }

  static boolean hasRounds(Exercise original) {
    return original.policy().isPractice() && Variants.areOffered(original);
  }

  public Optional<Policy.Refusal> refusal(Instant now) {
    return storesWork() ? policy.refusal(now, standing.attempts()) : Optional.empty();
  }
}
