package parsemark.internal.app.accounts;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.FormStamp;
import parsemark.internal.app.web.Secrets;

/**
 * Tells this site's own forms from forged ones. The token belongs to the browser and not to the
 * session, so a form that was filled in for hours stays good after signing in again.
 */
record Csrf(Cookies cookies) {
  private static final String HEADER = "X-CSRF-Token";
  private static final String COOKIE = "browser";
  private static final String ISSUED = Csrf.class.getName();
  private static final Duration LIFE = Duration.ofDays(365);

  /** The browser's token, which it is given now if it has none. */
  String token(Call call) {
    String issued = call.http().attribute(ISSUED);
    if (issued != null) {
      return issued;
    }
    return sent(call).orElseGet(() -> issue(call, Sessions.isFramed(cookies, call)));
  }

  /** The token in the request's cookie. */
  Optional<String> sent(Call call) {
    return cookies.values(call, COOKIE).stream().findFirst();
  }

  /** Makes sure that the token also reaches pages inside a frame. */
  void prepareFrame(Call call) {
    if (!cookies.has(call, COOKIE, true)) {
      issue(call, true);
    }
  }

  private String issue(Call call, boolean framed) {
    String token = Secrets.random(32);
    cookies.set(call, COOKIE, token, LIFE, framed);
    call.http().attribute(ISSUED, token);
    return token;
  }

  /** Whether the request has the browser's token, and the browser does not call it foreign. */
  boolean accepts(Call call) {
    String site = call.http().header("Sec-Fetch-Site");
    if (site != null && !List.of("same-origin", "none").contains(site)) {
      return false;
    }
    String header = call.http().header(HEADER);
    String sent = header == null ? call.form(FormStamp.CSRF) : header;
    return cookies.values(call, COOKIE).stream().anyMatch(token -> Secrets.match(sent, token));
  }

  /** Whether a request surely comes from one of our pages, even if its cookies are gone. */
  boolean isOurs(Call call) {
    return "same-origin".equals(call.http().header("Sec-Fetch-Site")) || accepts(call);
  }

  static boolean isFromScript(Call call) {
    return call.http().header(HEADER) != null;
  }
}
