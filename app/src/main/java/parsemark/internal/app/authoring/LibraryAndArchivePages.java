package parsemark.internal.app.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.grading.Catalog;
import parsemark.internal.app.grading.PublishingReviews;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Routes;
import parsemark.internal.app.workspace.WorkspaceFeature;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.exercises.library.Library;

/** Whole exercises in and out of a course: from the library, to a file, and to the archive. */
final class LibraryAndArchivePages {
  private final Database db;
  private final Catalog catalog;
  private final PublishingReviews reviews;
  private final Frames frames;

  LibraryAndArchivePages(Services services) {
    db = services.db();
    catalog = services.grading().catalog();
    reviews = services.grading().reviews();
    frames = new Frames(services);
  }

  void addTo(Routes routes) {
    String library = WorkspaceFeature.COURSE + "/library";
    routes.get(library, Access.INSTRUCTORS, this::library);
    routes.post(library, Access.INSTRUCTORS, this::add);
    routes.get(WorkspaceFeature.EXERCISE + "/file", Access.STAFF, this::download);
    routes.post(WorkspaceFeature.EXERCISE + "/archive", Access.INSTRUCTORS, this::archive);
    routes.post(WorkspaceFeature.EXERCISE + "/restore", Access.INSTRUCTORS, this::restore);
  }

  private Set<String> taken(Call call) {
    return db.read(handle -> ExerciseStore.all(handle, call.course().id())).stream()
        .map(StoredExercise::slug)
        .collect(Collectors.toSet());
  }

  private void library(Call call) {
    call.render(
        "authoring/library.jte",
        Map.of(
            "frame",
            frames.inCourse(call, "Library"),
            "course",
            call.course(),
            "taken",
            taken(call)));
  }

  private void add(Call call) {
    Library.Entry entry =
        Library.find(call.form("entry"))
            .orElseThrow(() -> Problem.malformed("The library has no such exercise."));
    if (!taken(call).contains(entry.slug())) {
      catalog.add(call.course(), entry.slug(), entry.document());
    }
    frames.redirect(
        call,
        "/courses/" + call.course().slug() + "/library#" + entry.slug(),
        Notice.success(outcome(call, catalog.stored(call.course(), entry.slug()))));
  }

  private String outcome(Call call, StoredExercise added) {
    return "“%s” is in the course. %s"
        .formatted(added.title(), added.archived() ? "It is archived." : summary(call, added));
  }

  private String summary(Call call, StoredExercise stored) {
    return reviews
        .of(call.course(), stored.slug(), catalog.document(stored), call.arrived())
        .summary();
  }

  private StoredExercise stored(Call call) {
    return catalog.stored(call.course(), call.path("exercise"));
  }

  private void download(Call call) {
    StoredExercise stored = stored(call);
    call.download(
        stored.slug() + ".yaml",
        "application/yaml",
        catalog.document(stored).toYaml(call.course().timeZone()).getBytes(UTF_8));
  }

  private void archive(Call call) {
    StoredExercise stored = stored(call);
    catalog.archive(stored);
    done(call, "“" + stored.title() + "” is archived. Its submissions and marks are kept.");
  }

  private void restore(Call call) {
    StoredExercise stored = stored(call);
    db.change(handle -> ExerciseStore.setArchived(handle, stored.id(), false));
    done(call, "“" + stored.title() + "” is back in the course. " + summary(call, stored));
  }

  private void done(Call call, String outcome) {
    frames.redirect(call, Frames.manage(call.course()), Notice.success(outcome));
  }
}
