package parsemark.internal.checker.task.finite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.machines.Machine;
import parsemark.internal.checker.notation.machines.NamedStates;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.task.Convention;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.Shortcut;
import parsemark.internal.checker.task.WorkedStep;

/** The minimal DFA, marked by behaviour: its language first, and then its size. */
final class MinimalDfaTask extends FiniteAutomatonTask {
  private static final int MAX_ROUNDS_SHOWN = 50;

  private final FiniteAutomaton given;
  private final SubsetConstruction subsets;
  private final RegularLanguage language;
  private final List<Shortcut<Machine>> shortcuts;

  static MinimalDfaTask on(FiniteAutomaton given) {
    return new MinimalDfaTask(given, new SymbolReader(given.alphabet(), Conventions.DEFAULT));
  }

  private MinimalDfaTask(FiniteAutomaton given, SymbolReader symbols) {
    super(
        new NamedStates(symbols), symbols, new PlainWriter(given.alphabet(), Conventions.DEFAULT));
    this.given = given;
    subsets = new SubsetConstruction(given, writer);
    language = new RegularLanguage(subsets);
    shortcuts = List.of(Shortcut.copy(() -> Machine.of(given)));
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
    return Machine.of(language.minimal());
  }

  @Override
  public List<Shortcut<Machine>> shortcuts() {
    return shortcuts;
  }

  @Override
  public void mark(Machine answer, Scorecard card) {
    new MinimalDfaJudge(given, language, writer, answer, card).judge();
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
    List<List<Integer>> rounds = language.minimisation.rounds();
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
                (named ? RegularLanguage.name(block.getKey()) + ": " : "")
                    + String.join(" ", block.getValue()))
        .map(Formula::term)
        .toList();
  }
}
