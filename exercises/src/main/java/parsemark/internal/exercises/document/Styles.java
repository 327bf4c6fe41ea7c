package parsemark.internal.exercises.document;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Conventions.Augment;
import parsemark.internal.checker.grammar.Conventions.Lr0Accept;
import parsemark.internal.checker.grammar.Conventions.NfaFinal;
import parsemark.internal.checker.task.Option;
import parsemark.internal.checker.task.Options;

/** An exercise's {@code conventions}, and the presets that set several of them at once. */
public final class Styles {
  /** The keys that each preset sets; all others keep their defaults. */
  public static final Map<String, Map<String, String>> PRESETS =
      Collections.unmodifiableMap(
          new TreeMap<>(
              Map.of(
                  "dragon", Map.of("nfaFinal", "all"),
                  "appel", Map.of("emptyInFirst", "false", "augment", "end"),
                  "bison", Map.of("empty", "%empty", "end", "$end", "augment", "end-shifted"),
                  "cooper", Map.of("end", "eof"),
                  "fischer",
                      Map.of("empty", "λ", "emptyInFirst", "false", "augment", "end-shifted"),
                  "grune", Map.of("end", "#"),
                  "jflap", Map.of("empty", "λ"),
                  "wilhelm", Map.of("end", "#", "lr0Accept", "any"))));

  private static final List<String> KEYS =
      List.of(
          "style", "empty", "end", "emptyInFirst", "augment", "lr0Accept", "nfaFinal", "augmented");
  private static final int MAX_MARKER = 16;

  private Styles() {}

  /** The conventions that hold: the written keys, then their preset's, then the defaults. */
  public static Conventions resolve(Map<String, String> written) {
    Map<String, List<String>> values = new HashMap<>();
    PRESETS
        .getOrDefault(written.getOrDefault("style", ""), Map.of())
        .forEach((key, value) -> values.put(key, List.of(value)));
    written.forEach((key, value) -> values.put(key, List.of(value)));
    Options keys = new Options(values);
    Conventions usual = Conventions.DEFAULT;
    return new Conventions(
        values.getOrDefault("empty", List.of(usual.empty())).get(0),
        values.getOrDefault("end", List.of(usual.end())).get(0),
        keys.get(Option.flag("emptyInFirst", usual.emptyInFirst())),
        keys.get(Option.oneOf("augment", usual.augment())),
        keys.get(Option.oneOf("lr0Accept", usual.lr0Accept())),
        keys.get(Option.oneOf("nfaFinal", usual.nfaFinal())),
        keys.get(Option.flag("augmented", usual.augmented())));
  }

  /** The keys that an exercise writes, checked, in one order and one spelling. */
  static Map<String, String> read(Fields exercise) {
    Fields fields = exercise.fields("conventions");
    fields.allowOnly(KEYS, "'conventions'");
    if (exercise.names().contains("style") && fields.names().contains("style")) {
      throw fields.errorAt("style", "The field 'style' is given twice. Keep one of them.");
    }
    Map<String, String> written = new LinkedHashMap<>();
    for (String key : KEYS) {
      Fields holder = exercise.names().contains(key) ? exercise : fields;
      value(holder, key).ifPresent(value -> written.put(key, value));
    }
    return written;
  }

  private static Optional<String> value(Fields fields, String key) {
    return switch (key) {
      case "style" -> fields.oneOf(key, PRESETS.keySet());
      case "empty", "end" -> marker(fields, key);
      case "augment" -> fields.choice(key, Augment.class).map(Options::spelling);
      case "lr0Accept" -> fields.choice(key, Lr0Accept.class).map(Options::spelling);
      case "nfaFinal" -> fields.choice(key, NfaFinal.class).map(Options::spelling);
      default -> fields.flag(key).map(String::valueOf);
    };
  }

  private static Optional<String> marker(Fields fields, String key) {
    if (!fields.names().contains(key)) {
      return Optional.empty();
    }
    String text = String.join(" ", fields.literals(key)).strip();
    if (text.isEmpty()
        || text.length() > MAX_MARKER
        || text.chars().anyMatch(c -> Character.isSpaceChar(c) || Character.isISOControl(c))) {
      throw fields.invalid(
          key,
          "1 to %d characters with no space. In YAML, put quotes around # and &"
              .formatted(MAX_MARKER));
    }
    return Optional.of(text);
  }
}
