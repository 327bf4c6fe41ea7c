package parsemark.internal.app.web;

import java.util.Set;
import parsemark.internal.db.courses.Role;

/**
 * Who may call a route. Roles are those in the course that the path's {@code {course}} names; where
 * the path names none, a role in any course will do. An administrator may call everything.
 */
public record Access(Level level, Set<Role> roles) {
  public static final Access PUBLIC = new Access(Level.PUBLIC, Set.of());

  /** Public, and not checked for forgery: for forms that another site posts by design. */
  public static final Access CROSS_SITE = new Access(Level.CROSS_SITE, Set.of());

  public static final Access SIGNED_IN = new Access(Level.SIGNED_IN, Set.of());
  public static final Access ADMINISTRATOR = new Access(Level.ADMINISTRATOR, Set.of());

  /** Those who may change a course. */
  public static final Access INSTRUCTORS = of(Role.INSTRUCTOR, Role.STAFF_TOKEN);

  /** Those who may see all of a course. */
  public static final Access STAFF = of(Role.INSTRUCTOR, Role.ASSISTANT, Role.STAFF_TOKEN);

  public static final Access MEMBERS = of(Role.values());

  public enum Level {
    PUBLIC,
    CROSS_SITE,
    SIGNED_IN,
    ADMINISTRATOR,
    ROLES
  }

  public static Access of(Role... roles) {
    return new Access(Level.ROLES, Set.of(roles));
  }

  public boolean isPublic() {
    return level == Level.PUBLIC || level == Level.CROSS_SITE;
  }
}
