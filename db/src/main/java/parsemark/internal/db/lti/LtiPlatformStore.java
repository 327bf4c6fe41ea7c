package parsemark.internal.db.lti;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.Database;
import parsemark.internal.db.erasure.RowKey;
import parsemark.internal.db.erasure.SteppedDelete;
import parsemark.internal.db.sql.ExpiredRows;

/** Stores the registered platforms, the invitations to register, and the tool's keys. */
public final class LtiPlatformStore {
  private static final RowMapper<LtiPlatform> ROW = ConstructorMapper.of(LtiPlatform.class);

  /**
   * A link that lets one LMS register, once; {@code address} is the only origin that may use it, if
   * given.
   */
  public record Invitation(String tokenHash, @Nullable String address, Instant expiresAt) {}

  /** A private key, as a JWK. */
  public record Key(String kid, String jwk, Instant signsFrom) {}

  private LtiPlatformStore() {}

  public static List<LtiPlatform> all(Handle db) {
    return db.select("select * from lti_platform order by id").map(ROW).list();
  }

  public static Optional<LtiPlatform> find(Handle db, long id) {
    return db.select("select * from lti_platform where id = ?", id).map(ROW).findOne();
  }

  /** Adds a platform, whatever its id says; false when its issuer and client id are taken. */
  public static boolean add(Handle db, LtiPlatform platform) {
    return db.createUpdate(
                """
            insert into lti_platform (name, issuer, client_id, auth_url, token_url, jwks_url,
              audience, origins, deployments, any_deployment)
            values (:name, :issuer, :clientId, :authUrl, :tokenUrl, :jwksUrl,
              :audience, :origins, :deployments, :anyDeployment) on conflict do nothing
            """)
            .bindMethods(platform)
            .execute()
        == 1;
  }

  public static void update(Handle db, LtiPlatform platform) {
    db.createUpdate(
            """
            update lti_platform set name = :name, issuer = :issuer, client_id = :clientId,
              auth_url = :authUrl, token_url = :tokenUrl, jwks_url = :jwksUrl, audience = :audience,
              origins = :origins, deployments = :deployments, any_deployment = :anyDeployment
            where id = :id
            """)
        .bindMethods(platform)
        .execute();
  }

  /**
   * Removes a platform, in steps, since it has a row for each mark of each of its students. Its
   * courses, with their students and marks, stay. If this is cut short, the platform is still
   * listed but admits no launch.
   */
  public static void delete(Database db, long id) {
    db.change(
        handle ->
            handle.execute(
                "update lti_platform set deployments = '', any_deployment = false where id = ?",
                id));
    SteppedDelete delete = new SteppedDelete(db, () -> {});
    delete.add(RowKey.ofId(db.table("lti_platform"), id));
    delete.flush();
  }

  /**
   * Locks the platform's row, so that only one transaction at a time adds a course or a user to it.
   */
  public static void lock(Handle db, long id) {
    db.execute("update lti_platform set name = name where id = ?", id);
  }

  public static void invite(Handle db, Invitation invitation, Instant now) {
    ExpiredRows.deleteSome(db, "lti_invitation", "token_hash", now);
    db.createUpdate("insert into lti_invitation values (:tokenHash, :address, :expiresAt)")
        .bindMethods(invitation)
        .execute();
  }

  /** Uses an invitation up. Of several who try at once, one gets it. */
  public static Optional<Invitation> takeInvitation(Handle db, String tokenHash, Instant now) {
    return db.select(
            "select * from lti_invitation where token_hash = ? and expires_at > ?", tokenHash, now)
        .map(ConstructorMapper.of(Invitation.class))
        .findOne()
        .filter(found -> deleteInvitation(db, tokenHash));
  }

  public static List<Invitation> openInvitations(Handle db, Instant now) {
    return db.select(
            "select * from lti_invitation where expires_at > ? order by expires_at, token_hash",
            now)
        .map(ConstructorMapper.of(Invitation.class))
        .list();
  }

  /** False when another transaction was first. */
  public static boolean deleteInvitation(Handle db, String tokenHash) {
    return db.execute("delete from lti_invitation where token_hash = ?", tokenHash) == 1;
  }

  /** The keys, the newest first. */
  public static List<Key> keys(Handle db) {
    return db.select("select * from lti_key order by signs_from desc, kid")
        .map(ConstructorMapper.of(Key.class))
        .list();
  }

  public static void addKey(Handle db, Key key) {
    db.createUpdate("insert into lti_key values (:kid, :jwk, :signsFrom)")
        .bindMethods(key)
        .execute();
  }

  public static void deleteKey(Handle db, String kid) {
    db.execute("delete from lti_key where kid = ?", kid);
  }
}
