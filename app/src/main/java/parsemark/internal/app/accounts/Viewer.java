package parsemark.internal.app.accounts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Caller;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.accounts.Maker;
import parsemark.internal.db.accounts.MemberStore;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.Role;

/**
 * The holder of a session.
 *
 * @param memberships the courses that the session reaches
 * @param limited whether it is for one course only, with none of the account's own rights
 */
public record Viewer(Account account, List<MemberStore.Membership> memberships, boolean limited)
    implements Caller {

  /** Whoever is signed in on a page. */
  public static Optional<Viewer> find(Call call) {
    return call.findCaller().filter(Viewer.class::isInstance).map(Viewer.class::cast);
  }

  /** The caller of a page that is not public. */
  public static Viewer of(Call call) {
    return find(call).orElseThrow();
  }

  /** The name, and the username with it because names are freely chosen. */
  @Override
  public String name() {
    return account.username() == null
        ? account.name()
        : account.name() + " (" + account.username() + ")";
  }

  @Override
  public Maker maker() {
    return Maker.of(account);
  }

  @Override
  public boolean isAdministrator() {
    return !limited && account.standing() == Account.Standing.ADMINISTRATOR;
  }

  public boolean mayCreateCourses() {
    return isAdministrator() || (!limited && account.standing() == Account.Standing.INSTRUCTOR);
  }

  /** Whether the viewer may change a course, as assistants may not. */
  public boolean instructs(Course course) {
    return isAdministrator() || roleIn(course.id()).equals(Optional.of(Role.INSTRUCTOR));
  }

  /** Whether the viewer signed in with a password, and so owns the account outright. */
  public boolean hasPassword() {
    return !limited && account.username() != null;
  }

  @Override
  public Map<Long, Role> roles() {
    return memberships.stream()
        .collect(Collectors.toMap(in -> in.course().id(), MemberStore.Membership::role));
  }

  @Override
  public Optional<String> studentIn(long courseId) {
    return memberships.stream()
        .filter(in -> in.course().id() == courseId)
        .findFirst()
        .map(MemberStore.Membership::student);
  }
}
