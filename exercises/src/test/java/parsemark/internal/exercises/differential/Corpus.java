package parsemark.internal.exercises.differential;

import static java.nio.charset.StandardCharsets.UTF_8;
import static parsemark.internal.exercises.differential.Differential.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * The probes with the release's replies, in a gzipped file. A line is a probe's topics, a tab and
 * its entry as JSON, so that one can be passed over without being parsed.
 */
final class Corpus implements AutoCloseable {
  private static final int BUFFER = 1 << 16;

  private final Path file;
  private final Path unfinished;
  private final OutputStream out;
  private int size;

  /**
   * A probe and what the release replied.
   *
   * @param readings the answers as they were read. No route gives these, so they are those of the
   *     tree that made the recording.
   */
  record Entry(Probe probe, JsonNode reply, JsonNode readings) {}

  /** Starts a recording, which gets its name when it is {@link #finish finished}. */
  Corpus(Path file) throws IOException {
    this.file = file;
    Files.createDirectories(file.toAbsolutePath().getParent());
    unfinished = Path.of(file + ".part");
    out = new GZIPOutputStream(Files.newOutputStream(unfinished), BUFFER);
  }

  void add(Entry entry) {
    try {
      out.write((String.join(",", entry.probe().topics()) + "\t").getBytes(UTF_8));
      out.write(JSON.writeValueAsBytes(entry));
      out.write('\n');
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    if (++size % 5000 == 0) {
      System.err.println("Recorded " + size);
    }
  }

  void finish() throws IOException {
    out.close();
    Files.move(unfinished, file, StandardCopyOption.REPLACE_EXISTING);
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  static void read(Path file, Predicate<List<String>> wanted, Consumer<Entry> each)
      throws IOException {
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(file), BUFFER), UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        int tab = line.indexOf('\t');
        if (wanted.test(List.of(line.substring(0, tab).split(",", -1)))) {
          each.accept(JSON.readValue(line.substring(tab + 1), Entry.class));
        }
      }
    }
  }
}
