package parsemark.internal.exercises;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.GrammarClass;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.analysis.TooLargeException;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.exercises.result.GrammarView;

/**
 * What kind of grammar an exercise has. A value is null where the automaton is beyond the limits.
 *
 * @param classes whether it is in each class, by names such as {@code LL(1)}
 * @param states the sizes of the automata {@code lr0} and {@code lr1}
 * @param conflicts the cells with more than one entry in each class's table
 */
public record GrammarOverview(
    GrammarView grammar,
    List<Warning> warnings,
    Map<String, @Nullable Boolean> classes,
    Map<String, @Nullable Integer> states,
    Map<String, @Nullable Integer> conflicts) {

  static GrammarOverview of(Analysis analysis, GrammarView grammar, List<Warning> warnings) {
    Map<String, @Nullable Boolean> classes = new LinkedHashMap<>();
    Map<String, @Nullable Integer> states = new LinkedHashMap<>();
    Map<String, @Nullable Integer> conflicts = new LinkedHashMap<>();
    Integer lr0 = withinLimits(() -> analysis.stateCount(LrMethod.LR0));
    states.put("lr0", lr0);
    states.put("lr1", lr0 == null ? null : withinLimits(() -> analysis.stateCount(LrMethod.LR1)));
    for (GrammarClass each : GrammarClass.values()) {
      boolean hopeless = lr0 == null && each.method().isPresent();
      Integer cells = hopeless ? null : withinLimits(() -> analysis.conflicts(each));
      classes.put(each.title(), cells == null ? null : cells == 0);
      conflicts.put(each.title(), cells);
    }
    return new GrammarOverview(grammar, warnings, classes, states, conflicts);
  }

  private static @Nullable Integer withinLimits(IntSupplier count) {
    try {
      return count.getAsInt();
    } catch (TooLargeException beyondLimits) {
      return null;
    }
  }
}
