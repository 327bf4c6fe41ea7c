package parsemark.internal.app.workspace;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.grading.Grading;
import parsemark.internal.app.grading.PublishedExercise;
import parsemark.internal.app.grading.Report;
import parsemark.internal.app.grading.Submissions;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Call;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.Student;
import parsemark.internal.db.courses.StudentStore;
import parsemark.internal.db.grading.ExerciseStanding;
import parsemark.internal.db.grading.GradeStore;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.policy.Policy;

/** A stored submission with its marks, for its student and for staff. */
public final class SubmissionPage {
  private final Database db;
  private final Grading grading;
  private final Frames frames;
  private final PersonalSheets personalSheets;

  /**
   * All that the page shows.
   *
   * @param personal the exercise as it holds for the student now
   */
  public record View(
      PersonalSheet personal,
      Student student,
      Report report,
      MarkedSheet marked,
      GradeStore.@Nullable Grade grade,
      boolean staff,
      boolean mayTryAgain,
      boolean showsSolutions) {}

  SubmissionPage(Services services, PersonalSheets personalSheets) {
    db = services.db();
    grading = services.grading();
    frames = new Frames(services);
    this.personalSheets = personalSheets;
  }

  public static String address(Course course, Submission submission) {
    return "/courses/" + course.slug() + "/submissions/" + submission.id();
  }

  void show(Call call) {
    Submission submission = grading.submissions().find(call.path("submission"));
    StoredExercise stored = db.read(handle -> ExerciseStore.get(handle, submission.exerciseId()));
    boolean own =
        personalSheets.student(call).filter(me -> me.id() == submission.studentId()).isPresent();
    if (stored.courseId() != call.course().id() || !(own || call.isStaff())) {
      throw Submissions.missing();
    }
    call.makeRoomFor(submission.answersLength());
    View view = view(call, grading.catalog().compile(stored), submission);
    call.render(
        "workspace/submission.jte", Map.of("frame", frames.exercise(call, stored), "view", view));
  }

  private View view(Call call, PublishedExercise published, Submission submission) {
    StoredExercise stored = published.stored();
    Report report =
        call.isStaff()
            ? grading.submissions().forStaff(submission)
            : grading.submissions().forStudent(published, submission, call.arrived());
    Exercise exercise = grading.assignments().markedOn(submission);
    Map<String, String> answers =
        new Answers(grading.submissions().answers(submission)).in(exercise);
    MarkedSheet marked =
        grading
            .queues()
            .forAnswers(
                submission.student(),
                exercise,
                answers,
                () -> MarkedSheet.of(exercise, answers, report.tasks()));
    Student student = db.read(handle -> StudentStore.get(handle, submission.studentId()));
    ExerciseStanding standing =
        db.read(handle -> ExerciseStanding.of(handle, stored, submission.student()));
    Policy policy = published.exercise().policy().under(standing.terms());
    PersonalSheet personal =
        new PersonalSheet(
            call.course(),
            published,
            exercise,
            policy,
            standing,
            student,
            submission.student(),
            "");
    return new View(
        personal,
        student,
        report,
        marked,
        db.read(handle -> GradeStore.find(handle, stored.id(), student.id())).orElse(null),
        call.isStaff(),
        !stored.archived() && personal.refusal(call.arrived()).isEmpty(),
        !stored.archived() && personalSheets.showsSolutions(call, published));
  }
}
