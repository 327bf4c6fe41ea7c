package parsemark.internal.app.teaching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.grading.Catalog;
import parsemark.internal.app.grading.DateWarnings;
import parsemark.internal.app.grading.Marks;
import parsemark.internal.app.grading.Penalties;
import parsemark.internal.app.layout.Display;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Names;
import parsemark.internal.app.web.Problem;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.Student;
import parsemark.internal.db.courses.StudentStore;
import parsemark.internal.db.grading.AuditStore;
import parsemark.internal.db.grading.AuditStore.Author;
import parsemark.internal.db.grading.ExerciseStanding;
import parsemark.internal.db.grading.ExtensionStore;
import parsemark.internal.db.grading.GradeStore;
import parsemark.internal.exercises.policy.Extension;
import parsemark.internal.exercises.policy.Policy;

/** What staff decide for one student: extensions and overrides. */
public final class Adjustments {
  public static final int MAX_COMMENT = 2000;

  private final Database db;
  private final Marks marks;
  private final Catalog catalog;
  private final Penalties penalties;

  /** Whether an extension is the student's first, and what is odd in it. */
  public record Extended(boolean first, List<Warning> warnings) {}

  public Adjustments(Services services) {
    db = services.db();
    marks = services.marks();
    penalties = services.grading().penalties();
    catalog = services.grading().catalog();
  }

  /** The caller, as the audit trail names them. */
  public static Author author(Call call) {
    return new Author(call.caller().name(), call.arrived());
  }

  /**
   * Sets a student's extension. A later due time also lifts the penalty from work that is already
   * in; no extension ever raises one.
   *
   * @param keepsRest whether what it leaves out stays as the student's earlier extension has it
   */
  public Extended extend(
      Course course,
      StoredExercise exercise,
      String student,
      Extension extension,
      boolean keepsRest,
      Author by) {
    if (extension.equals(Extension.NONE)) {
      throw Problem.malformed("Give a due time, a closing time or a number of attempts.");
    }
    if (extension.attempts() != null && extension.attempts() < 1) {
      throw Problem.malformed("The number of attempts is at least 1.");
    }
    Policy policy = catalog.document(exercise).policy();
    return db.write(
        handle -> {
          long studentId = enrol(handle, exercise, student);
          ExerciseStanding standing = ExerciseStanding.of(handle, exercise, student);
          Extension stored = keepsRest ? extension.over(standing.terms().extension()) : extension;
          boolean first = ExtensionStore.put(handle, exercise.id(), studentId, stored);
          if (extension.due() != null) {
            penalties.lowerFor(handle, exercise, policy, studentId, by);
          }
          Policy usual = policy.under(standing.terms().with(Extension.NONE));
          List<Warning> warnings =
              new ArrayList<>(
                  DateWarnings.ofExtension(usual, extension, course.timeZone(), by.at()));
          attemptsWarning(usual, extension, standing.attempts()).ifPresent(warnings::add);
          if (policy.under(standing.terms()).hasClosed(by.at())
              && policy.under(standing.terms().with(stored)).isPending(by.at())) {
            warnings.add(
                new Warning(
                    "reopened",
                    "The exercise had closed, so the student may have seen its solution."));
          }
          return new Extended(first, warnings);
        });
  }

  private static Optional<Warning> attemptsWarning(Policy usual, Extension extension, int used) {
    Integer given = extension.attempts();
    if (given == null) {
      return Optional.empty();
    }
    if (usual.attempts() == null || given < usual.attempts()) {
      return Optional.of(new Warning("restriction", "The class has more attempts than that."));
    }
    return given > used
        ? Optional.empty()
        : Optional.of(
            new Warning(
                "attempts-used",
                "The student has used "
                    + Display.count(used, "attempt")
                    + " already, so none is left."));
  }

  public void withdrawExtension(StoredExercise exercise, Student student) {
    if (!db.write(handle -> ExtensionStore.delete(handle, exercise.id(), student.id()))) {
      throw Problem.notFound("The student has no extension.");
    }
  }

  /** Sets the mark that counts, whatever is submitted or regraded later. */
  public void override(
      StoredExercise exercise, String student, double score, String comment, Author by) {
    if (!(score >= 0 && score <= 1)) {
      throw Problem.malformed("A score is between 0 and 1.");
    }
    if (comment.isBlank() || comment.replace("\r\n", "\n").codePoints().count() > MAX_COMMENT) {
      throw Problem.malformed("A comment has 1 to " + MAX_COMMENT + " characters.");
    }
    if (comment.codePoints().anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE)) {
      throw Problem.malformed("A comment cannot hold NUL or half a surrogate pair.");
    }
    db.change(
        handle -> replace(handle, exercise, enrol(handle, exercise, student), score, comment, by));
  }

  public void removeOverride(StoredExercise exercise, Student student, Author by) {
    db.change(
        handle -> {
          StudentStore.lock(handle, student.id());
          if (GradeStore.find(handle, exercise.id(), student.id())
              .filter(GradeStore.Grade::overridden)
              .isEmpty()) {
            throw Problem.notFound("The student's mark is not overridden.");
          }
          replace(handle, exercise, student.id(), null, null, by);
        });
  }

  private void replace(
      Handle handle,
      StoredExercise exercise,
      long studentId,
      @Nullable Double score,
      @Nullable String comment,
      Author by) {
    Double before =
        GradeStore.find(handle, exercise.id(), studentId).map(GradeStore.Grade::score).orElse(null);
    GradeStore.override(handle, exercise.id(), studentId, score, comment);
    marks.recount(handle, exercise.id(), studentId);
    AuditStore.overridden(handle, exercise.id(), studentId, before, comment, by);
  }

  private static long enrol(Handle db, StoredExercise exercise, String student) {
    return StudentStore.enrol(db, exercise.courseId(), Names.student(student)).studentId();
  }
}
