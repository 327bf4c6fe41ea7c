package parsemark.internal.app.roster;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A sign that two records with different ids are one person, the strongest first. */
enum Likeness {
  EMAIL("the same email"),
  LMS_ID("the same LMS id"),
  ID("nearly the same id"),
  NAME("the same name");

  private final String words;

  Likeness(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }

  boolean holds(Person one, Person other) {
    return !key(one).isEmpty() && key(one).equals(key(other));
  }

  private String key(Person person) {
    return switch (this) {
      case EMAIL -> person.email().toLowerCase(Locale.ROOT);
      case LMS_ID -> person.lmsId();
      case ID -> Ids.key(person.id());
      case NAME -> person.nameKey();
    };
  }

  record Match<T>(T value, Likeness likeness) {}

  /** Finds, among many people, the first who is like a given one. */
  static final class Index<T> {
    private final Map<Map.Entry<Likeness, String>, T> values = new HashMap<>();

    void add(Person person, T value) {
      keys(person).forEach(key -> values.putIfAbsent(key, value));
    }

    Optional<Match<T>> find(Person person) {
      return keys(person)
          .flatMap(
              key ->
                  Stream.ofNullable(values.get(key)).map(value -> new Match<>(value, key.getKey())))
          .findFirst();
    }

    private static Stream<Map.Entry<Likeness, String>> keys(Person person) {
      return Stream.of(Likeness.values())
          .map(likeness -> Map.entry(likeness, likeness.key(person)))
          .filter(key -> !key.getValue().isEmpty());
    }
  }
}
