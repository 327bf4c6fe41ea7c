package parsemark.internal.exercises;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import parsemark.internal.exercises.document.TaskSpec;

/** What a revision asks that students who worked on an earlier one never saw. */
public final class Changes {
  private Changes() {}

  /**
   * A phrase for each such change, such as "the edited grammar".
   *
   * @param ownGrammar whether the work was done on a variant, which an edit of the grammar leaves
   */
  public static List<String> between(Exercise seen, Exercise newest, boolean ownGrammar) {
    List<String> changes = new ArrayList<>();
    if (!ownGrammar && !newest.hasSameGrammarAs(seen)) {
      changes.add(newest.grammar() == null ? "the edited automaton" : "the edited grammar");
    }
    if (!newest.conventions().equals(seen.conventions())) {
      changes.add("the edited conventions");
    }
    for (TaskSpec task : newest.document().tasks()) {
      TaskSpec earlier =
          seen.document().tasks().stream()
              .filter(old -> old.id().equals(task.id()))
              .findFirst()
              .orElse(null);
      if (earlier == null || !earlier.kind().equals(task.kind())) {
        changes.add("the new task “%s”".formatted(task.id()));
      } else {
        editedOptions(earlier, task)
            .forEach(
                option ->
                    changes.add("the edited “%s” of the task “%s”".formatted(option, task.id())));
      }
    }
    return changes;
  }

  /** The model answer is left out: no mark depends on it. */
  private static Set<String> editedOptions(TaskSpec before, TaskSpec after) {
    Set<String> names = new TreeSet<>(before.options().keySet());
    names.addAll(after.options().keySet());
    names.removeIf(
        name ->
            name.equals("solution")
                || Objects.equals(before.options().get(name), after.options().get(name)));
    if (!Objects.equals(before.basedOn(), after.basedOn())) {
      names.add("basedOn");
    }
    return names;
  }
}
