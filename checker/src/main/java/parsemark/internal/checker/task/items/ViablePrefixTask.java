package parsemark.internal.checker.task.items;

import static parsemark.internal.checker.task.Option.Trait.NAMES_NONTERMINALS;
import static parsemark.internal.checker.task.Option.Trait.REDRAWN;
import static parsemark.internal.checker.task.Option.Trait.REQUIRED;
import static parsemark.internal.checker.task.Option.Trait.SHOWN;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.itemsets.ItemList;
import parsemark.internal.checker.notation.itemsets.ItemListReader;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.notation.verdicts.Viability;
import parsemark.internal.checker.task.Convention;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Option;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Redraw;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.SetupException;
import parsemark.internal.checker.task.Shortcut;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.WorkedStep;
import parsemark.internal.checker.task.random.RandomStrings;

/** Decide whether a string is a viable prefix, and list the LR(0) items that are valid for it. */
final class ViablePrefixTask implements Task<ViablePrefixTask.Answer> {
  static final Option<List<String>> PREFIX =
      Option.text("prefix", Option.Type.TEXT, REQUIRED, SHOWN, REDRAWN, NAMES_NONTERMINALS);

  private static final int MAX_PREFIX = 1000;

  /** A verdict with its items. No items and no "yes" say that the prefix is not viable. */
  record Answer(boolean viable, ItemList items) {}

  private final LrConstruction construction;
  private final List<Symbol> prefix;

  /** The items valid for each beginning of the prefix, as long as there are any. */
  private final List<Map<Item, Set<Symbol>>> sets = new ArrayList<>();

  private final Map<Item, Set<Symbol>> start;
  private final List<Shortcut<Answer>> shortcuts;

  ViablePrefixTask(Analysis analysis, Options options) {
    construction =
        new LrConstruction(analysis, Notation.of(analysis.grammar()), LrMethod.LR0, false);
    SymbolReader symbols = construction.notation.symbols();
    prefix = options.read(PREFIX, text -> symbols.string(symbols.line(text), Context.RULE));
    if (prefix.size() > MAX_PREFIX) {
      throw new SetupException(Message.of("setup.long-prefix", prefix.size(), MAX_PREFIX));
    }
    Budget budget = Budget.forRequest("work.prefix");
    start = Map.of(new Item(construction.grammar.startRule(), 0), Set.of());
    shortcuts =
        List.of(
            Shortcut.blanket(() -> new Answer(true, construction.everything(start, true))),
            Shortcut.blanket(() -> new Answer(false, ItemList.of(Map.of()))));
    Map<Item, Set<Symbol>> kernel = start;
    while (!kernel.isEmpty()) {
      Map<Item, Set<Symbol>> closed = construction.closure().of(kernel, budget);
      budget.spendOnFacts(closed.size());
      sets.add(closed);
      kernel =
          isViable() ? Map.of() : construction.closure().moved(closed, prefix.get(sets.size() - 1));
    }
  }

  /** A prefix stays viable or not, and about as long. */
  static Redraw redraw(Subject original, Options options) {
    RandomStrings old = new RandomStrings(original.get(Subject.GRAMMAR));
    List<Symbol> was = old.read(options.get(PREFIX), Context.STACK);
    return (variant, hidden) -> {
      RandomStrings fresh = new RandomStrings(variant.get(Subject.GRAMMAR));
      return dice ->
          fresh
              .prefix(old.isViable(was), was.size(), dice)
              .map(prefix -> options.with(PREFIX, List.of(fresh.write(prefix))));
    };
  }

  private boolean isViable() {
    return sets.size() > prefix.size();
  }

  private Map<Item, Set<Symbol>> last() {
    return sets.get(sets.size() - 1);
  }

  @Override
  public Set<Convention> conventions() {
    return Set.of(Convention.ADDED_RULE);
  }

  @Override
  public Message prompt() {
    return Message.of(
        "lr.prompt-viable-prefix",
        construction.string(prefix),
        construction.rule(construction.grammar.startRule()));
  }

  @Override
  public Form form() {
    return new Form.Items(false, true);
  }

  @Override
  public Answer read(String text) {
    Notation notation = construction.notation;
    List<Span> lines = new ArrayList<>(notation.lines(text));
    Optional<Viability> verdict = Viability.takeFrom(lines, notation.items());
    boolean listed =
        verdict.isEmpty() || lines.stream().anyMatch(line -> !notation.remarks().isTitle(line));
    ItemList items = listed ? ItemListReader.read(notation, false, lines) : ItemList.of(List.of());
    if (verdict.isPresent() && !verdict.get().viable() && !items.isEmpty()) {
      throw verdict.get().text().error("states.no-with-items");
    }
    return new Answer(verdict.map(Viability::viable).orElse(!items.isEmpty()), items);
  }

  @Override
  public String write(Answer answer) {
    if (answer.items().isEmpty()) {
      return answer.viable() ? "yes" : "no";
    }
    return String.join("\n", construction.lines(answer.items(), any -> true));
  }

  @Override
  public Answer solution() {
    return new Answer(isViable(), ItemList.of(isViable() ? last() : Map.of()));
  }

  @Override
  public void mark(Answer answer, Scorecard card) {
    if (answer.viable() != isViable()) {
      card.fault(Finding.Type.WRONG, null, answer.viable() ? "yes" : "no", this::whyOtherVerdict)
          .at(Place.START);
    } else if (isViable()) {
      SeedOrigin origin = origin();
      ItemSetJudge.judgeAlone(
          new ItemTally(construction, card), answer.items(), last(), origin, null);
    } else {
      card.right(1);
    }
  }

  private SeedOrigin origin() {
    int length = prefix.size();
    return length == 0
        ? new Start()
        : new GotoOrigin(
            construction, sets.get(length - 1), prefix.get(length - 1), new Witness.Prefix(prefix));
  }

  private Explanation whyOtherVerdict() {
    Witness read = new Witness.Prefix(prefix.subList(0, sets.size() - 1));
    Message why =
        isViable()
            ? Message.of(
                "lr.is-viable",
                construction.string(prefix),
                construction.items(construction.kernel(last()).items))
            : Message.of("lr.not-viable", construction.string(prefix)).and(whereItStops());
    return Explanation.of(why).shownBy(read);
  }

  private Message whereItStops() {
    int read = sets.size() - 1;
    return Message.of(
        read == 0 ? "lr.stops-at-once" : "lr.stops",
        construction.string(prefix.subList(0, read)),
        construction.items(last()),
        construction.symbol(prefix.get(read)));
  }

  @Override
  public List<Shortcut<Answer>> shortcuts() {
    return shortcuts;
  }

  @Override
  public List<WorkedStep> working() {
    ClosureWorking working = new ClosureWorking(construction);
    List<WorkedStep> steps = new ArrayList<>();
    for (int read = 0; read < sets.size(); read++) {
      Message heading =
          Message.of("lr.working-prefix", construction.string(prefix.subList(0, read)));
      steps.add(working.closure(heading, construction.kernel(sets.get(read)).items));
    }
    if (!isViable()) {
      steps.add(
          new WorkedStep(
              Message.of("lr.not-viable", construction.string(prefix)), List.of(whereItStops())));
    }
    return steps;
  }

  /** The empty prefix has the items of the start state. */
  private final class Start implements SeedOrigin {
    @Override
    public Map<Item, Set<Symbol>> seeds() {
      return start;
    }

    @Override
    public Message whyMissing(ItemFact fact) {
      return Message.of("lr.start-item", construction.items(start));
    }

    @Override
    public Message whyExtra(ItemFact fact) {
      return whyMissing(fact);
    }

    @Override
    public Witness.Prefix prefix(ItemFact fact) {
      return new Witness.Prefix(List.of());
    }
  }
}
