package parsemark.internal.app.testing;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import parsemark.internal.app.grading.Markings;
import parsemark.internal.app.web.Json;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.db.Database;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.db.courses.StudentStore;
import parsemark.internal.db.grading.GradeStore;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.db.grading.SubmissionStore;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.document.ExerciseDocument;

/**
 * Fills a course quickly: three answers are really marked, and stored for one student after
 * another.
 */
public final class LargeClass {
  private static final String EXERCISE =
      """
      title: Sets
      grammar: |
        S -> A B c
        A -> a | ε
        B -> b | ε
      tasks: [{kind: first}, {kind: follow}]
      """;
  private static final String FIRST = "FIRST(S) = {a, b, c}\nFIRST(A) = {a, ε}\nFIRST(B) = {b, ε}";
  private static final List<String> FOLLOWS =
      List.of(
          "FOLLOW(S) = {$}\nFOLLOW(A) = {b, c}\nFOLLOW(B) = {c}",
          "FOLLOW(S) = {$}\nFOLLOW(A) = {b}\nFOLLOW(B) = {c}",
          "FOLLOW(S) = { }\nFOLLOW(A) = {b, c, ε}\nFOLLOW(B) = {c}");

  private record Answer(String json, SubmissionStore.Marked marked) {}

  private LargeClass() {}

  /** A new course in which every student has answered {@code sheet-1} and each later exercise. */
  public static Course seed(TestServer server, String slug, int students, int exercises) {
    Database db = server.services().db();
    Instant now = server.clock().instant();
    Course course =
        db.write(h -> CourseStore.create(h, slug, slug, ZoneOffset.UTC, false, now)).orElseThrow();
    List<Answer> answers = FOLLOWS.stream().map(LargeClass::marked).toList();
    for (int n = 1; n <= exercises; n++) {
      long exercise =
          server
              .services()
              .grading()
              .catalog()
              .add(course, "sheet-" + n, ExerciseDocument.read(EXERCISE))
              .published()
              .stored()
              .id();
      db.change(
          h -> {
            for (int s = 0; s < students; s++) {
              Answer answer = answers.get(s % answers.size());
              String name = "student-" + s;
              long student = StudentStore.enrol(h, course.id(), name).studentId();
              SubmissionStore.Entry entry =
                  new SubmissionStore.Entry(Secrets.random(16), name, now, answer.json(), null);
              Submission stored =
                  SubmissionStore.add(h, exercise, student, 1, 1, entry, answer.marked());
              GradeStore.start(h, exercise, student, stored.seq(), stored.score());
            }
          });
    }
    return course;
  }

  private static Answer marked(String follow) {
    Map<String, String> answers = Map.of("first", FIRST, "follow", follow);
    return new Answer(Json.text(answers), Markings.of(Exercise.read(EXERCISE).mark(answers)));
  }
}
