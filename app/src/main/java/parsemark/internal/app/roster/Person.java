package parsemark.internal.app.roster;

import static java.util.Objects.requireNonNullElse;

import java.util.stream.Collectors;
import parsemark.internal.db.courses.Student;

/** What a row or the course says of somebody. A detail that is not given is empty. */
public record Person(String id, String name, String email, String lmsId) {
  static Person of(Student student) {
    return new Person(
        student.externalId(),
        requireNonNullElse(student.name(), ""),
        requireNonNullElse(student.email(), ""),
        requireNonNullElse(student.lmsId(), ""));
  }

  Person withId(String other) {
    return new Person(other, name, email, lmsId);
  }

  /** Equal for "Müller, Zoë" and "zoe muller". */
  String nameKey() {
    return Words.in(name).stream().sorted().collect(Collectors.joining(" "));
  }

  /** Whether two details are both given and are not the same. */
  static boolean differ(String one, String other) {
    return !one.isEmpty() && !other.isEmpty() && !one.equalsIgnoreCase(other);
  }

  String describe() {
    return name.isEmpty() ? id : name + " (" + id + ")";
  }
}
