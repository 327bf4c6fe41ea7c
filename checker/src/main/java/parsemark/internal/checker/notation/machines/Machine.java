package parsemark.internal.checker.notation.machines;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.UnreadableException;

/** A finite automaton as it was written: it may lack a start state, or name several. */
public record Machine(List<Mention> starts, List<Mention> finals, List<Arc> arcs) {
  /** A state, in its plain spelling, and where it was named. */
  public record Mention(String state, Place place) {}

  public record Arc(FiniteAutomaton.Move move, Place place) {}

  public static Machine of(FiniteAutomaton automaton) {
    return new Machine(
        List.of(new Mention(automaton.start(), Place.START)),
        automaton.finals().stream().map(state -> new Mention(state, Place.START)).toList(),
        automaton.moves().stream().map(move -> new Arc(move, Place.START)).toList());
  }

  /** Every state with the place where it first stands, the start first. */
  public Map<String, Place> states() {
    Map<String, Place> states = new LinkedHashMap<>();
    starts.forEach(start -> states.putIfAbsent(start.state(), start.place()));
    for (Arc arc : arcs) {
      states.putIfAbsent(arc.move().from(), arc.place());
      states.putIfAbsent(arc.move().to(), arc.place());
    }
    finals.forEach(last -> states.putIfAbsent(last.state(), last.place()));
    return states;
  }

  /** The automaton, which must name exactly one start state. */
  public FiniteAutomaton complete() {
    if (starts.size() != 1) {
      throw starts.isEmpty()
          ? new UnreadableException(Place.START, Message.of("machines.no-start"))
          : new UnreadableException(starts.get(1).place(), Message.of("machines.second-start"));
    }
    return new FiniteAutomaton(
        starts.get(0).state(),
        finals.stream().map(Mention::state).toList(),
        arcs.stream().map(Arc::move).toList());
  }

  public String write(PlainWriter writer) {
    return Stream.of(
            starts.stream().map(start -> "start: " + start.state()),
            finals.stream().map(last -> "final: " + last.state()),
            arcs.stream().map(arc -> write(arc.move(), writer)))
        .flatMap(lines -> lines)
        .collect(Collectors.joining("\n"));
  }

  public static String write(FiniteAutomaton.Move move, PlainWriter writer) {
    return move.from() + " --" + writer.symbol(move.on()) + "--> " + move.to();
  }
}
