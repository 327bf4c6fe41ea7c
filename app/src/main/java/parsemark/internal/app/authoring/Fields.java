package parsemark.internal.app.authoring;

import static parsemark.internal.app.authoring.Field.Type.LINES;
import static parsemark.internal.app.authoring.Field.Type.NUMBER;
import static parsemark.internal.app.authoring.Field.Type.ONE_OF;
import static parsemark.internal.app.authoring.Field.Type.SOME_OF;
import static parsemark.internal.app.authoring.Field.Type.TEXT;
import static parsemark.internal.app.authoring.Field.Type.TIME;
import static parsemark.internal.app.authoring.Field.Type.WORDS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Option;
import parsemark.internal.exercises.document.Styles;

/** The editor's fields, in the words that an instructor reads. */
public final class Fields {
  private static final String PRESET = "As in the preset";

  public static final List<Field> SYMBOLS =
      List.of(
          Field.of(
              "terminals",
              "Terminals",
              WORDS,
              "With spaces between. Settles how unspaced rules split."),
          Field.of("start", "Start symbol", TEXT, "Otherwise the first rule's left side."),
          Field.choice(
              "notation",
              "Brackets, *, + and ?",
              ONE_OF,
              "",
              "Tell from the text",
              "ebnf",
              "Are operators of EBNF",
              "plain",
              "Are terminals"),
          Field.choice(
              "reader", "Reader", ONE_OF, "", "This release's", "1", "That of release 0.1.0"));

  public static final List<Field> CONVENTIONS =
      List.of(
          Field.choice("style", "Preset", ONE_OF, presets()),
          Field.of("empty", "Empty string", TEXT, "Usually ε."),
          Field.of("end", "End marker", TEXT, "Usually $."),
          Field.choice(
              "emptyInFirst",
              "FIRST sets",
              ONE_OF,
              "",
              PRESET,
              "true",
              "May hold ε",
              "false",
              "Never hold ε"),
          Field.choice(
              "augment",
              "Added start rule",
              ONE_OF,
              "",
              PRESET,
              "plain",
              "S' → S",
              "end",
              "S' → S $, accepting at $",
              "end-shifted",
              "S' → S $, with a state after $"),
          Field.choice(
              "augmented",
              "The grammar's own start rule",
              ONE_OF,
              "",
              "Tell from its form",
              "true",
              "Is the added rule"),
          Field.choice(
              "lr0Accept",
              "An LR(0) table accepts",
              ONE_OF,
              "",
              PRESET,
              "end",
              "On the end marker",
              "any",
              "On every terminal"),
          Field.choice(
              "nfaFinal",
              "Final states of the item NFA",
              ONE_OF,
              "",
              PRESET,
              "complete",
              "Complete items",
              "all",
              "All items"));

  public static final List<Field> POLICY =
      List.of(
          Field.of("opens", "Opens", TIME, "Otherwise at once."),
          Field.of("due", "Due", TIME, "Otherwise never."),
          Field.of("closes", "Closes", TIME, "Otherwise when it is due."),
          Field.of("latePenalty", "Late penalty in %", NUMBER, "For each day begun."),
          Field.of("attempts", "Attempts", NUMBER, "Otherwise no limit."),
          Field.choice("keep", "The mark that counts", ONE_OF, "", "The best", "last", "The last"),
          Field.choice(
              "feedback",
              "Students are told",
              ONE_OF,
              "",
              "Hints, and all once closed or in practice",
              "score",
              "The score only",
              "locate",
              "The rows with errors",
              "hint",
              "The rows, with hints",
              "explain",
              "Everything"),
          Field.choice(
              "followThrough",
              "Consequences of an earlier error",
              ONE_OF,
              "",
              "Cost nothing",
              "false",
              "Count as errors"));

  public static final Field POINTS = Field.of("points", "Points", NUMBER, "");
  public static final Field POSITION =
      Field.of("position", "Position", NUMBER, "Otherwise as listed here.");

  /** What every task has besides its points, its text and its options. */
  public static final List<Field> TASK =
      List.of(
          Field.choice(
              "scoring",
              "Scoring",
              ONE_OF,
              "",
              "The share that is right",
              "all-or-nothing",
              "All or nothing",
              "deduction",
              "A deduction for each error"),
          Field.of(
              "deduction",
              "Deduction in points",
              NUMBER,
              "For each error, but not for what follows from it."),
          Field.of("id", "Id", TEXT, "Names it in the API and in files."),
          Field.of(
              "basedOn",
              "Based on the task",
              TEXT,
              "Marks it on the grammar that the student writes in the task with this id."));

  private Fields() {}

  /** A field for each option of the kind. */
  public static List<Field> optionsOf(Kind kind) {
    return kind.options().stream().map(Fields::of).toList();
  }

  /** The preset comes first among the choices, and is written by leaving the option out. */
  private static Field of(Option<?> option) {
    Map<String, String> choices = new LinkedHashMap<>();
    option.preset().ifPresent(preset -> choices.put("", option.label(preset)));
    option.choices().stream()
        .filter(choice -> !option.preset().equals(Optional.of(choice)))
        .forEach(choice -> choices.put(choice, option.label(choice)));
    Field.Type type =
        switch (option.type()) {
          case TEXT -> TEXT;
          case BLOCK -> Field.Type.BLOCK;
          case WORDS -> WORDS;
          case LINES -> LINES;
          case FLAG, ONE_OF -> ONE_OF;
          case SOME_OF -> SOME_OF;
        };
    return new Field(option.name(), option.label(), type, option.hint(), choices);
  }

  private static String[] presets() {
    Stream<String> named =
        Styles.PRESETS.keySet().stream()
            .flatMap(
                name -> Stream.of(name, Character.toUpperCase(name.charAt(0)) + name.substring(1)));
    return Stream.concat(Stream.of("", "None"), named).toArray(String[]::new);
  }
}
