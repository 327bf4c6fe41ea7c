package parsemark.internal.app.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import parsemark.internal.app.grading.StaleMarks;
import parsemark.internal.app.layout.Frame;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.FormStamp;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Routes;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;

/** Fills a page's frame from its request: who is signed in, the way here, and any notice. */
public final class Frames {
  private static final String FLASH = "notice";
  private static final String REFUSAL = Frames.class.getName();
  private static final int MAX_FLASH = 500;

  private final Cookies cookies;
  private final StaleMarks staleMarks;

  public Frames(Services services) {
    cookies = new Cookies(services.settings());
    staleMarks = services.grading().staleMarks();
  }

  public Frame of(Call call, String title) {
    Optional<Viewer> viewer = Viewer.find(call);
    Frame frame = bare(call, title, Sessions.accountOf(call));
    if (viewer.isPresent()) {
      frame = frame.signedIn(viewer.get().account().name(), viewer.get().isAdministrator());
    }
    Notice refusal = call.http().attribute(REFUSAL);
    Optional<Notice> notice = refusal == null ? takeFlash(call) : Optional.of(refusal);
    return notice.isPresent() ? frame.notice(notice.get()) : frame;
  }

  /** A frame that needs nothing from the database. */
  Frame bare(Call call, String title, String author) {
    return Frame.of(title).stamped(FormStamp.of(call, new Csrf(cookies).token(call), author));
  }

  /** A page below the path's course. */
  public Frame inCourse(Call call, String title) {
    String home = call.isStaff() ? manage(call.course()) : "/courses/" + call.course().slug();
    return of(call, title).crumb(call.say("page.courses"), "/").crumb(call.course().title(), home);
  }

  /** A page of the path's course, titled after it; staff get their tabs. */
  public Frame course(Call call) {
    Course course = call.course();
    Frame frame = of(call, course.title()).crumb(call.say("page.courses"), "/");
    if (!call.isStaff()) {
      return frame;
    }
    String base = manage(course);
    frame = tab(frame, call, "Exercises", base);
    frame = tab(frame, call, "People", base + "/people");
    frame = tab(frame, call, "Gradebook", base + "/gradebook");
    frame = tab(frame, call, "LMS", base + "/lms");
    if (Viewer.of(call).instructs(course)) {
      frame = tab(frame, call, "API tokens", base + "/tokens");
      frame = tab(frame, call, "Settings", base + "/settings");
    }
    return tab(frame, call, "Student view", "/courses/" + course.slug());
  }

  /** A page of an exercise, titled after it; staff get their tabs. */
  public Frame exercise(Call call, StoredExercise exercise) {
    Frame frame = inCourse(call, exercise.title());
    if (!call.isStaff()) {
      return frame;
    }
    boolean instructs = Viewer.of(call).instructs(call.course());
    if (staleMarks.areIn(exercise)) {
      frame =
          frame.notice(
              Notice.info(
                  "Parsemark now marks some of the work on this exercise differently than when it"
                      + " was handed in. The marks stay as they are until a regrade, which "
                      + (instructs ? "you" : "an instructor")
                      + " can preview under Regrade."));
    }
    String sheet = "/courses/" + call.course().slug() + "/exercises/" + exercise.slug();
    String base = manage(call.course(), exercise);
    frame = tab(frame, call, "Sheet", sheet);
    frame = instructs ? tab(frame, call, "Edit", sheet + "/edit") : frame;
    frame = tab(frame, call, "Solution", sheet + "/solution");
    frame = tab(frame, call, "Submissions", base + "/submissions");
    frame = tab(frame, call, "Insights", base + "/insights");
    frame = tab(frame, call, "Extensions", base + "/extensions");
    return instructs ? tab(frame, call, "Regrade", base + "/regrade") : frame;
  }

  /** The address of the staff's pages for a course. */
  public static String manage(Course course) {
    return "/courses/" + course.slug() + "/manage";
  }

  /** The start of the addresses of the staff's pages for an exercise. */
  public static String manage(Course course, StoredExercise exercise) {
    return manage(course) + "/exercises/" + exercise.slug();
  }

  private static Frame tab(Frame frame, Call call, String label, String href) {
    return frame.tab(label, href, call.http().path().equals(href));
  }

  /** Sends the browser on, to a page that will show the notice once. */
  public void redirect(Call call, String location, Notice notice) {
    String text = notice.text();
    String brief = text.length() > MAX_FLASH ? text.substring(0, MAX_FLASH) + "…" : text;
    String value = notice.tone().name() + "." + URLEncoder.encode(brief, UTF_8);
    cookies.set(call, FLASH, value, Duration.ofMinutes(1), Sessions.isFramed(cookies, call));
    call.redirect(location);
  }

  private Optional<Notice> takeFlash(Call call) {
    Optional<String> value = cookies.values(call, FLASH).stream().findFirst();
    cookies.clear(call, FLASH);
    try {
      return value
          .map(text -> text.split("\\.", 2))
          .filter(parts -> parts.length == 2)
          .map(
              parts ->
                  new Notice(Notice.Tone.valueOf(parts[0]), URLDecoder.decode(parts[1], UTF_8)));
    } catch (IllegalArgumentException notOurs) {
      return Optional.empty();
    }
  }

  /** An action that, when it refuses what was typed, shows the form's page again with the cause. */
  public static Routes.Action orAgain(Routes.Action action, Routes.Action page) {
    return call -> {
      try {
        action.handle(call);
      } catch (Problem problem) {
        if (!List.of(400, 401, 409, 413, 422, 429, 503).contains(problem.status())) {
          throw problem;
        }
        call.http()
            .status(problem.status())
            .attribute(REFUSAL, Notice.error(call.say(problem.message())));
        problem
            .retryAfter()
            .ifPresent(wait -> call.http().header("Retry-After", "" + wait.toSeconds()));
        page.handle(call);
      }
    };
  }
}
