package parsemark.internal.app.teaching;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import parsemark.internal.app.web.Download;
import parsemark.internal.app.web.Problem;
import parsemark.internal.exercises.document.ExerciseDocument;

/** Packs exercise files into a zip archive, and takes them out of uploads. */
final class ExerciseFiles {
  private static final int MAX_ENTRIES = 500;
  private static final int MAX_BYTES = 8 << 20;
  private static final Pattern ENDING =
      Pattern.compile("\\.(ya?ml|json)$", Pattern.CASE_INSENSITIVE);

  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private int entries;
  private int room = MAX_BYTES;

  private ExerciseFiles() {}

  /** An archive of one YAML file for each exercise, named by its slug. */
  static Download zip(Map<String, Supplier<ExerciseDocument>> exercises, ZoneId zone) {
    return out -> {
      // It is not closed after a failure, which would make part of the archive look whole.
      ZipOutputStream zip = new ZipOutputStream(out);
      for (Map.Entry<String, Supplier<ExerciseDocument>> exercise : exercises.entrySet()) {
        zip.putNextEntry(new ZipEntry(exercise.getKey() + ".yaml"));
        zip.write(exercise.getValue().get().toYaml(zone).getBytes(UTF_8));
      }
      zip.close();
    };
  }

  /** The uploaded files and those in uploaded archives, by the slugs that their names make. */
  static Map<String, byte[]> unpack(List<UploadedFile> uploads) throws IOException {
    ExerciseFiles unpacked = new ExerciseFiles();
    for (UploadedFile upload : uploads) {
      try (InputStream content = upload.content()) {
        if (upload.filename().toLowerCase(Locale.ROOT).endsWith(".zip")) {
          unpacked.addArchive(upload.filename(), content);
        } else if (!upload.filename().isEmpty()) {
          unpacked.add(upload.filename(), unpacked.read(content));
        }
      }
    }
    if (unpacked.files.isEmpty()) {
      throw Problem.malformed("Choose YAML or JSON files, or a zip archive that holds some.");
    }
    return unpacked.files;
  }

  private void addArchive(String name, InputStream content) {
    // Names become slugs, so any one-byte reading of an old archive's names will do.
    try (ZipInputStream zip = new ZipInputStream(content, StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte[] bytes = read(zip);
        String file = lastPart(entry.getName());
        if (!file.startsWith(".") && ENDING.matcher(file).find()) {
          add(file, bytes);
        }
      }
    } catch (IOException | IllegalArgumentException broken) {
      throw Problem.malformed(name + " is damaged, or is not a zip archive.");
    }
  }

  private byte[] read(InputStream content) throws IOException {
    byte[] bytes = content.readNBytes(room + 1);
    room -= bytes.length;
    if (room < 0 || ++entries > MAX_ENTRIES) {
      throw Problem.tooLarge("Import at most " + MAX_ENTRIES + " files and 8 MB at once.");
    }
    return bytes;
  }

  private void add(String file, byte[] bytes) {
    String stem = ENDING.matcher(lastPart(file)).replaceFirst("").toLowerCase(Locale.ROOT);
    String slug = stem.replaceAll("[^a-z0-9-]+", "-");
    if (files.put(slug, bytes) != null) {
      throw Problem.malformed("Two files would both become the exercise " + slug + ". Rename one.");
    }
  }

  private static String lastPart(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }
}
