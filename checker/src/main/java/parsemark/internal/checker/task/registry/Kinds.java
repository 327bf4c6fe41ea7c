package parsemark.internal.checker.task.registry;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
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

  private static final Map<String, Kind> BY_NAME =
      ALL.stream().collect(Collectors.toMap(Kind::name, kind -> kind));

  private Kinds() {}

  public static Optional<Kind> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  /** For a message: the kinds on whose answers other tasks can be based. */
  public static String givingSubjects() {
    return ALL.stream()
        .filter(Kind::givesSubject)
        .map(kind -> "'" + kind.name() + "'")
        .collect(Collectors.joining(" or "));
  }

  /** The kinds in the order of a syllabus. */
  public static List<Kind> byTopic() {
    return ALL.stream().sorted(Comparator.comparing(Kind::topic)).toList();
  }
}
