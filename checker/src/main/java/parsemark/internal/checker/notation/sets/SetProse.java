package parsemark.internal.checker.notation.sets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.driver.Driver;
import parsemark.internal.checker.notation.driver.Prose;
import parsemark.internal.checker.notation.driver.Remarks;
import parsemark.internal.checker.notation.driver.Shapes;
import parsemark.internal.checker.notation.grammars.RuleListReader;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.Token;

/**
 * The sentences among the rows of sets. They are working as long as every row is written out and
 * they say nothing that its set does not.
 */
final class SetProse implements Shapes {

  /**
   * A sentence, and the rows of the set asked for that it names, as in {@code FOLLOW(A)}.
   *
   * @param trails whether it stands after a set, on its line
   * @param terms how many such terms it has, of any set
   */
  private record Note(boolean trails, List<Span> rows, int terms) {}

  /** The lines without their sentences. */
  final List<Span> statements = new ArrayList<>();

  /** The sets that sentences state in passing. */
  final List<SetStatements.Claim> claims = new ArrayList<>();

  private final Map<Prose, Note> notes = new LinkedHashMap<>();
  private final Remarks remarks;
  private final Notation notation;

  private final SetName asked;
  private final Function<Span, Optional<SetRow>> rowOf;

  /** The rows as they were read, and their members by the line on which they stand. */
  private Map<SetRow, WrittenSet> rows = Map.of();

  private final NavigableMap<Integer, Set<Symbol>> byLine = new TreeMap<>();
  private boolean complete;

  SetProse(
      List<Span> lines, Notation notation, SetName asked, Function<Span, Optional<SetRow>> rowOf) {
    this.notation = notation;
    remarks = notation.remarks();

    this.asked = asked;
    this.rowOf = rowOf;
    lines.forEach(this::take);
  }

  boolean isEmpty() {
    return notes.isEmpty();
  }

  /** Whether the line is a heading that names no terminal, which could be a member. */
  static boolean isTitle(Span line, Remarks remarks) {
    return remarks.isTitle(line)
        && (line.last() == ':'
            || line.withoutTrailing(".").words().stream().noneMatch(remarks.symbols()::isInput));
  }

  /** Whether its words only lead up to a set, as in "The FIRST set of A is { a }". */
  private boolean isRow(Span line) {
    try {
      List<SetStatements.Claim> read =
          new SetStatements(remarks, label -> rowOf.apply(label).isPresent()).read(List.of(line));
      Span set =
          read.size() == 1 && read.get(0).leads() && read.get(0).name() != null
              ? read.get(0).value()
              : null;
      return set != null && !set.isEmpty() && !notation.sets().read(set, Context.FIRST).isEmpty();
    } catch (UnreadableException noRow) {
      return false;
    }
  }

  /** Keeps what the line states, and holds back the prose on it until the rows are known. */
  @Override
  public boolean take(Span line) {
    int end = statementEnd(line);
    Span trailing = line.after(end);
    boolean isShort = line.length() <= Prose.MAX_LENGTH;
    if (isShort && isRemark(trailing) && !remarks.prose(line.before(end)).isSentence()) {
      statements.add(line.before(end));
      note(remarks.prose(trailing.startsWith("#") ? trailing.after(1) : trailing), true);
    } else if (isShort && isWorking(line) && !isTitle(line, remarks) && !isRow(line)) {
      note(remarks.prose(line), false);
    } else {
      statements.add(line);
    }
    return true;
  }

  /** Whether text after a set is a sentence, a tick, or words after a bracket or a comment mark. */
  private boolean isRemark(Span text) {
    boolean marked =
        text.startsWithOneOf("([#%/")
            && text.chars().anyMatch(Character::isLetterOrDigit)
            && !text.contains("{");
    return marked || (!text.isEmpty() && text.isOnly("✓✔✅")) || remarks.prose(text).isSentence();
  }

  private boolean isWorking(Span line) {
    return line.contains(") +=")
        || new RuleListReader(notation).copiesRules(line)
        || remarks.prose(line).isSentence();
  }

  /** The end of the first set after which neither working nor another row follows. */
  private static int statementEnd(Span line) {
    for (int at : line.indexesOf("}")) {
      int next = line.skipSpaces(at + 1);
      next = ",;.:-([".indexOf(line.charAt(next)) >= 0 ? line.skipSpaces(next + 1) : next;
      int end = line.wordEnd(next);
      boolean term = end > next && "([=:".indexOf(line.charAt(line.skipSpaces(end))) >= 0;
      if (Character.isLetter(line.charAt(next)) && !term && !line.has("U ", next)) {
        return at + 1;
      }
    }
    return line.contains("}") ? line.lastIndexOf("}") + 1 : line.length();
  }

  /** A set that is named in words may head the rows below, so its name stays as their title. */
  private void note(Prose sentence, boolean trails) {
    Span text = sentence.text();
    List<Span> named = new ArrayList<>();
    Span title = null;
    int terms = 0;
    for (int at = 0; at < text.length(); at = Math.max(at + 1, text.wordEnd(at))) {
      Span word = text.sub(at, text.wordEnd(at));
      SetName set = SetName.of(word).orElse(null);
      Span rest = text.after(at + word.length());
      if (set != null && rest.startsWith("(")) {
        terms++;
        Span row = rest.sub(1, rest.indexOf(")")).trim();
        if (set == asked && rowOf.apply(row).isPresent()) {
          named.add(row);
          claim(text.before(at), word, row, rest.after(rest.indexOf(")") + 1));
        }
      } else if (set != null
          && !trails
          && remarks.isTitle(word)
          && (title == null || set != asked)) {
        title = word;
      }
    }
    Optional.ofNullable(title).ifPresent(statements::add);
    notes.put(sentence, new Note(trails, named, terms));
  }

  /** Only a term that equals a set, and is part of no expression, states its row. */
  private void claim(Span before, Span name, Span row, Span rest) {
    Span set = rest.after(1).before(rest.after(1).indexOf("}") + 1);
    char next = rest.behind(set).charAt(0);
    if (rest.startsWith("=")
        && set.startsWith("{")
        && !SetTerm.endsInOperator(before)
        && "∪∩U-\\∖+=⊆⊂".indexOf(next) < 0) {
      claims.add(new SetStatements.Claim(name, row, false, set, null));
    }
  }

  /** Refuses the first sentence that may give a row or change one. */
  void settle(Map<SetRow, WrittenSet> read, boolean allRows) {
    rows = read;
    complete = allRows;
    for (WrittenSet set : rows.values()) {
      byLine.computeIfAbsent(set.place().line(), any -> new HashSet<>()).addAll(set.members());
    }
    notes.keySet().forEach(new Driver(remarks, this)::settle);
  }

  @Override
  public UnreadableException refusal(Span text) {
    return text.error("topdown-notation.in-words", text.shown());
  }

  /** The last value of a row counts, so only a sentence after that can change it. */
  @Override
  public boolean isIdle(Prose sentence) {
    Note note = notes.get(sentence);
    if (!complete || note == null) {
      return false;
    }
    Span text = sentence.text();
    Map.Entry<Integer, Set<Symbol>> above = byLine.floorEntry(text.line());
    List<WrittenSet> named =
        note.rows().stream().flatMap(row -> rowOf.apply(row).map(rows::get).stream()).toList();
    boolean leads = !named.isEmpty() && text.offsetOf(note.rows().get(0)) == text.wordEnd(0) + 1;
    int given = leads ? named.get(0).place().line() : 0;
    if (above == null || (given > text.line() && !note.trails())) {
      return true;
    }
    List<Span> words = text.words().stream().map(word -> word.withoutTrailing(",.)")).toList();
    boolean adds;
    if (leads && !note.trails()) {
      adds = given < text.line() && note.terms() > 1;
    } else if (note.trails()) {
      adds =
          named.stream().filter(set -> above.getValue().containsAll(set.members())).count()
              < note.terms();
    } else {
      adds = note.terms() > 0 && words.stream().limit(2).anyMatch(Term.ADDS::is);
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
    boolean removes =
        words.stream().anyMatch(Term.REMOVES::is)
            || (words.size() == 2 && sentence.says(Term.REMOVES));
    return !adds
        && sentence.symbols().stream()
            .filter(this::mayBeMember)
            .allMatch(
                token -> !removes && sets.stream().anyMatch(set -> set.contains(token.symbol())));
  }

  private boolean mayBeMember(Token token) {
    Symbol symbol = token.symbol();
    return Symbol.EMPTY.equals(symbol)
        ? asked == SetName.FIRST && !Term.EMPTY.is(token.span())
        : symbol != null && !symbol.isNonterminal();
  }
}
