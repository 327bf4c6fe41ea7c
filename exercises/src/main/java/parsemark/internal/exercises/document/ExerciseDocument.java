package parsemark.internal.exercises.document;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.notation.grammars.Edition;
import parsemark.internal.checker.notation.grammars.GrammarReader;
import parsemark.internal.checker.notation.machines.FiniteAutomatonReader;
import parsemark.internal.exercises.policy.Policy;

/**
 * An exercise as the instructor wrote it. Reading checks its shape; whether its grammar can be read
 * and its tasks set is found when it is compiled. Every reader throws {@link ExerciseException}.
 *
 * @param text the introduction, in Markdown
 * @param conventions the keys that were written, {@code style} among them
 */
public record ExerciseDocument(
    String title,
    @Nullable String text,
    @Nullable String grammar,
    @Nullable String automaton,
    List<String> terminals,
    @Nullable String start,
    GrammarNotation notation,
    Map<String, String> conventions,
    boolean showGrammar,
    boolean variants,
    List<TaskSpec> tasks,
    Policy policy) {

  public ExerciseDocument {
    terminals = List.copyOf(terminals);
    conventions = Collections.unmodifiableMap(new LinkedHashMap<>(conventions));
    tasks = List.copyOf(tasks);
  }

  /** A practice exercise under the default conventions. */
  public static ExerciseDocument of(String title, String grammar, List<TaskSpec> tasks) {
    return new ExerciseDocument(
        title,
        null,
        grammar,
        null,
        List.of(),
        null,
        GrammarNotation.USUAL,
        Map.of(),
        true,
        false,
        tasks,
        Policy.PRACTICE);
  }

  /** An exercise without tasks on the text of a grammar file, or of JFLAP's finite automaton. */
  public static ExerciseDocument ofFile(String name, String text) {
    ExerciseDocument empty = of(name, text, List.of());
    if (FiniteAutomatonReader.isJflapAutomaton(text)) {
      return empty.onAutomaton(text).on(null, List.of(), null, GrammarNotation.USUAL, List.of());
    }
    boolean ebnf = name.toLowerCase(Locale.ROOT).endsWith("ebnf");
    GrammarNotation notation =
        new GrammarNotation(
            ebnf ? GrammarReader.Operators.EBNF : GrammarReader.Operators.AUTO, null);
    return empty.on(text, List.of(), null, notation, List.of());
  }

  /** Reads YAML or JSON in which every time has an offset. */
  public static ExerciseDocument read(String text) {
    return new DocumentReader(null).read(Node.parse(text));
  }

  /** Reads YAML or JSON, taking a time that has no offset to be in the zone. */
  public static ExerciseDocument read(String text, ZoneId zone) {
    return new DocumentReader(zone).read(Node.parse(text));
  }

  /** Reads part of a JSON request: an object, or a string that holds a whole exercise file. */
  public static ExerciseDocument read(JsonNode tree) {
    return tree.isTextual()
        ? read(tree.textValue())
        : new DocumentReader(null).read(JsonText.withoutPlaces(tree));
  }

  /** Two documents mean the same exactly when these texts are equal. */
  public String toJson() {
    return toTree().toString();
  }

  public JsonNode toTree() {
    return DocumentWriter.tree(this);
  }

  public String toYaml() {
    return toYaml(ZoneOffset.UTC);
  }

  /** The file, with its times as the zone's clocks show them and with their offsets. */
  public String toYaml(ZoneId zone) {
    return DocumentWriter.yaml(this, zone);
  }

  /** The sum of the tasks' points. */
  public double maxPoints() {
    return Points.sum(tasks, TaskSpec::points);
  }

  public ExerciseDocument withPolicy(Policy other) {
    return new ExerciseDocument(
        title,
        text,
        grammar,
        automaton,
        terminals,
        start,
        notation,
        conventions,
        showGrammar,
        variants,
        tasks,
        other);
  }

  /** This exercise with another {@code reader}, or with none named. */
  public ExerciseDocument readBy(@Nullable Edition edition) {
    return new ExerciseDocument(
        title,
        text,
        grammar,
        automaton,
        terminals,
        start,
        new GrammarNotation(notation.operators(), edition),
        conventions,
        showGrammar,
        variants,
        tasks,
        policy);
  }

  public ExerciseDocument withoutText() {
    return new ExerciseDocument(
        title,
        null,
        grammar,
        automaton,
        terminals,
        start,
        notation,
        conventions,
        showGrammar,
        variants,
        tasks,
        policy);
  }

  /** This exercise set on another automaton, which then has no variants of its own. */
  public ExerciseDocument onAutomaton(String other) {
    return new ExerciseDocument(
        title,
        text,
        grammar,
        other,
        terminals,
        start,
        notation,
        conventions,
        showGrammar,
        false,
        tasks,
        policy);
  }

  /** This exercise set on the grammar of a document, which is read as it is there. */
  public ExerciseDocument onGrammarOf(ExerciseDocument other, List<TaskSpec> itsTasks) {
    return on(other.grammar, other.terminals, other.start, other.notation, itsTasks);
  }

  /** This exercise set on another grammar, which then has no variants of its own. */
  public ExerciseDocument on(
      @Nullable String otherGrammar,
      List<String> itsTerminals,
      @Nullable String itsStart,
      GrammarNotation itsNotation,
      List<TaskSpec> itsTasks) {
    return new ExerciseDocument(
        title,
        text,
        otherGrammar,
        automaton,
        itsTerminals,
        itsStart,
        itsNotation,
        conventions,
        showGrammar,
        false,
        itsTasks,
        policy);
  }
}
