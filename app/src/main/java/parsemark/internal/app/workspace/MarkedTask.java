package parsemark.internal.app.workspace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.drawing.Flaws;
import parsemark.internal.app.drawing.ParseTree;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.task.Diagram;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.exercises.AnswerAsRead;
import parsemark.internal.exercises.result.FindingView;
import parsemark.internal.exercises.result.GrammarView;
import parsemark.internal.exercises.result.TaskResult;
import parsemark.internal.exercises.result.WitnessView;

/** One answer with its errors numbered, and each consequence filed under where it came from. */
public final class MarkedTask {
  private final Worksheet.Slot slot;
  private final TaskResult mark;
  private final @Nullable Diagram diagram;
  private final List<Note> notes = new ArrayList<>();
  private final Map<String, List<FindingView>> carried = new LinkedHashMap<>();
  private final AnnotatedAnswer answer;

  MarkedTask(
      Worksheet.Slot slot,
      TaskResult mark,
      AnswerAsRead reading,
      Optional<GrammarView> grammar,
      String empty) {
    this.slot = slot;
    this.mark = mark;
    diagram = reading.diagram();
    Map<Integer, Note> byIndex = new LinkedHashMap<>();
    for (int i = 0; i < mark.findings().size(); i++) {
      FindingView finding = mark.findings().get(i);
      int root = root(mark.findings(), i);
      Note cause = byIndex.get(root);
      if (!finding.carried()) {
        ParseTree tree =
            Optional.ofNullable(finding.witness())
                .map(WitnessView::derivation)
                .flatMap(forms -> grammar.flatMap(rules -> ParseTree.of(forms, rules, empty)))
                .orElse(null);
        byIndex.put(i, new Note(byIndex.size() + 1, finding, new ArrayList<>(), tree));
      } else if (cause != null) {
        cause.consequences().add(finding);
      } else {
        String from = Objects.requireNonNullElse(mark.findings().get(root).carriedFrom(), "");
        carried.computeIfAbsent(from, task -> new ArrayList<>()).add(finding);
      }
    }
    notes.addAll(byIndex.values());
    answer = AnnotatedAnswer.of(slot, reading.table(), mark.findings(), notes);
  }

  /** The index of the finding at which a chain of consequences starts. Causes come first. */
  private static int root(List<FindingView> findings, int index) {
    int root = index;
    for (Integer cause = findings.get(root).causedBy();
        cause != null && cause < root;
        cause = findings.get(root).causedBy()) {
      root = cause;
    }
    return root;
  }

  public Worksheet.Slot slot() {
    return slot;
  }

  public TaskResult mark() {
    return mark;
  }

  public @Nullable Diagram diagram() {
    return diagram;
  }

  public Flaws flaws() {
    return new Flaws(mark.findings());
  }

  public AnnotatedAnswer answer() {
    return answer;
  }

  /** The consequences of earlier tasks by those tasks' ids; under "" those of no known origin. */
  public Map<String, List<FindingView>> carried() {
    return carried;
  }

  /** Whether findings say what is missing or extra, as those cut down to their rows do not. */
  public boolean namesTypes() {
    return mark.findings().stream()
        .anyMatch(found -> found.element() != null || found.line() != null);
  }

  /** The status in a student's words. */
  public Message verdict() {
    boolean partly = mark.has(Mark.Status.INCORRECT) && mark.score() > 0;
    return Message.of("marks.verdict." + (partly ? "partly-right" : mark.status()));
  }

  public String tone() {
    return switch (mark.status()) {
      case "correct" -> "success";
      case "carried" -> "warning";
      case "blank" -> "";
      default -> "error";
    };
  }
}
