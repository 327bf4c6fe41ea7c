package parsemark.internal.db.accounts;

import java.util.List;
import org.jdbi.v3.core.Handle;
import parsemark.internal.db.courses.Role;

/**
 * Ties tokens and links to the rights of their makers. One works only while its maker could make it
 * again, however a right was lost. When a person takes the right away, it is also deleted, so that
 * giving the right back does not revive it.
 */
public final class MakerRights {
  /** Holds for a row {@code g} of {@code course_token} that may be used. */
  static final String TOKEN_STANDS = "(g.maker_id is null or " + mayMakeToken("g.maker_id") + ")";

  /** Holds for a row {@code g} of {@code one_time_link} that may be used. */
  static final String LINK_STANDS = "(g.maker_id is null or " + mayMakeLink("g.maker_id") + ")";

  /**
   * What was deleted.
   *
   * @param tokens their names
   */
  public record Withdrawn(List<String> tokens, int links) {}

  private MakerRights() {}

  private static String mayMakeToken(String account) {
    return hasRight(account, "m.role = 'INSTRUCTOR'");
  }

  private static String mayMakeLink(String account) {
    return hasRight(
        account, "(m.role = 'INSTRUCTOR' or (m.role = 'ASSISTANT' and g.role = 'STUDENT'))");
  }

  private static String hasRight(String account, String role) {
    return ("(exists (select 1 from member m where m.account_id = "
            + account
            + " and m.course_id = g.course_id and "
            + role
            + ")")
        + (" or exists (select 1 from account a where a.id = "
            + account
            + " and a.standing = 'ADMINISTRATOR'))");
  }

  /**
   * Call it when a member of staff has been removed or given another role. Of what has no known
   * maker, it deletes all that the person could have made before and cannot make now.
   *
   * @param before the member as they were
   */
  public static Withdrawn withdrawAfterChange(Handle db, long courseId, MemberStore.Member before) {
    String here = "g.course_id = " + courseId;
    return before.role() == Role.INSTRUCTOR
        ? withdraw(
            db,
            before.account(),
            here + " and g.created_at >= (select created_at from account where id = :account)",
            here)
        : withdraw(db, before.account(), "false", here + " and g.role = 'STUDENT'");
  }

  /**
   * Call it when an account is no longer an administrator. Password links and staff invitations
   * with no known maker go too, as do all invitations to register an LMS. Tokens with no known
   * maker stay, since those are all the older tokens of the server.
   */
  public static Withdrawn withdrawFromAdministrator(Handle db, Account account) {
    Withdrawn made = withdraw(db, account, "false", "g.purpose = 'RESET' or g.student_id is null");
    return new Withdrawn(made.tokens(), made.links() + db.execute("delete from lti_invitation"));
  }

  /** The two conditions say which tokens and links with no known maker count as the account's. */
  private static Withdrawn withdraw(
      Handle db, Account account, String suspectToken, String suspectLink) {
    String tokens = "from course_token g" + lost(suspectToken, mayMakeToken(":account"));
    String links = "from one_time_link g" + lost(suspectLink, mayMakeLink(":account"));
    List<String> names =
        db.createQuery("select g.name " + tokens + " order by g.name")
            .bind("account", account.id())
            .mapTo(String.class)
            .list();
    db.createUpdate("delete " + tokens).bind("account", account.id()).execute();
    return new Withdrawn(
        names, db.createUpdate("delete " + links).bind("account", account.id()).execute());
  }

  private static String lost(String suspect, String mayMake) {
    return " where (g.maker_id = :account or (not g.maker_known and (%s))) and not %s"
        .formatted(suspect, mayMake);
  }
}
