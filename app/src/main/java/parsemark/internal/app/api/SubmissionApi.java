package parsemark.internal.app.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.grading.Attempt;
import parsemark.internal.app.grading.Grading;
import parsemark.internal.app.grading.PublishedExercise;
import parsemark.internal.app.grading.Report;
import parsemark.internal.app.grading.Submissions;
import parsemark.internal.app.web.Body;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Names;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.StudentStore;
import parsemark.internal.db.grading.GradeStore;
import parsemark.internal.db.grading.GradeStore.Grade;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.db.grading.SubmissionStore;
import parsemark.internal.exercises.result.TaskResult;

/** Takes submissions, and reads them and the grades back. */
record SubmissionApi(Database db, Grading grading) {
  private record View(
      String id,
      String student,
      int attempt,
      int revision,
      Instant submittedAt,
      double rawScore,
      double score,
      double points,
      double maxPoints,
      List<TaskResult> tasks) {
    static View of(Report report) {
      Submission it = report.submission();
      return new View(
          it.id(),
          it.student(),
          it.attempt(),
          it.revision(),
          it.submittedAt(),
          it.rawScore(),
          it.score(),
          it.points(),
          it.maxPoints(),
          report.tasks());
    }
  }

  private record WithAnswers(@JsonUnwrapped View view, Map<String, String> answers) {}

  private record GradeView(
      String student, double score, double points, double maxPoints, int attempts) {
    static GradeView of(Grade grade, double maxPoints) {
      return new GradeView(
          grade.student(), grade.score(), grade.score() * maxPoints, maxPoints, grade.attempts());
    }
  }

  void submit(Call call) {
    PublishedExercise published = grading.catalog().find(call.course(), call.path("exercise"));
    Body body = call.body("student", "answers", "revision", "variant");
    Attempt attempt =
        new Attempt(
            body.text("student"),
            body.texts("answers"),
            body.optionalInt("revision").orElse(null),
            body.optionalText("variant").orElse(null),
            call.http().header("Idempotency-Key"),
            call.arrived());
    Report report = grading.submitting().submit(published, attempt);
    call.http().header("Location", "/api/v1/submissions/" + report.submission().id());
    call.json(201, View.of(report));
  }

  void get(Call call) {
    Submission submission = grading.submissions().find(call.path("id"));
    StoredExercise exercise = db.read(handle -> ExerciseStore.get(handle, submission.exerciseId()));
    if (!call.caller().isAdministrator() && call.caller().roleIn(exercise.courseId()).isEmpty()) {
      throw Submissions.missing();
    }
    call.makeRoomFor(submission.answersLength());
    Map<String, String> answers = grading.submissions().answers(submission);
    call.json(new WithAnswers(view(call, exercise, submission), answers));
  }

  void list(Call call) {
    Listing asked = listing(call);
    List<Submission> rows = db.read(asked::submissions);
    call.json(asked.paging().page(rows, Submission::seq, row -> view(call, asked.exercise(), row)));
  }

  private View view(Call call, StoredExercise exercise, Submission submission) {
    Submissions submissions = grading.submissions();
    return View.of(
        call.caller().isStaffIn(exercise.courseId())
            ? submissions.forStaff(submission)
            : submissions.forStudent(
                grading.catalog().compile(exercise), submission, call.arrived()));
  }

  void grades(Call call) {
    Listing asked = listing(call);
    double maxPoints = asked.exercise().maxPoints();
    List<Grade> rows = db.read(asked::grades);
    call.json(asked.paging().page(rows, Grade::studentId, row -> GradeView.of(row, maxPoints)));
  }

  private Listing listing(Call call) {
    return new Listing(
        grading.catalog().stored(call.course(), call.path("exercise")),
        call.query("student").map(Names::student).orElse(null),
        Paging.of(call));
  }

  /** The rows that a request asks for: one student's, or everybody's. */
  private record Listing(StoredExercise exercise, @Nullable String student, Paging paging) {
    List<Submission> submissions(Handle db) {
      return student == null
          ? SubmissionStore.page(db, exercise.id(), paging.after(), paging.rows())
          : SubmissionStore.pageOf(db, exercise, student, paging.after(), paging.rows());
    }

    List<Grade> grades(Handle db) {
      if (student == null) {
        return GradeStore.page(db, exercise.id(), paging.after(), paging.rows());
      }
      return StudentStore.find(db, exercise.courseId(), student)
          .filter(found -> found.id() > paging.after())
          .flatMap(found -> GradeStore.find(db, exercise.id(), found.id()))
          .stream()
          .toList();
    }
  }
}
