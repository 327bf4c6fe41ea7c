package parsemark.internal.app.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * A file of answers.
 *
 * @param student the file's name without its extension, after any folders below the one given
 */
record StudentFile(String student, Path file) {
  /** The file itself or, in order of name, the files in and below a folder that are not hidden. */
  static List<StudentFile> in(Path given) throws IOException {
    if (!Files.isDirectory(given)) {
      return List.of(new StudentFile(withoutExtension(given.getFileName()), given));
    }
    try (Stream<Path> files = Files.walk(given, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> !Files.isDirectory(file) && !isHidden(given.relativize(file)))
          .sorted()
          .map(file -> new StudentFile(withoutExtension(given.relativize(file)), file))
          .toList();
    } catch (UncheckedIOException error) {
      throw error.getCause();
    }
  }

  boolean isStructured() {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Stream.of(".json", ".yaml", ".yml").anyMatch(name::endsWith);
  }

  private static boolean isHidden(Path relative) {
    return StreamSupport.stream(relative.spliterator(), false)
        .anyMatch(part -> part.toString().startsWith("."));
  }

  private static String withoutExtension(Path relative) {
    String name = NativeText.of(relative).replace('\\', '/');
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') + 1 ? name.substring(0, dot) : name;
  }
}
