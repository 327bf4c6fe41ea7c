package parsemark.internal.app.teaching;

import java.util.Map;
import java.util.Optional;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.accounts.OneTimeLinks;
import parsemark.internal.app.accounts.OneTimeSecret;
import parsemark.internal.app.gradebook.Gradebook;
import parsemark.internal.app.layout.Frame;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Names;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Routes;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.accounts.MemberStore;
import parsemark.internal.db.accounts.OneTimeLinkStore;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.courses.Student;

/** One student of a course: their details, their way in, and their data. */
final class StudentPages {
  private final StaffPages pages;
  private final Database db;
  private final Students students;

  StudentPages(StaffPages pages) {
    this.pages = pages;
    db = pages.db();
    students = pages.students();
  }

  void addTo(Routes routes, String base) {
    routes.get(base, Access.STAFF, this::show);
    routes.post(base, Access.INSTRUCTORS, Frames.orAgain(this::save, this::show));
    routes.post(base + "/link", Access.STAFF, Frames.orAgain(this::giveLink, this::show));
    routes.post(base + "/link/withdraw", Access.STAFF, this::withdrawLink);
    routes.post(base + "/detach", Access.INSTRUCTORS, this::detach);
    routes.get(base + "/export", Access.INSTRUCTORS, students::export);
    routes.post(base + "/erase", Access.INSTRUCTORS, Frames.orAgain(this::erase, this::show));
  }

  private void show(Call call) {
    Student student = students.queried(call);
    Frame frame =
        pages.frames().inCourse(call, StaffView.name(student)).crumb("People", people(call));
    pages.show(
        call,
        "student",
        frame,
        Map.of(
            "student", student,
            "account", accountOf(student),
            "links",
                db.read(handle -> OneTimeLinkStore.ofStudent(handle, student.id(), call.arrived())),
            "book", db.read(handle -> Gradebook.of(handle, student))));
  }

  private void save(Call call) {
    Student student = students.queried(call);
    Students.Details details =
        new Students.Details(
            student.externalId(),
            detail(call, "name"),
            detail(call, "email"),
            detail(call, "lmsId"));
    db.change(handle -> Students.put(handle, call.course(), details));
    pages.done(call, address(call, student), "The details are saved.");
  }

  private static String detail(Call call, String field) {
    String text = call.form(field).strip();
    return text.isEmpty() ? text : Names.opaque("A detail", text);
  }

  /** A password link for a student with an account, and an invitation for one without. */
  private void giveLink(Call call) {
    Student student = students.queried(call);
    Optional<Account> account = accountOf(student);
    if (account.isPresent()) {
      pages.handOverReset(
          call, new MemberStore.Member(account.get(), Role.STUDENT), address(call, student));
      return;
    }
    String path = db.write(handle -> OneTimeLinks.invite(handle, call, student));
    pages.handOver(
        call,
        new OneTimeSecret(
            "Invitation for " + StaffView.name(student),
            pages.url(path),
            "Give it to them alone: whoever opens it becomes this student. It works once, within 60 days.",
            address(call, student)));
  }

  private void withdrawLink(Call call) {
    Student student = students.queried(call);
    Notice outcome =
        db.write(
            handle ->
                OneTimeLinks.withdraw(
                    handle,
                    call,
                    OneTimeLinkStore.ofStudent(handle, student.id(), call.arrived())));
    pages.frames().redirect(call, address(call, student), outcome);
  }

  private void detach(Call call) {
    Student student = students.queried(call);
    accountOf(student)
        .ifPresent(
            account ->
                db.change(handle -> MemberStore.remove(handle, student.courseId(), account.id())));
    pages.done(call, address(call, student), "The account is out of the course. The work stays.");
  }

  private void erase(Call call) {
    Student student = students.queried(call);
    if (call.form("confirm").isEmpty()) {
      throw Problem.malformed("Tick the box to confirm that the student is to be erased.");
    }
    boolean accountStays = pages.services().eraser().erase(student);
    pages.done(
        call,
        people(call),
        "The student and their work are erased."
            + (accountStays
                ? " Their account stays, since it has another use on this server."
                : ""));
  }

  private Optional<Account> accountOf(Student student) {
    return db.read(handle -> MemberStore.accountOf(handle, student.id()));
  }

  private static String people(Call call) {
    return Frames.manage(call.course()) + "/people";
  }

  private static String address(Call call, Student student) {
    return Frames.manage(call.course()) + "/student" + StaffView.about(student.externalId());
  }
}
