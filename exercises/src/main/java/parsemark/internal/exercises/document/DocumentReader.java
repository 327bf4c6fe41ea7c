package parsemark.internal.exercises.document;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the top level of an exercise. */
final class DocumentReader {
  private static final List<String> FIELDS =
      List.of(
          "title",
          "text",
          "grammar",
          "automaton",
          "terminals",
          "start",
          "notation",
          "reader",
          "style",
          "conventions",
          "showGrammar",
          "variants",
          "tasks",
          "policy");
  private static final int MAX_TITLE = 200;
  private static final int MAX_TEXT = 50_000;

  private final @Nullable ZoneId zone;

  DocumentReader(@Nullable ZoneId zone) {
    this.zone = zone;
  }

  ExerciseDocument read(Node root) {
    Fields fields = Fields.of(root, "An exercise");
    fields.allowOnly(FIELDS, "an exercise");
    Optional<String> grammar =
        fields.text("grammar", Folding::asRules).filter(text -> !text.isBlank());
    Optional<String> automaton =
        fields.text("automaton", Folding::asLines).filter(text -> !text.isBlank());
    if (grammar.isEmpty() && automaton.isEmpty()) {
      throw fields.errorAt(
          "grammar", "The exercise needs a 'grammar' with at least one rule, or an 'automaton'.");
    }
    return new ExerciseDocument(
        words(fields, "title", MAX_TITLE).map(String::strip).orElse("Untitled exercise"),
        introduction(fields),
        grammar.orElse(null),
        automaton.orElse(null),
        fields.literals("terminals").stream().filter(name -> !name.isBlank()).distinct().toList(),
        fields.text("start").filter(name -> !name.isBlank()).map(String::strip).orElse(null),
        GrammarNotation.read(fields),
        Styles.read(fields),
        fields.flag("showGrammar").orElse(true),
        fields.flag("variants").orElse(false),
        TaskReader.read(fields),
        new PolicyReader(fields.fields("policy"), zone).read());
  }

  /** The Markdown of an exercise or of a task. */
  static @Nullable String introduction(Fields fields) {
    return words(fields, "text", MAX_TEXT).orElse(null);
  }

  private static Optional<String> words(Fields fields, String name, int most) {
    Optional<String> text = fields.text(name).filter(written -> !written.isBlank());
    if (text.isPresent() && text.get().length() > most) {
      throw fields.errorAt(name, "'%s' may have at most %d characters.".formatted(name, most));
    }
    return text;
  }
}
