package parsemark.internal.exercises.library;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import parsemark.internal.exercises.document.ExerciseDocument;

/** The bundled exercises. Each is a YAML file, and a line in the index beside it. */
public final class Library {
  /** The exercise that a visitor is offered first, as most of them know its topic. */
  public static final String OPENER = "first-and-follow";

  private static final List<Entry> ALL =
      Bundled.text("library/index.tsv").lines().map(Library::entry).toList();

  /** How far into a course an exercise belongs. */
  public enum Level {
    FIRST_STEPS,
    HOMEWORK,
    EXAM;

    public String title() {
      return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /**
   * One practice exercise.
   *
   * @param slug fit to be its name in a course
   * @param topic the chapter, such as "Top-down parsing"
   * @param yaml the file as it was written
   * @param formerSlugs what earlier releases called it, which still find it
   */
  public record Entry(
      String slug,
      String topic,
      Level level,
      String yaml,
      ExerciseDocument document,
      List<String> formerSlugs) {
    /** Its slug, and then the former ones. */
    public List<String> slugs() {
      return Stream.concat(Stream.of(slug), formerSlugs.stream()).toList();
    }
  }

  private Library() {}

  /** Every exercise, in the order of a course. */
  public static List<Entry> all() {
    return ALL;
  }

  public static Optional<Entry> find(String slug) {
    return ALL.stream().filter(entry -> entry.slugs().contains(slug)).findFirst();
  }

  private static Entry entry(String line) {
    String[] cells = line.split("\t", -1);
    String yaml = Bundled.text("library/" + cells[0] + ".yaml");
    return new Entry(
        cells[0],
        cells[1],
        Level.valueOf(cells[2]),
        yaml,
        ExerciseDocument.read(yaml),
        List.of(cells).subList(3, cells.length));
  }
}
