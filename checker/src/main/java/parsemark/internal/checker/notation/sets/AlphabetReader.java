package parsemark.internal.checker.notation.sets;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.shape.Equalities;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;

/** Reads a grammar's terminals, nonterminals and start symbol, under any of their usual names. */
public final class AlphabetReader {
  /** A part of the answer. */
  public enum Part {
    TERMINALS("VT"),
    NONTERMINALS("VN"),
    START("start");

    public final String label;

    Part(String label) {
      this.label = label;
    }
  }

  private static final Map<String, Part> SHORT_NAMES =
      Map.ofEntries(
          Map.entry("vt", Part.TERMINALS),
          Map.entry("t", Part.TERMINALS),
          Map.entry("σ", Part.TERMINALS),
          Map.entry("sigma", Part.TERMINALS),
          Map.entry("vn", Part.NONTERMINALS),
          Map.entry("va", Part.NONTERMINALS),
          Map.entry("nt", Part.NONTERMINALS),
          Map.entry("n", Part.NONTERMINALS),
          Map.entry("v", Part.NONTERMINALS),
          Map.entry("s", Part.START));

  private final Notation notation;
  private final SymbolReader symbols;

  public AlphabetReader(Notation notation) {
    this.notation = notation;
    symbols = notation.symbols();
  }

  public Map<Part, WrittenSet> read(String text) {
    Map<Part, WrittenSet> parts = new EnumMap<>(Part.class);
    Span title = null;
    for (Span line : SetLines.of(notation.lines(text), symbols)) {
      for (Span statement : Equalities.statements(line.withoutNumber())) {
        int sign =
            Stream.of("=", ":", "\t")
                .mapToInt(statement::indexOf)
                .filter(at -> at > 0)
                .min()
                .orElse(statement.length());
        Span value = Equalities.afterSign(statement.after(sign));
        if (title != null
            && (value.isEmpty() || statement.startsWith("{"))
            && !symbols.isHeading(statement)) {
          add(parts, title, statement);
          title = null;
        } else if (isTuple(value)) {
          addTuple(parts, statement.before(sign), value);
        } else if (!value.isEmpty()) {
          add(parts, statement.before(sign), value);
        } else if (named(statement).isPresent() || symbols.isHeading(statement)) {
          title = statement;
        } else {
          throw statement.error("topdown-notation.part-expected", statement.shown());
        }
      }
    }
    if (parts.isEmpty()) {
      throw new UnreadableException(Place.START, Message.of("topdown-notation.no-parts"));
    }
    return parts;
  }

  private static boolean isTuple(Span value) {
    return value
        .inside('(', ')')
        .filter(inner -> inner.startsWith("{") && firstSetEnd(inner) > 0)
        .isPresent();
  }

  private static int firstSetEnd(Span tuple) {
    return Math.max(tuple.indexOf("}, {"), tuple.indexOf("},{")) + 1;
  }

  /** Reads <code>({ S, A }, { a }, P, S)</code>, whose sets books put in either order. */
  private void addTuple(Map<Part, WrittenSet> parts, Span label, Span tuple) {
    Span inner = tuple.inside('(', ')').orElseThrow();
    int between = firstSetEnd(inner);
    int end = inner.lastIndexOf("}") + 1;
    for (Span set : List.of(inner.before(between), inner.sub(between + 1, end).trim())) {
      add(parts, byContents(label, set), label, set);
    }
    inner.after(end).split(",").stream()
        .filter(field -> !field.isEmpty() && !field.is("P") && !field.is("R"))
        .findFirst()
        .or(() -> Optional.of(inner.after(inner.lastIndexOf(",") + 1)))
        .ifPresent(start -> add(parts, Part.START, label, start));
  }

  private void add(Map<Part, WrittenSet> parts, Span label, Span value) {
    add(parts, named(label).orElseGet(() -> byContents(label, value)), label, value);
  }

  private void add(Map<Part, WrittenSet> parts, Part part, Span label, Span value) {
    Span set = part == Part.START ? value.withoutTrailing(",;.") : value;
    Context context = part == Part.TERMINALS ? Context.FIRST : Context.RULE;
    if (parts.put(part, WrittenSet.read(notation, set, context)) != null) {
      throw label.error("topdown-notation.part-twice", label.shown(), part.label);
    }
  }

  private static Optional<Part> named(Span label) {
    StringBuilder letters = new StringBuilder();
    label.codePoints().filter(Character::isLetter).forEach(letters::appendCodePoint);
    String name = letters.toString().toLowerCase(Locale.ROOT);
    if (Stream.of("start", "axiom", "initial", "root").anyMatch(name::contains)) {
      return Optional.of(Part.START);
    }
    if (Stream.of("nonterm", "noterm", "nichtterm", "naoterm", "nãoterm", "variable")
        .anyMatch(name::contains)) {
      return Optional.of(Part.NONTERMINALS);
    }
    return name.contains("terminal") || name.contains("token")
        ? Optional.of(Part.TERMINALS)
        : Optional.ofNullable(SHORT_NAMES.get(name));
  }

  /** Under a name in another language, a set is taken for what most of its members are. */
  private Part byContents(Span label, Span value) {
    if (value.contains("->")) {
      throw label.error("topdown-notation.part-expected", label.through(value).shown());
    }
    Set<Symbol> members = notation.sets().read(value, Context.RULE);
    if (2 * members.stream().filter(Symbol::isNonterminal).count() <= members.size()) {
      return Part.TERMINALS;
    }
    return members.size() == 1 && !value.startsWith("{") ? Part.START : Part.NONTERMINALS;
  }
}
