package parsemark.internal.checker.notation.sets;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.driver.Comments;
import parsemark.internal.checker.notation.shape.Equalities;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.notation.verdicts.YesNo;

/**
 * Reads the nullable, generating or reachable nonterminals: a set, rounds that lead up to one, a
 * nonterminal to a line, or a yes or no for each.
 */
public final class NonterminalsReader {
  private static final List<String> NEGATIONS = List.of("non", "not", "un", "inac", "useless");

  private final Notation notation;
  private final SymbolReader symbols;
  private final SetName name;

  public NonterminalsReader(Notation notation, SetName name) {
    this.notation = notation;
    symbols = notation.symbols();
    this.name = name;
  }

  public WrittenSet read(String text) {
    List<Span> lines = notation.lines(text);
    SetGrids grids = new SetGrids(lines, symbols, cell -> nonterminal(cell).isPresent(), name);
    Answer answer = new Answer();
    for (SetGrids.Entry cell : grids.entries) {
      if (cell.set() == name) {
        answer.decide(cell.row(), cell.value());
      }
    }
    SetLines.of(grids.others, symbols)
        .forEach(line -> Equalities.statements(line).forEach(answer::add));
    if (answer.place == null) {
      throw new UnreadableException(Place.START, Message.of("topdown-notation.no-set"));
    }
    return new WrittenSet(answer.members, answer.place);
  }

  private Optional<Symbol> nonterminal(Span text) {
    return symbols.find(text, Context.RULE).filter(Symbol::isNonterminal);
  }

  /** In a table one sign will do, and a cell that is blank or has a dash says no. */
  private static Optional<Boolean> verdict(Span text) {
    Span word = text.before(text.offsetOf(Comments.aside(text))).withoutTrailing(",;.");
    if (word.length() == 1 && "yYtT1+nNfF0".indexOf(word.last()) >= 0) {
      return Optional.of("yYtT1+".indexOf(word.last()) >= 0);
    }
    return word.withoutTrailing("-").isEmpty() ? Optional.of(false) : YesNo.of(word);
  }

  /** Whether a label such as "non-generating" or "reachable" is about some other set. */
  private boolean isAboutOther(Span label) {
    List<Span> words = label.words().stream().filter(word -> nonterminal(word).isEmpty()).toList();
    List<SetName> named = words.stream().map(SetName::of).flatMap(Optional::stream).toList();
    return words.stream()
            .anyMatch(
                word ->
                    NEGATIONS.stream().anyMatch(word::startsWithIgnoreCase)
                        && !word.startsWithIgnoreCase("nonterm")
                        && !word.startsWithIgnoreCase("non-term"))
        || (!named.isEmpty() && !named.contains(name));
  }

  private final class Answer {
    private final Set<Symbol> members = new LinkedHashSet<>();
    private final Map<String, Span> rounds = new HashMap<>();
    private @Nullable Place place;
    private boolean underOtherTitle;

    void add(Span statement) {
      Span line = statement.withoutNumber();
      int sign = firstSign(line);
      Span label = line.before(sign);
      Span value =
          sign < 0 ? line : Equalities.last(Equalities.afterSign(line.after(sign)), symbols);
      if (isSentence(line.words())) {
        decide(line.words().get(0), !isAboutOther(line));
      } else if ((sign < 0 || value.isEmpty()) && isTitle(line)) {
        underOtherTitle = isAboutOther(line);
      } else if (isAboutOther(label)) {
        return;
      } else if (!value.isEmpty()
          && verdict(value).isPresent()
          && nonterminal(value).isEmpty()
          && nonterminal(subject(label)).isPresent()) {
        decide(subject(label), value);
      } else if (!underOtherTitle || SetName.inTitle(label).isPresent()) {
        boolean goesOn = sign < 0 && line.length() == statement.length() && !value.startsWith("{");
        list(rounds.getOrDefault(value.toString(), value), goesOn);
        if (sign > 0 && nonterminal(label).isEmpty()) {
          rounds.put(label.toString(), rounds.getOrDefault(value.toString(), value));
        }
      }
    }

    /** Whether the words are like "A is nullable" or "A is not nullable". */
    private boolean isSentence(List<Span> words) {
      return (words.size() == 3 || (words.size() == 4 && words.get(2).is("not")))
          && nonterminal(words.get(0)).isPresent()
          && words.get(1).is("is")
          && SetName.of(words.get(words.size() - 1)).equals(Optional.of(name));
    }

    private boolean isTitle(Span line) {
      return symbols.isHeading(line)
          && (line.last() == ':'
              || line.wholeLine().startsWith("#")
              || Stream.of("answer", "solution").anyMatch(line::isIgnoreCase)
              || line.words().size() > 1
              || SetName.inTitle(line).isPresent()
              || isAboutOther(line))
          && Stream.of("empty set", "none", "nothing")
              .noneMatch(line.withoutTrailing(".")::isIgnoreCase);
    }

    /** A later round replaces the one before; a bare line goes on with it. */
    private void list(Span set, boolean goesOn) {
      Set<Symbol> listed = notation.sets().read(set, Context.RULE);
      if (!goesOn) {
        members.clear();
      }
      members.addAll(listed);
      place = set.place();
    }

    void decide(Span row, Span cell) {
      decide(
          row,
          verdict(cell).orElseThrow(() -> cell.error("topdown-notation.yes-or-no", cell.shown())));
    }

    private void decide(Span row, boolean holds) {
      place = place == null ? row.place() : place;
      if (holds) {
        members.add(symbols.symbol(row, Context.RULE));
      } else {
        nonterminal(row).ifPresent(members::remove);
      }
    }

    /** The A of {@code nullable(A)}. */
    private Span subject(Span label) {
      return label.after(label.indexOf("(")).inside('(', ')').orElse(label);
    }

    private int firstSign(Span line) {
      int set = line.indexOf("{");
      return Stream.of("=", ":")
          .mapToInt(line::indexOf)
          .filter(at -> at > 0 && (set < 0 || at < set))
          .min()
          .orElse(-1);
    }
  }
}
