package parsemark.internal.app.web;

import java.util.Map;
import java.util.Optional;
import parsemark.internal.db.accounts.Maker;
import parsemark.internal.db.courses.Role;

/** Whoever sent a request: the holder of a token, or of a session. */
public interface Caller {
  /** How audit trails name the caller. */
  String name();

  /** Who answers for the tokens and links that the caller makes. A token passes its own on. */
  Maker maker();

  boolean isAdministrator();

  /** The caller's role in each of their courses, by course id. */
  Map<Long, Role> roles();

  /** The opaque id under which the caller's own work in a course is kept. A token has none. */
  default Optional<String> studentIn(long courseId) {
    return Optional.empty();
  }

  default Optional<Role> roleIn(long courseId) {
    return Optional.ofNullable(roles().get(courseId));
  }

  default boolean isStaffIn(long courseId) {
    return isAdministrator() || roleIn(courseId).filter(Role::isStaff).isPresent();
  }
}
