package parsemark.internal.exercises.document;

import static java.time.format.DateTimeFormatter.ISO_OFFSET_DATE_TIME;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import parsemark.internal.checker.notation.grammars.Edition;
import parsemark.internal.checker.task.Option;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.exercises.policy.Policy;

/** Writes an exercise with its fields in one order, leaving out those that have their default. */
final class DocumentWriter {
  private static final ObjectMapper JSON = new ObjectMapper();

  private static final Set<String> FLAGS = Set.of("emptyInFirst", "augmented");

  private final Map<String, Object> fields = new LinkedHashMap<>();

  private DocumentWriter() {}

  static JsonNode tree(ExerciseDocument document) {
    return JSON.valueToTree(exercise(document, Instant::toString));
  }

  static String yaml(ExerciseDocument document, ZoneId zone) {
    DumperOptions style = new DumperOptions();
    style.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
    style.setIndicatorIndent(2);
    style.setIndentWithIndicator(true);
    style.setSplitLines(false);
    style.setDereferenceAliases(true);
    style.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
    return new Yaml(new ExactText(style), style)
        .dump(exercise(document, time -> ISO_OFFSET_DATE_TIME.format(time.atZone(zone))));
  }

  /** Escapes no-break spaces and Unicode's own line breaks, which would not read back. */
  private static final class ExactText extends Representer {
    ExactText(DumperOptions style) {
      super(style);
    }

    @Override
    protected org.yaml.snakeyaml.nodes.Node representScalar(
        Tag tag, String text, DumperOptions.@Nullable ScalarStyle usual) {
      boolean fragile = text.chars().anyMatch(c -> "\u0085\u00A0\u2028\u2029".indexOf(c) >= 0);
      return super.representScalar(
          tag, text, fragile ? DumperOptions.ScalarStyle.DOUBLE_QUOTED : usual);
    }
  }

  private static Map<String, Object> exercise(
      ExerciseDocument document, Function<Instant, String> times) {
    DocumentWriter conventions = new DocumentWriter();
    new TreeMap<>(document.conventions())
        .forEach((key, value) -> conventions.put(key, typed(value, FLAGS.contains(key)), null));
    return new DocumentWriter()
        .put("title", document.title(), null)
        .put("text", document.text(), null)
        .put("grammar", document.grammar(), null)
        .put("automaton", document.automaton(), null)
        .put("terminals", document.terminals(), List.of())
        .put("start", document.start(), null)
        .put("notation", Options.spelling(document.notation().operators()), "auto")
        .put("reader", document.notation().editionInForce().number(), Edition.CURRENT.number())
        .put("conventions", conventions.fields, Map.of())
        .put("showGrammar", document.showGrammar(), true)
        .put("variants", document.variants(), false)
        .put("tasks", document.tasks().stream().map(DocumentWriter::task).toList(), null)
        .put("policy", policy(document.policy(), times), Map.of())
        .fields;
  }

  private static Map<String, Object> task(TaskSpec task) {
    DocumentWriter out =
        new DocumentWriter()
            .put("kind", task.kind(), null)
            .put("id", task.id(), task.kind())
            .put("points", number(task.points()), 1)
            .put("scoring", Options.spelling(task.scoring().rule()), "share")
            .put("deduction", number(task.scoring().deduction()), 0)
            .put("basedOn", task.basedOn(), null)
            .put("text", task.text(), null);
    out.fields.putAll(options(task));
    return out.fields;
  }

  static Map<String, Object> options(TaskSpec task) {
    DocumentWriter out = new DocumentWriter();
    Map<String, Option.Type> types = new HashMap<>();
    Kinds.named(task.kind())
        .ifPresent(
            kind -> kind.options().forEach(option -> types.put(option.name(), option.type())));
    new TreeMap<>(task.options())
        .forEach(
            (name, values) -> {
              Option.Type type = types.getOrDefault(name, Option.Type.TEXT);
              boolean list = values.size() != 1 || type.isList();
              out.put(name, list ? values : typed(values.get(0), type == Option.Type.FLAG), null);
            });
    return out.fields;
  }

  private static Map<String, Object> policy(Policy policy, Function<Instant, String> times) {
    return new DocumentWriter()
        .put("opens", Optional.ofNullable(policy.opens()).map(times).orElse(null), null)
        .put("due", Optional.ofNullable(policy.due()).map(times).orElse(null), null)
        .put("closes", Optional.ofNullable(policy.closes()).map(times).orElse(null), null)
        .put("latePenalty", number(policy.latePenalty()), 0)
        .put("attempts", policy.attempts(), null)
        .put("keep", Options.spelling(policy.keep()), "best")
        .put(
            "feedback",
            policy.feedback() == null ? null : Options.spelling(policy.feedback()),
            null)
        .put("followThrough", policy.followThrough(), true)
        .fields;
  }

  private static Object typed(String value, boolean isFlag) {
    boolean flag = isFlag && (value.equals("true") || value.equals("false"));
    return flag ? Boolean.valueOf(value) : value;
  }

  private static Object number(double value) {
    if (value % 1 == 0) {
      return (int) value;
    }
    return value;
  }

  private DocumentWriter put(String name, @Nullable Object value, @Nullable Object usual) {
    if (value != null && !value.equals(usual)) {
      fields.put(name, value);
    }
    return this;
  }
}
