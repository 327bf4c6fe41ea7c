package parsemark.internal.app.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import parsemark.internal.app.layout.Words;
import parsemark.internal.app.web.Json;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.Sheet;

/**
 * A sheet with what has been written on it.
 *
 * @param ownRules the student's own grammar as it was read, when later tasks are based on it
 */
public record Worksheet(Sheet sheet, List<Slot> slots, List<Sheet.NumberedRule> ownRules) {
  /**
   * A task and its answer.
   *
   * @param editor the JSON from which its editor is built
   */
  public record Slot(int number, Sheet.Question question, String text, String editor) {
    public String anchor() {
      return anchorOf(question.id());
    }
  }

  public static Worksheet of(Exercise exercise, Map<String, String> answers) {
    Sheet sheet = exercise.sheet(answers);
    List<Slot> slots = new ArrayList<>();
    List<Sheet.NumberedRule> ownRules = List.of();
    for (Sheet.Question question : sheet.tasks()) {
      Optional<Grammar> seen = exercise.grammarSeenIn(question.id(), answers);
      String text = answers.getOrDefault(question.id(), "");
      slots.add(
          new Slot(
              slots.size() + 1,
              question,
              text,
              EditorData.json(sheet, question, seen, !exercise.asksForSymbols())));
      if (question.basedOn() != null && ownRules.isEmpty()) {
        ownRules = seen.map(Worksheet::numbered).orElse(List.of());
      }
    }
    return new Worksheet(sheet, slots, ownRules);
  }

  /** The sheet beside a solution, which is about the exercise's grammar even if that is hidden. */
  public static Worksheet solved(Exercise exercise) {
    Sheet sheet = exercise.sheet();
    List<Sheet.NumberedRule> hidden =
        exercise
            .analysis()
            .filter(shown -> sheet.rules().isEmpty())
            .map(a -> numbered(a.grammar()))
            .orElse(List.of());
    return new Worksheet(sheet, List.of(), hidden);
  }

  public static String anchorOf(String task) {
    return "task-" + task;
  }

  /** The rules as written, under the numbers that answers may use. */
  public static List<Sheet.NumberedRule> numbered(Grammar grammar) {
    PlainWriter writer = Notation.of(grammar).writer();
    return grammar.rules().stream()
        .map(rule -> new Sheet.NumberedRule(grammar.number(rule), writer.rule(rule), false))
        .toList();
  }

  /** A JSON list of what to ask before an attempt is used with 1, 2, … tasks still blank. */
  public String blankQuestions() {
    return Json.text(
        IntStream.range(1, slots.size())
            .mapToObj(blank -> Words.say("workspace.sheet.blank-tasks", blank))
            .toList());
  }

  /** Says that so many findings follow from the task with this id, or with "" from an error. */
  public Message carriedFrom(String task, int findings) {
    return slots.stream()
        .filter(slot -> slot.question().id().equals(task))
        .map(
            slot ->
                Message.of(
                    "marks.carried-from-task", findings, slot.number(), slot.question().title()))
        .findFirst()
        .orElse(Message.of("marks.carried", findings));
  }
}
