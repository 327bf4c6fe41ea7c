package parsemark.internal.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * File names and arguments whatever the locale. Java decodes their bytes by the locale, so under
 * {@code LC_ALL=C}, as in cron jobs and containers, every accent becomes U+FFFD. A path still holds
 * its bytes and shows them in its URI, and Linux keeps the arguments' bytes under /proc.
 */
public final class NativeText {
  private static final String LOST = "\uFFFD";

  private NativeText() {}

  /** The program's arguments, with what the locale has garbled read again as UTF-8. */
  public static String[] arguments(String[] given) {
    if (!String.join("", given).contains(LOST)) {
      return given;
    }
    try {
      List<String> all =
          List.of(Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1).split("\0", -1));
      String[] mended = given.clone();
      // The arguments come last, and each ends in a NUL.
      int first = all.size() - 1 - given.length;
      for (int at = Math.max(0, -first); at < given.length; at++) {
        String bytes = all.get(first + at);
        if (ascii(bytes).equals(ascii(given[at]))) {
          mended[at] = decoded(bytes);
        }
      }
      return mended;
    } catch (IOException notLinux) {
      return given;
    }
  }

  /** The path that an argument names. */
  public static Path path(String text) throws IOException {
    Path path = parse(text);
    // Java resolves a relative path against its own garbled name for the working folder.
    Path working = Path.of("/proc/self/cwd");
    return System.getProperty("user.dir").contains(LOST) && Files.exists(working)
        ? working.toRealPath().resolve(path)
        : path;
  }

  private static Path parse(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException beyondTheLocale) {
      if (ascii(text).equals(text)) {
        throw beyondTheLocale;
      }
      String escaped =
          Stream.of(text.split("/", -1))
              .filter(name -> !name.isEmpty())
              .map(name -> URLEncoder.encode(name, UTF_8).replace("+", "%20"))
              .collect(Collectors.joining("/"));
      Path fromRoot = Path.of(URI.create("file:///" + escaped));
      return text.startsWith("/") ? fromRoot : fromRoot.subpath(0, fromRoot.getNameCount());
    }
  }

  /** A path as its owner wrote it. */
  static String of(Path path) {
    if (!path.toString().contains(LOST)) {
      return path.toString();
    }
    String escaped = Path.of("/").resolve(path).toUri().getRawPath().replace("+", "%2B");
    return decoded(URLDecoder.decode(escaped, ISO_8859_1))
        .substring(path.isAbsolute() ? 0 : 1)
        .replaceFirst("/$", "");
  }

  /** Reads a character for each byte as UTF-8, and else leaves it as Latin-1. */
  private static String decoded(String bytes) {
    String text = new String(bytes.getBytes(ISO_8859_1), UTF_8);
    return text.contains(LOST) ? bytes : text;
  }

  private static String ascii(String text) {
    return text.replaceAll("\\P{ASCII}", "");
  }
}
