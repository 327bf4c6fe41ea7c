package parsemark.internal.checker.task.registry;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.classify.ClassifyKinds;
import parsemark.internal.checker.task.derivation.DerivationKinds;
import parsemark.internal.checker.task.finite.FiniteKinds;
import parsemark.internal.checker.task.grammars.GrammarKinds;
import parsemark.internal.checker.task.items.ItemKinds;
import parsemark.internal.checker.task.lrautomaton.LrAutomatonKinds;
import parsemark.internal.checker.task.lrtable.LrTableKinds;
import parsemark.internal.checker.task.predictive.PredictiveKinds;
import parsemark.internal.checker.task.sets.SetKinds;
import parsemark.internal.checker.task.symbols.SymbolKinds;
import parsemark.internal.checker.task.trace.TraceKinds;

/** The registry of task kinds. Each family of tasks lists its own, a line per kind. */
public final class Kinds {
  public static final List<Kind> ALL =
      Stream.of(
              GrammarKinds.ALL,
              SymbolKinds.ALL,
              SetKinds.ALL,
              PredictiveKinds.ALL,
              ItemKinds.ALL,
              LrAutomatonKinds.ALL,
              LrTableKinds.ALL,
              ClassifyKinds.ALL,
              DerivationKinds.ALL,
              TraceKinds.ALL,
              FiniteKinds.ALL)
          .flatMap(List::stream)
          .toList();

  private Kinds() {}

  public static Optional<Kind> named(String name) {
    return ALL.stream().filter(kind -> kind.name().equals(name)).findFirst();
  }
}
