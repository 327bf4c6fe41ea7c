package parsemark.internal.app.lti;

import jakarta.servlet.http.Cookie;
import java.time.Duration;
import java.util.List;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Secrets;

/** The cookies that tie a launch to the browser that began its login. */
record LoginCookies(Services services) {
  static final Duration LIFE = Duration.ofMinutes(10);

  private static final String PLAIN = "-plain";

  /** Whether the browser says that it wants the answer for a frame. */
  static boolean isFramed(Call call) {
    return List.of("iframe", "frame", "object", "embed")
        .contains(String.valueOf(call.http().header("Sec-Fetch-Dest")));
  }

  /** Without TLS and off loopback, a browser only shows that it is one, not where the page goes. */
  static boolean mayBeFramed(Call call) {
    return isFramed(call)
        || (call.http().header("Sec-Fetch-Dest") == null
            && call.http().header("Upgrade-Insecure-Requests") != null);
  }

  boolean has(Call call, String name) {
    return call.http().cookie(fullName(name)) != null
        || (!isHttps() && call.http().cookie(fullName(name) + PLAIN) != null);
  }

  void set(Call call, String name) {
    write(call, name, LIFE);
  }

  void clear(Call call, String name) {
    write(call, name, Duration.ZERO);
  }

  /**
   * A launch is a cross-site POST, often into a frame, and only a partitioned cookie comes with
   * that. Without TLS a browser may refuse it, so there a plain one goes beside it.
   */
  private void write(Call call, String name, Duration life) {
    Cookie partitioned = cookie(fullName(name), life);
    partitioned.setSecure(true);
    partitioned.setAttribute("SameSite", "None");
    partitioned.setAttribute("Partitioned", "true");
    call.http().res().addCookie(partitioned);
    if (!isHttps()) {
      call.http().res().addCookie(cookie(fullName(name) + PLAIN, life));
    }
  }

  private static Cookie cookie(String name, Duration life) {
    Cookie cookie = new Cookie(name, "1");
    cookie.setPath("/");
    cookie.setHttpOnly(true);
    cookie.setMaxAge((int) life.toSeconds());
    return cookie;
  }

  private String fullName(String name) {
    return (isHttps() ? "__Host-" : "") + "parsemark-lti-" + Secrets.hash(name).substring(0, 32);
  }

  private boolean isHttps() {
    return services.baseUrl().startsWith("https:");
  }
}
