package parsemark.internal.app.grading;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import parsemark.internal.app.layout.Display;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.grading.ExerciseStanding;
import parsemark.internal.db.grading.GradeStore;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.policy.Extension;
import parsemark.internal.exercises.policy.Policy;
import parsemark.internal.exercises.policy.Terms;

/** Holds a document against the calendar, its course and the revision that it would replace. */
public final class PublishingReviews {
  private final Database db;
  private final ExerciseCache compiled;
  private final Disclosure disclosure;
  private final Penalties penalties;

  PublishingReviews(
      Database db, ExerciseCache compiled, Disclosure disclosure, Penalties penalties) {
    this.db = db;
    this.compiled = compiled;
    this.disclosure = disclosure;
    this.penalties = penalties;
  }

  /** Reviews the document as the next revision of that slug, which need not exist yet. */
  public PublishingReview of(Course course, String slug, ExerciseDocument document, Instant now) {
    StoredExercise stored =
        db.read(handle -> ExerciseStore.find(handle, course.id(), slug)).orElse(null);
    Policy before =
        stored == null
            ? Policy.PRACTICE
            : compiled.document(stored.id(), stored.revision()).policy();
    Policy after = document.policy();
    ZoneId zone = course.timeZone();
    List<Warning> warnings = new ArrayList<>(DateWarnings.ofPolicy(before, after, zone, now));
    String summary = PolicySummary.inWords(document, zone, now);
    if (stored != null) {
      List<Terms> latest = db.read(handle -> ExerciseStanding.latestTerms(handle, stored.id()));
      if (latest.stream().anyMatch(terms -> !terms.with(Extension.NONE).equals(Terms.NONE))) {
        summary += " The dates that the LMS sends come before these.";
      }
      checkArchived(stored, warnings);
      checkDisclosure(before, after, now, warnings);
      checkExtensions(stored, before, after, warnings);
      checkPenalties(stored, before, after, warnings);
      checkTotal(stored, document.maxPoints(), warnings);
    }
    if (after.isPending(now) && !before.isPending(now)) {
      for (StoredExercise twin : disclosure.givingAway(course, slug, document, now)) {
        String message = "Students can see the solution of “%s”, which has the same grammar.";
        warnings.add(new Warning("solution-elsewhere", message.formatted(twin.title())));
      }
    }
    return new PublishingReview(summary, warnings);
  }

  private static void checkArchived(StoredExercise stored, List<Warning> warnings) {
    if (stored.archived()) {
      warnings.add(
          new Warning(
              PublishingReview.ARCHIVED,
              "The exercise was archived, and students see it again once it is restored."));
    }
  }

  private static void checkDisclosure(
      Policy before, Policy after, Instant now, List<Warning> warnings) {
    if (before.isPending(now) && after.isPractice()) {
      warnings.add(
          new Warning(
              "becomes-practice",
              "Without a deadline or a limit on attempts, this homework becomes practice."));
    } else if (before.hasClosed(now) && after.isPending(now)) {
      warnings.add(
          new Warning(
              "reopened", "The exercise had closed, so students may have seen its solution."));
    }
  }

  private void checkExtensions(
      StoredExercise stored, Policy before, Policy after, List<Warning> warnings) {
    long overtaken =
        db.read(handle -> OvertakenExtensions.of(handle, stored, before, after).count(handle));
    if (overtaken > 0) {
      warnings.add(
          new Warning(
              "extensions-overtaken",
              "The class gets more than %s gave. The times or attempts that it now exceeds are removed there."
                  .formatted(Display.count((double) overtaken, "extension"))));
    }
  }

  private void checkPenalties(
      StoredExercise stored, Policy before, Policy after, List<Warning> warnings) {
    boolean changed =
        !Objects.equals(before.due(), after.due()) || after.latePenalty() < before.latePenalty();
    int excess = changed ? penalties.inExcess(stored, after).size() : 0;
    if (excess > 0) {
      warnings.add(
          new Warning(
              PublishingReview.PENALTIES,
              "The late penalty of %s is higher than the new terms give, and stays so until it is lowered."
                  .formatted(Display.count(excess, "submission"))));
    }
  }

  private void checkTotal(StoredExercise stored, double total, List<Warning> warnings) {
    if (!Catalog.changesTotal(stored, total)) {
      return;
    }
    List<GradeStore.Grade> grades =
        db.read(handle -> GradeStore.page(handle, stored.id(), 0, Integer.MAX_VALUE));
    List<GradeStore.Grade> overridden =
        grades.stream().filter(GradeStore.Grade::overridden).toList();
    if (grades.size() > overridden.size()) {
      warnings.add(
          new Warning(
              "marks-scaled",
              "The total goes from %s to %s. Marks already given keep their share of it until you regrade."
                  .formatted(Display.points(stored.maxPoints()), Display.count(total, "point"))));
    }
    if (!overridden.isEmpty()) {
      double score = overridden.get(0).score();
      warnings.add(
          new Warning(
              PublishingReview.OVERRIDES,
              "The new total affects %s: as a share of it, %s becomes %s."
                  .formatted(
                      Display.count(overridden.size(), "override"),
                      Display.outOf(score * stored.maxPoints(), stored.maxPoints()),
                      Display.outOf(score * total, total))));
    }
  }
}
