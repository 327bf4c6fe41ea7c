package parsemark.internal.app.lti;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.layout.Frame;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Json;
import parsemark.internal.app.web.Names;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.app.web.SecurityHeaders;
import parsemark.internal.db.lti.LtiPlatform;
import parsemark.internal.db.lti.LtiPlatformStore;

/** Registers the platform whose administrator opens a one-time link from inside it. */
record DynamicRegistration(Services services, Platforms platforms, PlatformClient outgoing) {
  private static final String TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration";
  private static final String PLATFORM =
      "https://purl.imsglobal.org/spec/lti-platform-configuration";
  private static final Duration INVITATION_LIFE = Duration.ofDays(7);

  /** A new link; {@code address} is the only origin that may use it, unless null. */
  String invite(@Nullable String address, Instant now) {
    String token = Secrets.random(24);
    services
        .db()
        .change(
            db ->
                LtiPlatformStore.invite(
                    db,
                    new LtiPlatformStore.Invitation(
                        Secrets.hash(token), address, now.plus(INVITATION_LIFE)),
                    now));
    return services.baseUrl() + Lti.REGISTER + "?invitation=" + token;
  }

  void register(Call call) {
    String configuration =
        Addresses.require(
            "Paste this link into your LMS's form for dynamic registration. The openid_configuration that it adds",
            call.query("openid_configuration").orElse(""));
    LtiPlatformStore.Invitation invitation =
        services
            .db()
            .write(
                db ->
                    LtiPlatformStore.takeInvitation(
                        db, Secrets.hash(call.query("invitation").orElse("")), call.arrived()))
            .orElseThrow(
                () ->
                    Problem.forbidden(
                        "This registration link has been used or has expired. Parsemark's administrator can make another."));
    boolean registered = false;
    try {
      String origin = Addresses.origin(configuration);
      if (invitation.address() != null && !invitation.address().equals(origin)) {
        throw Problem.forbidden(
            "This link was made for %s, not for %s.".formatted(invitation.address(), origin));
      }
      SecurityHeaders.allowFramingBy(call, origin);
      LtiPlatform platform =
          negotiate(
              configuration,
              call.query("registration_token").orElse(""),
              invitation.address() != null);
      platforms.save(
          platforms.all().stream()
              .filter(known -> known.issuer().equals(platform.issuer()))
              .filter(known -> known.clientId().equals(platform.clientId()))
              .filter(known -> Addresses.origins(known).contains(origin))
              .findFirst()
              .map(known -> updated(known, platform))
              .orElse(platform));
      registered = true;
      Addresses.origins(platform).forEach(own -> SecurityHeaders.allowFramingBy(call, own));
      call.render(
          "lti/registered.jte",
          Map.of("frame", Frame.of("Parsemark is registered"), "name", platform.name()));
    } catch (PlatformException failure) {
      throw failure.asProblem();
    } finally {
      if (!registered) {
        services.db().change(db -> LtiPlatformStore.invite(db, invitation, call.arrived()));
      }
    }
  }

  /** A platform that has registered again, with its courses and what the administrator added. */
  private static LtiPlatform updated(LtiPlatform known, LtiPlatform fresh) {
    return new LtiPlatform(
        known.id(),
        known.name(),
        known.issuer(),
        known.clientId(),
        fresh.authUrl(),
        fresh.tokenUrl(),
        fresh.jwksUrl(),
        fresh.audience() == null ? known.audience() : fresh.audience(),
        union(known.origins(), fresh.origins()),
        union(known.deployments(), fresh.deployments()),
        known.anyDeployment());
  }

  private static String union(String lines, String more) {
    return Stream.concat(lines.lines(), more.lines()).distinct().collect(Collectors.joining("\n"));
  }

  /** A self-hosted Canvas calls itself by the hosted one's issuer, so it must be vouched for. */
  private LtiPlatform negotiate(String address, String token, boolean vouchedFor) {
    Set<String> origins = Set.of(Addresses.origin(address));
    JsonNode offer =
        outgoing
            .send(PlatformClient.Request.get(address, "application/json").withToken(token), origins)
            .json("the request for its configuration");
    String issuer = endpoint(offer, "issuer");
    if (!vouchedFor
        && !URI.create(address)
            .normalize()
            .toString()
            .startsWith(issuer.endsWith("/") ? issuer : issuer + "/")) {
      throw Problem.forbidden(
          "The configuration does not lie under its issuer, %s. If that is as it should be, make a link for this LMS's address."
              .formatted(issuer));
    }
    String auth = endpoint(offer, "authorization_endpoint");
    String tokens = endpoint(offer, "token_endpoint");
    String jwks = endpoint(offer, "jwks_uri");
    PlatformClient.Request request =
        PlatformClient.Request.post(
                endpoint(offer, "registration_endpoint"),
                "application/json",
                Json.text(description(offer)))
            .withToken(token);
    JsonNode granted = outgoing.send(request, origins).json("the registration");

    String product = offer.path(PLATFORM).path("product_family_code").asText("");
    String deployment = granted.path(TOOL).path("deployment_id").asText("");
    String audience =
        product.equals("canvas")
            ? null
            : Person.brief(offer.path("authorization_server").asText(""));
    return new LtiPlatform(
        0,
        URI.create(address).getHost(),
        issuer,
        Names.opaque("The LMS's client id", granted.path("client_id").asText("")),
        auth,
        tokens,
        jwks,
        audience,
        Addresses.origin(address),
        deployment,
        deployment.isEmpty() || product.equals("canvas"));
  }

  private static String endpoint(JsonNode offer, String name) {
    return Addresses.require("The LMS's " + name, offer.path(name).asText(""));
  }

  private ObjectNode description(JsonNode offer) {
    String base = services.baseUrl();
    Set<String> supported =
        offer
            .path("scopes_supported")
            .valueStream()
            .map(JsonNode::asText)
            .collect(Collectors.toSet());
    ObjectNode tool =
        Json.object()
            .put("application_type", "web")
            .put("token_endpoint_auth_method", "private_key_jwt")
            .put("client_name", "Parsemark")
            .put("initiate_login_uri", base + Lti.LOGIN)
            .put("jwks_uri", base + Lti.JWKS)
            .put(
                "scope",
                Stream.of(Lti.SCORE_SCOPE, Lti.COLUMN_SCOPE, Lti.MEMBERS_SCOPE)
                    .filter(scope -> supported.isEmpty() || supported.contains(scope))
                    .collect(Collectors.joining(" ")))
            .putPOJO("response_types", List.of("id_token"))
            .putPOJO("grant_types", List.of("implicit", "client_credentials"))
            .putPOJO("redirect_uris", List.of(base + Lti.LAUNCH));
    ObjectNode picker =
        Json.object()
            .put("type", Lti.DEEP_LINKING_REQUEST)
            .put("target_link_uri", base + Lti.LAUNCH)
            .put("label", "Parsemark");
    if (offer.path(PLATFORM).path("product_family_code").asText("").equals("canvas")) {
      picker.putPOJO("placements", List.of("assignment_selection", "link_selection"));
    }
    tool.putObject(TOOL)
        .put("domain", URI.create(base).getAuthority())
        .put("target_link_uri", base + Lti.LAUNCH)
        .put("description", "Parsing exercises, marked at once")
        .put("https://canvas.instructure.com/lti/privacy_level", "public")
        .putPOJO("claims", List.of("iss", "sub", "name", "given_name", "family_name", "email"))
        .putPOJO("custom_parameters", Lti.VARIABLES)
        .putPOJO("messages", List.of(picker));
    return tool;
  }
}
