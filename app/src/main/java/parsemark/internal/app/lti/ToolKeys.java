package parsemark.internal.app.lti;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import parsemark.internal.db.Database;
import parsemark.internal.db.lti.LtiPlatformStore;

/** The tool's own keys. The first is made when it is needed, so that starting stays quick. */
final class ToolKeys {
  /** Platforms cache the key set, so a key is published this long before it signs. */
  private static final Duration NOTICE = Duration.ofDays(1);

  /** A key stays published this long after its successor has taken over. */
  private static final Duration GRACE = Duration.ofDays(7);

  /** Moodle refuses a token that was issued even a second in its future. */
  private static final Duration BACKDATING = Duration.ofSeconds(10);

  private static final Duration LIFE = Duration.ofMinutes(5);

  private final Database db;
  private final Clock clock;

  ToolKeys(Database db, Clock clock) {
    this.db = db;
    this.clock = clock;
  }

  /** The keys that are published, the newest first. */
  List<LtiPlatformStore.Key> current() {
    List<LtiPlatformStore.Key> keys = db.read(LtiPlatformStore::keys);
    if (keys.isEmpty()) {
      LtiPlatformStore.Key first = generate(clock.instant());
      db.change(handle -> LtiPlatformStore.addKey(handle, first));
      return db.read(LtiPlatformStore::keys);
    }
    Instant settled = clock.instant().minus(GRACE);
    return keys.subList(
        0,
        (int)
            Math.min(
                keys.size(),
                1 + keys.stream().filter(key -> key.signsFrom().isAfter(settled)).count()));
  }

  Map<String, Object> publicSet() {
    return new JWKSet(current().stream().<JWK>map(ToolKeys::parse).toList()).toJSONObject(true);
  }

  /** Adds a key that signs from tomorrow or, for keys that have leaked, replaces all at once. */
  void rotate(boolean atOnce) {
    List<LtiPlatformStore.Key> kept = atOnce ? List.of() : current();
    LtiPlatformStore.Key next = generate(clock.instant().plus(atOnce ? Duration.ZERO : NOTICE));
    db.change(
        handle -> {
          LtiPlatformStore.keys(handle).stream()
              .filter(key -> !kept.contains(key))
              .forEach(key -> LtiPlatformStore.deleteKey(handle, key.kid()));
          LtiPlatformStore.addKey(handle, next);
        });
  }

  /** Signs claims, adding the times of a short life. */
  String sign(JWTClaimsSet.Builder claims) {
    Instant now = clock.instant();
    List<LtiPlatformStore.Key> keys = current();
    RSAKey key =
        parse(
            keys.stream()
                .filter(known -> !known.signsFrom().isAfter(now))
                .findFirst()
                .orElse(keys.get(keys.size() - 1)));
    claims
        .claim("iat", now.minus(BACKDATING).getEpochSecond())
        .claim("exp", now.plus(LIFE).getEpochSecond());
    SignedJWT token =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.RS256)
                .type(JOSEObjectType.JWT)
                .keyID(key.getKeyID())
                .build(),
            claims.build());
    try {
      token.sign(new RSASSASigner(key));
    } catch (JOSEException failure) {
      throw new IllegalStateException(failure);
    }
    return token.serialize();
  }

  private static LtiPlatformStore.Key generate(Instant signsFrom) {
    try {
      RSAKey key =
          new RSAKeyGenerator(2048)
              .keyUse(KeyUse.SIGNATURE)
              .algorithm(JWSAlgorithm.RS256)
              .keyIDFromThumbprint(true)
              .generate();
      return new LtiPlatformStore.Key(key.getKeyID(), key.toJSONString(), signsFrom);
    } catch (JOSEException failure) {
      throw new IllegalStateException(failure);
    }
  }

  private static RSAKey parse(LtiPlatformStore.Key key) {
    try {
      return RSAKey.parse(key.jwk());
    } catch (ParseException damaged) {
      throw new IllegalStateException("A stored LTI key is damaged", damaged);
    }
  }
}
