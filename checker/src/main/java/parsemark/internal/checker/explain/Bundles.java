package parsemark.internal.checker.explain;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The files of one language in {@code parsemark/messages}. Each is read when first needed. */
final class Bundles {
  private final String suffix;
  private final Map<String, Properties> read = new ConcurrentHashMap<>();

  /** The files whose names end in this suffix, such as {@code _de}. English has none. */
  Bundles(String suffix) {
    this.suffix = suffix;
  }

  /** The entry for a key, whose part before the first dot names the file. */
  @Nullable String entry(String key) {
    int dot = key.indexOf('.');
    return dot < 0
        ? null
        : read.computeIfAbsent(key.substring(0, dot), this::load)
            .getProperty(key.substring(dot + 1));
  }

  /** The names of a file's entries. */
  Set<String> names(String bundle) {
    return read.computeIfAbsent(bundle, this::load).stringPropertyNames();
  }

  private Properties load(String bundle) {
    Properties entries = new Properties();
    String path = "/parsemark/messages/" + bundle + suffix + ".properties";
    try (InputStream file = Bundles.class.getResourceAsStream(path)) {
      if (file != null) {
        entries.load(new InputStreamReader(file, StandardCharsets.UTF_8));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return entries;
  }
}
