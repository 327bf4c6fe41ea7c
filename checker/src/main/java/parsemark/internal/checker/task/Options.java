package parsemark.internal.checker.task;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.notation.text.UnreadableException;

/** A task's options as the instructor wrote them. A single value is a list of one. */
public record Options(Map<String, List<String>> values) {
  public static final Options NONE = new Options(Map.of());

  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** The listed values; none when the option is absent. */
  public List<String> list(String name) {
    return values.getOrDefault(name, List.of());
  }

  /** Every listed value, read by a notation reader. */
  public <T> List<T> readEach(String name, Function<String, T> reader) {
    return list(name).stream().map(text -> readValue(name, text, reader)).toList();
  }

  /** The value of a required option, read by a notation reader. */
  public <T> T read(String name, Function<String, T> reader) {
    String text =
        text(name).orElseThrow(() -> new SetupException("It needs the option '" + name + "'."));
    return readValue(name, text, reader);
  }

  public Optional<String> text(String name) {
    if (list(name).size() > 1) {
      throw new SetupException("The option '" + name + "' takes one value, not a list.");
    }
    return list(name).stream().findFirst();
  }

  public boolean flag(String name, boolean otherwise) {
    return text(name)
        .map(text -> oneOf(name, text, List.of("true", "false")) == 0)
        .orElse(otherwise);
  }

  /** One constant of an enum, written as in {@link #spelling}. */
  public <E extends Enum<E>> E choice(String name, E otherwise) {
    return text(name)
        .map(text -> constant(name, text, otherwise.getDeclaringClass()))
        .orElse(otherwise);
  }

  public <E extends Enum<E>> List<E> choices(String name, Class<E> type) {
    return list(name).stream().map(text -> constant(name, text, type)).distinct().toList();
  }

  /** How files write a constant: {@code END_SHIFTED} is {@code end-shifted}. */
  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static <E extends Enum<E>> E constant(String name, String text, Class<E> type) {
    E[] constants = type.getEnumConstants();
    return constants[oneOf(name, text, Arrays.stream(constants).map(Options::spelling).toList())];
  }

  /** The index of the text among those allowed, where {@code LALR(1)} is {@code lalr1}. */
  private static int oneOf(String name, String text, List<String> allowed) {
    int index =
        allowed.indexOf(text.strip().toLowerCase(Locale.ROOT).replace("(", "").replace(")", ""));
    if (index < 0) {
      throw new SetupException(
          "The option '%s' cannot be '%s'. Choose from: %s."
              .formatted(name, text, String.join(", ", allowed)));
    }
    return index;
  }

  private static <T> T readValue(String name, String text, Function<String, T> reader) {
    try {
      return reader.apply(text);
    } catch (UnreadableException error) {
      throw new SetupException(
          Message.of(
              "setup.unreadable-option", name, error.place().column(), text, error.reason()));
    }
  }
}
