package parsemark.internal.app.authoring;

import java.io.IOException;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.grading.Catalog;
import parsemark.internal.app.grading.WorkQueues;
import parsemark.internal.app.layout.Frame;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Problems;
import parsemark.internal.app.web.Routes;
import parsemark.internal.app.workspace.PersonalSheet;
import parsemark.internal.app.workspace.WorkspaceFeature;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.library.Library;

/** Writing a new exercise, and editing one into its next revision. */
public final class EditorPages {
  private static final String ANOTHER = "another:";

  private final Catalog catalog;
  private final WorkQueues queues;
  private final Publishing publishing;
  private final Frames frames;

  /**
   * All that the editor shows.
   *
   * @param stored the exercise that is being edited; null for a new one
   * @param question what must be confirmed, after Publish has been pressed
   */
  public record View(
      Course course,
      @Nullable StoredExercise stored,
      ExerciseForm form,
      Preview preview,
      Publishing.@Nullable Question question) {
    public String url() {
      return stored == null
          ? "/courses/" + course.slug() + "/new"
          : PersonalSheet.address(course, stored.slug()) + "/edit";
    }

    public String previewUrl() {
      return "/courses/"
          + course.slug()
          + "/preview"
          + (stored == null ? "" : "?exercise=" + stored.slug());
    }
  }

  EditorPages(Services services) {
    catalog = services.grading().catalog();
    queues = services.grading().queues();
    publishing = new Publishing(services.grading());
    frames = new Frames(services);
  }

  void addTo(Routes routes) {
    String create = WorkspaceFeature.COURSE + "/new";
    String edit = WorkspaceFeature.EXERCISE + "/edit";
    routes.get(create, Access.INSTRUCTORS, this::start);
    routes.post(create, Access.INSTRUCTORS, call -> act(call, null));
    routes.get(edit, Access.INSTRUCTORS, this::open);
    routes.post(edit, Access.INSTRUCTORS, call -> act(call, stored(call)));
    routes.post(WorkspaceFeature.COURSE + "/preview", Access.INSTRUCTORS, this::showPreview);
  }

  private void showPreview(Call call) {
    StoredExercise stored =
        call.query("exercise").map(slug -> catalog.stored(call.course(), slug)).orElse(null);
    call.render("authoring/preview.jte", Map.of("preview", preview(call, stored, posted(call))));
  }

  private StoredExercise stored(Call call) {
    return catalog.stored(call.course(), call.path("exercise"));
  }

  private static ExerciseForm posted(Call call) {
    return ExerciseForm.posted(call.http().formParamMap());
  }

  /** A blank form, or one filled from the library. */
  private void start(Call call) {
    Optional<Library.Entry> model = call.query("from").flatMap(Library::find);
    ExerciseForm form =
        model
            .map(entry -> FormWriter.write(entry.document(), call.course().timeZone()))
            .orElseGet(ExerciseForm::new);
    show(call, null, form, null);
  }

  private void open(Call call) {
    StoredExercise stored = stored(call);
    ExerciseForm form = FormWriter.write(catalog.document(stored), call.course().timeZone());
    show(call, stored, form.set("revision", Integer.toString(stored.revision())), null);
  }

  private void act(Call call, @Nullable StoredExercise stored) throws IOException {
    ExerciseForm form = posted(call);
    try {
      if (form.value("action").equals("publish")) {
        publish(call, stored, form);
        return;
      }
      ExerciseForm next = edited(call, form);
      next.set("slug", form.values("slug")).set("revision", form.values("revision"));
      boolean stuck = form.value("action").equals("fields") && next.isYaml();
      show(
          call,
          stored,
          next,
          stuck
              ? Notice.info("The form cannot hold all of this exercise, so it stays YAML.")
              : null);
    } catch (Problem | ExerciseException | UnreadableException refusal) {
      Problem problem = Problems.of(refusal);
      call.http().status(problem.status());
      show(
          call,
          stored,
          form,
          Notice.error(
              refusal instanceof ExerciseException located
                  ? located.describe()
                  : problem.detail()));
    }
  }

  private ExerciseForm edited(Call call, ExerciseForm form) throws IOException {
    ZoneId zone = call.course().timeZone();
    String action = form.value("action");
    if (action.startsWith(ANOTHER)) {
      Kinds.named(action.substring(ANOTHER.length())).ifPresent(form::addSlot);
    }
    return switch (action) {
      case "upload" -> EditorButtons.upload(form, call.http().uploadedFile("file"), zone);
      case "generate" -> queues.forStaff(() -> EditorButtons.generate(form, zone));
      case "yaml" ->
          form.isBlank()
              ? new ExerciseForm().set(ExerciseForm.YAML, "")
              : FormWriter.asYaml(FormReader.read(form, zone), zone);
      case "fields" ->
          form.isBlank() ? new ExerciseForm() : FormWriter.write(FormReader.read(form, zone), zone);
      default -> form;
    };
  }

  private void publish(Call call, @Nullable StoredExercise stored, ExerciseForm form) {
    Publishing.Outcome outcome = publishing.publish(call, stored, form);
    if (outcome instanceof Publishing.Done done) {
      frames.redirect(call, PersonalSheet.address(call.course(), done.slug()), done.notice());
    } else if (outcome instanceof Publishing.Question question) {
      call.http().status(409);
      show(call, stored, form, null, question);
    }
  }

  private Preview preview(Call call, @Nullable StoredExercise stored, ExerciseForm form) {
    return queues.forStaff(
        () ->
            new Preview(
                form,
                call.course().timeZone(),
                document -> publishing.review(call, stored, document)));
  }

  private void show(
      Call call, @Nullable StoredExercise stored, ExerciseForm form, @Nullable Notice notice) {
    show(call, stored, form, notice, null);
  }

  private void show(
      Call call,
      @Nullable StoredExercise stored,
      ExerciseForm form,
      @Nullable Notice notice,
      Publishing.@Nullable Question question) {
    Frame frame =
        stored == null ? frames.inCourse(call, "New exercise") : frames.exercise(call, stored);
    View view = new View(call.course(), stored, form, preview(call, stored, form), question);
    call.render(
        "authoring/editor.jte",
        Map.of("frame", notice == null ? frame : frame.notice(notice), "view", view));
  }
}
