package parsemark.internal.app.workspace;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.grading.Attempt;
import parsemark.internal.app.grading.Catalog;
import parsemark.internal.app.grading.Grading;
import parsemark.internal.app.layout.Frame;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Json;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Problems;
import parsemark.internal.app.web.Routes;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.db.Database;
import parsemark.internal.db.courses.Student;
import parsemark.internal.db.grading.AttemptHistory;
import parsemark.internal.db.grading.GradeStore;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.db.sql.UnavailableException;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.policy.FeedbackLevel;
import parsemark.internal.exercises.result.Feedback;
import parsemark.internal.exercises.result.Result;

/** The sheet: showing it, keeping its draft, reading its answers back and handing it in. */
final class SheetPages {
  private static final int MAX_HISTORY = 20;

  /** So close to a deadline, there is no time to ask about a draft that was changed elsewhere. */
  private static final Duration LAST_MINUTES = Duration.ofMinutes(5);

  private final Database db;
  private final Grading grading;
  private final Frames frames;
  private final PersonalSheets personalSheets;
  private final Drafts drafts;

  SheetPages(Services services, PersonalSheets personalSheets) {
    db = services.db();
    grading = services.grading();
    frames = new Frames(services);
    drafts = new Drafts(services);
    this.personalSheets = personalSheets;
  }

  void addTo(Routes routes) {
    String sheet = WorkspaceFeature.EXERCISE;
    routes.get(sheet, Access.MEMBERS, this::open);
    routes.post(sheet, Access.MEMBERS, this::act);
    routes.post(
        sheet + "/draft", Access.MEMBERS, new DraftExchange(personalSheets, drafts)::answer);
    routes.post(sheet + "/read", Access.MEMBERS, this::readOne);
    routes.get(sheet + "/another", Access.MEMBERS, this::startRound);
  }

  /** The sheet opens on the draft, or else on the last attempt. */
  private void open(Call call) {
    PersonalSheet personal = personalSheets.of(call);
    DraftView draft = drafts.open(call, personal);
    render(call, frame(call, personal), personal, draft, DraftStamp.of(call, draft), Map.of());
  }

  private void act(Call call) {
    Drafts.Edit edit = Drafts.Edit.postedIn(call, personalSheets.of(call));
    Remark remark = Remark.pressed(call.form("action")).orElse(null);
    if (remark == null) {
      act(edit, call.form("action"), null);
      return;
    }
    remark
        .applyTo(edit.typed())
        .ifPresentOrElse(
            remarked -> act(edit.with(remarked), remark.nextAction(), null),
            () -> act(edit, "read", Notice.warning(call.say("workspace.remark.edited"))));
  }

  private void act(Drafts.Edit edit, String action, @Nullable Notice notice) {
    Call call = edit.call();
    PersonalSheet personal = edit.personal();
    Answers answers = edit.typed();
    try {
      if (action.equals("submit")) {
        handIn(call, personal, edit);
      } else {
        Map<String, ReadBack> readings =
            action.equals("read") ? readAll(personal, answers, false) : Map.of();
        showAgain(edit, readings, notice);
      }
    } catch (Problem | ExerciseException | UnavailableException refusal) {
      Problem problem = Problems.of(refusal);
      Map<String, ReadBack> unreadable =
          problem.code().equals("unreadable")
              ? readAll(personal, answers, true)
              : new LinkedHashMap<>();
      unreadable.values().removeIf(read -> !read.isUnreadable());
      call.http().status(problem.status());
      showAgain(edit, unreadable, Notice.error(call.say(explain(problem))));
    }
  }

  private static Message explain(Problem problem) {
    Message cause =
        switch (problem.code()) {
          case "unreadable" -> Message.of("workspace.notice.unreadable");
          case "stale-revision" -> Message.of("workspace.notice.changed");
          default -> problem.message();
        };
    return cause.and(
        problem.status() == 503
            ? Message.of("workspace.notice.text-kept")
            : Message.of("workspace.notice.no-attempt-used"));
  }

  private void handIn(Call call, PersonalSheet personal, Drafts.Edit edit) {
    Answers answers = edit.typed();
    Map<String, String> asked = answers.in(personal.exercise());
    int revision = revision(call);
    if (personal.published().exercise().document().variants()
        && !personal.fingerprint().equals(call.form("sheet"))) {
      throw new Problem(409, "stale-revision", Message.of("workspace.notice.other-grammar"));
    }
    if (asked.isEmpty()) {
      throw new Problem(422, "blank", Message.of("workspace.notice.blank"));
    }
    Student student = personal.student();
    if (student == null) {
      Catalog.requireNewest(personal.published().stored(), revision);
      markWithoutStoring(call, personal, answers);
      return;
    }
    if (revision == personal.published().stored().revision()
        && hasTimeToAsk(personal, call.arrived())) {
      edit.stamp().ifPresent(stamp -> requireSeen(edit, stamp));
    }
    // A page posted again with other answers is a new attempt, not a repeat.
    String key = Secrets.hash(Json.text(List.of(call.form("key"), revision, asked)));
    Attempt attempt = new Attempt(student.externalId(), asked, revision, null, key, call.arrived());
    Submission stored = grading.submitting().submit(personal.published(), attempt).submission();
    drafts.trySettling(edit);
    call.redirect(SubmissionPage.address(personal.course(), stored));
  }

  private static boolean hasTimeToAsk(PersonalSheet personal, Instant now) {
    Instant soon = now.plus(LAST_MINUTES);
    return personal.refusal(soon).isEmpty()
        && personal.policy().lateFactor(soon) >= personal.policy().lateFactor(now);
  }

  /** An attempt is not spent on a page that has missed work done elsewhere. */
  private void requireSeen(Drafts.Edit edit, DraftStamp stamp) {
    DraftView draft = drafts.preview(edit);
    if (!draft.shown().sameAs(edit.typed(), edit.personal().exercise())
        || !stamp.asked().containsAll(draft.others().keySet())) {
      throw new Problem(409, "stale-draft", Message.of("workspace.notice.stale-draft"));
    }
  }

  private static int revision(Call call) {
    try {
      return Integer.parseInt(call.form("revision"));
    } catch (NumberFormatException missing) {
      throw Problem.malformed(Message.of("workspace.notice.no-revision"));
    }
  }

  private void markWithoutStoring(Call call, PersonalSheet personal, Answers answers) {
    Map<String, String> asked = answers.in(personal.exercise());
    Result result = working(personal, answers, () -> personal.exercise().mark(asked));
    if (result.unreadable().isPresent()) {
      throw new Problem(422, "unreadable", result.unreadable().get().findings().get(0).message());
    }
    FeedbackLevel level =
        call.isStaff()
            ? FeedbackLevel.EXPLAIN
            : grading
                .disclosure()
                .feedback(personal.published(), personal.policy(), call.arrived());
    MarkedSheet marked =
        working(
            personal,
            answers,
            () -> MarkedSheet.of(personal.exercise(), asked, Feedback.at(level, result.tasks())));
    call.render(
        "workspace/trial.jte",
        Map.of(
            "frame",
            frame(call, personal),
            "personal",
            personal,
            "marked",
            marked,
            "showsSolutions",
            personalSheets.showsSolutions(call, personal.published())));
  }

  private void showAgain(
      Drafts.Edit edit, Map<String, ReadBack> readings, @Nullable Notice refusal) {
    Call call = edit.call();
    PersonalSheet personal = edit.personal();
    Optional<DraftView> saved = personal.storesWork() ? drafts.trySaving(edit) : Optional.empty();
    Frame frame = frame(call, personal);
    if (refusal != null) {
      frame = frame.notice(refusal);
    } else if (personal.storesWork()) {
      frame =
          frame.notice(
              saved.isPresent()
                  ? Notice.success(call.say("workspace.notice.saved"))
                  : Notice.warning(call.say("workspace.notice.not-saved")));
    }
    if (saved.isEmpty()) {
      DraftView typed = DraftView.of(edit.typed(), Map.of());
      render(call, frame, personal, typed, DraftStamp.unsaved(call, edit.stamp()), readings);
      return;
    }
    DraftView draft = saved.get();
    Map<String, ReadBack> current = new LinkedHashMap<>(readings);
    current.keySet().removeIf(task -> !draft.shown().sameAs(edit.typed(), task));
    call.showOnce(); // Reload and Back must find the newest draft.
    render(call, frame, personal, draft, DraftStamp.of(call, draft), current);
  }

  private void readOne(Call call) {
    PersonalSheet personal = personalSheets.of(call);
    Answers answers = Answers.postedIn(call);
    String task = call.query("task").orElseThrow(() -> Problem.malformed("Name the ?task=."));
    Map<String, String> asked = answers.in(personal.exercise());
    ReadBack read =
        working(personal, answers, () -> ReadBack.of(personal.exercise(), task, asked, false));
    call.render("workspace/reading.jte", Map.of("read", read));
  }

  private Map<String, ReadBack> readAll(PersonalSheet personal, Answers answers, boolean handsIn) {
    Map<String, String> asked = answers.in(personal.exercise());
    Map<String, ReadBack> readings = new LinkedHashMap<>();
    for (String task : asked.keySet()) {
      readings.put(
          task,
          working(personal, answers, () -> ReadBack.of(personal.exercise(), task, asked, handsIn)));
    }
    return readings;
  }

  private void startRound(Call call) {
    PersonalSheet personal = personalSheets.of(call);
    long round = ThreadLocalRandom.current().nextLong(1, 1_000_000_000);
    try {
      personalSheets.inRound(personal.published(), personal.person(), round);
      call.redirect(personal.home() + "?round=" + round);
    } catch (ExerciseException none) {
      frames.redirect(call, personal.home(), Notice.info(call.say("workspace.notice.no-other")));
    }
  }

  private <T> T working(PersonalSheet personal, Answers answers, Supplier<T> work) {
    return grading
        .queues()
        .forAnswers(personal.person(), personal.exercise(), answers.texts(), work);
  }

  private SheetView.Past past(Call call, PersonalSheet personal) {
    Student student = personal.student();
    if (student == null) {
      return SheetView.Past.NONE;
    }
    long exercise = personal.published().stored().id();
    List<Submission> attempts =
        db.read(handle -> AttemptHistory.latest(handle, exercise, student.id(), MAX_HISTORY));
    return new SheetView.Past(
        attempts,
        db.read(handle -> GradeStore.find(handle, exercise, student.id())).orElse(null),
        last(attempts)
            .map(
                last ->
                    grading.submissions().forStudent(personal.published(), last, call.arrived()))
            .map(report -> report.tasks())
            .orElse(List.of()));
  }

  private static Optional<Submission> last(List<Submission> attempts) {
    return attempts.stream().reduce((earlier, later) -> later);
  }

  private Frame frame(Call call, PersonalSheet personal) {
    return frames.exercise(call, personal.published().stored());
  }

  private void render(
      Call call,
      Frame frame,
      PersonalSheet personal,
      DraftView draft,
      DraftStamp stamp,
      Map<String, ReadBack> readings) {
    Answers answers = draft.shown();
    Worksheet work =
        working(
            personal,
            answers,
            () -> Worksheet.of(personal.exercise(), answers.in(personal.exercise())));
    // After a failure that left it open whether the attempt was stored, the key stays the same.
    String key = call.http().statusCode() == 503 ? call.form("key") : Secrets.random(16);
    boolean solutions = personalSheets.showsSolutions(call, personal.published());
    SheetView view =
        new SheetView(
            personal,
            work,
            draft,
            stamp,
            readings,
            past(call, personal),
            call.arrived(),
            key,
            solutions);
    call.render("workspace/sheet.jte", Map.of("frame", frame, "view", view));
  }
}
