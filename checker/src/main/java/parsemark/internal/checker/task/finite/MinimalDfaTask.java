package parsemark.internal.checker.task.finite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Minimisation;
import parsemark.internal.checker.analysis.Nfa;
import parsemark.internal.checker.analysis.SubsetDfa;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.machines.Machine;
import parsemark.internal.checker.notation.machines.NamedStates;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.task.Convention;
import parsemark.internal.checker.task.Fault;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.WorkedStep;

/** The minimal DFA, marked by behaviour: its language first, and then its size. */
final class MinimalDfaTask extends FiniteAutomatonTask {
  private static final int MAX_ROUNDS_SHOWN = 50;

  private final FiniteAutomaton given;
  private final SubsetConstruction subsets;
  private final Minimisation minimisation;
  private final FiniteAutomaton reference;

  static MinimalDfaTask on(FiniteAutomaton given) {
    return new MinimalDfaTask(given, new SymbolReader(given.alphabet(), Conventions.DEFAULT));
  }

  private MinimalDfaTask(FiniteAutomaton given, SymbolReader symbols) {
    super(
        new NamedStates(symbols), symbols, new PlainWriter(given.alphabet(), Conventions.DEFAULT));
    this.given = given;
    subsets = new SubsetConstruction(given, writer);
    minimisation = Minimisation.of(subsets.dfa, subsets.nfa, Budget.forRequest("work.minimising"));
    reference =
        subsets.dfa.quotient(
            subsets.nfa, state -> name(minimisation.blocks().get(state)), this::isDead);
  }

  private static String name(int block) {
    return "M" + block;
  }

  /** In the minimal automaton, the dead state is the one that is not final and is never left. */
  private boolean isDead(int state) {
    List<Integer> blocks = minimisation.blocks();
    return !subsets.nfa.accepts(subsets.dfa.states().get(state))
        && subsets.dfa.moves().get(state).stream()
            .map(blocks::get)
            .allMatch(blocks.get(state)::equals);
  }

  @Override
  public Set<Convention> conventions() {
    return Set.of(Convention.DEAD_STATE);
  }

  @Override
  public Message prompt() {
    return Message.of("finite.minimal-dfa.prompt");
  }

  @Override
  public Form form() {
    return moves(given.alphabet(), false);
  }

  @Override
  public Machine read(String text) {
    Machine machine = super.read(text);
    machine.complete();
    return machine;
  }

  @Override
  public Machine solution() {
    return Machine.of(reference);
  }

  @Override
  public void mark(Machine answer, Scorecard card) {
    if (!isDeterministic(answer, card)) {
      card.atMost(0);
      return;
    }
    FiniteAutomaton own = answer.complete();
    DistinguishingString found =
        DistinguishingString.between(own, reference, card.budget()).orElse(null);
    if (found != null) {
      Witness witness = found.witness(own, writer, card.budget());
      card.fault(
          Finding.Type.WRONG,
          null,
          writer.string(found.string()),
          () -> Explanation.of(withOversight(found.message(writer), own)).shownBy(witness));
      return;
    }
    card.right(1);
    judgeSize(own, answer.states(), card);
  }

  /**
   * A final state that is forgotten, or whose name is mistyped, is hard to see in a failing run.
   */
  private static Message withOversight(Message failure, FiniteAutomaton own) {
    Set<String> entered = new HashSet<>(List.of(own.start()));
    own.moves().forEach(move -> entered.add(move.to()));
    return own.finals().isEmpty()
        ? failure.and(Message.of("finite.minimal.no-final"))
        : own.finals().stream()
            .filter(state -> !entered.contains(state))
            .findFirst()
            .map(
                state ->
                    failure.and(Message.of("finite.minimal.final-apart", Formula.state(state))))
            .orElse(failure);
  }

  private boolean isDeterministic(Machine answer, Scorecard card) {
    Set<List<Object>> taken = new HashSet<>();
    boolean deterministic = true;
    for (Machine.Arc arc : answer.arcs()) {
      FiniteAutomaton.Move move = arc.move();
      if (!move.on().isTerminal() || !taken.add(List.of(move.from(), move.on()))) {
        String key = move.on().isTerminal() ? "finite.second-move" : "finite.not-a-letter";
        card.fault(
                Finding.Type.EXTRA,
                move.from(),
                Machine.write(move, writer),
                () -> writer.formulas().explain(key, Formula.state(move.from()), move.on()))
            .at(arc.place());
        deterministic = false;
      }
    }
    return deterministic;
  }

  /** Being minimal is one requirement, so every further surplus state follows from the first. */
  private void judgeSize(FiniteAutomaton own, Map<String, Place> states, Scorecard card) {
    Nfa machine = new Nfa(own);
    SubsetDfa reached = SubsetDfa.of(machine, given.alphabet(), card.budget());
    List<Integer> blocks = Minimisation.of(reached, machine, card.budget()).blocks();
    Map<String, Message> surplus = new LinkedHashMap<>();
    states
        .keySet()
        .forEach(
            state ->
                surplus.put(state, Message.of("finite.minimal.unreachable", Formula.state(state))));
    Map<Integer, String> firstOfBlock = new HashMap<>();
    for (int index = 0; index < blocks.size(); index++) {
      for (String state : reached.states().get(index)) {
        String twin = firstOfBlock.putIfAbsent(blocks.get(index), state);
        surplus.compute(
            state,
            (same, old) ->
                twin == null
                    ? null
                    : Message.of(
                        "finite.minimal.equivalent", Formula.state(twin), Formula.state(state)));
      }
    }
    List<Fault> faults = new ArrayList<>();
    surplus.forEach(
        (state, why) ->
            faults.add(
                card.fault(Finding.Type.EXTRA, state, null, () -> Explanation.of(why))
                    .at(states.get(state))));
    faults.stream().skip(1).forEach(fault -> fault.follows(faults.get(0)));
    card.right(faults.isEmpty() ? 1 : 0);
  }

  @Override
  public List<WorkedStep> working() {
    List<WorkedStep> steps = new ArrayList<>();
    WorkedStep dfa =
        new WorkedStep(
            Message.of("finite.working.subsets"),
            List.of(),
            table(Machine.of(subsets.reference())).orElse(null));
    steps.add(dfa);
    List<List<Integer>> rounds = minimisation.rounds();
    for (int round = 0; round < rounds.size(); round++) {
      boolean last = round == rounds.size() - 1;
      if (round < MAX_ROUNDS_SHOWN || last) {
        Message heading =
            Message.of(round == 0 ? "finite.working.first-round" : "finite.working.round", round);
        steps.add(new WorkedStep(heading, blocks(rounds.get(round), last)));
      }
    }
    return steps;
  }

  private List<Formula> blocks(List<Integer> blockOf, boolean named) {
    Map<Integer, List<String>> members = new TreeMap<>();
    for (int state = 0; state < blockOf.size(); state++) {
      members
          .computeIfAbsent(blockOf.get(state), unused -> new ArrayList<>())
          .add(NamedStates.set(subsets.dfa.states().get(state)));
    }
    return members.entrySet().stream()
        .map(
            block ->
                (named ? name(block.getKey()) + ": " : "") + String.join(" ", block.getValue()))
        .map(Formula::term)
        .toList();
  }
}
