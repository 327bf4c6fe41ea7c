package parsemark.internal.app.teaching;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Names;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.accounts.TokenStore;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.Role;

/** Issues and revokes the API tokens of a course. */
public record Tokens(Database db) {
  /** A token as callers see it. */
  public record View(
      String id, String name, String role, Instant createdAt, @Nullable Instant expiresAt) {
    public static View of(TokenStore.Token token) {
      String role = token.role() == Role.STAFF_TOKEN ? "staff" : "submit";
      return new View(token.id(), token.name(), role, token.createdAt(), token.expiresAt());
    }
  }

  /** A new token with its secret, which is not stored. */
  public record Issued(@JsonUnwrapped View view, String token) {}

  public Issued issue(Call call, String name, String role, @Nullable Instant expires) {
    Role granted =
        switch (role) {
          case "staff" -> Role.STAFF_TOKEN;
          case "submit" -> Role.SUBMIT_TOKEN;
          default -> throw Problem.malformed("A token's role is \"staff\" or \"submit\".");
        };
    TokenStore.Token token =
        new TokenStore.Token(
            Secrets.random(16),
            call.course().id(),
            Names.opaque("A token's name", name),
            granted,
            call.arrived(),
            expires,
            call.caller().maker());
    String secret = "pm_" + Secrets.random(32);
    db.change(handle -> TokenStore.add(handle, token, Secrets.hash(secret)));
    return new Issued(View.of(token), secret);
  }

  public List<View> all(Course course) {
    return listed(course).stream().map(listed -> View.of(listed.token())).toList();
  }

  List<TokenStore.Listed> listed(Course course) {
    return db.read(handle -> TokenStore.all(handle, course.id()));
  }

  /** Makes an account the maker of a token whose maker was not recorded. */
  void adopt(Course course, String id, Account account) {
    if (!db.write(handle -> TokenStore.adopt(handle, course.id(), id, account))) {
      throw Problem.malformed("That token has been revoked, or has a maker by now.");
    }
  }

  public void revoke(Course course, String id) {
    if (!db.write(handle -> TokenStore.delete(handle, course.id(), id))) {
      throw Problem.notFound("The course has no such token.");
    }
  }
}
