package parsemark.internal.app.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import parsemark.internal.app.web.Names;
import parsemark.internal.app.web.Problem;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.db.lti.LtiPlatform;

/** The claims of a launch whose signature has been checked. */
record Launch(LtiPlatform platform, JsonNode claims) {
  private static final DateTimeFormatter SPACED =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss [XX][z]", Locale.ROOT);
  private static final long LAST_SECOND = Instant.parse("9999-01-01T00:00:00Z").getEpochSecond();

  static Problem refusal(Message cause) {
    return new Problem(401, "launch-refused", cause);
  }

  JsonNode claim(String name) {
    return claims.path(Lti.CLAIM + name);
  }

  /** An id that the launch must have. */
  static String id(JsonNode value, Message missing) {
    if (!value.isValueNode() || value.isNull() || value.asText().isEmpty()) {
      throw refusal(missing);
    }
    return Names.opaqueWorded("lti.id", value.asText());
  }

  boolean isDeepLinking() {
    return claim("message_type").asText().equals(Lti.DEEP_LINKING_REQUEST);
  }

  JsonNode deepLinkingSettings() {
    return claims.path(Lti.DEEP_LINKING + "deep_linking_settings");
  }

  String deployment() {
    return id(claim("deployment_id"), Message.of("lti.lacks.deployment"));
  }

  String contextId() {
    return id(claim("context").path("id"), Message.of("lti.lacks.course"));
  }

  String resourceLinkId() {
    return id(claim("resource_link").path("id"), Message.of("lti.lacks.link"));
  }

  /** Canvas keeps its course ids when the tool is installed anew, under another deployment id. */
  String idScope() {
    return isFrom("canvas") ? "" : deployment();
  }

  private boolean isFrom(String product) {
    return claim("tool_platform").path("product_family_code").asText().equals(product);
  }

  Person person() {
    String subject = id(claims.path("sub"), Message.of("lti.lacks.user"));
    return Person.of(
        subject,
        claims,
        claim("roles"),
        isFrom("moodle") ? subject : custom("canvas_user_id").map(Person::brief).orElse(null));
  }

  /** A custom parameter. A variable that the platform does not know comes back as {@code $Name}. */
  Optional<String> custom(String name) {
    return Optional.of(claim("custom").path(name).asText("").strip())
        .filter(value -> !value.isEmpty() && !value.startsWith("$"));
  }

  /** A time in ISO 8601, or in the form {@code 2030-05-01 23:59:00 -0600} that Canvas also uses. */
  Optional<Instant> time(String name) {
    try {
      return custom(name)
          .map(
              text ->
                  OffsetDateTime.parse(
                          text,
                          text.contains(" ") ? SPACED : DateTimeFormatter.ISO_OFFSET_DATE_TIME)
                      .toInstant())
          .filter(time -> time.getEpochSecond() > 0 && time.getEpochSecond() < LAST_SECOND);
    } catch (DateTimeParseException unreadable) {
      return Optional.empty();
    }
  }

  Optional<String> serviceAddress(String claim, String member) {
    return Optional.of(claims.path(claim).path(member).asText(""))
        .filter(text -> Addresses.parse(text).isPresent());
  }
}
