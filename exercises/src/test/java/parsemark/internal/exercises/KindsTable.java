package parsemark.internal.exercises;

import java.util.Collections;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Option;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.registry.Kinds;

/** The manual's table of kinds, from what each says of itself. */
final class KindsTable {
  private static final String HEAD =
      "| Kind | Title | Set on | Options | Builds on |\n| --- | --- | --- | --- | --- |\n";

  private KindsTable() {}

  /** The page with today's table in place of the one that it has. */
  static String putInto(String page) {
    int start = page.indexOf(HEAD);
    String rows = Kinds.byTopic().stream().map(KindsTable::row).collect(Collectors.joining("\n"));
    return page.substring(0, start) + HEAD + rows + page.substring(page.indexOf("\n\n", start));
  }

  private static String row(Kind kind) {
    Stream<String> sources =
        Kinds.byTopic().stream()
            .filter(
                other -> !other.equals(kind) && !Collections.disjoint(other.gives(), kind.needs()))
            .map(Kind::name);
    return Stream.of(
            code(Stream.of(kind.name())),
            kind.title().text(),
            code(kind.subjects().stream().map(Subject.Type::field)),
            kind.options().stream().map(KindsTable::option).collect(Collectors.joining("; ")),
            code(sources))
        .map(cell -> cell.isEmpty() ? " " : " " + cell + " ")
        .collect(Collectors.joining("|", "|", "|"));
  }

  private static String option(Option<?> option) {
    String name =
        "`" + option.name() + "`" + (option.is(Option.Trait.REQUIRED) ? " (required)" : "");
    if (option.choices().isEmpty()) {
      return name;
    }
    return option.choices().stream()
        .map(
            choice ->
                "`"
                    + choice
                    + "`"
                    + (option.preset().equals(Optional.of(choice)) ? " (default)" : ""))
        .collect(
            Collectors.joining(", ", name + (option.type().isList() ? ": any of " : ": "), ""));
  }

  private static String code(Stream<String> names) {
    return names.map(name -> "`" + name + "`").collect(Collectors.joining(", "));
  }
}
