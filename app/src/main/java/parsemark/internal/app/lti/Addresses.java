package parsemark.internal.app.lti;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.app.web.Problem;
import parsemark.internal.db.lti.LtiPlatform;

/** Web addresses that come from platforms and administrators. */
final class Addresses {
  private static final int MAX_LENGTH = 2000;

  private Addresses() {}

  /** The text as an absolute HTTP or HTTPS address with no user name, if it is one. */
  static Optional<URI> parse(String text) {
    try {
      URI uri = new URI(text);
      boolean web =
          "https".equalsIgnoreCase(uri.getScheme()) || "http".equalsIgnoreCase(uri.getScheme());
      boolean plain =
          uri.getHost() != null && uri.getRawUserInfo() == null && uri.getPort() <= 65_535;
      return web && plain && text.length() <= MAX_LENGTH ? Optional.of(uri) : Optional.empty();
    } catch (URISyntaxException malformed) {
      return Optional.empty();
    }
  }

  /** The text, or a 400 that names {@code what} if it is no address. */
  static String require(String what, String text) {
    if (parse(text).isEmpty()) {
      throw Problem.malformed(what + " must be a whole web address, starting with https://.");
    }
    return text;
  }

  /** Scheme, host and any unusual port; empty for text that is no address. */
  static String origin(String address) {
    return parse(address)
        .map(
            uri -> {
              int usual = uri.getScheme().equalsIgnoreCase("https") ? 443 : 80;
              String port = uri.getPort() < 0 || uri.getPort() == usual ? "" : ":" + uri.getPort();
              return (uri.getScheme() + "://" + uri.getHost() + port).toLowerCase(Locale.ROOT);
            })
        .orElse("");
  }

  /** The origins that are the platform's: it alone may frame pages and be sent requests. */
  static Set<String> origins(LtiPlatform platform) {
    return Stream.concat(
            Stream.of(
                platform.issuer(), platform.authUrl(), platform.tokenUrl(), platform.jwksUrl()),
            platform.origins().lines())
        .map(Addresses::origin)
        .filter(origin -> !origin.isEmpty())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Whether the address is that of one of Moodle's LTI endpoints. */
  static boolean isMoodles(String address) {
    return address.contains("/mod/lti/");
  }

  /** The address with more parameters after those that it has. */
  static String withQuery(String address, Map<String, String> parameters) {
    return address + (address.contains("?") ? "&" : "?") + encode(parameters);
  }

  /** The address with one more step on its path, and its query kept. */
  static String below(String address, String step) {
    int query = address.contains("?") ? address.indexOf('?') : address.length();
    String path = address.substring(0, query);
    return path + (path.endsWith("/") ? "" : "/") + step + address.substring(query);
  }

  static String encode(Map<String, String> parameters) {
    return parameters.entrySet().stream()
        .map(parameter -> parameter.getKey() + "=" + URLEncoder.encode(parameter.getValue(), UTF_8))
        .collect(Collectors.joining("&"));
  }

  /** Whether the address is on this machine, on a private network, or otherwise not public. */
  static boolean isPrivate(InetAddress address) {
    byte[] bytes = address.getAddress();
    int first = Byte.toUnsignedInt(bytes[0]);
    int second = Byte.toUnsignedInt(bytes[1]);
    if (bytes.length > 4) {
      // Only 2000::/3 is global, and 2002::/16 in it wraps any IPv4 address.
      return (first & 0xE0) != 0x20 || (first == 0x20 && second == 0x02);
    }
    return address.isLoopbackAddress()
        || address.isSiteLocalAddress()
        || address.isLinkLocalAddress()
        || first == 0
        || first >= 224
        || (first == 100 && (second & 0xC0) == 64)
        || (first == 198 && (second & 0xFE) == 18)
        || (first == 192 && second == 0 && bytes[2] == 0);
  }
}
