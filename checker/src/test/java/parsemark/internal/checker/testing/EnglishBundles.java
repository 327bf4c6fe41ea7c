package parsemark.internal.checker.testing;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The English entries in the source tree. */
public final class EnglishBundles {
  private EnglishBundles() {}

  /** Those of these modules, by their keys. */
  public static Map<String, String> of(String... modules) throws IOException {
    Map<String, String> entries = new TreeMap<>();
    for (String module : modules) {
      Path folder = Path.of("..", module, "src/main/resources/parsemark/messages");
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          String bundle = file.getFileName().toString().replace(".properties", "");
          if (!bundle.contains("_")) {
            read(file).forEach((key, entry) -> entries.put(bundle + "." + key, (String) entry));
          }
        }
      }
    }
    return entries;
  }

  private static Properties read(Path file) throws IOException {
    Properties entries = new Properties();
    try (Reader text = Files.newBufferedReader(file)) {
      entries.load(text);
    }
    return entries;
  }
}
