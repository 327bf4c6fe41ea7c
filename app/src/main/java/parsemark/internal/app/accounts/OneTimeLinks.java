package parsemark.internal.app.accounts;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jdbi.v3.core.Handle;
import parsemark.internal.app.layout.Display;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.accounts.Maker;
import parsemark.internal.db.accounts.MakerRights;
import parsemark.internal.db.accounts.MemberStore;
import parsemark.internal.db.accounts.OneTimeLinkStore;
import parsemark.internal.db.accounts.OneTimeLinkStore.Link;
import parsemark.internal.db.accounts.OneTimeLinkStore.Purpose;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.courses.Student;

/** Gives out the links that work once. Each method returns a path on this site. */
public final class OneTimeLinks {
  private static final Duration LIFE = Duration.ofDays(7);
  private static final Duration STUDENT_LIFE = Duration.ofDays(60);

  private OneTimeLinks() {}

  static String setup(Handle db, Instant now) {
    OneTimeLinkStore.deleteExpired(db, now);
    return issue(
        db, new Link(Purpose.SETUP, null, null, null, null), Maker.OPERATOR, now.plus(LIFE));
  }

  /** A reset for any account, for administrators and the operator. */
  static String reset(Handle db, Account account, Maker maker, Instant now) {
    return issue(
        db, new Link(Purpose.RESET, account.id(), null, null, null), maker, now.plus(LIFE));
  }

  /**
   * A reset by the staff of the path's course, which is refused unless the course is all that it
   * opens.
   */
  public static String reset(Handle db, Call call, MemberStore.Member member) {
    Account account = member.account();
    if (account.username() == null) {
      throw new Problem(409, "no-password", account.name() + " signs in without a password.");
    }
    Link link = new Link(Purpose.RESET, account.id(), call.course().id(), null, member.role());
    if (member.role() == Role.INSTRUCTOR || !staysWithinCourse(db, account, link)) {
      throw new Problem(
          409,
          "shared-account",
          "This account is an instructor's or is also in another course, so only an administrator can reset its password.");
    }
    return issue(db, link, call, LIFE);
  }

  /** Asked again when a reset is used, since the account may have gained rights meanwhile. */
  static boolean staysWithinCourse(Handle db, Account account, Link reset) {
    List<MemberStore.Membership> memberships =
        MemberStore.of(db, account.id()).stream()
            .filter(in -> !in.course().practice() || in.role().isStaff())
            .toList();
    return account.standing() == Account.Standing.ORDINARY
        && memberships.size() == 1
        && Objects.equals(memberships.get(0).course().id(), reset.courseId())
        && memberships.get(0).role() == reset.role();
  }

  public static String inviteStaff(Handle db, Call call, Role role) {
    OneTimeLinkStore.deleteExpired(db, call.arrived());
    return issue(
        db, new Link(Purpose.INVITATION, null, call.course().id(), null, role), call, LIFE);
  }

  /** The link with which its holder becomes that student. */
  public static String invite(Handle db, Call call, Student student) {
    Link link = new Link(Purpose.INVITATION, null, student.courseId(), student.id(), Role.STUDENT);
    return issue(db, link, call, STUDENT_LIFE);
  }

  private static String issue(Handle db, Link link, Call call, Duration life) {
    return issue(db, link, call.caller().maker(), call.arrived().plus(life));
  }

  private static String issue(Handle db, Link link, Maker maker, Instant expires) {
    String token = Secrets.random(20);
    OneTimeLinkStore.add(db, Secrets.hash(token), link, maker, expires);
    return "/" + link.purpose().name().toLowerCase(Locale.ROOT) + "/" + token;
  }

  /** Withdraws the link that the form's {@code link} names, if it is one of these. */
  public static Notice withdraw(Handle db, Call call, List<OneTimeLinkStore.Open> allowed) {
    String id = call.form("link");
    return withdrawal(
        allowed.stream().anyMatch(open -> open.id().equals(id)) && OneTimeLinkStore.delete(db, id));
  }

  /** Tells what came of withdrawing a link. */
  public static Notice withdrawal(boolean wasOpen) {
    return wasOpen
        ? Notice.success("The link is withdrawn.")
        : Notice.warning("That link had already been used or withdrawn, or had expired.");
  }

  /** What a loss of rights has ended, in sentences that each start with a space. */
  public static String describe(MakerRights.Withdrawn withdrawn) {
    String links =
        withdrawn.links() == 0
            ? ""
            : " Withdrawn: " + Display.count(withdrawn.links(), "open link") + ".";
    return withdrawn.tokens().isEmpty()
        ? links
        : links + " Revoked API tokens: " + String.join(", ", withdrawn.tokens()) + ".";
  }

  /** The link that the path's {@code {token}} names. */
  static Link find(Handle db, Call call, Purpose purpose) {
    return OneTimeLinkStore.find(db, purpose, Secrets.hash(call.path("token")), call.arrived())
        .orElseThrow(OneTimeLinks::gone);
  }

  /** Uses up the path's link, unless the transaction then fails. */
  static Link use(Handle db, Call call, Purpose purpose) {
    Link link = find(db, call, purpose);
    if (!OneTimeLinkStore.delete(db, Secrets.hash(call.path("token")))) {
      throw gone();
    }
    return link;
  }

  static Problem gone() {
    return new Problem(410, "link-gone", Message.of("accounts.link-gone"));
  }
}
