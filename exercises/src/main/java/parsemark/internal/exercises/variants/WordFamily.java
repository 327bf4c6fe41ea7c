package parsemark.internal.exercises.variants;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.exercises.library.Bundled;

/**
 * Terminals that can stand for each other, from {@code variant-words.tsv}.
 *
 * @param choices the names that may be drawn; for a construct, several words each
 * @param known those and the names that are only replaced
 */
record WordFamily(Role role, List<String> choices, List<String> known) {
  private static final String NEVER_DRAWN = "was:";

  static final List<WordFamily> ALL =
      Bundled.text("variant-words.tsv")
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(WordFamily::read)
          .toList();

  /** The part that a terminal plays in the rules. */
  enum Role {
    /** Keywords that belong together, such as those of a conditional or a block. */
    CONSTRUCT,
    OPERAND,
    /** A type, a modifier or the like. */
    WORD,
    /** The first word of a statement. */
    COMMAND,
    INFIX,
    PREFIX,
    POSTFIX
  }

  private static WordFamily read(String line) {
    String[] cells = line.split("\t", -1);
    List<String> names = List.of(cells[1].split(", ", -1));
    return new WordFamily(
        Role.valueOf(cells[0]),
        names.stream().filter(name -> !name.startsWith(NEVER_DRAWN)).toList(),
        names.stream().map(name -> name.replace(NEVER_DRAWN, "")).toList());
  }

  static Stream<WordFamily> playing(Role role) {
    return ALL.stream().filter(family -> family.role == role);
  }

  /** The family that has the name. */
  static WordFamily with(String name) {
    return ALL.stream().filter(family -> family.known.contains(name)).findFirst().orElseThrow();
  }

  /** The family of a symbol, by its name and, for an operator, by where it stands. */
  static Optional<WordFamily> of(Symbol symbol, Grammar grammar) {
    return ALL.stream()
        .filter(family -> symbol.isTerminal() && family.known.contains(symbol.name()))
        .filter(family -> !family.isOperator() || family.role == place(symbol, grammar))
        .findFirst();
  }

  static boolean plays(Role role, Symbol symbol, Grammar grammar) {
    return of(symbol, grammar).filter(family -> family.role == role).isPresent();
  }

  private boolean isOperator() {
    return role == Role.INFIX || role == Role.PREFIX || role == Role.POSTFIX;
  }

  /** An operator that stands in several kinds of place has no role, and keeps its name. */
  private static Role place(Symbol operator, Grammar grammar) {
    List<Role> places =
        grammar.rules().stream()
            .map(Rule::right)
            .filter(right -> right.contains(operator))
            .map(right -> place(right.indexOf(operator), right))
            .distinct()
            .toList();
    return places.size() == 1 ? places.get(0) : Role.WORD;
  }

  private static Role place(int at, List<Symbol> right) {
    int length = right.size();
    if (at == 0 && (length <= 2 || right.get(1).name().equals("("))) {
      return Role.PREFIX;
    }
    return at == length - 1 ? Role.POSTFIX : Role.INFIX;
  }
}
