package parsemark.internal.app.lti;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Json;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.db.lti.LtiPlatform;

/** Decides whether an id token is a genuine, fresh launch for this tool. */
record LaunchCheck(PlatformKeys keys, Services services) {
  private static final long LEEWAY_SECONDS = 60;
  private static final long MAX_AGE_SECONDS = 3600;
  private static final int MAX_TOKEN_LENGTH = 100_000;

  Launch verify(String token, LtiPlatform platform, String nonce, Instant now) {
    Launch launch = new Launch(platform, signedClaims(token, platform));
    checkParties(launch.claims(), platform);
    checkFreshness(launch.claims(), nonce, now.getEpochSecond());
    checkMessage(launch);
    return launch;
  }

  private JsonNode signedClaims(String text, LtiPlatform platform) {
    require(text.length() <= MAX_TOKEN_LENGTH, Message.of("lti.too-large"));
    try {
      SignedJWT token = SignedJWT.parse(text);
      require(
          JWSAlgorithm.RS256.equals(token.getHeader().getAlgorithm()), Message.of("lti.algorithm"));
      RSAKey key =
          keys.find(platform, Objects.requireNonNullElse(token.getHeader().getKeyID(), ""))
              .orElseThrow(() -> Launch.refusal(Message.of("lti.unknown-key")));
      require(token.verify(new RSASSAVerifier(key)), Message.of("lti.signature"));
      return Json.parse(token.getPayload().toBytes());
    } catch (ParseException | JOSEException unreadable) {
      throw Launch.refusal(Message.of("lti.not-signed"));
    } catch (PlatformException noKeys) {
      throw noKeys.asProblem();
    }
  }

  private static void checkParties(JsonNode claims, LtiPlatform platform) {
    require(platform.issuer().equals(claims.path("iss").textValue()), Message.of("lti.issuer"));
    JsonNode audience = claims.path("aud");
    List<JsonNode> audiences =
        audience.isArray() ? audience.valueStream().toList() : List.of(audience);
    require(
        !audiences.isEmpty()
            && audiences.stream().allMatch(entry -> platform.clientId().equals(entry.textValue())),
        Message.of("lti.audience"));
    require(
        !claims.hasNonNull("azp") || platform.clientId().equals(claims.path("azp").textValue()),
        Message.of("lti.party"));
  }

  private static void checkFreshness(JsonNode claims, String nonce, long now) {
    require(claims.path("exp").asLong() > now - LEEWAY_SECONDS, Message.of("lti.expired"));
    long issued = claims.path("iat").asLong();
    require(
        issued <= now + LEEWAY_SECONDS && issued >= now - MAX_AGE_SECONDS,
        Message.of("lti.issued"));
    require(Secrets.match(claims.path("nonce").asText(""), nonce), Message.of("lti.nonce"));
  }

  private void checkMessage(Launch launch) {
    require(launch.claim("version").asText().equals(Lti.VERSION), Message.of("lti.version"));
    require(
        launch.isDeepLinking()
            || launch.claim("message_type").asText().equals(Lti.RESOURCE_REQUEST),
        Message.of("lti.message-type"));
    require(
        launch.platform().admits(launch.deployment()),
        Message.of("lti.deployment", launch.deployment()));
    require(launch.claim("roles").isArray(), Message.of("lti.lacks.roles"));
    if (launch.isDeepLinking()) {
      String back =
          Addresses.origin(launch.deepLinkingSettings().path("deep_link_return_url").asText(""));
      require(
          Addresses.origins(launch.platform()).contains(back),
          Message.of("lti.return-address", back));
      require(
          launch
              .deepLinkingSettings()
              .path("accept_types")
              .valueStream()
              .anyMatch(type -> type.asText().equals("ltiResourceLink")),
          Message.of("lti.no-links"));
    } else {
      launch.resourceLinkId();
    }
    JsonNode target = launch.claim("target_link_uri");
    require(
        (launch.isDeepLinking() && target.isMissingNode())
            || Addresses.origin(target.asText("")).equals(Addresses.origin(services.baseUrl())),
        Message.of("lti.target", services.baseUrl()));
  }

  private static void require(boolean holds, Message otherwise) {
    if (!holds) {
      throw Launch.refusal(otherwise);
    }
  }
}
