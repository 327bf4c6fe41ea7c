package parsemark.internal.app.grading;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Set;
import java.util.stream.Collectors;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.exercises.library.Library;
import parsemark.internal.exercises.policy.Policy;

/** The practice course of bundled exercises that {@code --demo} opens to visitors. */
public final class Demo {
  public static final String SLUG = "demo";

  private Demo() {}

  /** Makes the course, and publishes the bundled exercises that it lacks. Edits are left alone. */
  public static void stock(Database db, Catalog catalog, Instant now) {
    db.change(
        handle ->
            CourseStore.create(handle, SLUG, "Practice parsing", ZoneId.of("UTC"), true, now));
    Course course = db.read(handle -> CourseStore.find(handle, SLUG)).orElseThrow();
    if (!course.practice()) {
      throw new IllegalArgumentException(
          "--demo needs the course name \"demo\", which a real course has taken.");
    }
    Set<String> present =
        db.read(handle -> ExerciseStore.all(handle, course.id())).stream()
            .map(StoredExercise::slug)
            .collect(Collectors.toSet());
    for (Library.Entry entry : Library.all()) {
      if (entry.slugs().stream().noneMatch(present::contains)) {
        catalog.publish(
            course,
            entry.slug(),
            entry.document().withPolicy(Policy.PRACTICE),
            null,
            Catalog.Choices.NONE);
      }
    }
  }
}
