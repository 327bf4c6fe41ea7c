package parsemark.internal.checker.task;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.notation.text.UnreadableException;

/** A task's options as the instructor wrote them. A single value is a list of one. */
public record Options(Map<String, List<String>> values) {
  public static final Options NONE = new Options(Map.of());

  public boolean has(Option<?> option) {
    return values.containsKey(option.name());
  }

  /** The typed value, or the option's preset; a {@link SetupException} if it is not allowed. */
  public <T> T get(Option<T> option) {
    return option.read(values.getOrDefault(option.name(), List.of()));
  }

  /** Every listed text, read by a notation reader. */
  public <T> List<T> readEach(Option<List<String>> option, Function<String, T> reader) {
    return get(option).stream().map(text -> readValue(option.name(), text, reader)).toList();
  }

  /** The one text of an option that must be there, read by a notation reader. */
  public <T> T read(Option<List<String>> option, Function<String, T> reader) {
    if (get(option).isEmpty()) {
      throw new SetupException("It needs the option '" + option.name() + "'.");
    }
    return readValue(option.name(), Option.single(option.name(), get(option)), reader);
  }

  /** These options with one set to the texts or, if there are none, left out. */
  public Options with(Option<?> option, List<String> texts) {
    Map<String, List<String>> changed = new LinkedHashMap<>(values);
    changed.compute(option.name(), (name, old) -> texts.isEmpty() ? null : List.copyOf(texts));
    return new Options(changed);
  }

  /** How files write a constant: {@code END_SHIFTED} is {@code end-shifted}. */
  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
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
