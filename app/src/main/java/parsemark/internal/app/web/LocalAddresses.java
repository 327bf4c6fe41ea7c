package parsemark.internal.app.web;

import java.util.regex.Pattern;

/** Addresses on this site: a path, perhaps with a query. */
public final class LocalAddresses {
  /** The query parameter that names the kept reply to a form. It always comes last. */
  static final String REPLY = "reply";

  private static final Pattern REPLY_AT_END = Pattern.compile("[?&]" + REPLY + "=\\w*+$");

  private LocalAddresses() {}

  /** The path and query of a request. */
  public static String of(Call call) {
    String query = call.http().queryString();
    return call.http().path() + (query == null ? "" : "?" + query);
  }

  /** Whether a browser takes the address to be on this site. */
  public static boolean isLocal(String address) {
    return address.startsWith("/")
        && !address.startsWith("//")
        && address.length() < 4000
        && address.chars().allMatch(c -> c > ' ' && c <= '~' && c != '\\');
  }

  static String withReply(String address, String ticket) {
    return address + (address.contains("?") ? "&" : "?") + REPLY + "=" + ticket;
  }

  static String withoutReply(String address) {
    return REPLY_AT_END.matcher(address).replaceFirst("");
  }
}
