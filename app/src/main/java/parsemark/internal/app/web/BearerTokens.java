package parsemark.internal.app.web;

import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.Maker;
import parsemark.internal.db.accounts.TokenStore;
import parsemark.internal.db.courses.Role;

/** Identifies API callers: the administrator's token, or a token of one course. */
public record BearerTokens(Database db, Clock clock, @Nullable String adminToken)
    implements Authenticator {
  private static final String SCHEME = "Bearer ";
  private static final Caller ADMINISTRATOR =
      new Holder("administrator token", Maker.OPERATOR, true, Map.of());

  private record Holder(String name, Maker maker, boolean isAdministrator, Map<Long, Role> roles)
      implements Caller {}

  /** The token in the request's Authorization header. */
  public static Optional<String> sentWith(Call call) {
    return Optional.ofNullable(call.http().header("Authorization"))
        .filter(header -> header.regionMatches(true, 0, SCHEME, 0, SCHEME.length()))
        .map(header -> header.substring(SCHEME.length()).strip())
        .filter(token -> !token.isEmpty());
  }

  @Override
  public Optional<Caller> identify(Call call) {
    return sentWith(call).flatMap(this::holderOf);
  }

  private Optional<Caller> holderOf(String secret) {
    if (adminToken != null && Secrets.match(secret, adminToken)) {
      return Optional.of(ADMINISTRATOR);
    }
    return db.read(handle -> TokenStore.findValid(handle, Secrets.hash(secret), clock.instant()))
        .map(
            token ->
                new Holder(
                    "token " + token.name(),
                    token.maker(),
                    false,
                    Map.of(token.courseId(), token.role())));
  }

  @Override
  public void challenge(Call call) {
    throw missing(call);
  }

  /** The refusal of a request that has no valid token. */
  public static Problem missing(Call call) {
    call.http().header("WWW-Authenticate", "Bearer");
    return new Problem(401, "unauthorized", "Send a valid token as Authorization: Bearer TOKEN.");
  }
}
