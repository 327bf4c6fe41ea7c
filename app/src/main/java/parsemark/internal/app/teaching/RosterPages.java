package parsemark.internal.app.teaching;

import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.layout.Display;
import parsemark.internal.app.layout.Frame;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.roster.Choices;
import parsemark.internal.app.roster.Entry;
import parsemark.internal.app.roster.Person;
import parsemark.internal.app.roster.Roster;
import parsemark.internal.app.roster.RosterFile;
import parsemark.internal.app.teaching.Students.Details;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Routes;
import parsemark.internal.db.courses.RosterStore;

/** The preview of a roster, where the instructor corrects how it is read, and its enrolment. */
record RosterPages(StaffPages pages) {
  private static final int ROWS_PER_PAGE = 200;

  /** A file that cannot be previewed at all leads back to the page that it was chosen on. */
  void addTo(Routes routes, String base, Routes.Action people) {
    routes.post(base + "/roster", Access.INSTRUCTORS, Frames.orAgain(this::preview, people));
    routes.post(base + "/enrol", Access.INSTRUCTORS, Frames.orAgain(this::enrol, people));
  }

  private Roster read(Call call) throws IOException {
    return new Roster(
        file(call),
        new Choices(call.http().formParamMap()),
        pages.db().read(handle -> RosterStore.seats(handle, call.course().id())));
  }

  private static RosterFile file(Call call) throws IOException {
    UploadedFile upload = call.http().uploadedFile("file");
    if (upload != null && !upload.filename().isEmpty()) {
      try (InputStream content = upload.content()) {
        return RosterFile.of(content);
      }
    }
    String packed = call.form("packed");
    return packed.isEmpty() ? RosterFile.of(call.form("roster")) : RosterFile.unpack(packed);
  }

  private void preview(Call call) throws IOException {
    Roster roster = read(call);
    if (roster.entries().isEmpty() && call.form("packed").isEmpty()) {
      throw new Problem(422, "bad-roster", roster.obstacle().orElseThrow());
    }
    show(call, roster, Optional.empty());
  }

  /** Rows with a note come first. */
  private void show(Call call, Roster roster, Optional<Notice> notice) {
    List<Entry> rows =
        roster.entries().stream()
            .sorted(
                Comparator.comparing((Entry row) -> !row.isFaulty())
                    .thenComparing(row -> row.notes().isEmpty()))
            .toList();
    int last = Math.max(1, (rows.size() + ROWS_PER_PAGE - 1) / ROWS_PER_PAGE);
    int page = Math.max(1, Math.min(roster.choices().number("page").orElse(1), last));
    Frame frame =
        pages
            .frames()
            .inCourse(call, "Check the roster")
            .crumb("People", PeoplePages.address(call));
    pages.show(
        call,
        "roster",
        notice.map(frame::notice).orElse(frame),
        Map.of(
            "roster", roster,
            "shown", rows.stream().skip((page - 1L) * ROWS_PER_PAGE).limit(ROWS_PER_PAGE).toList(),
            "page", page,
            "lastPage", last));
  }

  /** Enrols only what the instructor has seen, or what leaves nothing to see. */
  private void enrol(Call call) throws IOException {
    Roster roster = read(call);
    String seen = call.form("seen");
    if (roster.obstacle().isPresent()
        || !(seen.isEmpty() ? roster.isBeyondDoubt() : seen.equals(roster.signature()))) {
      call.http().status(422);
      show(
          call,
          roster,
          Optional.of(Notice.warning("Nobody is enrolled yet. Check how the roster is read now.")));
      return;
    }
    List<Details> students = roster.taken().stream().map(row -> details(row.person())).toList();
    long added =
        pages
            .inBatches(students, (handle, one) -> Students.put(handle, call.course(), one))
            .stream()
            .filter(isNew -> isNew)
            .count();
    int leftOut = roster.entries().size() - students.size();
    pages.done(
        call,
        PeoplePages.address(call),
        "Added %s and updated %d."
                .formatted(Display.count((double) added, "student"), students.size() - added)
            + (leftOut == 0 ? "" : " Left out " + Display.count(leftOut, "row") + "."));
  }

  private static Details details(Person row) {
    return new Details(row.id(), orNull(row.name()), orNull(row.email()), orNull(row.lmsId()));
  }

  private static @Nullable String orNull(String cell) {
    return cell.isEmpty() ? null : cell;
  }
}
