package parsemark.internal.checker.task.symbols;

import java.util.List;
import java.util.function.Function;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Kind.Stage;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Task;

/** The kinds of this package. */
public final class SymbolKinds {
  public static final List<Kind> ALL =
      List.of(
          plain("symbols", Stage.SYMBOLS, SymbolsTask::new),
          property(Property.GENERATING),
          property(Property.REACHABLE),
          property(Property.NULLABLE),
          plain("reduced-grammar", Stage.FIRST, ReducedGrammarTask::new));

  private SymbolKinds() {}

  private static Kind plain(String name, Stage stage, Function<Analysis, Task<?>> task) {
    return new Kind(name, stage, "topdown", List.of(), (on, options) -> task.apply(on.analysis()));
  }

  private static Kind property(Property property) {
    return plain(Options.spelling(property), Stage.SYMBOLS, on -> new PropertyTask(property, on));
  }
}
