package parsemark.internal.app.web;

import java.util.Optional;

/** Tells who sent a request. The API has one, for tokens, and the pages another, for sessions. */
public interface Authenticator {
  /** Asked at most once a request, and on a public route only if the caller is wanted. */
  Optional<Caller> identify(Call call);

  /**
   * Throws a {@link Problem} when a request that changes something may come from another site, or
   * from a page that was shown to somebody else.
   */
  default void checkOrigin(Call call) {}

  /** The secret that only the caller's browser holds, if it sent one. */
  default Optional<String> browser(Call call) {
    return Optional.empty();
  }

  /** That secret, if the browser itself, and not a script, posts one of this site's forms. */
  default Optional<String> browserOfForm(Call call) {
    return Optional.empty();
  }

  /** The id of the account that is signed in; empty if none is. */
  default String account(Call call) {
    return "";
  }

  /** Answers a request that needs a caller and has none. */
  default void challenge(Call call) {
    throw new Problem(401, "unauthorized", "Sign in first.");
  }
}
