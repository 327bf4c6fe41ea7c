package parsemark.internal.app.teaching;

import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.accounts.Handover;
import parsemark.internal.app.accounts.Links;
import parsemark.internal.app.accounts.Viewer;
import parsemark.internal.app.gradebook.Cells;
import parsemark.internal.app.gradebook.Csv;
import parsemark.internal.app.layout.Display;
import parsemark.internal.app.layout.Frame;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.teaching.Students.Details;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Routes;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.checker.notation.TextFiles;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.db.Database;
import parsemark.internal.db.Grants;
import parsemark.internal.db.LinkStore;
import parsemark.internal.db.MemberStore;
import parsemark.internal.db.Role;
import parsemark.internal.db.RosterStore;
import parsemark.internal.db.Student;

/** A course's people: its staff, its join link and its roster. */
final class PeoplePages {
  private static final int MAX_ROSTER_BYTES = 1 << 20;
  private static final int ROWS_PER_WRITE = 100;

  private final StaffPages pages;
  private final Database db;

  PeoplePages(StaffPages pages) {
    this.pages = pages;
    db = pages.db();
  }

  void addTo(Routes routes, String base) {
    routes.get(base, Access.STAFF, this::list);
    Map<String, Routes.Action> forms =
        Map.of(
            "/join-link",
            this::setJoinLink,
            "/roster",
            this::previewRoster,
            "/enrol",
            this::enrol,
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
            "seats", Listing.of(call, seats, RosterStore.Seat::student),
            "withoutAccount", seats.stream().filter(seat -> !seat.hasAccount()).count(),
            "staff", db.read(handle -> MemberStore.staff(handle, course)),
            "links", db.read(handle -> LinkStore.ofCourse(handle, course, call.arrived())),
            "invitations",
                db.read(
                    handle -> LinkStore.countStudentInvitations(handle, course, call.arrived())),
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

  private void previewRoster(Call call) throws IOException {
    String text = rosterText(call);
    Roster roster = Roster.read(text);
    List<RosterStore.Seat> seats = seats(call);
    Set<String> known =
        seats.stream()
            .map(seat -> seat.student().externalId())
            .collect(Collectors.toCollection(HashSet::new));
    LaunchedStudents launched = new LaunchedStudents(seats);
    roster.students().stream()
        .filter(row -> !launched.recognise(row).equals(row))
        .forEach(row -> known.add(row.student()));
    Frame frame = pages.frames().inCourse(call, "Check the roster").crumb("People", address(call));
    pages.show(call, "roster", frame, Map.of("roster", roster, "text", text, "known", known));
  }

  private static String rosterText(Call call) throws IOException {
    UploadedFile file = call.http().uploadedFile("file");
    if (file == null || file.size() == 0) {
      return call.form("roster");
    }
    if (file.size() > MAX_ROSTER_BYTES) {
      throw Problem.tooLarge(
          "A roster has at most 1 MB. Leave out the columns that are not needed.");
    }
    try (InputStream content = file.content()) {
      return TextFiles.decode(content.readAllBytes());
    } catch (UnreadableException notText) {
      throw Problem.malformed(notText.getMessage() + " In a spreadsheet, save the roster as CSV.");
    }
  }

  private void enrol(Call call) {
    List<Details> students =
        Roster.read(call.form("roster")).students().stream()
            .map(new LaunchedStudents(seats(call))::recognise)
            .toList();
    int added =
        (int)
            inBatches(students, (handle, one) -> Students.put(handle, call.course(), one)).stream()
                .filter(isNew -> isNew)
                .count();
    pages.done(
        call,
        address(call),
        "Added %s and updated %d."
            .formatted(Display.count(added, "student"), students.size() - added));
  }

  private void inviteStudents(Call call) {
    List<Student> waiting =
        seats(call).stream()
            .filter(seat -> !seat.hasAccount())
            .map(RosterStore.Seat::student)
            .toList();
    List<List<String>> table =
        new ArrayList<>(List.of(List.of("student", "name", "email", "link")));
    table.addAll(
        inBatches(
            waiting,
            (handle, student) ->
                List.of(
                    Cells.text(student.externalId()),
                    Cells.text(student.name()),
                    Cells.text(student.email()),
                    pages.url(Links.invite(handle, call, student)))));
    Csv.send(call, call.course().slug() + "-invitations.csv", table);
  }

  /** Short transactions, so that a long roster does not hold up submissions. */
  private <T, R> List<R> inBatches(List<T> items, BiFunction<Handle, T, R> write) {
    List<R> results = new ArrayList<>();
    for (int from = 0; from < items.size(); from += ROWS_PER_WRITE) {
      List<T> batch = items.subList(from, Math.min(items.size(), from + ROWS_PER_WRITE));
      results.addAll(
          db.write(handle -> batch.stream().map(item -> write.apply(handle, item)).toList()));
    }
    return results;
  }

  private void withdrawLink(Call call) {
    long course = call.course().id();
    Notice outcome =
        db.write(
            handle ->
                Links.withdraw(handle, call, LinkStore.ofCourse(handle, course, call.arrived())));
    pages.frames().redirect(call, address(call), outcome);
  }

  private void withdrawInvitations(Call call) {
    db.change(handle -> LinkStore.deleteStudentInvitations(handle, call.course().id()));
    pages.done(call, address(call), "The students' open invitations are withdrawn.");
  }

  private void inviteStaff(Call call) {
    Role role = role(call.form("role"));
    String path = db.write(handle -> Links.inviteStaff(handle, call, role));
    pages.handOver(
        call,
        new Handover(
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
    Grants.Withdrawn withdrawn =
        db.write(
            handle -> {
              if (removed) {
                MemberStore.remove(handle, course, account);
              } else {
                MemberStore.putStaff(handle, course, account, role(change));
              }
              return Grants.withdrawAfterChange(handle, course, member);
            });
    String outcome = removed ? " is removed." : " is now " + title(role(change)) + ".";
    pages.done(call, address(call), member.account().name() + outcome + Links.describe(withdrawn));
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

  private static String address(Call call) {
    return Frames.manage(call.course()) + "/people";
  }
}
