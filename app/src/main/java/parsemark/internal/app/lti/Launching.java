package parsemark.internal.app.lti;

import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.accounts.Sessions;
import parsemark.internal.app.grading.Grading;
import parsemark.internal.app.grading.PublishedExercise;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.courses.StudentStore;
import parsemark.internal.db.lti.LtiOutbox;
import parsemark.internal.db.lti.LtiRequestStore;

/** The second half of a launch: from the platform's token to a session on the right page. */
final class Launching {
  private final Database db;
  private final Grading grading;
  private final Platforms platforms;
  private final LoginCookies cookies;
  private final LaunchCheck check;
  private final LinkedExercises exercises;
  private final Sessions sessions;
  private final Frames frames;

  Launching(Services services, Platforms platforms, LaunchCheck check) {
    this.platforms = platforms;
    this.check = check;
    db = services.db();
    grading = services.grading();
    cookies = new LoginCookies(services);
    exercises = new LinkedExercises(db, grading.catalog());
    sessions = new Sessions(services);
    frames = new Frames(services);
  }

  void finish(Call call) {
    Launch launch = verified(call);
    Person person = launch.person();
    Role role = person.role();
    if (role == null || (launch.isDeepLinking() && role != Role.INSTRUCTOR)) {
      throw Problem.forbidden(
          launch.isDeepLinking() ? Message.of("lti.only-instructors") : Message.of("lti.no-role"));
    }
    Instant now = call.arrived();
    Course course = db.write(handle -> Enrolment.course(handle, launch, now));
    Enrolment.Member member =
        db.write(
            handle ->
                Enrolment.admit(handle, launch.platform().id(), course.id(), person, role, now));
    sessions.start(call, member.accountId(), course.id(), LoginCookies.isFramed(call));
    if (launch.isDeepLinking()) {
      call.redirect(
          db.write(handle -> Picker.begin(handle, launch, course, member.accountId(), now)));
      return;
    }
    try {
      open(call, launch, course, member);
    } catch (Problem missing) {
      if (missing.status() != 404 || !role.isStaff()) {
        throw missing;
      }
      frames.redirect(call, Frames.manage(course), Notice.warning(call.say(missing.message())));
    }
  }

  private void open(Call call, Launch launch, Course course, Enrolment.Member member) {
    boolean staff = member.role().isStaff();
    LinkedExercises.Found found = exercises.of(launch, course, call.arrived()).orElse(null);
    if (found == null) {
      call.redirect(staff ? Frames.manage(course) : "/courses/" + course.slug());
      return;
    }
    bind(launch, found.exercise(), member.studentId(), call.arrived());
    String sheet = "/courses/" + course.slug() + "/exercises/" + found.exercise().slug();
    Optional<Notice> advice = staff ? advice(found, call.arrived()) : Optional.empty();
    advice.ifPresentOrElse(
        notice -> frames.redirect(call, sheet, notice), () -> call.redirect(sheet));
  }

  /** What staff should know before students come by the link. */
  private Optional<Notice> advice(LinkedExercises.Found found, Instant now) {
    PublishedExercise published = grading.catalog().compile(found.exercise());
    if (published.exercise().policy().isPractice()
        && grading.disclosure().showsSolutions(published, now)) {
      return Optional.of(
          Notice.warning(
              "This exercise is practice, so students can see its solution. If its marks are to count, set a deadline or a number of attempts under Edit."));
    }
    return Optional.of(
            Notice.info(
                "This exercise has been copied from the earlier course, without any dates that had passed. Set its dates under Edit."))
        .filter(copy -> found.copied());
  }

  private Launch verified(Call call) {
    String state = call.form("state");
    if (!call.form("error").isEmpty()) {
      throw Launch.refusal(
          Message.of(
              "lti.not-started", Objects.requireNonNullElse(Person.brief(call.form("error")), "")));
    }
    if (!cookies.has(call, state)) {
      throw Launch.refusal(Message.of("lti.other-browser"));
    }
    cookies.clear(call, state);
    LtiRequestStore.Login login =
        db.write(handle -> LtiRequestStore.takeLogin(handle, Secrets.hash(state), call.arrived()))
            .orElseThrow(() -> Launch.refusal(Message.of("lti.used")));
    return check.verify(
        call.form("id_token"), platforms.get(login.platformId()), login.nonce(), call.arrived());
  }

  /** Takes over the link's column and dates, and tries the student's failed marks again. */
  private void bind(Launch launch, StoredExercise exercise, @Nullable Long student, Instant now) {
    String column = launch.serviceAddress(Lti.GRADES + "claim/endpoint", "lineitem").orElse(null);
    LmsDates dates = LmsDates.of(launch, exercise, grading.catalog().document(exercise).policy());
    db.change(
        handle -> {
          new Activities(handle, exercise.courseId(), now)
              .tie(launch.resourceLinkId(), exercise.id(), column);
          if (student == null) {
            dates.setForClass(handle);
          } else if (StudentStore.lock(handle, student)) {
            dates.setFor(handle, student, grading.penalties(), now);
            LtiOutbox.retry(handle, exercise.courseId(), student, now);
          }
        });
  }
}
