package parsemark.internal.app.lti;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import parsemark.internal.app.web.Problem;
import parsemark.internal.db.Database;
import parsemark.internal.db.lti.LtiPlatform;
import parsemark.internal.db.lti.LtiPlatformStore;
import parsemark.internal.db.sql.UnavailableException;

/** The registered platforms, kept for a moment because every page asks who may frame it. */
final class Platforms {
  private static final Duration FRESH = Duration.ofSeconds(5);

  private final Database db;
  private final LoadingCache<Platforms, Set<String>> origins;

  private volatile Set<String> lastKnown = Set.of();

  Platforms(Database db, Clock clock) {
    this.db = db;
    origins =
        Caffeine.newBuilder()
            .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
            .expireAfterWrite(FRESH)
            .build(unused -> readOrigins());
  }

  /** Without the database, the page that keeps a student's text must still show in the LMS. */
  private Set<String> readOrigins() {
    try {
      lastKnown =
          all().stream()
              .flatMap(platform -> Addresses.origins(platform).stream())
              .collect(Collectors.toCollection(TreeSet::new));
      return lastKnown;
    } catch (UnavailableException outage) {
      return lastKnown;
    }
  }

  List<LtiPlatform> all() {
    return db.read(LtiPlatformStore::all);
  }

  LtiPlatform get(long id) {
    return db.read(handle -> LtiPlatformStore.find(handle, id))
        .orElseThrow(() -> Problem.notFound("There is no such platform."));
  }

  Set<String> origins() {
    return origins.get(this);
  }

  /** Adds a platform whose id is 0, and changes any other. */
  void save(LtiPlatform platform) {
    db.change(
        handle -> {
          boolean taken =
              LtiPlatformStore.all(handle).stream()
                  .anyMatch(
                      other ->
                          other.id() != platform.id()
                              && other.issuer().equals(platform.issuer())
                              && other.clientId().equals(platform.clientId()));
          if (taken || (platform.id() == 0 && !LtiPlatformStore.add(handle, platform))) {
            throw new Problem(
                409, "taken", "A platform with this issuer and client id is registered already.");
          }
          LtiPlatformStore.update(handle, platform);
        });
    origins.invalidateAll();
  }

  void delete(long id) {
    LtiPlatformStore.delete(db, id);
    origins.invalidateAll();
  }
}
