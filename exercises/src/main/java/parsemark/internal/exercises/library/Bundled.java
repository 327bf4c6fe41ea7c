package parsemark.internal.exercises.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Reads the text files that are shipped in the jar under {@code parsemark}. */
public final class Bundled {
  private Bundled() {}

  public static String text(String path) {
    try (InputStream in = Bundled.class.getResourceAsStream("/parsemark/" + path)) {
      return new String(Objects.requireNonNull(in, path).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }
}
