package parsemark.internal.app.lti;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jwt.JWTClaimsSet;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import parsemark.internal.app.web.Json;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.db.lti.LtiPlatform;

/** Calls a platform's services, with an access token that is cached and renewed as needed. */
final class PlatformServices {
  private static final String TOKEN_REQUEST = "the request for an access token";
  private static final Duration MARGIN = Duration.ofSeconds(60);

  private record Grant(LtiPlatform platform, String scope) {}

  private record Token(String text, Instant expires) {}

  private final PlatformClient outgoing;
  private final ToolKeys keys;
  private final Clock clock;
  private final Map<Grant, Token> tokens = new ConcurrentHashMap<>();

  PlatformServices(PlatformClient outgoing, ToolKeys keys, Clock clock) {
    this.outgoing = outgoing;
    this.keys = keys;
    this.clock = clock;
  }

  Reply call(LtiPlatform platform, String scope, PlatformClient.Request request) {
    Grant grant = new Grant(platform, scope);
    Token cached = tokens.get(grant);
    if (cached != null && cached.expires().isAfter(clock.instant())) {
      Reply reply = outgoing.send(request.withToken(cached.text()), Addresses.origins(platform));
      if (reply.status() != 401) {
        return reply;
      }
    }
    tokens.remove(grant);
    Token fresh = obtain(grant);
    tokens.put(grant, fresh);
    return outgoing.send(request.withToken(fresh.text()), Addresses.origins(platform));
  }

  /** Without a token nothing gets through, so even a refusal counts as an outage. */
  private Token obtain(Grant grant) {
    LtiPlatform platform = grant.platform();
    String assertion =
        keys.sign(
            new JWTClaimsSet.Builder()
                .issuer(platform.clientId())
                .subject(platform.clientId())
                .audience(Objects.requireNonNullElse(platform.audience(), platform.tokenUrl()))
                .jwtID(Secrets.random(16)));
    String form =
        Addresses.encode(
            Map.of(
                "grant_type",
                "client_credentials",
                "client_assertion_type",
                "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                "client_assertion",
                assertion,
                "scope",
                grant.scope()));
    Reply reply =
        outgoing.send(
            PlatformClient.Request.post(
                platform.tokenUrl(), "application/x-www-form-urlencoded", form),
            Addresses.origins(platform));
    if (!reply.isSuccess() && !reply.body().contains("invalid_scope")) {
      throw noToken(platform, reply);
    }
    JsonNode answer = reply.isSuccess() ? reply.json(TOKEN_REQUEST) : Json.object();
    if (!answer.hasNonNull("access_token")
        || !List.of(answer.path("scope").asText(grant.scope()).split(" ", -1))
            .contains(grant.scope())) {
      throw PlatformException.refused(
          "The LMS does not grant "
              + grant.scope()
              + ". Allow that service in the tool's settings there.");
    }
    Duration life = Duration.ofSeconds(answer.path("expires_in").asInt(3600));
    return new Token(
        answer.path("access_token").asText(), clock.instant().plus(life).minus(MARGIN));
  }

  /** A Moodle that may not fetch the tool's keys says so with no more than an error page. */
  private static PlatformException noToken(LtiPlatform platform, Reply reply) {
    PlatformException failure = reply.failure(TOKEN_REQUEST, PlatformException.Outlook.OUTAGE);
    if (!Addresses.isMoodles(platform.tokenUrl()) || reply.status() > 500) {
      return failure;
    }
    return new PlatformException(
        failure.outlook(),
        failure.reason()
            + " (Moodle must be able to fetch Parsemark's keys: check the blocked hosts and allowed ports in its HTTP security settings.)",
        failure.askedWait());
  }
}
