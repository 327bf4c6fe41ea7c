package parsemark.internal.app.accounts;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jdbi.v3.core.Handle;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Names;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Routes;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.accounts.MemberStore;
import parsemark.internal.db.accounts.OneTimeLinkStore.Link;
import parsemark.internal.db.accounts.OneTimeLinkStore.Purpose;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.courses.RosterStore;
import parsemark.internal.db.courses.Student;
import parsemark.internal.db.courses.StudentStore;

/**
 * The two ways into a course: its join link, and a personal invitation. Nobody is put in a course
 * without opening one of them, so staff cannot gain a hold on a stranger's account.
 */
final class JoinPages {
  private final Database db;
  private final Frames frames;
  private final Sessions sessions;
  private final PasswordCheck passwords;

  JoinPages(Services services) {
    db = services.db();
    frames = new Frames(services);
    sessions = new Sessions(services);
    passwords = new PasswordCheck(services);
  }

  void addTo(Routes routes) {
    routes.get("/join/{token}", Access.PUBLIC, this::joinForm);
    routes.post("/join/{token}", Access.PUBLIC, Frames.orAgain(this::join, this::joinForm));
    routes.get("/invitation/{token}", Access.PUBLIC, this::invitationForm);
    routes.post(
        "/invitation/{token}", Access.PUBLIC, Frames.orAgain(this::accept, this::invitationForm));
  }

  private void joinForm(Call call) {
    Course course = courseToJoin(call);
    if (holder(call).flatMap(viewer -> viewer.roleIn(course.id())).isPresent()) {
      call.redirect("/courses/" + course.slug());
    } else {
      show(call, course, Message.of("accounts.join.as-student"), "", true);
    }
  }

  private void join(Call call) {
    Course course = courseToJoin(call);
    String email = call.form("email").strip();
    if (!email.isEmpty()) {
      Names.opaqueWorded("accounts.email", email);
    }
    enter(
        call,
        course,
        (handle, account) -> {
          if (MemberStore.find(handle, course.id(), account.id()).isEmpty()) {
            long student = newStudent(handle, course, "account:" + account.username());
            RosterStore.describe(handle, student, account.name(), email, null);
            MemberStore.putStudent(handle, course.id(), account.id(), student);
          }
        });
  }

  /** Never an existing student: choosing a username must not open somebody's work. */
  private static long newStudent(Handle db, Course course, String wantedId) {
    StudentStore.Enrolment enrolment = StudentStore.enrol(db, course.id(), wantedId);
    while (!enrolment.isNew()) {
      enrolment = StudentStore.enrol(db, course.id(), wantedId + ":" + Secrets.random(3));
    }
    return enrolment.studentId();
  }

  private Course courseToJoin(Call call) {
    return db.read(handle -> MemberStore.courseToJoin(handle, call.path("token")))
        .orElseThrow(OneTimeLinks::gone);
  }

  private void invitationForm(Call call) {
    Link link = db.read(handle -> OneTimeLinks.find(handle, call, Purpose.INVITATION));
    Long studentId = link.studentId();
    if (studentId == null) {
      Message invitation =
          link.role() == Role.INSTRUCTOR
              ? Message.of("accounts.join.as-instructor")
              : Message.of("accounts.join.as-assistant");
      show(call, courseOf(link), invitation, "", false);
    } else {
      Student student = db.read(handle -> StudentStore.get(handle, studentId));
      String name = Objects.requireNonNullElse(student.name(), "");
      show(
          call,
          courseOf(link),
          Message.of("accounts.join.as-named-student", student.externalId()),
          name,
          false);
    }
  }

  private void accept(Call call) {
    Course course =
        courseOf(db.read(handle -> OneTimeLinks.find(handle, call, Purpose.INVITATION)));
    enter(
        call,
        course,
        (handle, account) ->
            admit(handle, course, account, OneTimeLinks.use(handle, call, Purpose.INVITATION)));
  }

  private static void admit(Handle db, Course course, Account account, Link invitation) {
    Role offered = Objects.requireNonNull(invitation.role());
    Optional<Role> held =
        MemberStore.find(db, course.id(), account.id()).map(MemberStore.Member::role);
    if (held.isPresent() && held.get().compareTo(offered) <= 0) {
      throw new Problem(409, "already-member", Message.of("accounts.join.already"));
    }
    Long studentId = invitation.studentId();
    if (studentId == null) {
      MemberStore.putStaff(db, course.id(), account.id(), offered);
    } else {
      String name = StudentStore.get(db, studentId).name();
      RosterStore.describe(db, studentId, name == null ? account.name() : name, null, null);
      MemberStore.putStudent(db, course.id(), account.id(), studentId);
    }
  }

  private Course courseOf(Link link) {
    long id = Objects.requireNonNull(link.courseId());
    return db.read(handle -> CourseStore.get(handle, id));
  }

  /** Admits the signed-in account, or in the same transaction creates the one in the form. */
  private void enter(Call call, Course course, BiConsumer<Handle, Account> admit) {
    Optional<Viewer> holder = holder(call);
    if (holder.isPresent() && !call.form("username").isEmpty()) {
      throw new Problem(409, "signed-in-since", Message.of("accounts.join.signed-in-since"));
    } else if (holder.isPresent()) {
      db.change(handle -> admit.accept(handle, holder.get().account()));
    } else {
      Registration registration = Registration.of(call, passwords);
      Account created =
          db.write(
              handle -> {
                Account account = registration.create(handle, Account.Standing.ORDINARY);
                admit.accept(handle, account);
                return account;
              });
      sessions.start(call, created.id());
    }
    frames.redirect(
        call,
        "/courses/" + course.slug(),
        Notice.success(call.say("accounts.join.welcome", course.title())));
  }

  private static Optional<Viewer> holder(Call call) {
    return Viewer.find(call).filter(Viewer::hasPassword);
  }

  private void show(Call call, Course course, Message invitation, String name, boolean asksEmail) {
    call.render(
        "accounts/join.jte",
        Map.of(
            "frame", frames.of(call, call.say("accounts.join.title", course.title())),
            "call", call,
            "holder", holder(call),
            "invitation", invitation,
            "name", name,
            "asksEmail", asksEmail));
  }
}
