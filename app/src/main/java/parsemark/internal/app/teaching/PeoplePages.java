package parsemark.internal.app.teaching;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.accounts.OneTimeLinks;
import parsemark.internal.app.accounts.OneTimeSecret;
import parsemark.internal.app.accounts.Viewer;
import parsemark.internal.app.gradebook.Csv;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Routes;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.MakerRights;
import parsemark.internal.db.accounts.MemberStore;
import parsemark.internal.db.accounts.OneTimeLinkStore;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.courses.RosterStore;
import parsemark.internal.db.courses.Student;

/** A course's people: its staff, its students, and the links by which they come in. */
final class PeoplePages {
  private final StaffPages pages;
  private final Database db;

  PeoplePages(StaffPages pages) {
    this.pages = pages;
    db = pages.db();
  }

  void addTo(Routes routes, String base) {
    routes.get(base, Access.STAFF, this::list);
    new RosterPages(pages).addTo(routes, base, this::list);
    Map<String, Routes.Action> forms =
        Map.of(
            "/join-link",
            this::setJoinLink,
            "/invitations.csv",
            this::inviteStudents,
            "/links/withdraw",
            this::withdrawLink,
            "/invitations/withdraw",
            this::withdrawInvitations,
            "/staff",
            this::inviteStaff,
            "/staff/change",
            this::changeStaff);
    forms.forEach(
        (path, action) ->
            routes.post(base + path, Access.INSTRUCTORS, Frames.orAgain(action, this::list)));
  }

  private void list(Call call) {
    long course = call.course().id();
    List<RosterStore.Seat> seats = seats(call);
    pages.show(
        call,
        "people",
        pages.frames().course(call),
        Map.of(
            "seats", StudentList.of(call, seats, RosterStore.Seat::student),
            "withoutAccount", seats.stream().filter(seat -> !seat.hasAccount()).count(),
            "staff", db.read(handle -> MemberStore.staff(handle, course)),
            "links", db.read(handle -> OneTimeLinkStore.ofCourse(handle, course, call.arrived())),
            "invitations",
                db.read(
                    handle ->
                        OneTimeLinkStore.countStudentInvitations(handle, course, call.arrived())),
            "joinLink",
                db.read(handle -> MemberStore.joinCode(handle, course))
                    .map(code -> pages.url("/join/" + code))));
  }

  private List<RosterStore.Seat> seats(Call call) {
    return db.read(handle -> RosterStore.seats(handle, call.course().id()));
  }

  private void setJoinLink(Call call) {
    boolean off = call.form("link").equals("off");
    String code = off ? null : Secrets.random(10);
    db.change(handle -> MemberStore.setJoinCode(handle, call.course().id(), code));
    pages.done(
        call, address(call), off ? "The join link is off." : "The course has a new join link.");
  }

  private void inviteStudents(Call call) {
    Csv csv = Csv.forExcel(call);
    List<Student> waiting =
        seats(call).stream()
            .filter(seat -> !seat.hasAccount())
            .map(RosterStore.Seat::student)
            .toList();
    List<List<String>> table =
        new ArrayList<>(List.of(List.of("student", "name", "email", "link")));
    table.addAll(
        pages.inBatches(
            waiting,
            (handle, student) ->
                List.of(
                    csv.text(student.externalId()),
                    csv.text(student.name()),
                    csv.text(student.email()),
                    pages.url(OneTimeLinks.invite(handle, call, student)))));
    csv.send(call, call.course().slug() + "-invitations.csv", table);
  }

  private void withdrawLink(Call call) {
    long course = call.course().id();
    Notice outcome =
        db.write(
            handle ->
                OneTimeLinks.withdraw(
                    handle, call, OneTimeLinkStore.ofCourse(handle, course, call.arrived())));
    pages.frames().redirect(call, address(call), outcome);
  }

  private void withdrawInvitations(Call call) {
    db.change(handle -> OneTimeLinkStore.deleteStudentInvitations(handle, call.course().id()));
    pages.done(call, address(call), "The students' open invitations are withdrawn.");
  }

  private void inviteStaff(Call call) {
    Role role = role(call.form("role"));
    String path = db.write(handle -> OneTimeLinks.inviteStaff(handle, call, role));
    pages.handOver(
        call,
        new OneTimeSecret(
            "Invitation for " + title(role),
            pages.url(path),
            "Send it to one person. It works once, within 7 days, with a new or an existing account.",
            address(call)));
  }

  private void changeStaff(Call call) {
    long course = call.course().id();
    MemberStore.Member member =
        db.read(handle -> MemberStore.staff(handle, course)).stream()
            .filter(one -> call.form("account").equals(Long.toString(one.account().id())))
            .findFirst()
            .orElseThrow(() -> Problem.malformed("That person is not on the course's staff."));
    long account = member.account().id();
    if (account == Viewer.of(call).account().id()) {
      throw Problem.malformed("Another instructor must change your own role.");
    }
    String change = call.form("change");
    if (change.equals("reset")) {
      pages.handOverReset(call, member, address(call));
      return;
    }
    boolean removed = change.equals("remove");
    MakerRights.Withdrawn withdrawn =
        db.write(
            handle -> {
              if (removed) {
                MemberStore.remove(handle, course, account);
              } else {
                MemberStore.putStaff(handle, course, account, role(change));
              }
              return MakerRights.withdrawAfterChange(handle, course, member);
            });
    String outcome = removed ? " is removed." : " is now " + title(role(change)) + ".";
    boolean mayRejoin =
        removed && db.read(handle -> MemberStore.joinCode(handle, course)).isPresent();
    String text =
        member.account().name()
            + outcome
            + (mayRejoin
                ? " They can still join as a student if they know the join link. To prevent that, replace it below."
                : "")
            + OneTimeLinks.describe(withdrawn);
    pages
        .frames()
        .redirect(call, address(call), mayRejoin ? Notice.warning(text) : Notice.success(text));
  }

  private static String title(Role role) {
    return role == Role.INSTRUCTOR ? "an instructor" : "a teaching assistant";
  }

  private static Role role(String name) {
    return switch (name) {
      case "instructor" -> Role.INSTRUCTOR;
      case "assistant" -> Role.ASSISTANT;
      default -> throw Problem.malformed("Choose instructor or teaching assistant.");
    };
  }

  static String address(Call call) {
    return Frames.manage(call.course()) + "/people";
  }
}
