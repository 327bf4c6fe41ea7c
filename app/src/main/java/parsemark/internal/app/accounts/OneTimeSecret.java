package parsemark.internal.app.accounts;

import java.util.Map;
import parsemark.internal.app.web.Call;
import parsemark.internal.db.accounts.Account;

/**
 * Something secret that is shown once, for the viewer to pass on.
 *
 * @param advice what to do with it
 * @param back the page to return to
 */
public record OneTimeSecret(String label, String secret, String advice, String back) {
  /** A link that sets an account's password. */
  public static OneTimeSecret reset(Account account, String url, String back) {
    return new OneTimeSecret(
        "Password link for " + account.name(),
        url,
        "Give it to them in person or by a private message. It works once, within 7 days, and"
            + " signs in as "
            + account.username()
            + ".",
        back);
  }

  public void show(Call call, Frames frames) {
    call.showOnce();
    call.render("accounts/handover.jte", Map.of("frame", frames.of(call, label), "handover", this));
  }
}
