package parsemark.internal.checker.task.lrautomaton;

import static parsemark.internal.checker.task.Option.Trait.SHOWN;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.itemsets.AutomatonReader;
import parsemark.internal.checker.notation.itemsets.ItemList;
import parsemark.internal.checker.notation.itemsets.WrittenAutomaton;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.Convention;
import parsemark.internal.checker.task.Diagram;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Option;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.Shortcut;
import parsemark.internal.checker.task.Table;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.WorkedStep;
import parsemark.internal.checker.task.items.ItemTally;
import parsemark.internal.checker.task.items.LrConstruction;

/** Build the LR(0), the canonical LR(1) or the LALR(1) automaton. */
final class AutomatonTask implements Task<WrittenAutomaton> {
  static final Option<Boolean> TRANSITIONS = Option.flag("transitions", true, SHOWN);
  static final Option<Items> ITEMS = Option.oneOf("items.asked", Items.ALL, SHOWN);

  enum Items {
    ALL,
    KERNEL
  }

  private final LrConstruction construction;
  private final AutomatonReference reference;
  private final boolean transitions;
  private final List<Shortcut<WrittenAutomaton>> shortcuts =
      List.of(Shortcut.copy(this::startItemAlone));

  AutomatonTask(Analysis analysis, LrMethod method, Options options) {
    transitions = options.get(TRANSITIONS);
    boolean kernelOnly = options.get(ITEMS) == Items.KERNEL;
    construction =
        new LrConstruction(analysis, Notation.of(analysis.grammar()), method, kernelOnly);
    reference = new AutomatonReference(construction, analysis.automaton(method), transitions);
  }

  /** What the solution calls a reference state. */
  static String name(int state) {
    return "I" + state;
  }

  @Override
  public Set<Convention> conventions() {
    return Set.of(Convention.ADDED_RULE);
  }

  @Override
  public Message prompt() {
    String method = Options.spelling(construction.method);
    return Message.of("lr.prompt-" + method, construction.rule(construction.grammar.startRule()))
        .and(Message.of(construction.kernelOnly ? "lr.prompt-kernels" : "lr.prompt-all-items"))
        .and(Message.of(transitions ? "lr.prompt-transitions" : "lr.prompt-no-transitions"));
  }

  @Override
  public Form form() {
    return new Form.States(construction.lookaheads, transitions);
  }

  @Override
  public WrittenAutomaton read(String text) {
    return AutomatonReader.read(construction.notation, construction.lookaheads, text);
  }

  @Override
  public String write(WrittenAutomaton answer) {
    List<String> lines = new ArrayList<>();
    for (WrittenAutomaton.State state : answer.states()) {
      if (state.declared()) {
        lines.add(state.name() + ":");
        construction.lines(state.items(), any -> true).forEach(item -> lines.add("  " + item));
      }
    }
    answer.moves().forEach(move -> lines.add(text(answer, move)));
    return String.join("\n", lines);
  }

  private String text(WrittenAutomaton answer, WrittenAutomaton.Move move) {
    return construction.move(
        name(answer, move.source()), move.symbol(), name(answer, move.target()));
  }

  private static String name(WrittenAutomaton answer, int state) {
    return answer.states().get(state).name();
  }

  @Override
  public WrittenAutomaton solution() {
    List<WrittenAutomaton.State> states = new ArrayList<>();
    List<WrittenAutomaton.Move> moves = new ArrayList<>();
    for (int state = 0; state < reference.size(); state++) {
      ItemList items =
          ItemList.of(
              construction.kernelOnly ? reference.kernel(state).items : reference.items(state));
      states.add(new WrittenAutomaton.State(name(state), Place.START, true, items));
      for (Map.Entry<Symbol, Integer> move : reference.automaton.state(state).moves().entrySet()) {
        moves.add(new WrittenAutomaton.Move(state, move.getKey(), move.getValue(), Place.START));
      }
    }
    return new WrittenAutomaton(states, transitions ? moves : List.of());
  }

  /** The one item that the question gives. */
  private WrittenAutomaton startItemAlone() {
    ItemList items = ItemList.of(reference.kernel(0).items);
    return new WrittenAutomaton(
        List.of(new WrittenAutomaton.State(name(0), Place.START, true, items)), List.of());
  }

  @Override
  public void mark(WrittenAutomaton answer, Scorecard card) {
    new ItemTally(construction, card)
        .noteUnaskedLookaheads(answer.states().stream().map(WrittenAutomaton.State::items));
    if (!transitions && !answer.moves().isEmpty()) {
      card.remark(Message.of("lr.transitions-not-asked"));
    }
    new BestClosureTheory(construction, reference, transitions, answer, card).mark();
  }

  @Override
  public List<Shortcut<WrittenAutomaton>> shortcuts() {
    return shortcuts;
  }

  @Override
  public List<WorkedStep> working() {
    return new AutomatonWorking(construction).steps(reference);
  }

  @Override
  public Optional<Table> table(WrittenAutomaton answer) {
    List<List<String>> moves = new ArrayList<>();
    answer.states().forEach(state -> moves.add(new ArrayList<>()));
    answer.moves().forEach(move -> moves.get(move.source()).add(text(answer, move)));
    List<Message> header =
        Stream.of("lr.column-state", "lr.column-items", "lr.column-moves")
            .limit(answer.moves().isEmpty() ? 2 : 3)
            .map(Message::of)
            .toList();
    List<List<String>> rows = new ArrayList<>();
    for (WrittenAutomaton.State state : answer.states()) {
      String items = String.join("\n", construction.lines(state.items(), any -> true));
      rows.add(
          List.of(state.name(), items, String.join("\n", moves.get(rows.size())))
              .subList(0, header.size()));
    }
    return Optional.of(new Table(header, rows));
  }

  @Override
  public Optional<Diagram> diagram(WrittenAutomaton answer) {
    List<Diagram.Edge> edges =
        answer.moves().stream()
            .map(
                move ->
                    new Diagram.Edge(
                        name(answer, move.source()),
                        construction.symbol(move.symbol()).plain(),
                        name(answer, move.target()),
                        text(answer, move)))
            .toList();
    return Optional.of(new Diagram(answer.states().stream().map(this::node).toList(), edges));
  }

  private Diagram.Node node(WrittenAutomaton.State state) {
    Rule start = construction.grammar.startRule();
    Set<Item> items = state.items().items().keySet();
    return new Diagram.Node(
        state.name(),
        construction.lines(state.items(), construction::isKernel),
        construction.lines(state.items(), item -> !construction.isKernel(item)),
        items.contains(new Item(start, 0)),
        items.stream()
            .anyMatch(
                item ->
                    item.rule().equals(start)
                        && LrAutomaton.moveOf(construction.grammar, item).isEmpty()));
  }
}
