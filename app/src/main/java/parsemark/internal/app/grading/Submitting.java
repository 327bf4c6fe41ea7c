package parsemark.internal.app.grading;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.grading.Assignments.Basis;
import parsemark.internal.app.web.Json;
import parsemark.internal.app.web.Names;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.RateLimit;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.StudentStore;
import parsemark.internal.db.courses.StudentStore.Enrolment;
import parsemark.internal.db.grading.ExerciseStanding;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.db.grading.SubmissionStore;
import parsemark.internal.db.grading.SubmissionStore.Entry;
import parsemark.internal.db.grading.SubmissionStore.IdempotencyKey;
import parsemark.internal.db.grading.SubmissionStore.Keyed;
import parsemark.internal.db.grading.SubmissionStore.Marked;
import parsemark.internal.db.sql.UnavailableException;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.policy.FeedbackLevel;
import parsemark.internal.exercises.policy.Policy;
import parsemark.internal.exercises.result.Result;

/**
 * The one way in for a submission. Marking comes first and holds no lock; then one transaction,
 * with the student's row locked, applies the key and the policy and stores the mark.
 */
public final class Submitting {
  private static final int BURST = 20;
  private static final Duration REFILL = Duration.ofSeconds(2);

  private final Database db;
  private final Assignments assignments;
  private final Submissions submissions;
  private final Disclosure disclosure;
  private final WorkQueues queues;
  private final Marks marks;
  private final RateLimit rate;

  /** A stored submission, with the policy it was taken under; null for a repeat. */
  private record Taken(Submission submission, @Nullable Policy policy) {}

  Submitting(
      Database db,
      Clock clock,
      Assignments assignments,
      Submissions submissions,
      Disclosure disclosure,
      WorkQueues queues,
      Marks marks) {
    this.db = db;
    this.assignments = assignments;
    this.submissions = submissions;
    this.disclosure = disclosure;
    this.queues = queues;
    this.marks = marks;
    this.rate = new RateLimit(clock, BURST, REFILL);
  }

  /** Returns once the submission is on disk. A refusal is thrown, and uses no attempt. */
  public Report submit(PublishedExercise published, Attempt attempt) {
    Entry entry = entry(attempt);
    StoredExercise exercise = published.stored();
    if (entry.key() != null && db.read(handle -> earlier(handle, exercise, entry)).isPresent()) {
      // Going through a write makes sure that the first one has reached the disk.
      Optional<Submission> first = db.write(handle -> earlier(handle, exercise, entry));
      return repeat(published, first.orElseThrow(Submissions::missing));
    }
    rate.spend(exercise.courseId() + " " + attempt.student(), Message.of("refusals.too-many"));
    UnsavedMark mark = markIfAdmissible(published, attempt);
    Taken taken = db.write(handle -> take(handle, published, entry, mark.marked()));
    Policy policy = taken.policy();
    return policy == null
        ? repeat(published, taken.submission())
        : Report.at(
            level(published, policy, entry.submittedAt()),
            taken.submission(),
            mark.result().tasks());
  }

  /** The submission is stored by now, so a database that has just gone must not make it fail. */
  private FeedbackLevel level(PublishedExercise published, Policy own, Instant arrived) {
    try {
      return disclosure.feedback(published, own, arrived);
    } catch (UnavailableException unknown) {
      return FeedbackLevel.SCORE;
    }
  }

  private static Entry entry(Attempt attempt) {
    Instant arrived = attempt.arrived().truncatedTo(ChronoUnit.MICROS);
    // Ids that start with the time go to the end of their index, which keeps writes small.
    String id =
        HexFormat.of().toHexDigits(arrived.toEpochMilli()).substring(4) + Secrets.random(14);
    return new Entry(
        id, Names.student(attempt.student()), arrived, Json.text(attempt.answers()), key(attempt));
  }

  private static @Nullable IdempotencyKey key(Attempt attempt) {
    if (attempt.key() == null) {
      return null;
    }
    String request =
        Json.text(Arrays.asList(attempt.revision(), new TreeMap<>(attempt.answers())))
            + Objects.toString(attempt.variant(), "");
    return new IdempotencyKey(
        Names.opaque("An idempotency key", attempt.key()), Secrets.hash(request));
  }

  private static Optional<Submission> earlier(Handle handle, StoredExercise exercise, Entry entry) {
    IdempotencyKey key = entry.key();
    if (key == null) {
      return Optional.empty();
    }
    Optional<Keyed> first =
        SubmissionStore.findByKey(handle, exercise, entry.student(), key.text());
    if (first.isPresent() && !first.get().requestHash().equals(key.requestHash())) {
      throw Refusals.keyReused();
    }
    return first.map(Keyed::submission);
  }

  private Report repeat(PublishedExercise published, Submission first) {
    return submissions.forStudent(published, first, first.submittedAt());
  }

  /** What the policy says comes before any other fault, whose message might give the sheet away. */
  private UnsavedMark markIfAdmissible(PublishedExercise published, Attempt attempt) {
    try {
      return mark(published, attempt);
    } catch (Problem | ExerciseException fault) {
      ExerciseStanding standing =
          db.read(handle -> ExerciseStanding.of(handle, published.stored(), attempt.student()));
      admit(published, standing, attempt.arrived());
      throw fault;
    }
  }

  private UnsavedMark mark(PublishedExercise published, Attempt attempt) {
    Catalog.requireNewest(published.stored(), attempt.revision());
    Basis basis =
        assignments.shownTo(published, attempt.student()).orElseThrow(Refusals::unseenGrammar);
    if (attempt.variant() != null && !attempt.variant().equals(basis.variant())) {
      throw Refusals.otherGrammar();
    }
    Result result =
        queues.forAnswers(
            attempt.student(),
            basis.exercise(),
            attempt.answers(),
            () -> basis.exercise().mark(attempt.answers()));
    if (result.unreadable().isPresent()) {
      throw Refusals.unreadable(result.unreadable().get());
    }
    return UnsavedMark.of(result, published.stored().revision(), basis.variantId());
  }

  /** The student's own policy, unless it refuses them. */
  private static Policy admit(
      PublishedExercise published, ExerciseStanding standing, Instant arrived) {
    Policy policy = published.exercise().policy().under(standing.terms());
    Optional<Policy.Refusal> refusal = policy.refusal(arrived, standing.attempts());
    if (refusal.isPresent()) {
      throw Refusals.of(refusal.get(), policy);
    }
    return policy;
  }

  private Taken take(Handle handle, PublishedExercise published, Entry entry, Marked marked) {
    StoredExercise exercise = published.stored();
    Enrolment enrolment = StudentStore.enrol(handle, exercise.courseId(), entry.student());
    ExerciseStanding standing =
        enrolment.isNew()
            ? ExerciseStanding.FRESH
            : ExerciseStanding.of(handle, exercise, entry.student());
    Optional<Submission> first =
        standing.attempts() == 0 ? Optional.empty() : earlier(handle, exercise, entry);
    if (first.isPresent()) {
      return new Taken(first.get(), null);
    }
    Policy policy = admit(published, standing, entry.submittedAt());
    Submission submission =
        SubmissionStore.add(
            handle,
            exercise.id(),
            enrolment.studentId(),
            standing.attempts() + 1,
            policy.lateFactor(entry.submittedAt()),
            entry,
            marked);
    marks.count(handle, submission, standing);
    return new Taken(submission, policy);
  }
}
