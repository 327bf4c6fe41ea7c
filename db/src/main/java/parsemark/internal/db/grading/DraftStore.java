package parsemark.internal.db.grading;

import java.time.Instant;
import java.util.Objects;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.courses.StudentStore;

/** Keeps one draft for each student and exercise, and what was last heard from their pages. */
public final class DraftStore {
  private static final int PAGES_KEPT = 20;

  /** A student's sheet, as seen from one of the pages on which it is open. */
  public record Key(long exerciseId, long studentId, String page) {}

  /**
   * Answers that have not been handed in.
   *
   * @param answers a JSON object of texts by task id
   * @param otherVersions a JSON object of lists of texts by task id; null if there are none
   */
  public record Draft(String answers, @Nullable String otherVersions) {}

  /**
   * What a page sent last.
   *
   * @param hashes a JSON object of the hashes of its texts by task id
   */
  public record Heard(int edits, String hashes) {}

  /** All that is stored under a key. */
  public record State(@Nullable Draft draft, @Nullable Heard heard) {
    static final State EMPTY = new State(null, null);
  }

  private DraftStore() {}

  /** One statement reads both parts, so that they are from the same moment. */
  public static State find(Handle db, Key key) {
    return db.select(
            """
            select d.answers, d.other_versions, p.edits, p.hashes from student s
            left join draft d on d.student_id = s.id and d.exercise_id = ?
            left join draft_page p on p.student_id = s.id and p.exercise_id = ? and p.page = ?
            where s.id = ?
            """,
            key.exerciseId(),
            key.exerciseId(),
            key.page(),
            key.studentId())
        .map(
            (row, context) -> {
              String answers = row.getString("answers");
              String hashes = row.getString("hashes");
              return new State(
                  answers == null ? null : new Draft(answers, row.getString("other_versions")),
                  hashes == null ? null : new Heard(row.getInt("edits"), hashes));
            })
        .findOne()
        .orElse(State.EMPTY);
  }

  /**
   * Stores the next state, or returns false if the stored one is no longer the one that was seen.
   * Nothing is stored for a student who has been erased.
   */
  public static boolean swap(Handle db, Key key, State seen, State next, Instant now) {
    if (!StudentStore.lock(db, key.studentId())) {
      return true;
    } else if (!find(db, key).equals(seen)) {
      return false;
    }
    if (!Objects.equals(next.draft(), seen.draft())) {
      replace(db, key, next.draft(), now);
    }
    Heard heard = next.heard();
    if (heard != null && !heard.equals(seen.heard())) {
      note(db, key, heard, now);
    }
    return true;
  }

  private static void replace(Handle db, Key key, @Nullable Draft draft, Instant now) {
    db.execute(
        "delete from draft where student_id = ? and exercise_id = ?",
        key.studentId(),
        key.exerciseId());
    if (draft != null) {
      db.createUpdate(
              "insert into draft (student_id, exercise_id, answers, other_versions, saved_at)"
                  + " values (?, ?, ?, ?, ?)")
          .bind(0, key.studentId())
          .bind(1, key.exerciseId())
          .bind(2, draft.answers())
          .bind(3, draft.otherVersions())
          .bind(4, now)
          .execute();
    }
  }

  private static void note(Handle db, Key key, Heard heard, Instant now) {
    db.createUpdate(
            """
            delete from draft_page where student_id = :student and exercise_id = :exercise
              and page not in (
                select page from draft_page
                where student_id = :student and exercise_id = :exercise and page <> :page
                order by heard_at desc limit :others)
            """)
        .bind("student", key.studentId())
        .bind("exercise", key.exerciseId())
        .bind("page", key.page())
        .bind("others", PAGES_KEPT - 1)
        .execute();
    db.execute(
        "insert into draft_page (student_id, exercise_id, page, edits, hashes, heard_at)"
            + " values (?, ?, ?, ?, ?, ?)",
        key.studentId(),
        key.exerciseId(),
        key.page(),
        heard.edits(),
        heard.hashes(),
        now);
  }
}
