package parsemark.internal.app.gradebook;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.grading.MarkSummary;
import parsemark.internal.app.grading.Submissions;
import parsemark.internal.app.web.Json;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.task.Rows;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.grading.ReportStore;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.TaskSpec;

/**
 * What a class found hard in one exercise, from one submission of each student. Scores are those of
 * the work itself, before late penalties and overrides.
 *
 * @param distribution how many students are in each tenth of the scale; the last includes 1
 * @param misconceptions the most common first
 */
public record Insights(
    int students,
    double meanScore,
    double medianScore,
    List<Integer> distribution,
    List<TaskInsight> tasks,
    List<Prevalence> misconceptions) {
  private static final int BINS = 10;
  private static final int HARDEST = 6;
  private static final int MAX_QUOTE = 200;

  /**
   * How one task went.
   *
   * @param hardest where errors started most often, the worst first
   */
  public record TaskInsight(String id, double meanScore, int fullMarks, List<Place> hardest) {}

  /** A row, or a state named by the symbols that lead to it, and how many students erred there. */
  public record Place(String name, boolean isState, int students) {}

  /** A misconception, and how many students showed it. */
  public record Prevalence(Misconception misconception, int students, Optional<Example> example) {}

  /** A finding, with the line of the answer that it is about. It names nobody. */
  public record Example(String task, String written, Message message) {}

  private record Sheet(long seq, double score, List<MarkSummary.Task> tasks) {
    boolean shows(String misconception) {
      return tasks.stream().anyMatch(task -> task.misconceptions().contains(misconception));
    }
  }

  /** Reads them in at most two queries, from first attempts or from those that count. */
  public static Insights of(
      Handle db, StoredExercise exercise, ExerciseDocument document, boolean firstAttempts) {
    List<Sheet> sheets =
        ReportStore.work(db, exercise.id(), firstAttempts).stream()
            .map(
                work ->
                    new Sheet(
                        work.seq(),
                        work.rawScore(),
                        Json.read(work.digest(), MarkSummary.class).tasks()))
            .sorted(Comparator.comparingDouble(Sheet::score).thenComparingLong(Sheet::seq))
            .toList();
    return new Insights(
        sheets.size(),
        sheets.stream().mapToDouble(Sheet::score).average().orElse(0),
        median(sheets),
        distribution(sheets),
        document.tasks().stream().map(task -> insight(document, task, sheets)).toList(),
        prevalences(db, sheets));
  }

  private static double median(List<Sheet> sorted) {
    int size = sorted.size();
    return size == 0 ? 0 : (sorted.get(size / 2).score() + sorted.get((size - 1) / 2).score()) / 2;
  }

  private static List<Integer> distribution(List<Sheet> sheets) {
    int[] counts = new int[BINS];
    sheets.forEach(sheet -> counts[Math.min(BINS - 1, (int) (sheet.score() * BINS + 1e-9))]++);
    return IntStream.of(counts).boxed().toList();
  }

  private static TaskInsight insight(ExerciseDocument document, TaskSpec task, List<Sheet> sheets) {
    List<MarkSummary.Task> marks =
        sheets.stream()
            .flatMap(sheet -> sheet.tasks().stream())
            .filter(mark -> mark.id().equals(task.id()))
            .toList();
    boolean comparable =
        task.basedOn() == null
            && (!document.variants() || task.description().rows() == Rows.NONTERMINALS);
    return new TaskInsight(
        task.id(),
        marks.stream().mapToDouble(MarkSummary.Task::score).average().orElse(0),
        (int) marks.stream().filter(mark -> mark.score() >= 1).count(),
        comparable ? hardest(task, marks) : List.of());
  }

  /** Where students name the states, a row says nothing of the class, but the state it is does. */
  private static List<Place> hardest(TaskSpec task, List<MarkSummary.Task> marks) {
    boolean states = task.description().rows() == Rows.OWN_STATES;
    Map<String, Integer> students = new TreeMap<>();
    for (MarkSummary.Task mark : marks) {
      (states ? mark.states() : mark.rows()).forEach(name -> students.merge(name, 1, Integer::sum));
    }
    return students.entrySet().stream()
        .map(count -> new Place(count.getKey(), states, count.getValue()))
        .sorted(Comparator.comparingInt(Place::students).reversed())
        .limit(HARDEST)
        .toList();
  }

  /** The example comes from the best sheet that has the misconception, as it has least besides. */
  private static List<Prevalence> prevalences(Handle db, List<Sheet> sorted) {
    Map<Misconception, Integer> students = new EnumMap<>(Misconception.class);
    Map<Misconception, Long> best = new EnumMap<>(Misconception.class);
    for (Misconception misconception : Misconception.values()) {
      String code = misconception.code();
      for (Sheet sheet : sorted) {
        if (sheet.shows(code)) {
          students.merge(misconception, 1, Integer::sum);
          best.put(misconception, sheet.seq());
        }
      }
    }
    List<ReportStore.Texts> texts = ReportStore.texts(db, best.values());
    List<Prevalence> prevalences = new ArrayList<>();
    students.forEach(
        (misconception, count) -> {
          Optional<Example> example =
              texts.stream()
                  .filter(text -> Objects.equals(best.get(misconception), text.seq()))
                  .flatMap(text -> examples(misconception, text))
                  .findFirst();
          prevalences.add(new Prevalence(misconception, count, example));
        });
    return prevalences.stream()
        .sorted(Comparator.comparingInt(Prevalence::students).reversed())
        .toList();
  }

  private static Stream<Example> examples(Misconception misconception, ReportStore.Texts texts) {
    JsonNode answers = Json.read(texts.answers(), JsonNode.class);
    return Submissions.tasks(texts.feedback()).stream()
        .flatMap(
            task ->
                task.findings().stream()
                    .filter(found -> !found.carried())
                    .filter(found -> misconception.code().equals(found.misconception()))
                    .map(
                        found ->
                            new Example(
                                task.id(),
                                quote(answers.path(task.id()).asText(), found.line()),
                                found.message())));
  }

  private static String quote(String answer, @Nullable Integer line) {
    String text = line == null ? "" : answer.lines().skip(line - 1L).findFirst().orElse("").strip();
    return text.length() > MAX_QUOTE ? text.substring(0, MAX_QUOTE) + "…" : text;
  }
}
