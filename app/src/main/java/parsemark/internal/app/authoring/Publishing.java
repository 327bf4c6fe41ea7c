package parsemark.internal.app.authoring;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.grading.Catalog;
import parsemark.internal.app.grading.Grading;
import parsemark.internal.app.grading.PublishingReview;
import parsemark.internal.app.layout.Display;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Json;
import parsemark.internal.app.web.Names;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.grading.AuditStore.Author;
import parsemark.internal.exercises.document.ExerciseDocument;

/** The editor's Publish button, which first asks about whatever the review warns of. */
public final class Publishing {
  private final Grading grading;
  private final Catalog catalog;

  /** What pressing it led to. */
  sealed interface Outcome permits Done, Question {}

  record Done(String slug, Notice notice) implements Outcome {}

  /** Warnings that must be confirmed. Nothing has been stored. */
  public record Question(PublishingReview review) implements Outcome {
    /** Comes back with the form, and confirms just these warnings. */
    public String token() {
      return Secrets.hash(Json.text(review.warnings()));
    }
  }

  Publishing(Grading grading) {
    this.grading = grading;
    catalog = grading.catalog();
  }

  Outcome publish(Call call, @Nullable StoredExercise stored, ExerciseForm form) {
    if (form.has("file")) {
      throw Problem.malformed(
          "“%s” was chosen but not uploaded. Choose it again and press Upload, or publish without it."
              .formatted(form.value("file")));
    }
    ExerciseDocument document = FormReader.read(form, call.course().timeZone());
    String slug = stored == null ? newSlug(form, document) : stored.slug();
    if (stored != null && !form.value("revision").equals(Integer.toString(stored.revision()))) {
      form.set("revision", Integer.toString(stored.revision()));
      throw new Problem(
          409,
          "stale-revision",
          "Someone published a newer revision while you were editing. Publish again to replace it with yours.");
    }
    PublishingReview review = review(call, stored, document);
    Question question = new Question(review);
    if (!review.warnings().isEmpty() && !form.value("confirmed").equals(question.token())) {
      catalog.check(document);
      return question;
    }
    if (stored == null) {
      add(call.course(), slug, document);
      return new Done(slug, Notice.success("The exercise is published. " + review.summary()));
    }
    return new Done(slug, Notice.success(revise(call, stored, document, form, review)));
  }

  PublishingReview review(Call call, @Nullable StoredExercise stored, ExerciseDocument document) {
    return grading
        .reviews()
        .of(call.course(), stored == null ? "" : stored.slug(), document, call.arrived());
  }

  private static String newSlug(ExerciseForm form, ExerciseDocument document) {
    return Names.slug(
        form.has("slug") ? form.value("slug").strip() : Names.slugOf(document.title()));
  }

  private void add(Course course, String slug, ExerciseDocument document) {
    try {
      catalog.add(course, slug, document);
    } catch (Problem problem) {
      throw problem.status() == 409
          ? new Problem(
              409,
              "taken",
              "The course has an exercise named “%s” already. Give this one another short name."
                  .formatted(slug))
          : problem;
    }
  }

  private String revise(
      Call call,
      StoredExercise before,
      ExerciseDocument document,
      ExerciseForm form,
      PublishingReview review) {
    Author by = new Author(call.caller().name(), call.arrived());
    Catalog.Choices choices =
        new Catalog.Choices(
            form.has("restore"), form.value("overrides").equals("share") ? null : by);
    StoredExercise after =
        catalog
            .publish(call.course(), before.slug(), document, before.revision(), choices)
            .published()
            .stored();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        before.revision() == after.revision()
            ? "Nothing has changed, so this is still revision " + after.revision() + "."
            : "Revision "
                + after.revision()
                + " is published. Earlier work keeps its score until you regrade.");
    if (form.has("lowerPenalties") && review.warnsOf(PublishingReview.PENALTIES)) {
      int lowered = grading.penalties().lower(after, document.policy(), by).size();
      sentences.add("The penalty of " + Display.count(lowered, "submission") + " is lowered.");
    }
    sentences.add(
        after.archived() ? "It stays archived, so students do not see it." : review.summary());
    return String.join(" ", sentences);
  }
}
