package parsemark.internal.app.workspace;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.accounts.Viewer;
import parsemark.internal.app.grading.Assignment;
import parsemark.internal.app.grading.Grading;
import parsemark.internal.app.grading.PublishedExercise;
import parsemark.internal.app.grading.Submissions;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.RateLimit;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.db.Database;
import parsemark.internal.db.courses.Student;
import parsemark.internal.db.courses.StudentStore;
import parsemark.internal.db.grading.ExerciseStanding;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.variants.Variants;

/** Finds the exercise that a request is about, as it holds for the caller. */
final class PersonalSheets {
  private final Database db;
  private final Grading grading;
  private final RateLimit newRounds;
  private final Cache<Long, Exercise> rounds =
      Caffeine.newBuilder().maximumSize(200).softValues().build();

  PersonalSheets(Services services) {
    db = services.db();
    grading = services.grading();
    newRounds = new RateLimit(services.clock(), 20, Duration.ofSeconds(5));
  }

  /** Staff may open any exercise; a student only one that has opened and is not archived. */
  PersonalSheet of(Call call) {
    String person = Long.toString(Viewer.of(call).account().id());
    Long round = call.query("round").map(PersonalSheets::roundNumber).orElse(null);
    if (call.isStaff()) {
      PublishedExercise published =
          grading.catalog().compile(grading.catalog().stored(call.course(), call.path("exercise")));
      Optional<Submission> work = call.query("submission").map(grading.submissions()::find);
      return work.isPresent()
          ? asMarked(call, published, person, work.get())
          : unstored(call, published, person, round);
    }
    PublishedExercise published = grading.catalog().find(call.course(), call.path("exercise"));
    Student student =
        student(call)
            .orElseThrow(() -> Problem.forbidden(Message.of("workspace.notice.no-student")));
    Assignment own = grading.assignments().of(published, student.externalId(), call.arrived());
    return round != null
        ? unstored(call, published, person, round)
        : new PersonalSheet(
            call.course(),
            published,
            own.exercise(),
            own.policy(),
            own.standing(),
            student,
            person,
            "");
  }

  Optional<Student> student(Call call) {
    long course = call.course().id();
    return call.caller()
        .studentIn(course)
        .flatMap(id -> db.read(handle -> StudentStore.find(handle, course, id)));
  }

  boolean showsSolutions(Call call, PublishedExercise published) {
    return call.isStaff() || grading.disclosure().showsSolutions(published, call.arrived());
  }

  private PersonalSheet unstored(
      Call call, PublishedExercise published, String person, @Nullable Long round) {
    Exercise exercise = round == null ? published.exercise() : inRound(published, person, round);
    return unstored(
        call, published, person, exercise, round == null ? "" : PersonalSheet.ROUND + round);
  }

  private static PersonalSheet unstored(
      Call call, PublishedExercise published, String person, Exercise exercise, String query) {
    return new PersonalSheet(
        call.course(),
        published,
        exercise,
        exercise.policy(),
        ExerciseStanding.FRESH,
        null,
        person,
        query);
  }

  /** The revision and the grammar on which a submission was marked. */
  private PersonalSheet asMarked(
      Call call, PublishedExercise published, String person, Submission submission) {
    if (submission.exerciseId() != published.stored().id()) {
      throw Submissions.missing();
    }
    Exercise exercise = grading.assignments().markedOn(submission);
    return unstored(call, published, person, exercise, "submission=" + submission.id());
  }

  /** The seed is a hash, so that no choice of number leads to a grammar of the student's choice. */
  Exercise inRound(PublishedExercise published, String person, long round) {
    if (!PersonalSheet.hasRounds(published.exercise())) {
      throw Problem.notFound(Message.of("workspace.notice.no-rounds"));
    }
    long seed =
        Variants.seed(
            "round " + round, published.stored().id() + "." + published.stored().revision());
    Exercise exercise = rounds.getIfPresent(seed);
    if (exercise == null) {
      newRounds.spend(person, Message.of("workspace.notice.many-rounds"));
      exercise =
          grading
              .queues()
              .forStudent(person, () -> Exercise.of(Variants.make(published.exercise(), seed)));
      rounds.put(seed, exercise);
    }
    return exercise;
  }

  private static long roundNumber(String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException notANumber) {
      throw Problem.malformed(Message.of("workspace.notice.bad-round"));
    }
  }
}
