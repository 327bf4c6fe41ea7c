package parsemark.internal.app.accounts;

import jakarta.servlet.http.Cookie;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import parsemark.internal.app.services.Settings;
import parsemark.internal.app.web.Call;

/**
 * Sets and reads cookies. Each has a second form, under its own name, for pages inside another
 * site's frame, where browsers keep only partitioned cookies.
 */
final class Cookies {
  private final boolean https;

  Cookies(Settings settings) {
    String baseUrl = settings.baseUrl();
    https = baseUrl != null && baseUrl.startsWith("https:");
  }

  /** The values sent, the framed one first. */
  List<String> values(Call call, String name) {
    return Stream.of(true, false)
        .map(framed -> call.http().cookie(fullName(name, framed)))
        .filter(value -> value != null && !value.isEmpty())
        .toList();
  }

  boolean has(Call call, String name, boolean framed) {
    return call.http().cookie(fullName(name, framed)) != null;
  }

  void set(Call call, String name, String value, Duration life, boolean framed) {
    Cookie cookie = new Cookie(fullName(name, framed), value);
    cookie.setPath("/");
    cookie.setHttpOnly(true);
    cookie.setMaxAge((int) life.toSeconds());
    cookie.setSecure(https || framed);
    cookie.setAttribute("SameSite", framed ? "None" : "Lax");
    if (framed) {
      cookie.setAttribute("Partitioned", "true");
    }
    call.http().res().addCookie(cookie);
  }

  void clear(Call call, String name) {
    for (boolean framed : List.of(true, false)) {
      clear(call, name, framed);
    }
  }

  void clear(Call call, String name, boolean framed) {
    if (has(call, name, framed)) {
      set(call, name, "", Duration.ZERO, framed);
    }
  }

  /** The prefix keeps other hosts of the same university from planting a cookie. */
  private String fullName(String name, boolean framed) {
    return (https ? "__Host-" : "") + "parsemark-" + name + (framed ? "-framed" : "");
  }
}
