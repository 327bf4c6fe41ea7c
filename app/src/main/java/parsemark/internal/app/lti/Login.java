package parsemark.internal.app.lti;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import parsemark.internal.app.layout.Frame;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.app.web.SecurityHeaders;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.db.lti.LtiPlatform;
import parsemark.internal.db.lti.LtiRequestStore;

/** The first half of a launch: the platform asks the tool to send the browser back for a token. */
record Login(Services services, Platforms platforms, LoginCookies cookies) {
  private static final String PROBE = "probe";
  private static final List<String> PARAMETERS =
      List.of("iss", "client_id", "login_hint", "lti_message_hint");
  private static final int MAX_PARAMETER = 4000;

  void begin(Call call) {
    Map<String, String> given = new LinkedHashMap<>();
    for (String name : PARAMETERS) {
      String value = call.query(name).orElseGet(() -> call.form(name));
      if (value.length() > MAX_PARAMETER) {
        throw Problem.malformed(Message.of("lti.login.too-long", name));
      }
      if (!value.isEmpty()) {
        given.put(name, value);
      }
    }
    LtiPlatform platform = platform(given);
    if (LoginCookies.mayBeFramed(call) && !cookies.has(call, PROBE)) {
      probeCookies(call, platform, Addresses.withQuery(Lti.LOGIN, given));
    } else {
      authenticate(call, platform, given);
    }
  }

  private LtiPlatform platform(Map<String, String> given) {
    if (!given.containsKey("iss") || !given.containsKey("login_hint")) {
      throw Problem.malformed(Message.of("lti.login.not-from-lms"));
    }
    List<LtiPlatform> matching =
        platforms.all().stream()
            .filter(
                known ->
                    known.issuer().equals(given.get("iss"))
                        && given
                            .getOrDefault("client_id", known.clientId())
                            .equals(known.clientId()))
            .toList();
    if (matching.size() != 1) {
      throw Problem.malformed(
          matching.isEmpty()
              ? Message.of("lti.login.unregistered")
              : Message.of("lti.login.ambiguous"));
    }
    return matching.get(0);
  }

  /**
   * A message hint works once, so a frame that keeps no cookies must be found out before the hint
   * is spent. The login can then start afresh in a window of its own.
   */
  private void probeCookies(Call call, LtiPlatform platform, String again) {
    if (call.query(PROBE).isEmpty()) {
      cookies.set(call, PROBE);
      call.redirect(again + "&" + PROBE + "=1");
    } else {
      Addresses.origins(platform).forEach(origin -> SecurityHeaders.allowFormsTo(call, origin));
      call.render(
          "lti/newWindow.jte",
          Map.of("frame", Frame.of(call.say("lti.window.title")), "address", again));
    }
  }

  private void authenticate(Call call, LtiPlatform platform, Map<String, String> given) {
    String state = Secrets.random(32);
    String nonce = Secrets.random(32);
    LtiRequestStore.Login login =
        new LtiRequestStore.Login(
            Secrets.hash(state), platform.id(), nonce, call.arrived().plus(LoginCookies.LIFE));
    services.db().change(handle -> LtiRequestStore.add(handle, login, call.arrived()));
    cookies.set(call, state);

    Map<String, String> request = new LinkedHashMap<>(given);
    request.remove("iss");
    request.putAll(
        Map.of(
            "scope",
            "openid",
            "response_type",
            "id_token",
            "response_mode",
            "form_post",
            "prompt",
            "none",
            "client_id",
            platform.clientId(),
            "redirect_uri",
            services.baseUrl() + Lti.LAUNCH,
            "state",
            state,
            "nonce",
            nonce));
    call.redirect(Addresses.withQuery(platform.authUrl(), request));
  }
}
