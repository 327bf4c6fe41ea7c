package parsemark.internal.app.roster;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.app.layout.Notice;

/**
 * One row of a roster, and what will become of it. The checks propose an id for it, offer others or
 * leave it out, and the instructor's choice overrules them.
 */
public final class Entry {
  /** The choice that leaves a row out. Every other one is an id after {@link #AS}. */
  private static final String LEAVE_OUT = "out";

  private static final String AS = "as:";

  /**
   * Something that can be done with the row.
   *
   * @param value empty for what is proposed, which a form then need not carry
   * @param id the id that it gives the row; none to leave it out
   */
  public record Option(String value, Optional<String> id, boolean selected) {}

  private final int line;
  private final List<Notice> notes = new ArrayList<>();
  private final Set<String> ids = new LinkedHashSet<>();
  private Person person;
  private boolean leftOut;
  private boolean blocked;
  private String choice = "";

  Entry(int line, Person person) {
    this.line = line;
    this.person = person;
    if (!person.id().isEmpty()) {
      ids.add(person.id());
    }
  }

  public int line() {
    return line;
  }

  public Person person() {
    return choice.startsWith(AS) ? person.withId(choice.substring(AS.length())) : person;
  }

  public List<Notice> notes() {
    return notes;
  }

  public boolean isTaken() {
    return !blocked && (choice.isEmpty() ? !leftOut : !choice.equals(LEAVE_OUT));
  }

  /** Whether it cannot be enrolled as it is. */
  public boolean isFaulty() {
    return notes.stream().anyMatch(note -> note.tone() == Notice.Tone.ERROR);
  }

  /** What the instructor chose; empty for what is proposed. */
  public String choice() {
    return choice;
  }

  public List<Option> options() {
    List<Option> options = new ArrayList<>();
    for (String id : ids) {
      options.add(option(!leftOut && id.equals(person.id()) ? "" : AS + id, Optional.of(id)));
    }
    options.add(option(leftOut ? "" : LEAVE_OUT, Optional.empty()));
    return options;
  }

  private Option option(String value, Optional<String> id) {
    return new Option(value, id, value.equals(choice));
  }

  /** Takes the choice if it is still among the options. */
  void choose(String value) {
    if (options().stream().anyMatch(option -> option.value().equals(value))) {
      choice = value;
    }
  }

  void warn(String text) {
    notes.add(Notice.warning(text));
  }

  void offer(String id) {
    ids.add(id);
  }

  /** Proposes another id, with the present one as an option. */
  void propose(String id) {
    ids.add(id);
    person = person.withId(id);
  }

  /** Gives it the only id that it can have. */
  void settle(String id) {
    ids.clear();
    propose(id);
  }

  void leaveOut(Notice why) {
    leftOut = true;
    notes.add(why);
  }

  /** Leaves it out for a fault that no choice mends. */
  void refuse(String why) {
    ids.clear();
    leaveOut(Notice.error(why));
  }

  /** Keeps it out for as long as another row stands in its way. */
  void block(Notice why) {
    blocked = true;
    notes.add(why);
  }
}
