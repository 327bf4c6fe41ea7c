package parsemark.internal.app.lti;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.accounts.Viewer;
import parsemark.internal.app.layout.Display;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Routes;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.RosterStore;
import parsemark.internal.db.lti.LtiCourseStore;
import parsemark.internal.db.lti.LtiLinkStore;
import parsemark.internal.db.lti.LtiOutbox;
import parsemark.internal.db.lti.LtiPlatform;

/** The staff's view of a course's LMS: marks that have not arrived, links, and the roster. */
public final class CourseLmsPage {
  private static final String PATH = "/lms";
  private static final int MAX_ROWS = 200;

  /**
   * What the page shows.
   *
   * @param unlinked exercises whose marks have nowhere to go yet
   * @param copies the courses that exercises of this one have been copied to
   */
  public record View(
      String action,
      String platform,
      boolean instructs,
      LtiOutbox.Counts counts,
      List<LtiOutbox.Undelivered> undelivered,
      List<StoredExercise> unlinked,
      List<String> copies) {}

  private final Database db;
  private final Frames frames;
  private final Platforms platforms;
  private final RosterSync roster;

  CourseLmsPage(Services services, Platforms platforms, RosterSync roster) {
    this.platforms = platforms;
    this.roster = roster;
    db = services.db();
    frames = new Frames(services);
  }

  void addTo(Routes routes, String base) {
    routes.get(base + PATH, Access.STAFF, this::show);
    routes.post(base + PATH + "/resend", Access.INSTRUCTORS, this::resend);
    routes.post(
        base + PATH + "/roster", Access.INSTRUCTORS, Frames.orAgain(this::syncRoster, this::show));
  }

  private Optional<LtiCourseStore.Context> context(Call call) {
    return db.read(handle -> LtiCourseStore.context(handle, call.course().id()));
  }

  private void show(Call call) {
    Optional<LtiPlatform> platform =
        context(call).map(context -> platforms.get(context.platformId()));
    if (platform.isEmpty()) {
      call.render("lti/unconnected.jte", Map.of("frame", frames.course(call)));
      return;
    }
    long course = call.course().id();
    View view =
        db.read(
            handle -> {
              Set<Long> linked = LtiLinkStore.linkedExercises(handle, course);
              return new View(
                  Frames.manage(call.course()) + PATH,
                  platform.get().name(),
                  Viewer.of(call).instructs(call.course()),
                  LtiOutbox.counts(handle, course),
                  LtiOutbox.undelivered(handle, course, MAX_ROWS),
                  ExerciseStore.all(handle, course).stream()
                      .filter(exercise -> !exercise.archived() && !linked.contains(exercise.id()))
                      .toList(),
                  LtiLinkStore.relatives(handle, course));
            });
    call.render(
        "lti/course.jte",
        Map.of("frame", frames.course(call), "view", view, "zone", call.course().timeZone()));
  }

  private void resend(Call call) {
    String which = call.form("which");
    Long student = which.matches("[0-9]{1,18}") ? Long.valueOf(which) : null;
    db.change(
        handle -> {
          RosterStore.lockAll(handle, call.course().id());
          LtiLinkStore.forgetColumns(handle, call.course().id(), student, GradeSender.COLUMN_GONE);
          if (which.equals("all")) {
            LtiOutbox.resendCourse(handle, call.course().id(), call.arrived());
          } else {
            LtiOutbox.retry(handle, call.course().id(), student, call.arrived());
          }
        });
    done(call, "The marks are on their way. Reload this page in a moment to see how it went.");
  }

  private void syncRoster(Call call) {
    LtiCourseStore.Context context =
        context(call)
            .orElseThrow(() -> Problem.malformed("This course does not come from an LMS."));
    try {
      RosterSync.Outcome outcome =
          roster.run(platforms.get(context.platformId()), context, call.arrived());
      String left =
          outcome.left() == 0
              ? ""
              : " %d no longer in the LMS course lost access; their work is kept."
                  .formatted(outcome.left());
      done(
          call,
          "The course has "
              + Display.count(outcome.students(), "student")
              + " from the LMS."
              + left);
    } catch (PlatformException failure) {
      throw failure.asProblem();
    }
  }

  private void done(Call call, String outcome) {
    frames.redirect(call, Frames.manage(call.course()) + PATH, Notice.success(outcome));
  }
}
