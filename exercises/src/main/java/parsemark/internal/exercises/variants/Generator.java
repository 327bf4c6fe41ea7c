package parsemark.internal.exercises.variants;

import java.util.List;
import java.util.stream.Stream;
import parsemark.internal.checker.task.random.Dice;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.TaskSpec;
import parsemark.internal.exercises.library.Bundled;

/**
 * New practice exercises on a grammar of a given class. Random rules seldom fall between two
 * classes, so each grammar is a variant of one that shows some way of doing so.
 */
public enum Generator {
  LL1("LL(1)"),
  SLR1("SLR(1) but not LR(0)"),
  LALR1("LALR(1) but not SLR(1)"),
  LR1("LR(1) but not LALR(1)");

  private record Model(String grammar, List<TaskSpec> tasks) {}

  private final String title;

  Generator(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** The exercise for the seed: a grammar, and the tasks that lead up to the class's table. */
  public ExerciseDocument generate(long seed) {
    Model model = new Dice(~seed).pick(models());
    ExerciseDocument original =
        ExerciseDocument.of("A grammar that is " + title, model.grammar(), model.tasks());
    return Variants.make(Exercise.of(original), seed);
  }

  /** Each line of the file holds a class, the kinds to set and a grammar. */
  private List<Model> models() {
    return Bundled.text("generator.tsv")
        .lines()
        .map(line -> line.split("\t", -1))
        .filter(cells -> cells[0].equals(name()))
        .map(
            cells ->
                new Model(
                    cells[2].replace("; ", "\n"),
                    Stream.of(cells[1].split(" ", -1)).map(TaskSpec::of).toList()))
        .toList();
  }
}
