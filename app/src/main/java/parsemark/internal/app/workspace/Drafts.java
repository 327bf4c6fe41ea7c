package parsemark.internal.app.workspace;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.grading.Submissions;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Json;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.RateLimit;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.db.Database;
import parsemark.internal.db.courses.Student;
import parsemark.internal.db.grading.AttemptHistory;
import parsemark.internal.db.grading.DraftStore;
import parsemark.internal.db.grading.DraftStore.Draft;
import parsemark.internal.db.grading.DraftStore.Heard;
import parsemark.internal.db.grading.DraftStore.State;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.db.sql.UnavailableException;

/** What students have typed and not yet handed in. With no draft, the last attempt stands in. */
final class Drafts {
  private static final int MAX_CHARACTERS = 256 << 10;
  private static final int MAX_WITH_VERSIONS = 4 * MAX_CHARACTERS;
  private static final int MAX_HASHES = 32 << 10;
  private static final int TRIES = 8;

  private final Database db;
  private final Submissions submissions;
  private final RateLimit saving;

  /** The texts that a request posts for a sheet. */
  record Edit(Call call, PersonalSheet personal, Answers typed, Optional<DraftStamp> stamp) {
    static Edit postedIn(Call call, PersonalSheet personal) {
      return new Edit(call, personal, Answers.postedIn(call), DraftStamp.postedIn(call));
    }

    Edit with(Answers changed) {
      return new Edit(call, personal, changed, stamp);
    }
  }

  /** What is stored, and what an edit makes of it. */
  private record Merge(State stored, DraftView before, DraftView after) {}

  private record Others(Map<String, List<String>> texts) {}

  Drafts(Services services) {
    db = services.db();
    submissions = services.grading().submissions();
    saving = new RateLimit(services.clock(), 200, Duration.ofSeconds(1));
  }

  DraftView open(Call call, PersonalSheet personal) {
    if (!personal.storesWork()) {
      return DraftView.of(Answers.NONE, Map.of());
    }
    DraftStore.Key key = key(personal, Optional.empty());
    return view(call, key, db.read(handle -> DraftStore.find(handle, key)).draft());
  }

  /** What saving the edit would make of the draft. */
  DraftView preview(Edit edit) {
    return merge(edit).after();
  }

  /** Merges the edit into the draft, and follows any choice between versions that it makes. */
  DraftView save(Edit edit) {
    if (Json.text(edit.typed().texts()).length() > MAX_CHARACTERS) {
      throw tooLarge();
    }
    saving.spend(edit.personal().person(), Message.of("workspace.draft.too-often"));
    return store(edit, Drafts::draftAfter);
  }

  /** Saves a draft on the side of another step, which goes on if it cannot be saved. */
  Optional<DraftView> trySaving(Edit edit) {
    try {
      return Optional.of(save(edit));
    } catch (Problem | UnavailableException notSaved) {
      return Optional.empty();
    }
  }

  /**
   * Drops the draft once an edit has been handed in, unless it holds text that was not. Failing at
   * this must not fail the submission.
   */
  void trySettling(Edit edit) {
    try {
      store(edit, merge -> holdsMore(edit, merge.after()) ? draftAfter(merge) : null);
    } catch (Problem | UnavailableException notDropped) {
      // The draft stays, and the sheet opens on it in place of the submission.
    }
  }

  private static boolean holdsMore(Edit edit, DraftView draft) {
    return !draft.others().isEmpty()
        || !draft.shown().sameAs(edit.typed(), edit.personal().exercise());
  }

  private DraftView store(Edit edit, Function<Merge, @Nullable Draft> outcome) {
    DraftStore.Key key = key(edit.personal(), edit.stamp());
    for (int tried = 0; tried < TRIES; tried++) {
      Merge merge = merge(edit);
      State seen = merge.stored();
      State next = new State(outcome.apply(merge), heardAfter(edit, seen.heard()));
      if (next.equals(seen)
          || db.write(handle -> DraftStore.swap(handle, key, seen, next, edit.call().arrived()))) {
        return merge.after();
      }
    }
    throw Problem.unavailable(Message.of("workspace.draft.contended"));
  }

  private Merge merge(Edit edit) {
    DraftStore.Key key = key(edit.personal(), edit.stamp());
    State stored = db.read(handle -> DraftStore.find(handle, key));
    DraftView before = view(edit.call(), key, stored.draft());
    Map<String, String> base =
        edit.stamp()
            .map(stamp -> base(stamp, edit.typed(), stored.heard()))
            .orElseGet(before.shown()::hashes);
    return new Merge(
        stored, before, before.merge(edit.typed(), base).choose(edit.call().form("action")));
  }

  /** The hashes of the texts that the page's changes were typed over. */
  private static Map<String, String> base(DraftStamp stamp, Answers typed, @Nullable Heard heard) {
    if (heard == null || heard.edits() <= stamp.saved()) {
      return stamp.base();
    }
    // The page has not learnt that its last request arrived, or a later one has overtaken this.
    return heard.edits() > stamp.edits() ? typed.hashes() : Answers.read(heard.hashes()).texts();
  }

  private static @Nullable Heard heardAfter(Edit edit, @Nullable Heard heard) {
    int edits = edit.stamp().map(DraftStamp::edits).orElse(0);
    if (edits <= (heard == null ? 0 : heard.edits())) {
      return heard;
    }
    String hashes = Json.text(edit.typed().hashes());
    if (hashes.length() > MAX_HASHES) {
      throw Problem.tooLarge(Message.of("workspace.draft.too-many"));
    }
    return new Heard(edits, hashes);
  }

  private static @Nullable Draft draftAfter(Merge merge) {
    if (merge.after().versions().equals(merge.before().versions())) {
      return merge.stored().draft();
    }
    DraftView opened = merge.after().opened();
    String answers = Json.text(opened.shown().texts());
    String others = Json.text(opened.others());
    if (answers.length() + others.length() > MAX_WITH_VERSIONS) {
      throw tooLarge();
    }
    return new Draft(answers, opened.others().isEmpty() ? null : others);
  }

  private DraftView view(Call call, DraftStore.Key key, @Nullable Draft draft) {
    if (draft == null) {
      return DraftView.of(lastAttempt(call, key), Map.of());
    }
    String others = draft.otherVersions();
    return DraftView.of(
        Answers.read(draft.answers()),
        others == null ? Map.of() : Json.read("{\"texts\":" + others + "}", Others.class).texts());
  }

  private Answers lastAttempt(Call call, DraftStore.Key key) {
    List<Submission> last =
        db.read(handle -> AttemptHistory.latest(handle, key.exerciseId(), key.studentId(), 1));
    if (last.isEmpty()) {
      return Answers.NONE;
    }
    call.makeRoomFor(last.get(0).answersLength());
    return new Answers(submissions.answers(last.get(0)));
  }

  private static DraftStore.Key key(PersonalSheet personal, Optional<DraftStamp> stamp) {
    Student student = personal.student();
    if (student == null) {
      throw Problem.notFound(Message.of("workspace.draft.unstored"));
    }
    return new DraftStore.Key(
        personal.published().stored().id(), student.id(), stamp.map(DraftStamp::page).orElse(""));
  }

  private static Problem tooLarge() {
    return Problem.tooLarge(Message.of("workspace.draft.too-large"));
  }
}
