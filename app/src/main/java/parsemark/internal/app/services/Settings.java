package parsemark.internal.app.services;

import org.jspecify.annotations.Nullable;

/**
 * How the operator started the server.
 *
 * @param port 0 for any free one
 * @param baseUrl the address under which browsers reach the server, if not its host and port
 */
public record Settings(
    String host,
    int port,
    @Nullable String baseUrl,
    boolean demo,
    boolean ltiAllowPrivate,
    @Nullable String adminToken,
    @Nullable String metricsToken) {

  public Settings {
    if (port < 0 || port > 65_535) {
      throw new IllegalArgumentException("The port must be from 0 to 65535.");
    }
    baseUrl = baseUrl == null || baseUrl.isBlank() ? null : origin(baseUrl.strip());
    adminToken = adminToken == null || adminToken.isBlank() ? null : adminToken.strip();
    metricsToken = metricsToken == null || metricsToken.isBlank() ? null : metricsToken.strip();
  }

  private static String origin(String url) {
    if (!url.matches("https?://[A-Za-z0-9._:\\[\\]-]++/?")) {
      throw new IllegalArgumentException(
          "The base URL must be a scheme and a host, with no path: https://marks.example.edu.");
    }
    return url.endsWith("/") ? url.substring(0, url.length() - 1) : url;
  }
}
