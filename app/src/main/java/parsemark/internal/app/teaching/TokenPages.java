package parsemark.internal.app.teaching;

import java.time.Instant;
import java.util.Map;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.accounts.OneTimeSecret;
import parsemark.internal.app.accounts.Viewer;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Routes;

/** The page of a course's API tokens. */
final class TokenPages {
  private final StaffPages pages;
  private final Tokens tokens;

  TokenPages(StaffPages pages) {
    this.pages = pages;
    tokens = new Tokens(pages.db());
  }

  void addTo(Routes routes, String base) {
    routes.get(base, Access.INSTRUCTORS, this::list);
    routes.post(base, Access.INSTRUCTORS, Frames.orAgain(this::issue, this::list));
    routes.post(base + "/revoke", Access.INSTRUCTORS, this::revoke);
    routes.post(base + "/adopt", Access.INSTRUCTORS, Frames.orAgain(this::adopt, this::list));
  }

  private void list(Call call) {
    pages.show(
        call,
        "tokens",
        pages.frames().course(call),
        Map.of("tokens", tokens.listed(call.course())));
  }

  private void issue(Call call) {
    Instant expires = FormValues.time(call, "expires").orElse(null);
    Tokens.Issued issued =
        tokens.issue(call, call.form("name").strip(), call.form("role"), expires);
    String api = pages.url("/api/v1/courses/" + call.course().slug());
    pages.handOver(
        call,
        new OneTimeSecret(
            "Token “" + issued.view().name() + "”",
            issued.token(),
            "Send it as “Authorization: Bearer …” with each request under " + api + ".",
            address(call)));
  }

  private void revoke(Call call) {
    tokens.revoke(call.course(), call.form("id"));
    pages.done(call, address(call), "The token is revoked.");
  }

  private void adopt(Call call) {
    tokens.adopt(call.course(), call.form("id"), Viewer.of(call).account());
    pages.done(call, address(call), "The token is yours, and works while you instruct the course.");
  }

  private static String address(Call call) {
    return Frames.manage(call.course()) + "/tokens";
  }
}
