package parsemark.internal.checker.notation.sets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.driver.Sentence;
import parsemark.internal.checker.notation.graphs.MoveReader;
import parsemark.internal.checker.notation.graphs.StateWords;
import parsemark.internal.checker.notation.tables.TableNotes;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.notation.token.Token;

/**
 * The sentences among the rows of sets. They are working as long as every row is written out and
 * they say nothing that its set does not.
 */
final class SetProse {
  private static final Set<String> ADDS = Set.of("and", "also", "plus", "or");
  private static final Set<String> REMOVES =
      Set.of("not", "no", "but", "minus", "except", "excluding", "without", "remove");

  /**
   * A sentence, and the rows of the set asked for that it names, as in {@code FOLLOW(A)}.
   *
   * @param trails whether it stands after a set, on its line
   * @param terms how many such terms it has, of any set
   */
  private record Note(Sentence sentence, boolean trails, List<Span> rows, int terms) {}

  /** The lines without their sentences. */
  final List<Span> statements = new ArrayList<>();

  /** The sets that sentences state in passing. */
  final List<SetStatements.Claim> claims = new ArrayList<>();

  private final List<Note> notes = new ArrayList<>();
  private final Notation notation;
  private final SymbolReader symbols;
  private final SetName asked;
  private final Function<Span, Optional<SetRow>> rowOf;

  SetProse(
      List<Span> lines, Notation notation, SetName asked, Function<Span, Optional<SetRow>> rowOf) {
    this.notation = notation;
    symbols = notation.symbols();
    this.asked = asked;
    this.rowOf = rowOf;
    lines.forEach(
        line -> {
          if (line.length() > Sentence.MAX_LENGTH) {
            statements.add(line);
          } else {
            read(line);
          }
        });
  }

  boolean isEmpty() {
    return notes.isEmpty();
  }

  /** Whether the line is a heading that names no terminal, which could be a member. */
  static boolean isTitle(Span line, SymbolReader symbols) {
    return symbols.isHeading(line)
        && (line.last() == ':'
            || line.withoutTrailing(".").words().stream()
                .noneMatch(
                    word ->
                        symbols
                            .find(word, Context.INPUT)
                            .filter(symbol -> !symbol.isNonterminal())
                            .isPresent()));
  }

  /** Whether its words only lead up to a set, as in "The FIRST set of A is { a }". */
  private boolean isRow(Span line) {
    try {
      List<SetStatements.Claim> read =
          new SetStatements(symbols, label -> rowOf.apply(label).isPresent()).read(List.of(line));
      Span set =
          read.size() == 1 && read.get(0).leads() && read.get(0).name() != null
              ? read.get(0).value()
              : null;
      return set != null && !set.isEmpty() && !notation.sets().read(set, Context.FIRST).isEmpty();
    } catch (UnreadableException noRow) {
      return false;
    }
  }

  /** Words after a set, or less than a sentence if a mark sets it apart. */
  private Optional<Sentence> remark(Span text) {
    boolean marked =
        "([#%/".indexOf(text.charAt(0)) >= 0
            && text.chars().anyMatch(Character::isLetterOrDigit)
            && !text.contains("{");
    return marked || (!text.isEmpty() && text.withoutTrailing("✓✔✅").isEmpty())
        ? Optional.of(Sentence.ofWorking(text.charAt(0) == '#' ? text.after(1) : text, symbols))
        : Sentence.of(text, symbols);
  }

  private void read(Span line) {
    int end = statementEnd(line);
    Optional<Sentence> trailing = remark(line.after(end));
    boolean working = line.contains(") +=") || TableNotes.listsRules(line, notation);
    Optional<Sentence> whole =
        working ? Optional.of(Sentence.ofWorking(line, symbols)) : Sentence.of(line, symbols);
    if (trailing.isPresent() && Sentence.of(line.before(end), symbols).isEmpty()) {
      statements.add(line.before(end));
      note(trailing.get(), true);
    } else if (whole.isPresent() && !isTitle(line, symbols) && !isRow(line)) {
      note(whole.get(), false);
    } else {
      statements.add(line);
    }
  }

  /** The end of the first set after which neither working nor another row follows. */
  private static int statementEnd(Span line) {
    for (int at = line.indexOf("}"); at >= 0; at = line.indexOf("}", at + 1)) {
      int next = line.skipSpaces(at + 1);
      next = ",;.:-([".indexOf(line.charAt(next)) >= 0 ? line.skipSpaces(next + 1) : next;
      int end = StateWords.wordEnd(line, next);
      boolean term = end > next && "([=:".indexOf(line.charAt(line.skipSpaces(end))) >= 0;
      if (Character.isLetter(line.charAt(next)) && !term && !line.has("U ", next)) {
        return at + 1;
      }
    }
    return line.contains("}") ? line.lastIndexOf("}") + 1 : line.length();
  }

  /** A set that is named in words may head the rows below, so its name stays as their title. */
  private void note(Sentence sentence, boolean trails) {
    Span text = sentence.text();
    List<Span> rows = new ArrayList<>();
    Span title = null;
    int terms = 0;
    for (int at = 0; at < text.length(); at = Math.max(at + 1, StateWords.wordEnd(text, at))) {
      Span word = text.sub(at, StateWords.wordEnd(text, at));
      SetName set = SetName.of(word).orElse(null);
      Span rest = text.after(at + word.length());
      if (set != null && rest.startsWith("(")) {
        terms++;
        Span row = rest.sub(1, rest.indexOf(")")).trim();
        if (set == asked && rowOf.apply(row).isPresent()) {
          rows.add(row);
          claim(text.before(at), word, row, rest.after(rest.indexOf(")") + 1));
        }
      } else if (set != null
          && !trails
          && symbols.isHeading(word)
          && (title == null || set != asked)) {
        title = word;
      }
    }
    Optional.ofNullable(title).ifPresent(statements::add);
    notes.add(new Note(sentence, trails, rows, terms));
  }

  /** Only a term that equals a set, and is part of no expression, states its row. */
  private void claim(Span before, Span name, Span row, Span rest) {
    Span set = rest.after(1).before(rest.after(1).indexOf("}") + 1);
    char next = MoveReader.behind(rest, set).charAt(0);
    if (rest.startsWith("=")
        && set.startsWith("{")
        && !SetTerm.endsInOperator(before)
        && "∪∩U-\\∖+=⊆⊂".indexOf(next) < 0) {
      claims.add(new SetStatements.Claim(name, row, false, set, null));
    }
  }

  /** Refuses the first sentence that may give a row or change one. */
  void requireIdle(Map<SetRow, WrittenSet> rows, boolean complete) {
    NavigableMap<Integer, Set<Symbol>> byLine = new TreeMap<>();
    rows.values()
        .forEach(
            set ->
                byLine
                    .computeIfAbsent(set.place().line(), any -> new HashSet<>())
                    .addAll(set.members()));
    for (Note note : notes) {
      if (!complete || !isIdle(note, rows, byLine)) {
        Span text = note.sentence().text();
        throw text.error("topdown-notation.in-words", text.shown());
      }
    }
  }

  /** The last value of a row counts, so only a sentence after that can change it. */
  private boolean isIdle(
      Note note, Map<SetRow, WrittenSet> rows, NavigableMap<Integer, Set<Symbol>> byLine) {
    Span text = note.sentence().text();
    Map.Entry<Integer, Set<Symbol>> above = byLine.floorEntry(text.line());
    List<WrittenSet> named =
        note.rows().stream().flatMap(row -> rowOf.apply(row).map(rows::get).stream()).toList();
    boolean leads =
        !named.isEmpty() && text.offsetOf(note.rows().get(0)) == StateWords.wordEnd(text, 0) + 1;
    int given = leads ? named.get(0).place().line() : 0;
    if (above == null || (given > text.line() && !note.trails())) {
      return true;
    }
    List<String> words =
        text.words().stream().map(word -> StateWords.lower(word.withoutTrailing(",.)"))).toList();
    boolean adds;
    if (leads && !note.trails()) {
      adds = given < text.line() && note.terms() > 1;
    } else if (note.trails()) {
      adds =
          named.stream().filter(set -> above.getValue().containsAll(set.members())).count()
              < note.terms();
    } else {
      adds = note.terms() > 0 && words.stream().limit(2).anyMatch(ADDS::contains);
    }
    List<Set<Symbol>> sets = new ArrayList<>();
    if (!note.trails()) {
      named.stream().limit(leads ? 1 : named.size()).forEach(set -> sets.add(set.members()));
      Optional.ofNullable(byLine.higherEntry(text.line()))
          .filter(any -> !leads)
          .ifPresent(below -> sets.add(below.getValue()));
    }
    if (sets.isEmpty() || (!leads && above.getKey() < byLine.lastKey())) {
      sets.add(above.getValue());
    }
    boolean removes = words.stream().anyMatch(REMOVES::contains);
    return !adds
        && note.sentence().symbols().stream()
            .filter(this::mayBeMember)
            .allMatch(
                token -> !removes && sets.stream().anyMatch(set -> set.contains(token.symbol())));
  }

  private boolean mayBeMember(Token token) {
    Symbol symbol = token.symbol();
    return Symbol.EMPTY.equals(symbol)
        ? asked == SetName.FIRST && !token.span().is("empty")
        : symbol != null && !symbol.isNonterminal();
  }
}
