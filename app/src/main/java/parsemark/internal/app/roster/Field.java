package parsemark.internal.app.roster;

import java.util.List;
import java.util.stream.Stream;

/** What a column can hold. */
public enum Field {
  STUDENT("Student id", "student-number login email"),
  SPARE_ID("Id where that is empty", "login email"),
  NAME("Full name", "name"),
  FIRST_NAME("First name", "first-name"),
  LAST_NAME("Last name", "last-name"),
  EMAIL("Email", "email"),
  LMS_ID("LMS id", "lms-id");

  private final String label;
  private final String lists;

  Field(String label, String lists) {
    this.label = label;
    this.lists = lists;
  }

  public String label() {
    return label;
  }

  /** The keys of the headings that mean it, the most telling first. */
  List<String> headings() {
    return Stream.of(lists.split(" ", -1)).map(Words::list).flatMap(List::stream).toList();
  }
}
