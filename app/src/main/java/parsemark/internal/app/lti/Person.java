package parsemark.internal.app.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.courses.Role;

/**
 * A user of the LMS, as a launch or a member list describes them.
 *
 * @param role in the course; null when they have none that counts
 * @param lmsId the id by which the LMS imports a gradebook file
 */
record Person(
    String subject,
    @Nullable String name,
    @Nullable String email,
    @Nullable String lmsId,
    @Nullable Role role) {
  private static final String MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership";
  private static final int MAX_TEXT = 255;

  static Person of(String subject, JsonNode claims, JsonNode roles, @Nullable String lmsId) {
    String inParts =
        (claims.path("given_name").asText("") + " " + claims.path("family_name").asText(""))
            .strip();
    String name = brief(claims.path("name").asText(""));
    return new Person(
        subject,
        name == null ? brief(inParts) : name,
        brief(claims.path("email").asText("")),
        lmsId,
        roleOf(roles));
  }

  /** Text from the LMS cut to a length that pages can show; null for none. */
  static @Nullable String brief(String text) {
    return text.isBlank()
        ? null
        : text.strip()
            .codePoints()
            .limit(MAX_TEXT)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
  }

  /** Only course roles count: a course's student may well teach elsewhere in the institution. */
  private static @Nullable Role roleOf(JsonNode claimed) {
    Set<String> roles = claimed.valueStream().map(JsonNode::asText).collect(Collectors.toSet());
    Predicate<String> has = role -> roles.contains(MEMBERSHIP + "#" + role) || roles.contains(role);
    if (roles.contains(MEMBERSHIP + "/Instructor#TeachingAssistant")
        || has.test("TeachingAssistant")) {
      return Role.ASSISTANT;
    }
    if (has.test("Instructor") || roles.contains(MEMBERSHIP + "#Administrator")) {
      return Role.INSTRUCTOR;
    }
    return has.test("Learner") ? Role.STUDENT : null;
  }
}
