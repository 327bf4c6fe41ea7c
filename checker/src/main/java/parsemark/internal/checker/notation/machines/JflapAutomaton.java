package parsemark.internal.checker.notation.machines;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.layout.JflapFile;
import parsemark.internal.checker.notation.text.Folding;
import parsemark.internal.checker.notation.text.Span;

/** Reads a finite automaton that JFLAP 7 or 8 saved. */
final class JflapAutomaton {
  private static final Pattern RANGE = Pattern.compile("\\[[0-9A-Za-z]-[0-9A-Za-z]]");

  private final JflapFile file;
  private final Map<String, String> names = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final List<Machine.Arc> arcs = new ArrayList<>();
  private final Set<String> alphabet;
  private int number;

  JflapAutomaton(JflapFile file) {
    this.file = file;
    alphabet =
        file.all("input_alph")
            .flatMap(list -> list.all("symbol"))
            .map(symbol -> symbol.text().toString())
            .collect(Collectors.toSet());
  }

  boolean isFinite() {
    return file.type().is("fa") || file.type().is("fsa");
  }

  Machine read() {
    if (!isFinite()) {
      throw file.type().error("notation.jflap-not-finite", file.type().shown());
    }
    JflapFile automaton = file.all("fsa").findFirst().orElse(file);
    automaton.all("state", "block").forEach(state -> names.putIfAbsent(id(state), name(state)));
    if (Set.copyOf(names.values()).size() < names.size()) {
      names.replaceAll((id, shared) -> "q" + id);
    }
    taken.addAll(names.values());
    for (JflapFile move : automaton.all("transition", "fsa_trans").toList()) {
      Machine.Mention from = mention(move.all("from").findFirst().orElse(move));
      Machine.Mention to = mention(move.all("to").findFirst().orElse(move));
      strings(move.text("read", "input")).forEach(string -> add(from, string, to.state()));
    }
    return new Machine(
        marked(automaton, "initial", "start_state"),
        marked(automaton, "final", "final_states"),
        arcs);
  }

  /** JFLAP 7 puts a mark into the state, and JFLAP 8 puts the state into a list. */
  private List<Machine.Mention> marked(JflapFile automaton, String mark, String list) {
    return Stream.concat(
            automaton.all("state", "block").filter(state -> state.all(mark).findAny().isPresent()),
            automaton.all(list).flatMap(states -> states.all("state")))
        .map(this::mention)
        .toList();
  }

  private static String id(JflapFile state) {
    Span inner = state.text("id");
    return state
        .attributes()
        .getOrDefault("id", (inner.isEmpty() ? state.text() : inner).toString());
  }

  /** JFLAP allows any name. One that answers could not use gives way to the state's number. */
  private static String name(JflapFile state) {
    String name = state.attributes().getOrDefault("name", state.text("name").toString());
    Span folded = Folding.fold(new Span(name, state.text().line())).trim();
    boolean usable = folded.isName() && folded.length() <= Span.MAX_NAME;
    return usable ? folded.toString() : NamedStates.name(new Span("q" + id(state), folded.line()));
  }

  private Machine.Mention mention(JflapFile state) {
    String name = names.get(id(state));
    if (name == null) {
      throw state.text().error("notation.jflap-state", new Span(id(state), 1).shown());
    }
    return new Machine.Mention(name, state.text().place());
  }

  /** People label one arrow {@code a,b} for two moves, and JFLAP 7 takes a range for several. */
  private List<List<Symbol>> strings(Span label) {
    if (RANGE.matcher(label).matches() && label.charAt(1) <= label.charAt(3)) {
      return IntStream.rangeClosed(label.charAt(1), label.charAt(3))
          .mapToObj(c -> List.of(Symbol.terminal(Character.toString(c))))
          .toList();
    }
    return (label.length() > 2 ? label.split(",") : List.of(label))
        .stream().map(this::string).toList();
  }

  /** Each character is a symbol, unless JFLAP 8 lists the whole label as one. */
  private List<Symbol> string(Span label) {
    String name = label.toString();
    if (label.isEmpty() || label.is("λ") || label.is("ε")) {
      return List.of(Symbol.EMPTY);
    }
    if (label.length() > Span.MAX_NAME || name.contains(" ")) {
      throw label.error("notation.jflap-label", label.shown(), Span.MAX_NAME);
    }
    return alphabet.contains(name)
        ? List.of(Symbol.terminal(name))
        : name.codePoints().mapToObj(Character::toString).map(Symbol::terminal).toList();
  }

  /** A move on several symbols in a row passes through new states. */
  private void add(Machine.Mention from, List<Symbol> string, String to) {
    String at = from.state();
    for (int i = 0; i < string.size(); i++) {
      String next = i == string.size() - 1 ? to : newState();
      arcs.add(new Machine.Arc(new FiniteAutomaton.Move(at, string.get(i), next), from.place()));
      at = next;
    }
  }

  private String newState() {
    while (!taken.add("q" + number)) {
      number++;
    }
    return "q" + number;
  }
}
