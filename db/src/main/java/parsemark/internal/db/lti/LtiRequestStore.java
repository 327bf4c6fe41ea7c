package parsemark.internal.db.lti;

import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import parsemark.internal.db.sql.ExpiredRows;

/** Stores the exchanges with a platform that are under way: logins and deep-linking requests. */
public final class LtiRequestStore {
  public record Login(String stateHash, long platformId, String nonce, Instant expiresAt) {}

  /** A deep-linking request; {@code settings} is the platform's claim, as JSON. */
  public record Selection(
      String id,
      long courseId,
      long accountId,
      String deploymentId,
      String settings,
      Instant expiresAt) {}

  private LtiRequestStore() {}

  public static void add(Handle db, Login login, Instant now) {
    ExpiredRows.deleteSome(db, "lti_login", "state_hash", now);
    db.createUpdate("insert into lti_login values (:stateHash, :platformId, :nonce, :expiresAt)")
        .bindMethods(login)
        .execute();
  }

  /** Uses a login up. Of several who try at once, one gets it. */
  public static Optional<Login> takeLogin(Handle db, String stateHash, Instant now) {
    return db.select(
            "select * from lti_login where state_hash = ? and expires_at > ?", stateHash, now)
        .map(ConstructorMapper.of(Login.class))
        .findOne()
        .filter(found -> db.execute("delete from lti_login where state_hash = ?", stateHash) == 1);
  }

  public static void add(Handle db, Selection selection, Instant now) {
    ExpiredRows.deleteSome(db, "lti_selection", "id", now);
    db.createUpdate(
            "insert into lti_selection values (:id, :courseId, :accountId, :deploymentId, :settings, :expiresAt)")
        .bindMethods(selection)
        .execute();
  }

  public static Optional<Selection> selection(Handle db, String id, Instant now) {
    return db.select("select * from lti_selection where id = ? and expires_at > ?", id, now)
        .map(ConstructorMapper.of(Selection.class))
        .findOne();
  }
}
