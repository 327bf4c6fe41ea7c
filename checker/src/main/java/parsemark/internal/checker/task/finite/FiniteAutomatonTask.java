package parsemark.internal.checker.task.finite;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.machines.Machine;
import parsemark.internal.checker.notation.machines.MachineReader;
import parsemark.internal.checker.notation.machines.MachineSyntax;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.task.Diagram;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Table;
import parsemark.internal.checker.task.Task;

/** What the tasks whose answer is a finite automaton share. */
abstract class FiniteAutomatonTask implements Task<Machine> {
  private static final int MAX_CELLS = 10_000;

  final PlainWriter writer;
  private final MachineSyntax syntax;
  private final SymbolReader symbols;

  FiniteAutomatonTask(MachineSyntax syntax, SymbolReader symbols, PlainWriter writer) {
    this.syntax = syntax;
    this.symbols = symbols;
    this.writer = writer;
  }

  @Override
  public Machine read(String text) {
    return MachineReader.read(text, syntax, symbols);
  }

  @Override
  public String write(Machine answer) {
    return answer.write(writer);
  }

  Form moves(Collection<Symbol> labels, boolean statesAreItems) {
    return new Form.Moves(labels.stream().map(writer::symbol).toList(), statesAreItems);
  }

  @Override
  public Optional<Diagram> diagram(Machine answer) {
    Set<String> starts = names(answer.starts());
    Set<String> finals = names(answer.finals());
    return Optional.of(
        new Diagram(
            answer.states().keySet().stream()
                .map(
                    state ->
                        new Diagram.Node(
                            state,
                            List.of(),
                            List.of(),
                            starts.contains(state),
                            finals.contains(state)))
                .toList(),
            answer.arcs().stream()
                .map(Machine.Arc::move)
                .map(
                    move ->
                        new Diagram.Edge(
                            move.from(),
                            writer.symbol(move.on()),
                            move.to(),
                            Machine.write(move, writer)))
                .toList()));
  }

  /** A row per state, with an arrow at the start and a star at each final one. */
  @Override
  public Optional<Table> table(Machine answer) {
    if (answer.arcs().size() > MAX_CELLS) {
      return Optional.empty();
    }
    Map<String, Map<Symbol, String>> targets = new HashMap<>();
    Set<Symbol> labels = new LinkedHashSet<>();
    for (Machine.Arc arc : answer.arcs()) {
      labels.add(arc.move().on());
      targets
          .computeIfAbsent(arc.move().from(), unused -> new HashMap<>())
          .merge(arc.move().on(), arc.move().to(), (some, more) -> some + "\n" + more);
    }
    Set<String> states = answer.states().keySet();
    if ((long) states.size() * labels.size() > MAX_CELLS) {
      return Optional.empty();
    }
    List<Symbol> columns = labels.stream().sorted(writer.order()).toList();
    Set<String> starts = names(answer.starts());
    Set<String> finals = names(answer.finals());
    List<List<String>> rows = new ArrayList<>();
    for (String state : states) {
      Map<Symbol, String> row = targets.getOrDefault(state, Map.of());
      String marked =
          (starts.contains(state) ? "→ " : "") + (finals.contains(state) ? "* " : "") + state;
      rows.add(
          Stream.concat(Stream.of(marked), columns.stream().map(on -> row.getOrDefault(on, "")))
              .toList());
    }
    return Optional.of(
        new Table(
            Stream.concat(
                    Stream.of(Argument.Text.NONE), columns.stream().map(writer.formulas()::symbol))
                .toList(),
            rows));
  }

  static Set<String> names(List<Machine.Mention> mentions) {
    return mentions.stream()
        .map(Machine.Mention::state)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
