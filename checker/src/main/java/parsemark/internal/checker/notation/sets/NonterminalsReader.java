package parsemark.internal.checker.notation.sets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.driver.Driver;
import parsemark.internal.checker.notation.driver.Prose;
import parsemark.internal.checker.notation.driver.Remarks;
import parsemark.internal.checker.notation.driver.Shapes;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.shape.Equalities;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Brackets;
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
public final class NonterminalsReader implements Shapes {
  private final Notation notation;
  private final SymbolReader symbols;
  private final SetName name;
  private final Set<Symbol> members = new LinkedHashSet<>();
  private final Map<String, Span> rounds = new HashMap<>();

  /** Words after the answer has begun that name a nonterminal. */
  private final List<Span> sentences = new ArrayList<>();

  private @Nullable Place place;
  private boolean underOtherTitle;

  private NonterminalsReader(Notation notation, SetName name) {
    this.notation = notation;
    symbols = notation.symbols();
    this.name = name;
  }

  public static WrittenSet read(Notation notation, SetName name, String text) {
    NonterminalsReader reader = new NonterminalsReader(notation, name);
    Remarks remarks = notation.remarks();
    SetGrids grids =
        new SetGrids(notation.lines(text), remarks, reader.symbols::isNonterminal, name);
    grids.entries.forEach(cell -> reader.decide(cell.row(), cell.value()));
    for (Span line : SetLines.of(grids.others, remarks)) {
      new Driver(remarks, reader).read(Equalities.statements(line));
    }
    reader.sentences.stream().map(remarks::prose).forEach(new Driver(remarks, reader)::settle);
    if (reader.place == null) {
      throw UnreadableException.ofAnswer("topdown-notation.no-set");
    }
    return new WrittenSet(reader.members, reader.place);
  }

  @Override
  public boolean take(Span statement) {
    Span line = statement.before(notation.remarks().commentStart(statement)).withoutNumber();
    int sign = firstSign(line);
    Span label = line.before(sign);
    Span value = sign < 0 ? line : Equalities.last(Arrow.skip(line.after(sign)), symbols);
    List<Span> subjects = subjects(line.upTo(value));
    if (isSentence(line.words())) {
      decide(line.words().get(0), line.words().size() == 3 && !isAboutOther(line));
    } else if ((sign < 0 || value.isEmpty()) && isTitle(line)) {
      if (place != null
          && line.last() != ':'
          && line.names().stream().anyMatch(symbols::isNonterminal)) {
        sentences.add(line);
      } else {
        underOtherTitle = isAboutOther(line);
      }
    } else if (isAboutOther(label)) {
      return true;
    } else if (!value.isEmpty()
        && verdict(value).isPresent()
        && !symbols.isNonterminal(value)
        && !subjects.isEmpty()) {
      subjects.forEach(subject -> decide(subject, value));
    } else if (!underOtherTitle || SetName.inTitle(label).isPresent()) {
      Span set = rounds.getOrDefault(value.toString(), value);
      list(set, sign < 0 && statement.offsetOf(line) == 0 && !value.startsWith("{"));
      if (sign > 0 && !symbols.isNonterminal(label)) {
        rounds.put(label.toString(), set);
      }
    }
    return true;
  }

  /** The index of the equals sign or colon after a label, or -1. */
  private static int firstSign(Span line) {
    return Stream.of("=", ":")
        .mapToInt(line.until("{")::indexOf)
        .filter(at -> at > 0)
        .min()
        .orElse(-1);
  }

  /** The nonterminals that stand alone in a chain such as {@code nullable(A) = B, C =}. */
  private List<Span> subjects(Span chain) {
    List<Span> subjects = new ArrayList<>();
    for (Span link : chain.withoutTrailing("=:>").split("=")) {
      List<Span> named =
          link.split(",").stream()
              .map(term -> term.after(term.indexOf("(")).inside('(', ')').orElse(term))
              .toList();
      if (named.stream().allMatch(symbols::isNonterminal)) {
        subjects.addAll(named);
      } else if (subjects.isEmpty()) {
        break;
      }
    }
    return subjects;
  }

  /** Whether the words are like "A is nullable" or "A is not nullable". */
  private boolean isSentence(List<Span> words) {
    return (words.size() == 3 || (words.size() == 4 && Term.NOT.is(words.get(2))))
        && symbols.isNonterminal(words.get(0))
        && Term.IS.is(words.get(1))
        && SetName.of(words.get(words.size() - 1)).equals(Optional.of(name));
  }

  /** One unknown word alone is rather a mistyped nonterminal than a title. */
  private boolean isTitle(Span line) {
    boolean marked =
        line.last() == ':' || line.wholeLine().startsWith("#") || line.words().size() > 1;
    return notation.remarks().isTitle(line)
        && (marked
            || Term.ANSWER.is(line)
            || SetName.inTitle(line).isPresent()
            || isAboutOther(line))
        && !Term.NOTHING.is(line.withoutTrailing("."));
  }

  /** Whether a label such as "non-generating" or "reachable" is about some other set. */
  private boolean isAboutOther(Span label) {
    List<Span> words = label.words().stream().filter(word -> !symbols.isNonterminal(word)).toList();
    List<SetName> named = words.stream().map(SetName::of).flatMap(Optional::stream).toList();
    return words.stream()
            .anyMatch(
                word ->
                    Term.OPPOSITE_SET.is(word)
                        && !Term.NONTERMINALS.is(word.toString().replace("-", "")))
        || (!named.isEmpty() && !named.contains(name));
  }

  /** A later round replaces the one before; a bare line goes on with it. */
  private void list(Span set, boolean goesOn) {
    if (!goesOn) {
      members.clear();
    }
    members.addAll(notation.sets().read(set, Context.RULE));
    place = set.place();
  }

  /** In a table one sign will do, and a cell that is blank or has a dash says no. */
  private static Optional<Boolean> verdict(Span text) {
    Span word = text.upTo(Brackets.aside(text)).withoutTrailing(",;.");
    if (Term.SHORT_YES.is(word) || Term.SHORT_NO.is(word) || word.isOnly("-")) {
      return Optional.of(Term.SHORT_YES.is(word));
    }
    return YesNo.of(word);
  }

  private void decide(Span row, Span cell) {
    decide(
        row,
        verdict(cell).orElseThrow(() -> cell.error("topdown-notation.yes-or-no", cell.shown())));
  }

  private void decide(Span row, boolean holds) {
    place = place == null ? row.place() : place;
    if (holds) {
      members.add(symbols.symbol(row, Context.RULE));
    } else {
      symbols.nonterminal(row).ifPresent(members::remove);
    }
  }

  /** A sentence changes nothing if it denies what the set lacks, or else speaks of its members. */
  @Override
  public boolean isIdle(Prose prose) {
    List<Span> words = prose.text().names();
    boolean denies = Stream.of(Term.NOT, Term.REMOVES, Term.OPPOSITE_SET).anyMatch(prose::says);
    List<Symbol> named =
        words.stream().map(symbols::nonterminal).flatMap(Optional::stream).toList();
    return denies ? !members.containsAll(named) : members.contains(named.get(0));
  }

  @Override
  public UnreadableException refusal(Span text) {
    return text.error("topdown-notation.in-words-of-set", text.shown());
  }
}
