package parsemark.internal.exercises;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.task.Form;
import parsemark.internal.exercises.result.GrammarView;

/**
 * An exercise as a student sees it. All of it may be sent to them.
 *
 * @param text the introduction, in Markdown
 * @param grammar null when it is hidden, or the exercise is on an automaton
 * @param rules the grammar for display, with the added start rule when a task uses one
 * @param automaton the finite automaton in plain notation
 * @param empty how the course writes the empty string
 * @param end how it writes the end marker
 * @param conventions those that bear on these tasks, a sentence each
 */
public record Sheet(
    String title,
    @Nullable String text,
    @Nullable GrammarView grammar,
    List<NumberedRule> rules,
    @Nullable String automaton,
    String empty,
    String end,
    List<Message> conventions,
    List<Question> tasks,
    double maxPoints) {

  /** A rule in plain notation; {@code added} marks the start rule of the LR constructions. */
  public record NumberedRule(String number, String text, boolean added) {}

  /**
   * One task.
   *
   * @param text the instructor's own words, in Markdown
   * @param example how to write an answer, on made-up symbols
   * @param options those that a student may see; in JSON they stand beside the other fields
   */
  public record Question(
      String id,
      String kind,
      Message title,
      Message prompt,
      @Nullable String text,
      Message example,
      double points,
      @Nullable String basedOn,
      @JsonAnyGetter Map<String, Object> options,
      @JsonIgnore Form form) {}
}
