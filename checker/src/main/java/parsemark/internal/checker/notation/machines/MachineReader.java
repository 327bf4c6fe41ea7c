package parsemark.internal.checker.notation.machines;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.driver.Remarks;
import parsemark.internal.checker.notation.graphs.GraphReader;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Brackets;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.SymbolReader;

/**
 * Reads a finite automaton from moves, a transition table, a Graphviz file, or several of them. One
 * reader reads one text.
 */
public final class MachineReader {
  private static final int MAX_MOVES = 200_000;

  private final MachineSyntax syntax;
  private final MachineDraft draft;
  private final Map<String, String> aliases = new HashMap<>();

  private MachineReader(MachineSyntax syntax, MachineDraft draft) {
    this.syntax = syntax;
    this.draft = draft;
  }

  public static Machine read(String text, MachineSyntax syntax, SymbolReader symbols) {
    MachineDraft draft = new MachineDraft(syntax);
    MachineGraph graph = new MachineGraph(syntax, new Remarks(symbols), draft);
    new GraphReader(new Remarks(symbols), graph).read(symbols.lines(text));
    graph.finish();
    MachineReader reader = new MachineReader(syntax, draft);
    draft.definitions.stream().toList().forEach(reader::define);
    return reader.machine();
  }

  /** Where they name no state, Q, q0 and F are the parts of the usual five-tuple. */
  private void define(MachineDraft.Definition definition) {
    Span name = definition.name();
    boolean free = !draft.uses(name);
    if (free && name.is("F") && draft.finalStates.isEmpty() && draft.finalLists.isEmpty()) {
      draft.finalLists.add(definition.state());
    } else if (free && Term.START_STATE_NAME.is(name) && draft.starts.isEmpty()) {
      draft.start(definition.state());
    } else if (free && draft.uses(definition.state()) && definition.state().isName()) {
      throw name.error("machines.line-expected", name.through(definition.state()).shown());
    } else if (!free || !(name.is("Q") || isPartition(definition.state()))) {
      String state = syntax.state(definition.state());
      String before = aliases.put(name.toString(), state);
      if (before != null && !before.equals(state)) {
        throw name.error("machines.named-twice", name.shown());
      }
    }
  }

  /** Several sets are a round of the minimisation, which is working. */
  private static boolean isPartition(Span text) {
    return text.startsWith("{") && text.indexOf("{", 1) > 0 && !text.contains("->");
  }

  private Machine machine() {
    Map<FiniteAutomaton.Move, Machine.Arc> arcs = new LinkedHashMap<>();
    for (WrittenMove written : draft.moves) {
      String from = state(written.from());
      Span end = written.to();
      // Braces after an arrow hold the states of the given automaton, whatever else has their
      // names.
      List<String> targets =
          named(end).filter(any -> !end.startsWith("{")).orElseGet(() -> syntax.targets(end));
      List<Symbol> labels = labels(written.label());
      for (Symbol label : labels) {
        for (String to : targets) {
          FiniteAutomaton.Move move = new FiniteAutomaton.Move(from, label, to);
          arcs.putIfAbsent(move, new Machine.Arc(move, written.from().place()));
          if (arcs.size() > MAX_MOVES) {
            throw written.from().error("machines.too-many-moves", MAX_MOVES);
          }
        }
      }
    }
    Map<String, Place> first = new LinkedHashMap<>();
    draft.starts.forEach(start -> first.putIfAbsent(state(start), start.place()));
    Machine drawn = new Machine(mentions(first), List.of(), List.copyOf(arcs.values()));

    Set<String> known = drawn.states().keySet();
    Map<String, Place> finals = new LinkedHashMap<>();
    draft.finalStates.forEach(last -> finals.putIfAbsent(state(last), last.place()));
    Set<String> seen = new HashSet<>();
    for (Span list : draft.finalLists) {
      if (seen.add(list.toString())) {
        listed(list, known).forEach(state -> finals.putIfAbsent(state, list.place()));
      }
    }
    return new Machine(drawn.starts(), mentions(finals), drawn.arcs());
  }

  private static List<Machine.Mention> mentions(Map<String, Place> states) {
    return states.entrySet().stream()
        .map(state -> new Machine.Mention(state.getKey(), state.getValue()))
        .toList();
  }

  private List<Symbol> labels(Span text) {
    Optional<Symbol> one = syntax.findLabel(text);
    return one.map(List::of)
        .orElseGet(() -> text.fields(",").stream().map(syntax::label).distinct().toList());
  }

  private String state(Span text) {
    String named = aliases.get(text.withoutTrailing(",;.").toString());
    return named != null ? named : syntax.state(text);
  }

  private Collection<String> listed(Span list, Set<String> known) {

    if (known.contains(list.toString())) {
      return List.of(list.toString());
    }
    if (Term.ALL_STATES.is(list) || Term.EACH.is(list)) {
      return known;
    }
    if (list.isEmpty() || Term.NOTHING.is(list)) {
      return List.of();
    }
    return named(list).orElseGet(() -> syntax.listed(list, known));
  }

  /** The states of a list that consists of names given to them. */
  private Optional<List<String>> named(Span list) {
    List<String> names =
        Brackets.parts(Brackets.inside(list.withoutTrailing(",;."))).stream()
            .map(Span::toString)
            .toList();
    return names.isEmpty() || !aliases.keySet().containsAll(names)
        ? Optional.empty()
        : Optional.of(names.stream().map(aliases::get).distinct().toList());
  }
}
