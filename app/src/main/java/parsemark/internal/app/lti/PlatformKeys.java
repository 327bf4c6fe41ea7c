package parsemark.internal.app.lti;

import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.lti.LtiPlatform;

/** The public keys of platforms, cached, and fetched again at a limited rate for an unknown id. */
final class PlatformKeys {
  private static final Duration FRESH = Duration.ofHours(1);
  private static final Duration REFETCH_GAP = Duration.ofSeconds(10);

  private final PlatformClient outgoing;
  private final Clock clock;
  private final Map<String, Cached> byAddress = new ConcurrentHashMap<>();

  PlatformKeys(PlatformClient outgoing, Clock clock) {
    this.outgoing = outgoing;
    this.clock = clock;
  }

  Optional<RSAKey> find(LtiPlatform platform, String kid) {
    return byAddress
        .computeIfAbsent(platform.jwksUrl(), unused -> new Cached())
        .find(platform, kid);
  }

  private final class Cached {
    private JWKSet keys = new JWKSet();
    private Instant fetched = Instant.MIN;
    private Instant nextFetch = Instant.MIN;
    private @Nullable PlatformException failure;

    synchronized Optional<RSAKey> find(LtiPlatform platform, String kid) {
      Instant now = clock.instant();
      boolean stale = fetched.plus(FRESH).isBefore(now);
      if ((stale || keys.getKeyByKeyId(kid) == null) && !now.isBefore(nextFetch)) {
        fetch(platform, now);
        nextFetch = stale && failure == null ? now : clock.instant().plus(REFETCH_GAP);
      }
      JWK key = keys.getKeyByKeyId(kid);
      if (key == null && failure != null) {
        throw failure;
      }
      return key instanceof RSAKey rsa ? Optional.of(rsa) : Optional.empty();
    }

    private void fetch(LtiPlatform platform, Instant now) {
      try {
        Reply reply =
            outgoing.send(
                PlatformClient.Request.get(platform.jwksUrl(), "application/json"),
                Addresses.origins(platform));
        keys = JWKSet.parse(reply.json("the request for its keys").toString());
        fetched = now;
        failure = null;
      } catch (PlatformException failed) {
        failure = failed;
      } catch (ParseException broken) {
        failure = PlatformException.refused("The LMS's key set cannot be read.");
      }
    }
  }
}
