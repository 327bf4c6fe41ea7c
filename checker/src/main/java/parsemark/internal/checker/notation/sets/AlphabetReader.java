package parsemark.internal.checker.notation.sets;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.driver.Driver;
import parsemark.internal.checker.notation.driver.Shapes;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.shape.Equalities;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;

/** Reads a grammar's terminals, nonterminals and start symbol, under any of their usual names. */
public final class AlphabetReader implements Shapes {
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

  private final Notation notation;
  private final Map<Part, WrittenSet> parts = new EnumMap<>(Part.class);

  /** The title above, if its set is still to come. */
  private @Nullable Span title;

  private AlphabetReader(Notation notation) {
    this.notation = notation;
  }

  public static Map<Part, WrittenSet> read(Notation notation, String text) {
    AlphabetReader reader = new AlphabetReader(notation);
    for (Span line : SetLines.of(notation.lines(text), notation.remarks())) {
      new Driver(notation.remarks(), reader).read(Equalities.statements(line.withoutNumber()));
    }
    if (reader.parts.isEmpty()) {
      throw UnreadableException.ofAnswer("topdown-notation.no-parts");
    }
    return reader.parts;
  }

  @Override
  public boolean take(Span statement) {
    int sign = statement.indexOfAny("=", ":", "\t");
    Span label = sign > 0 ? statement.before(sign) : statement;
    Span value = Arrow.skip(statement.behind(label));
    boolean isTitle = notation.remarks().isTitle(statement);
    if (title != null && (value.isEmpty() || statement.startsWith("{")) && !isTitle) {
      add(title, statement);
      title = null;
    } else if (value.isEmpty()) {
      title = statement;
      if (!parts.isEmpty()
          && statement.last() != ':'
          && statement.names().stream().anyMatch(this::isUnlisted)) {
        throw refusal(statement);
      }
      return isTitle || named(statement).isPresent();
    } else if (!takeTuple(label, value)) {
      add(label, value);
    }
    return true;
  }

  /** Whether the word is a symbol that no part has so far, so that words about it may add it. */
  private boolean isUnlisted(Span word) {
    Optional<Symbol> symbol = notation.symbols().find(word, Context.RULE);
    return symbol.isPresent()
        && named(word).isEmpty()
        && parts.values().stream().noneMatch(set -> set.members().contains(symbol.get()));
  }

  /** Reads <code>({ S, A }, { a }, P, S)</code>, whose sets books put in either order. */
  private boolean takeTuple(Span label, Span value) {
    Span inner = value.inside('(', ')').orElse(value.none());
    int between = Math.max(inner.indexOf("}, {"), inner.indexOf("},{")) + 1;
    if (!inner.startsWith("{") || between == 0) {
      return false;
    }
    int end = inner.lastIndexOf("}") + 1;
    for (Span set : List.of(inner.before(between), inner.sub(between + 1, end).trim())) {
      add(byContents(label, set), label, set);
    }
    Span start =
        inner.after(end).split(",").stream()
            .filter(field -> !field.isEmpty() && !field.is("P") && !field.is("R"))
            .findFirst()
            .orElse(inner.after(inner.lastIndexOf(",") + 1));
    add(Part.START, label, start);
    return true;
  }

  private void add(Span label, Span value) {
    add(named(label).orElseGet(() -> byContents(label, value)), label, value);
  }

  private void add(Part part, Span label, Span value) {
    Span set = part == Part.START ? value.withoutTrailing(",;.") : value;
    Context context = part == Part.TERMINALS ? Context.FIRST : Context.RULE;
    if (parts.put(part, WrittenSet.read(notation, set, context)) != null) {
      throw label.error("topdown-notation.part-twice", label.shown(), part.label);
    }
  }

  private static Optional<Part> named(Span label) {
    StringBuilder name = new StringBuilder();
    label.codePoints().filter(Character::isLetter).forEach(name::appendCodePoint);
    if (Term.START_SYMBOL.is(name)) {
      return Optional.of(Part.START);
    }
    return Term.NONTERMINALS.is(name)
        ? Optional.of(Part.NONTERMINALS)
        : Optional.of(Part.TERMINALS).filter(any -> Term.TERMINALS.is(name));
  }

  /** Under a name in another language, a set is taken for what most of its members are. */
  private Part byContents(Span label, Span value) {
    if (value.contains("->")) {
      throw refusal(label.through(value));
    }
    Set<Symbol> members = notation.sets().read(value, Context.RULE);
    if (2 * members.stream().filter(Symbol::isNonterminal).count() <= members.size()) {
      return Part.TERMINALS;
    }
    return members.size() == 1 && !value.startsWith("{") ? Part.START : Part.NONTERMINALS;
  }

  @Override
  public UnreadableException refusal(Span text) {
    return text.error("topdown-notation.part-expected", text.shown());
  }
}
