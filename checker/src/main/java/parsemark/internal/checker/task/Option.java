package parsemark.internal.checker.task;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Message;

/**
 * An option of a kind of task. Its label, hint and choices are worded in the bundle {@code kinds}.
 *
 * @param <T> the type of its value, which {@link Options#get} returns
 */
public final class Option<T> {
  /** What the instructor writes. */
  public enum Type {
    /** One line. */
    TEXT,
    /** One text of several lines. */
    BLOCK,
    /** A list of single words. */
    WORDS,
    /** A list of lines. */
    LINES,
    /** True or false. */
    FLAG,
    ONE_OF,
    SOME_OF;

    public boolean isList() {
      return this == WORDS || this == LINES || this == SOME_OF;
    }
  }

  /** What else the rest of the product must know of an option. */
  public enum Trait {
    /** The task cannot be set without it. */
    REQUIRED,
    /** It may stand on the student's sheet. Without this trait it stays with the staff. */
    SHOWN,
    /**
     * It is made of the subject's terminals, so the kind's {@link Redraw} replaces it in a variant.
     */
    REDRAWN,
    /** It names nonterminals, which a student's own grammar may lack. */
    NAMES_NONTERMINALS
  }

  private final String name;
  private final String texts;
  private final Type type;
  private final Set<Trait> traits;

  /** The choices by their spellings. */
  private final List<String> choices;

  private final @Nullable String preset;
  private final Function<List<String>, T> reader;

  private Option(
      String key,
      Type type,
      List<String> choices,
      @Nullable String preset,
      Function<List<String>, T> reader,
      Trait... traits) {
    name = nameIn(key);
    texts = "kinds.option." + key + ".";
    this.type = type;
    this.choices = choices;
    this.preset = preset;
    this.reader = reader;
    this.traits = Set.of(traits);
  }

  /**
   * Text in the subject's notation, which the task reads through {@link Options#read} or {@link
   * Options#readEach}.
   *
   * @param key the name. Where two options share one, a dot and a word tell their texts apart.
   */
  public static Option<List<String>> text(String key, Type type, Trait... traits) {
    return new Option<>(key, type, List.of(), null, values -> values, traits);
  }

  public static Option<Boolean> flag(String key, boolean preset, Trait... traits) {
    return oneOf(key, Type.FLAG, List.of(true, false), String::valueOf, preset, traits);
  }

  public static <E extends Enum<E>> Option<E> oneOf(String key, E preset, Trait... traits) {
    List<E> constants = List.of(preset.getDeclaringClass().getEnumConstants());
    return oneOf(key, Type.ONE_OF, constants, Options::spelling, preset, traits);
  }

  private static <T> Option<T> oneOf(
      String key,
      Type type,
      List<T> values,
      Function<T, String> spelling,
      T preset,
      Trait... traits) {
    List<String> choices = values.stream().map(spelling).toList();
    String name = nameIn(key);
    Function<List<String>, T> reader =
        texts -> texts.isEmpty() ? preset : values.get(indexOf(name, single(name, texts), choices));
    return new Option<>(key, type, choices, spelling.apply(preset), reader, traits);
  }

  public static <E extends Enum<E>> Option<List<E>> someOf(
      String key, Class<E> type, Trait... traits) {
    List<E> constants = List.of(type.getEnumConstants());
    List<String> choices = constants.stream().map(Options::spelling).toList();
    Function<List<String>, List<E>> reader =
        texts ->
            texts.stream()
                .map(text -> constants.get(indexOf(nameIn(key), text, choices)))
                .distinct()
                .toList();
    return new Option<>(key, Type.SOME_OF, choices, null, reader, traits);
  }

  /** Its name in an exercise file. */
  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** The values to choose from, as a file spells them; none for free text. */
  public List<String> choices() {
    return choices;
  }

  /** The choice that holds when the option is left out. */
  public Optional<String> preset() {
    return Optional.ofNullable(preset);
  }

  public String label() {
    return Message.of(texts + "label").text();
  }

  public String label(String choice) {
    return Message.of(texts + choice).text();
  }

  /** What to write in an option of free text. */
  public String hint() {
    return choices.isEmpty() ? Message.of(texts + "hint").text() : "";
  }

  T read(List<String> texts) {
    return reader.apply(texts);
  }

  static String single(String name, List<String> texts) {
    if (texts.size() > 1) {
      throw new SetupException("The option '" + name + "' takes one value, not a list.");
    }
    return texts.get(0);
  }

  private static String nameIn(String key) {
    return key.split("\\.", 2)[0];
  }

  /** The index of the text among those allowed, where {@code LALR(1)} is {@code lalr1}. */
  private static int indexOf(String name, String text, List<String> allowed) {
    int index =
        allowed.indexOf(text.strip().toLowerCase(Locale.ROOT).replace("(", "").replace(")", ""));
    if (index < 0) {
      throw new SetupException(
          "The option '%s' cannot be '%s'. Choose from: %s."
              .formatted(name, text, String.join(", ", allowed)));
    }
    return index;
  }
}
