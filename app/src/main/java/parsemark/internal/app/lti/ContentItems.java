package parsemark.internal.app.lti;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jwt.JWTClaimsSet;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Json;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.lti.LtiLinkStore;
import parsemark.internal.db.lti.LtiPlatform;
import parsemark.internal.exercises.policy.Policy;

/** The signed answer to a deep-linking request: a link and a gradebook column per exercise. */
record ContentItems(Services services, ToolKeys keys) {
  String response(
      LtiPlatform platform, String deployment, JsonNode settings, List<StoredExercise> exercises) {
    return keys.sign(
        new JWTClaimsSet.Builder()
            .issuer(platform.clientId())
            .audience(platform.issuer())
            .claim("nonce", Secrets.random(16))
            .claim(Lti.CLAIM + "deployment_id", deployment)
            .claim(Lti.CLAIM + "message_type", "LtiDeepLinkingResponse")
            .claim(Lti.CLAIM + "version", Lti.VERSION)
            .claim(
                Lti.DEEP_LINKING + "data",
                Json.read(
                    settings.has("data") ? settings.get("data").toString() : "null", Object.class))
            .claim(
                Lti.DEEP_LINKING + "content_items",
                exercises.stream().map(exercise -> item(exercise, settings)).toList()));
  }

  private Map<String, Object> item(StoredExercise exercise, JsonNode settings) {
    String key =
        services
            .db()
            .write(
                db ->
                    LtiLinkStore.keyOf(
                        db, exercise.courseId(), exercise.slug(), Secrets.random(16)));
    Map<String, String> custom = new HashMap<>(Lti.VARIABLES);
    custom.put(LinkedExercises.BY_KEY, key);
    Map<String, Object> item =
        new HashMap<>(
            Map.of(
                "type",
                "ltiResourceLink",
                "title",
                exercise.title(),
                "url",
                services.baseUrl() + Lti.LAUNCH,
                "custom",
                custom));
    if (settings.path("accept_lineitem").asBoolean(true)) {
      item.put(
          "lineItem",
          LmsColumns.wanted(exercise.title(), exercise.slug(), key, worth(exercise, settings)));
    }
    Policy policy = services.grading().catalog().document(exercise).policy();
    putPeriod(item, "submission", policy.opens(), policy.due());
    putPeriod(item, "available", policy.opens(), policy.closes());
    return item;
  }

  /** Moodle's form for an activity takes whole points only, by default up to 100. */
  private static double worth(StoredExercise exercise, JsonNode settings) {
    boolean moodle = Addresses.isMoodles(settings.path("deep_link_return_url").asText(""));
    return moodle ? Math.min(100, Math.rint(exercise.maxPoints())) : exercise.maxPoints();
  }

  private static void putPeriod(
      Map<String, Object> item, String name, @Nullable Instant start, @Nullable Instant end) {
    Map<String, String> period = new HashMap<>();
    Optional.ofNullable(start).ifPresent(time -> period.put("startDateTime", time.toString()));
    Optional.ofNullable(end).ifPresent(time -> period.put("endDateTime", time.toString()));
    if (!period.isEmpty()) {
      item.put(name, period);
    }
  }
}
