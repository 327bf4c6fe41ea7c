package parsemark.internal.db.courses;

/** What a person or a token is in one course. Stored by name. */
public enum Role {
  INSTRUCTOR,
  ASSISTANT,
  STUDENT,
  STAFF_TOKEN,
  SUBMIT_TOKEN;

  /** Whether the role sees everything in its course. */
  public boolean isStaff() {
    return this != STUDENT && this != SUBMIT_TOKEN;
  }
}
