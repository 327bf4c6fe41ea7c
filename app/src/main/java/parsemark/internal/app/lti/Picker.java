package parsemark.internal.app.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.accounts.Viewer;
import parsemark.internal.app.grading.Catalog;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Json;
import parsemark.internal.app.web.Names;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Routes;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.app.web.SecurityHeaders;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Option;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.lti.LtiCourseStore;
import parsemark.internal.db.lti.LtiPlatform;
import parsemark.internal.db.lti.LtiRequestStore;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.document.TaskSpec;
import parsemark.internal.exercises.library.Library;

/** Deep linking: inside the LMS, an instructor picks or creates the exercises of new activities. */
public final class Picker {
  private static final String PATH = "/lms/pick";
  private static final Duration LIFE = Duration.ofHours(4);

  /** What the page offers. */
  public record Offer(
      String action,
      boolean several,
      List<StoredExercise> exercises,
      List<Library.Entry> library,
      List<Kind> kinds) {}

  private final Database db;
  private final Catalog catalog;
  private final Frames frames;
  private final Platforms platforms;
  private final ContentItems items;

  Picker(Services services, Platforms platforms, ToolKeys keys) {
    this.platforms = platforms;
    db = services.db();
    catalog = services.grading().catalog();
    frames = new Frames(services);
    items = new ContentItems(services, keys);
  }

  void addTo(Routes routes, String base) {
    routes.get(base + PATH, Access.INSTRUCTORS, this::show);
    routes.post(base + PATH, Access.INSTRUCTORS, Frames.orAgain(this::act, this::show));
  }

  /** Keeps the platform's request, and gives the address of the page that answers it. */
  static String begin(Handle db, Launch launch, Course course, long accountId, Instant now) {
    String id = Secrets.random(16);
    LtiRequestStore.add(
        db,
        new LtiRequestStore.Selection(
            id,
            course.id(),
            accountId,
            launch.deployment(),
            Json.text(launch.deepLinkingSettings()),
            now.plus(LIFE)),
        now);
    return address(course, id);
  }

  private static String address(Course course, String selection) {
    return Frames.manage(course) + PATH + "?selection=" + selection;
  }

  private LtiRequestStore.Selection selection(Call call) {
    return db.read(
            handle ->
                LtiRequestStore.selection(
                    handle, call.query("selection").orElse(""), call.arrived()))
        .filter(
            found ->
                found.courseId() == call.course().id()
                    && found.accountId() == Viewer.of(call).account().id())
        .orElseThrow(
            () ->
                new Problem(
                    410,
                    "gone",
                    "This choice is no longer open. Select the activity's content again in the LMS."));
  }

  private static JsonNode settings(LtiRequestStore.Selection selection) {
    return Json.read(selection.settings(), JsonNode.class);
  }

  private void show(Call call) {
    LtiRequestStore.Selection selection = selection(call);
    List<StoredExercise> all = db.read(handle -> ExerciseStore.all(handle, call.course().id()));
    Set<String> taken = all.stream().map(StoredExercise::slug).collect(Collectors.toSet());
    Offer offer =
        new Offer(
            address(call.course(), selection.id()),
            settings(selection).path("accept_multiple").asBoolean(),
            all.stream().filter(exercise -> !exercise.archived()).toList(),
            Library.all().stream()
                .filter(entry -> entry.slugs().stream().noneMatch(taken::contains))
                .toList(),
            Kinds.byTopic().stream().filter(Picker::needsOnlyAGrammar).toList());
    call.render(
        "lti/pick.jte",
        Map.of("frame", frames.of(call, "Choose exercises"), "call", call, "offer", offer));
  }

  /** A design needs a description or requirements besides. */
  private static boolean needsOnlyAGrammar(Kind kind) {
    return kind.subjects().contains(Subject.GRAMMAR)
        && kind.optionNames(Option.Trait.REQUIRED).isEmpty()
        && !kind.is(Kind.Trait.DESIGN);
  }

  private void act(Call call) {
    LtiRequestStore.Selection selection = selection(call);
    switch (call.form("do")) {
      case "create" -> create(call, selection);
      case "cancel" -> answer(call, selection, List.of());
      default -> answer(call, selection, chosen(call, settings(selection)));
    }
  }

  private void create(Call call, LtiRequestStore.Selection selection) {
    String title = call.form("title").strip();
    List<TaskSpec> tasks = call.http().formParams("kind").stream().map(TaskSpec::of).toList();
    String slug =
        db.read(handle -> LinkedExercises.freeSlug(handle, call.course(), Names.slugOf(title)));
    try {
      catalog.add(
          call.course(),
          slug,
          ExerciseDocument.read(ExerciseDocument.of(title, call.form("grammar"), tasks).toJson()));
    } catch (ExerciseException refused) {
      throw new Problem(422, refused.code(), refused.describe());
    }
    frames.redirect(
        call,
        address(call.course(), selection.id()) + "&exercise=" + slug,
        Notice.success("“" + title + "” is in the course, and is selected below."));
  }

  private List<StoredExercise> chosen(Call call, JsonNode settings) {
    List<String> slugs = call.http().formParams("exercise").stream().distinct().toList();
    if (slugs.isEmpty() || (slugs.size() > 1 && !settings.path("accept_multiple").asBoolean())) {
      throw Problem.malformed(
          slugs.isEmpty() ? "Choose an exercise first." : "The LMS takes one exercise here.");
    }
    return slugs.stream()
        .map(
            slug ->
                db.read(handle -> ExerciseStore.find(handle, call.course().id(), slug))
                    .orElseGet(() -> fromLibrary(call.course(), slug)))
        .toList();
  }

  private StoredExercise fromLibrary(Course course, String slug) {
    Library.Entry entry =
        Library.find(slug).orElseThrow(() -> Problem.malformed("There is no such exercise."));
    return catalog.add(course, slug, entry.document()).published().stored();
  }

  private void answer(
      Call call, LtiRequestStore.Selection selection, List<StoredExercise> exercises) {
    LtiPlatform platform =
        platforms.get(
            db.read(handle -> LtiCourseStore.context(handle, selection.courseId()))
                .orElseThrow()
                .platformId());
    JsonNode settings = settings(selection);
    Addresses.origins(platform).forEach(origin -> SecurityHeaders.allowFormsTo(call, origin));
    call.showOnce(); // The page sends itself, which would trap anyone who goes back to it.
    call.render(
        "lti/return.jte",
        Map.of(
            "frame", frames.of(call, "Back to the LMS"),
            "address", settings.path("deep_link_return_url").asText(),
            "token", items.response(platform, selection.deploymentId(), settings, exercises)));
  }
}
