package parsemark.internal.checker.task.symbols;

import java.util.List;
import java.util.function.Function;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.Topic;

/** The kinds that ask about a grammar's symbols. */
public final class SymbolKinds {
  public static final List<Kind> ALL =
      List.of(
          kind("symbols", SymbolsTask::new).traits(Kind.Trait.ASKS_FOR_SYMBOLS).build(),
          property(NonterminalProperty.GENERATING),
          property(NonterminalProperty.REACHABLE),
          property(NonterminalProperty.NULLABLE),
          kind("reduced-grammar", ReducedGrammarTask::new)
              .needs(NonterminalProperty.GENERATING.work, NonterminalProperty.REACHABLE.work)
              .build());

  private SymbolKinds() {}

  private static Kind property(NonterminalProperty property) {
    return kind(Options.spelling(property), grammar -> new PropertyTask(property, grammar))
        .gives(property.work)
        .build();
  }

  private static Kind.Builder kind(String name, Function<Analysis, Task<?>> task) {
    return Kind.named(name, Topic.GRAMMARS, "topdown")
        .on(Subject.GRAMMAR, (grammar, options) -> task.apply(grammar));
  }
}
