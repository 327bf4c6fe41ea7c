package parsemark.internal.checker.notation.graphs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.SymbolReader;

/** Reads the lines of a finite automaton that are not part of a table. */
final class MachineLines {
  private static final int MAX_STATEMENT = 1000;
  private static final List<String> TITLES = List.of("dfa", "nfa", "automat", "table");

  /** Lists that only repeat what the moves say. */
  private static final Set<String> RESTATED =
      Set.of("states", "alphabet", "σ", "sigma", "symbols", "transitions", "moves");

  private final MachineSyntax syntax;
  private final SymbolReader symbols;
  private final MachineDraft draft;

  /** Titles and sentences, which can be told apart only once the states are known. */
  private final List<Span> prose = new ArrayList<>();

  /** In the subset construction, {@code move(A, a)} is what an ε-closure is then taken of. */
  private final List<WrittenMove> unclosed = new ArrayList<>();

  private final Map<List<String>, Span> closures = new HashMap<>();

  MachineLines(MachineSyntax syntax, SymbolReader symbols, MachineDraft draft) {
    this.syntax = syntax;
    this.symbols = symbols;
    this.draft = draft;
  }

  /** A comma or semicolon outside brackets ends a statement if another one follows it. */
  void read(Span line) {
    List<Integer> ends = new ArrayList<>();
    int depth = 0;
    for (int at = 0; at < line.length(); at = line.next(at)) {
      char c = line.charAt(at);
      depth += "{[(".indexOf(c) >= 0 ? 1 : "}])".indexOf(c) >= 0 ? -1 : 0;
      if (depth == 0 && (c == ',' || c == ';')) {
        ends.add(at);
      }
    }
    ends.add(line.length());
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
  }

  /** Whether the line opens like "start:" or "Final states =". */
  static boolean declares(Span line) {
    return StateLabel.inWords(line.before(signAfterName(line))).isOnlyWords();
  }

  private boolean isStatement(Span text) {
    int sign = signAfterName(text);
    return sign < 0
        ? WrittenMove.in(text).isPresent()
        : !(syntax instanceof ItemStates) || declares(text);
  }

  private void statement(Span typed) {
    Span line = typed.withoutNumber();
    int sign = signAfterName(line);
    Span key = line.before(sign);
    Span value = line.after(sign + 1);
    StateLabel role = StateLabel.inWords(key);
    Optional<WrittenMove> move = WrittenMove.in(line);
    if (role.isOnlyWords()) {
      declare(role, value);
    } else if (move.isPresent() && line.startsWithIgnoreCase("move(")) {
      unclosed.add(move.get());
    } else if (move.isPresent()) {
      add(move.get());
    } else if (WrittenMove.isClosure(line) && line.contains("=")) {
      Span of = line.sub(line.indexOf("(") + 1, line.indexOf("=")).withoutTrailing(")");
      closures.put(members(of), draft.naming(line));
    } else if (sign >= 0 && !value.isEmpty() && !isRestated(key)) {
      Span last = value.withoutTrailing(",;");
      last = last.last() == '}' ? last.after(last.lastIndexOf("=") + 1) : last;
      draft.definitions.add(new MachineDraft.Definition(key, last));
    } else if (Span.isDigit(typed.charAt(0)) && line.length() < typed.length() && isState(line)) {
      draft.definitions.add(new MachineDraft.Definition(typed.before(typed.skipDigits(0)), line));
    } else if (!isRestated(key)) {
      bareMove(line)
          .filter(any -> !symbols.isHeading(line))
          .ifPresentOrElse(this::add, () -> prose.add(line));
    }
  }

  private boolean isState(Span text) {
    return syntax instanceof ItemStates ? text.contains("->") : MachineDraft.isSet(text);
  }

  private static boolean isRestated(Span key) {
    return RESTATED.contains(key.toString().toLowerCase(Locale.ROOT));
  }

  private Optional<WrittenMove> bareMove(Span line) {
    return WrittenMove.bare(line).filter(move -> syntax.findLabel(move.label()).isPresent());
  }

  private void add(WrittenMove move) {
    draft.move(move.from(), move.label(), move.to());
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
    Set<List<String>> closed = new HashSet<>();
    draft.moves.forEach(move -> closed.add(source(move)));
    for (WrittenMove move : unclosed) {
      if (!closed.contains(source(move))) {
        Span to = draft.naming(move.to());
        draft.move(move.from(), move.label(), closures.getOrDefault(members(to), to));
      }
    }
    prose.forEach(this::sentence);
  }

  private static List<String> source(WrittenMove move) {
    return List.of(move.from().toString(), move.label().toString());
  }

  private static List<String> members(Span set) {
    return MachineSyntax.parts(MachineSyntax.unwrapped(set)).stream()
        .map(Span::toString)
        .sorted()
        .toList();
  }

  /** Words about a state are never passed over as a title. */
  private void sentence(Span line) {
    StateLabel said = StateLabel.inWords(line);
    List<Span> states = MachineSyntax.parts(said.state().withoutTrailing("."));
    Optional<WrittenMove> move =
        bareMove(line).filter(found -> draft.uses(found.from()) || draft.uses(found.to()));
    if (move.isPresent()) {
      add(move.get());
    } else if ((said.isStart() || said.isFinal())
        && !states.isEmpty()
        && states.stream().allMatch(state -> draft.uses(state) || MachineDraft.isSet(state))) {
      declare(said, said.state());
    } else if (!symbols.isHeading(line) || isAboutState(line)) {
      throw line.error("machines.line-expected", line.shown());
    }
  }

  /** "Question 1" and "A minimal DFA" are titles even if states are called 1 and A. */
  private boolean isAboutState(Span line) {
    List<Span> words = Remarks.withoutTitle(line).words();
    return line.last() != ':'
        && "#/".indexOf(line.wholeLine().charAt(0)) < 0
        && words.stream().noneMatch(word -> TITLES.stream().anyMatch(word::startsWithIgnoreCase))
        && words.stream().anyMatch(draft::uses);
  }
}
