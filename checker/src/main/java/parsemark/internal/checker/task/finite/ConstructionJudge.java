package parsemark.internal.checker.task.finite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.machines.Machine;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.Fault;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Scorecard;

/**
 * Judges each state of an answer by what the method gives from that state. A state that a fault
 * brings in, or hides, is a consequence of that fault.
 */
final class ConstructionJudge {
  private final AutomatonConstruction method;
  private final PlainWriter writer;
  private final Machine answer;
  private final Scorecard card;
  private final Supplier<Optional<Witness>> failingInput;
  private final Set<String> reference;
  private final Map<String, Place> written;
  private final Map<String, Place> finals = new HashMap<>();
  private final Map<String, List<Machine.Arc>> arcsFrom;

  /** For a state in only one of the two automata, the fault that made it so. */
  private final Map<String, Fault> causes = new HashMap<>();

  private boolean faulted;

  ConstructionJudge(
      AutomatonConstruction method,
      PlainWriter writer,
      Machine answer,
      Scorecard card,
      Supplier<Optional<Witness>> failingInput) {
    this.method = method;
    this.writer = writer;
    this.answer = answer;
    this.card = card;
    this.failingInput = failingInput;
    reference = method.reference().states();
    written = answer.states();
    answer.finals().forEach(last -> finals.put(last.state(), last.place()));
    arcsFrom = answer.arcs().stream().collect(Collectors.groupingBy(arc -> arc.move().from()));
  }

  void judge() {
    judgeStart();
    for (String state : inOrderReached()) {
      judgeMoves(state);
      judgeFinal(state);
    }
    for (String state : reference) {
      if (!written.containsKey(state)) {
        judgeMoves(state);
        judgeFinal(state);
      }
    }
    FiniteAutomaton whole = method.reference();
    int facts = answer.starts().size() + answer.finals().size() + answer.arcs().size();
    card.atMost(facts / (1.0 + whole.finals().size() + whole.moves().size()));
  }

  private Set<String> inOrderReached() {
    Set<String> order = FiniteAutomatonTask.names(answer.starts());
    Deque<String> pending = new ArrayDeque<>(order);
    while (!pending.isEmpty()) {
      arcsFrom.getOrDefault(pending.remove(), List.of()).stream()
          .map(arc -> arc.move().to())
          .filter(order::add)
          .forEach(pending::add);
    }
    order.addAll(written.keySet());
    return order;
  }

  private void judgeStart() {
    String start = method.reference().start();
    for (Machine.Mention given : answer.starts()) {
      if (given.state().equals(start)) {
        card.right(1);
      } else {
        Fault fault =
            fault(Finding.Type.WRONG, given.state(), "start", method::whyStart).at(given.place());
        noteCause(given.state(), fault);
        noteCause(start, fault);
      }
    }
    if (answer.starts().isEmpty()) {
      noteCause(start, fault(Finding.Type.MISSING, null, "start", method::whyStart));
    }
  }

  private void judgeMoves(String state) {
    Set<FiniteAutomaton.Move> due = new LinkedHashSet<>(method.moves(state, card.budget()));
    List<Machine.Arc> unfounded = new ArrayList<>();
    for (Machine.Arc arc : arcsFrom.getOrDefault(state, List.of())) {
      if (due.remove(arc.move())) {
        founded(state, arc.move().to(), text(arc.move()), arc.place());
      } else if (!method.isOptional(arc.move(), card.budget())) {
        unfounded.add(arc);
      }
    }
    Map<Symbol, Deque<FiniteAutomaton.Move>> lacking =
        due.stream()
            .collect(
                Collectors.groupingBy(
                    FiniteAutomaton.Move::on,
                    LinkedHashMap::new,
                    Collectors.toCollection(ArrayDeque::new)));
    for (Machine.Arc arc : unfounded) {
      FiniteAutomaton.Move meant = lacking.getOrDefault(arc.move().on(), new ArrayDeque<>()).poll();
      Fault fault =
          meant == null
              ? fault(Finding.Type.EXTRA, state, text(arc.move()), () -> method.whyNot(arc.move()))
              : fault(
                  Finding.Type.WRONG, state, text(arc.move()), () -> replaced(arc.move(), meant));
      noteCause(arc.move().to(), fault.at(arc.place()));
      if (meant != null) {
        noteCause(meant.to(), fault);
      }
    }
    lacking.values().stream().flatMap(Deque::stream).forEach(this::missing);
  }

  private Explanation replaced(FiniteAutomaton.Move given, FiniteAutomaton.Move meant) {
    Explanation why = method.whyMove(meant);
    return Explanation.of(
            Message.of("finite.wrong-move", term(given), state(meant.to())).and(why.message()))
        .shownBy(why.witness());
  }

  private void missing(FiniteAutomaton.Move move) {
    Fault fault =
        fault(
                Finding.Type.MISSING,
                rowOf(move.from()),
                text(move),
                () -> {
                  Explanation why = method.whyMove(move);
                  return new Explanation(
                      Message.of("finite.missing-move", term(move)).and(why.message()),
                      why.misconception(),
                      why.witness());
                })
            .at(written.get(move.from()));
    // Every move out of, or into, a state that was never drawn goes back to one fault.
    Stream.of(move.from(), move.to())
        .filter(state -> !written.containsKey(state) && causes.containsKey(state))
        .findFirst()
        .map(causes::get)
        .ifPresent(fault::follows);
    noteCause(move.to(), fault);
  }

  private void judgeFinal(String state) {
    Place place = finals.get(state);
    if (method.isFinal(state) && place != null) {
      founded(state, state, "final", place);
    } else if (place != null || method.isFinal(state)) {
      Finding.Type type = place == null ? Finding.Type.MISSING : Finding.Type.EXTRA;
      Fault fault =
          fault(type, rowOf(state), "final", () -> method.whyFinal(state))
              .at(place == null ? written.get(state) : place);
      Fault cause = causes.get(state);
      if (cause != null && !written.containsKey(state)) {
        fault.follows(cause);
      }
    }
  }

  /** A fact that the method gives from this state is right, if the state itself belongs there. */
  private void founded(String state, String leadsTo, String element, Place place) {
    if (reference.contains(state)) {
      card.right(1);
    } else if (!method.isOptional(state)) {
      Fault fault =
          fault(
                  Finding.Type.EXTRA,
                  state,
                  element,
                  () -> Explanation.of("finite.stray-state", state(state)))
              .at(place);
      Fault cause = causes.get(state);
      if (cause != null) {
        fault.follows(cause);
      }
      noteCause(state, fault);
      noteCause(leadsTo, fault);
    }
  }

  private void noteCause(String state, Fault fault) {
    if (reference.contains(state) != written.containsKey(state)) {
      causes.putIfAbsent(state, fault);
    }
  }

  /** A row is shown even in a hint, so it never names a state that the student has not found. */
  private @Nullable String rowOf(String state) {
    return written.containsKey(state) ? state : null;
  }

  private Fault fault(
      Finding.Type type, @Nullable String row, String element, Supplier<Explanation> why) {
    // A failing input shows the whole automaton wrong, so it stands once, with the first fault.
    boolean first = !faulted;
    faulted = true;
    Fault fault =
        card.fault(
            type,
            row,
            element,
            () -> first ? failingInput.get().map(why.get()::shownBy).orElseGet(why) : why.get());
    return row != null && reference.contains(row) ? fault.inState(() -> row) : fault;
  }

  private Formula state(String name) {
    return writer.formulas().state(name);
  }

  private Formula term(FiniteAutomaton.Move move) {
    return writer.formulas().term(text(move));
  }

  private String text(FiniteAutomaton.Move move) {
    return Machine.write(move, writer);
  }
}
