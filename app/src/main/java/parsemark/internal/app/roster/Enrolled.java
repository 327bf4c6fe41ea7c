package parsemark.internal.app.roster;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.db.courses.RosterStore.Seat;

/** The students whom the course has, and which rows of a roster are or may be one of them. */
final class Enrolled {
  private final Map<String, Person> byId = new HashMap<>();
  private final Map<String, Person> byIdKey = new HashMap<>();

  /** Those who have come from the LMS, whose ids are the LMS's own. */
  private final Map<String, Person> launchedByLmsId = new HashMap<>();

  Enrolled(List<Seat> seats) {
    for (Seat seat : seats) {
      Person person = Person.of(seat.student());
      byId.put(person.id(), person);
      byIdKey.putIfAbsent(Ids.key(person.id()), person);
      if (seat.hasAccount() && seat.username() == null && !person.lmsId().isEmpty()) {
        launchedByLmsId.put(person.lmsId(), person);
      }
    }
  }

  boolean has(String id) {
    return byId.containsKey(id);
  }

  List<String> ids() {
    return List.copyOf(byId.keySet());
  }

  /** Gives a row the id that its student has here, where the row leaves little doubt. */
  void recognise(Entry entry) {
    Person row = entry.person();
    Person holder = byId.get(row.id());
    boolean taken = holder != null && isLaunched(holder) && isSomebodyElse(holder, row);
    Person launched = holder != null && !taken ? null : launchedByLmsId.get(row.lmsId());
    if (launched != null && !Person.differ(launched.email(), row.email())) {
      entry.settle(launched.id());
    } else if (taken) {
      entry.refuse(
          "The id belongs to a student from the LMS who has another %s. Correct the row, or give it another id."
              .formatted(row.lmsId().isEmpty() ? "email" : "LMS id"));
    } else if (holder == null) {
      underAnotherId(row)
          .ifPresent(
              same -> {
                entry.warn(
                    "The file has the id %s for %s, who is enrolled."
                        .formatted(row.id(), same.describe()));
                entry.propose(same.id());
              });
    }
  }

  private boolean isLaunched(Person student) {
    return student.equals(launchedByLmsId.get(student.lmsId()));
  }

  private static boolean isSomebodyElse(Person student, Person row) {
    return row.lmsId().isEmpty()
        ? Person.differ(student.email(), row.email())
        : Person.differ(student.lmsId(), row.lmsId());
  }

  /**
   * The student whose id is the row's email, or its id in another form with the same name or email.
   */
  private Optional<Person> underAnotherId(Person row) {
    return Optional.ofNullable(byIdKey.get(Ids.key(row.id())))
        .filter(student -> !Person.differ(student.email(), row.email()))
        .filter(student -> Likeness.NAME.holds(student, row) || Likeness.EMAIL.holds(student, row))
        .or(() -> Optional.ofNullable(byIdKey.get(row.email().toLowerCase(Locale.ROOT))));
  }

  /**
   * Warns of rows that would add a student a second time or give one a stranger's name. A student
   * whom another row names is not this row's.
   */
  void compare(List<Entry> entries, Set<String> listed) {
    Likeness.Index<Person> unlisted = new Likeness.Index<>();
    byId.values().stream()
        .filter(one -> !listed.contains(one.id()))
        .forEach(one -> unlisted.add(one, one));
    for (Entry entry : entries) {
      Person row = entry.person();
      Person holder = byId.get(row.id());
      if (holder == null) {
        unlisted
            .find(row)
            .ifPresent(
                match -> {
                  entry.warn(
                      "Likely duplicate: %s is enrolled with %s."
                          .formatted(match.value().describe(), match.likeness().words()));
                  entry.offer(match.value().id());
                });
      } else if (!holder.name().isEmpty()
          && !row.name().isEmpty()
          && Collections.disjoint(Words.in(holder.name()), Words.in(row.name()))) {
        entry.warn("This id is enrolled as " + holder.name() + ", who would get this name.");
      }
    }
  }
}
