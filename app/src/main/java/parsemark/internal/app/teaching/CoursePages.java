package parsemark.internal.app.teaching;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import parsemark.internal.app.gradebook.Gradebook;
import parsemark.internal.app.gradebook.GradebookCsv;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Routes;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.grading.ReportStore;
import parsemark.internal.exercises.policy.Policy;

/** A course's overview and its gradebook. */
public final class CoursePages {
  private final StaffPages pages;

  /** An exercise, with its terms and how the class stands in it. */
  public record Line(StoredExercise exercise, Policy policy, int students, double meanScore) {
    public String state(Instant now) {
      if (exercise.archived()) {
        return "Archived";
      } else if (!policy.hasOpened(now)) {
        return "Not open yet";
      } else if (policy.hasClosed(now)) {
        return "Closed";
      }
      return policy.isPractice() ? "Practice" : "Open";
    }
  }

  CoursePages(StaffPages pages) {
    this.pages = pages;
  }

  void addTo(Routes routes, String base) {
    routes.get(base, Access.STAFF, this::overview);
    routes.get(base + "/gradebook", Access.STAFF, this::gradebook);
    routes.get(
        base + "/gradebook.csv", Access.STAFF, call -> GradebookCsv.download(call, pages.db()));
  }

  private void overview(Call call) {
    List<Line> lines = lines(call.course());
    pages.show(call, "overview", pages.frames().course(call), Map.of("lines", lines));
  }

  private List<Line> lines(Course course) {
    List<StoredExercise> exercises = pages.db().read(db -> ExerciseStore.all(db, course.id()));
    Map<Long, ReportStore.Summary> summaries =
        pages.db().read(db -> ReportStore.summaries(db, course.id())).stream()
            .collect(Collectors.toMap(ReportStore.Summary::exerciseId, summary -> summary));
    List<Line> lines = new ArrayList<>();
    for (StoredExercise exercise : exercises) {
      Policy policy = pages.catalog().document(exercise).policy();
      ReportStore.Summary summary =
          summaries.getOrDefault(exercise.id(), new ReportStore.Summary(exercise.id(), 0, 0));
      lines.add(new Line(exercise, policy, summary.students(), summary.meanScore()));
    }
    lines.sort(Comparator.comparing(line -> line.exercise().archived()));
    return lines;
  }

  private void gradebook(Call call) {
    Gradebook book = pages.db().read(db -> Gradebook.of(db, call.course()));
    StudentList<Gradebook.Row> rows = StudentList.of(call, book.rows(), Gradebook.Row::student);
    pages.show(call, "gradebook", pages.frames().course(call), Map.of("book", book, "rows", rows));
  }
}
