package parsemark.internal.exercises.variants;

import java.util.List;
import parsemark.internal.checker.task.random.Dice;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.TaskSpec;

/**
 * New practice exercises on a grammar of a given class. Random rules seldom fall between two
 * classes, so each grammar is a variant of one that shows some way of doing so.
 */
public enum Generator {
  LL1("LL(1)"),
  SLR1("SLR(1) but not LR(0)"),
  LALR1("LALR(1) but not SLR(1)"),
  LR1("LR(1) but not LALR(1)");

  private final String title;

  Generator(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** The exercise for the seed: a grammar, and the tasks that lead up to the class's table. */
  public ExerciseDocument generate(long seed) {
    ExerciseDocument model =
        ExerciseDocument.of(
            "A grammar that is " + title,
            new Dice(~seed).pick(models()).replace("; ", "\n"),
            kinds().stream().map(TaskSpec::of).toList());
    return Variants.make(Exercise.of(model), seed);
  }

  private List<String> kinds() {
    return switch (this) {
      case LL1 -> List.of("first", "follow", "ll1-table");
      case SLR1 -> List.of("follow", "lr0-automaton", "slr1-table");
      case LALR1 -> List.of("lalr1-automaton", "lalr1-table");
      case LR1 -> List.of("lr1-automaton", "lr1-table");
    };
  }

  private List<String> models() {
    return switch (this) {
      case LL1 ->
          List.of(
              "S -> A B c; A -> a A | ε; B -> b S | ε",
              "S -> A B; A -> ( S ) | id; B -> + A B | ε",
              "S -> a A d | B; A -> B C | ε; B -> b B | c; C -> a | ε",
              "S -> A x | y S; A -> B C; B -> a | ε; C -> b C | ε");
      case SLR1 ->
          List.of(
              "S -> S + A | A; A -> id ( S ) | id",
              "S -> A a S | A; A -> b A | c",
              "S -> a A b | c; A -> S A | ε",
              "S -> A x | B y; A -> a A | c; B -> a B | c");
      case LALR1 ->
          List.of(
              "S -> A a | c b | d A b; A -> c | x S y",
              "S -> A a B a | B b A b; A -> ε; B -> c | ε",
              "S -> A = B | B; A -> id | call B; B -> A",
              "S -> a A b | a c d | A d; A -> c | A x");
      case LR1 ->
          List.of(
              "S -> A x | B y | a A y | a B x; A -> c; B -> c",
              "S -> a A x | a B y | b A y | b B x; A -> c A | d; B -> c B | d",
              "S -> a A | a B x | b A x | b B; A -> c d; B -> c d");
    };
  }
}
