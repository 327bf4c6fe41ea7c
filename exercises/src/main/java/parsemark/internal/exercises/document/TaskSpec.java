package parsemark.internal.exercises.document;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.SetupException;
import parsemark.internal.checker.task.registry.Kinds;

/**
 * A task as the instructor wrote it.
 *
 * @param basedOn the id of the task on whose answer this one is marked
 * @param text the instructor's own words for it, in Markdown
 * @param options the kind's options; a single value is a list of one
 */
public record TaskSpec(
    String id,
    String kind,
    double points,
    Scoring scoring,
    @Nullable String basedOn,
    @Nullable String text,
    Map<String, List<String>> options) {

  public TaskSpec {
    options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
  }

  /** A task worth one point, with no options. */
  public static TaskSpec of(String kind) {
    return new TaskSpec(kind, kind, 1, Scoring.SHARE, null, null, Map.of());
  }

  /**
   * What its kind says of itself. Only a task that no reader has checked can be of an unknown kind.
   */
  public Kind description() {
    return Kinds.named(kind).orElseThrow(() -> new SetupException("Unknown kind '" + kind + "'."));
  }

  /** The options as a file writes them: each a text, a flag or a list of texts. */
  public Map<String, Object> writtenOptions() {
    return DocumentWriter.options(this);
  }

  /** The same task with one option set. */
  public TaskSpec with(String option, List<String> values) {
    return with(Map.of(option, List.copyOf(values)));
  }

  /** The same task with these options set. */
  public TaskSpec with(Map<String, List<String>> more) {
    Map<String, List<String>> changed = new LinkedHashMap<>(options);
    changed.putAll(more);
    return new TaskSpec(id, kind, points, scoring, basedOn, text, changed);
  }

  /** The same task with these options and no others. */
  public TaskSpec with(Options others) {
    return new TaskSpec(id, kind, points, scoring, basedOn, text, others.values());
  }

  /** The same task with only the options whose names pass the test. */
  public TaskSpec only(Predicate<String> kept) {
    Map<String, List<String>> changed = new LinkedHashMap<>(options);
    changed.keySet().removeIf(kept.negate());
    return new TaskSpec(id, kind, points, scoring, basedOn, text, changed);
  }
}
