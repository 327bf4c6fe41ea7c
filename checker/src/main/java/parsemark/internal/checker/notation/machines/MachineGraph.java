package parsemark.internal.checker.notation.machines;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.checker.notation.driver.Driver;
import parsemark.internal.checker.notation.driver.Prose;
import parsemark.internal.checker.notation.driver.Remarks;
import parsemark.internal.checker.notation.graphs.Graph;
import parsemark.internal.checker.notation.layout.Drawing;
import parsemark.internal.checker.notation.layout.Grid;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Brackets;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;

/** Gathers a finite automaton from its statements, its table and its drawing. */
final class MachineGraph implements Graph {
  private static final int MAX_STATEMENT = 1000;

  private final MachineSyntax syntax;
  private final Remarks remarks;
  private final MachineDraft draft;
  private final MachineTables tables;

  /** Titles and sentences, which can be told apart only once the states are known. */
  private final List<Span> prose = new ArrayList<>();

  /** In the subset construction, {@code move(A, a)} is what an ε-closure is then taken of. */
  private final List<WrittenMove> unclosed = new ArrayList<>();

  private final Map<List<String>, Span> closures = new HashMap<>();
  private boolean statesAreKnown;

  MachineGraph(MachineSyntax syntax, Remarks remarks, MachineDraft draft) {
    this.syntax = syntax;
    this.remarks = remarks;
    this.draft = draft;
    tables = new MachineTables(syntax, draft);
  }

  @Override
  public boolean isState(Span cell) {
    return tables.isRowLabel(cell);
  }

  @Override
  public boolean isLabel(Span cell) {
    return syntax.findLabel(cell).isPresent();
  }

  /** A sentence such as "p is the start state" or "from p on a to q" is none. */
  @Override
  public boolean mayBeRow(Span line) {
    StateLabel said = StateLabel.inWords(line);
    boolean sentence =
        (said.isStart() || said.isFinal())
            && line.words().stream().anyMatch(Term.IS::is)
            && !line.containsAny("|", "\t");
    return !declares(line) && !sentence && !isMoveInWords(line);
  }

  private boolean isMoveInWords(Span line) {
    return Term.FROM.is(line.firstWord()) && line.words().size() > 4 && bareMove(line).isPresent();
  }

  /** Whether the line opens like "start:" or "Final states =". */
  private static boolean declares(Span line) {
    return StateLabel.inWords(line.before(signAfterName(line))).isOnlyWords();
  }

  /** Those lines come first, since they may stand between the rows of a table. */
  @Override
  public List<Span> arranged(List<Span> lines) {
    Map<Boolean, List<Span>> rows =
        lines.stream().collect(Collectors.partitioningBy(this::mayBeRow));
    return Stream.of(false, true).map(rows::get).flatMap(List::stream).toList();
  }

  @Override
  public void takeTable(Grid table) {
    tables.take(table);
  }

  @Override
  public void takeArc(Drawing.Arc arc) {
    if (arc.label().isEmpty()) {
      draft.start(drawn(arc.to()));
    } else {
      draft.move(drawn(arc.from()), arc.label(), drawn(arc.to()));
    }
  }

  /** A node's label is its state, and a double circle makes that final. */
  private Span drawn(Drawing.Node node) {
    Span state =
        node.label().stream().filter(part -> !part.isEmpty()).findFirst().orElse(node.id());
    if (node.isDoubleCircle()) {
      draft.finalStates.add(draft.naming(state));
    }
    return state;
  }

  /** A comma or semicolon outside brackets ends a statement if another one follows it. */
  @Override
  public boolean take(Span line) {
    if (statesAreKnown) {
      return takeSentence(line);
    }
    List<Integer> ends = Brackets.ends(line, ",;·•\t");
    int from = 0;
    for (int i = 0; i + 1 < ends.size(); i++) {
      int end = ends.get(i);
      if (end - from < MAX_STATEMENT
          && isStatement(line.sub(end + 1, ends.get(i + 1)).trim())
          && isStatement(line.sub(from, end).trim())) {
        statement(line.sub(from, end).trim());
        from = end + 1;
      }
    }
    statement(line.after(from));
    return true;
  }

  private boolean isStatement(Span text) {
    return signAfterName(text) < 0
        ? WrittenMove.in(text).isPresent()
        : !syntax.statesAreItems() || declares(text);
  }

  private void statement(Span typed) {
    Span line = withoutComment(typed.withoutNumber());
    int sign = signAfterName(line);
    Span key = line.before(sign);
    Span value = line.after(sign + 1);
    Optional<WrittenMove> move = WrittenMove.in(line);
    if (declares(line)) {
      declare(StateLabel.inWords(key), value);
    } else if (move.isPresent()) {
      move.get()
          .chain(line)
          .forEach(line.startsWithIgnoreCase("move(") ? unclosed::add : draft::move);
    } else if (WrittenMove.isClosure(line) && line.contains("=")) {
      Span of = line.sub(line.indexOf("(") + 1, line.indexOf("=")).withoutTrailing(")");
      closures.put(members(of), draft.naming(line));
    } else if (Term.AUTOMATON_PART.is(key)) {
      return;
    } else if (sign >= 0 && !value.isEmpty()) {
      Span last = value.withoutTrailing(",;");
      draft.define(key, last.last() == '}' ? last.after(last.lastIndexOf("=") + 1) : last);
    } else if (Span.isDigit(typed.charAt(0))
        && typed.offsetOf(line) > 0
        && (syntax.statesAreItems() ? line.contains("->") : MachineDraft.isSet(line))) {
      draft.define(typed.before(typed.skipDigits(0)), line);
    } else {
      bareMove(line)
          .filter(any -> !remarks.isTitle(line) || isMoveInWords(line))
          .ifPresentOrElse(draft::move, () -> prose.add(line));
    }
  }

  /** Words in brackets after a statement are a comment, unless they call a state final. */
  private Span withoutComment(Span line) {
    Span aside = Brackets.aside(line);
    Span text = remarks.isAside(aside) ? line.upTo(aside) : remarks.withoutComment(line);
    boolean role = StateLabel.inWords(line.behind(text).unwrapped("()[]")).isOnlyWords();
    return role || text.endsWithOneOf(":=>") ? line : text;
  }

  private Optional<WrittenMove> bareMove(Span line) {
    return WrittenMove.bare(line).filter(move -> isLabel(move.label()));
  }

  private void declare(StateLabel role, Span states) {
    if (role.isStart()) {
      draft.start(states);
    }
    if (role.isFinal()) {
      draft.finalLists.add(draft.naming(states));
    }
  }

  /** The index of the colon or equals sign behind a few opening words, or -1. */
  private static int signAfterName(Span line) {
    int at = 0;
    while (Span.isNamePart(line.charAt(at)) || Span.isSpace(line.charAt(at))) {
      at += line.has("e(s)", at) ? 4 : 1;
    }
    boolean sign = line.charAt(at) == ':' || line.charAt(at) == '=';
    return at > 0 && sign && !line.has("::=", at) && !line.has("=>", at) ? at : -1;
  }

  /** Reads what had to wait for the other lines and the tables. */
  void finish() {
    Set<List<String>> closed =
        draft.moves.stream().map(MachineGraph::source).collect(Collectors.toSet());
    for (WrittenMove move : unclosed) {
      if (!closed.contains(source(move))) {
        Span to = draft.naming(move.to());
        draft.move(move.from(), move.label(), closures.getOrDefault(members(to), to));
      }
    }
    statesAreKnown = true;
    new Driver(remarks, this).read(prose);
  }

  private static List<String> source(WrittenMove move) {
    return List.of(move.from().toString(), move.label().toString());
  }

  private static List<String> members(Span set) {
    return Brackets.parts(Brackets.inside(set)).stream().map(Span::toString).sorted().toList();
  }

  /** Reads a move in words, or "C is final", where the states are known ones. */
  private boolean takeSentence(Span line) {
    Optional<WrittenMove> move =
        bareMove(line).filter(found -> draft.uses(found.from()) || draft.uses(found.to()));
    StateLabel said = StateLabel.inWords(line);
    List<Span> states = Brackets.parts(said.state().withoutTrailing("."));
    boolean declares =
        (said.isStart() || said.isFinal())
            && !states.isEmpty()
            && states.stream()
                .allMatch(
                    state ->
                        draft.uses(state)
                            || MachineDraft.isSet(state)
                            || Term.ALL_STATES.is(state)
                            || Term.EACH.is(state));
    if (move.isPresent()) {
      draft.move(move.get());
    } else if (declares) {
      declare(said, said.state());
    }
    return move.isPresent() || declares;
  }

  /** Words about a state are no title, but "Question 1" is one even if a state is called 1. */
  @Override
  public boolean isIdle(Prose text) {
    Span line = text.text();
    List<Span> words = Remarks.withoutNumberedTitle(line).words();
    boolean marked =
        line.last() == ':'
            || line.wholeLine().startsWithOneOf("#/")
            || words.stream().anyMatch(Term.AUTOMATON_TITLE::is);
    StateLabel said = StateLabel.inWords(line);
    boolean declares =
        (said.isStart() || said.isFinal())
            && words.stream().anyMatch(Term.IS::is)
            && words.stream().anyMatch(Term.STATE::is)
            && line.last() != ':';
    return text.isTitle() && !declares && (marked || words.stream().noneMatch(draft::uses));
  }

  @Override
  public UnreadableException refusal(Span line) {
    return line.error("machines.line-expected", line.shown());
  }
}
