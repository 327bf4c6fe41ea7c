package parsemark.internal.db.lti;

import org.jspecify.annotations.Nullable;

/**
 * One registration of this tool in an LMS.
 *
 * @param audience of the tool's requests for a token, if it is not the token URL
 * @param origins the LMS's addresses besides those of its endpoints, a line each
 * @param deployments the admitted deployment ids, a line each
 * @param anyDeployment whether a validly signed launch from any other deployment is admitted too
 */
public record LtiPlatform(
    long id,
    String name,
    String issuer,
    String clientId,
    String authUrl,
    String tokenUrl,
    String jwksUrl,
    @Nullable String audience,
    String origins,
    String deployments,
    boolean anyDeployment) {

  public boolean admits(String deployment) {
    return anyDeployment || deployments.lines().anyMatch(deployment::equals);
  }
}
