package parsemark.internal.checker.task.items;

import static parsemark.internal.checker.task.Option.Trait.NAMES_NONTERMINALS;
import static parsemark.internal.checker.task.Option.Trait.REDRAWN;
import static parsemark.internal.checker.task.Option.Trait.REQUIRED;
import static parsemark.internal.checker.task.Option.Trait.SHOWN;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.FirstSets;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.explain.Argument.Series;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.itemsets.ItemList;
import parsemark.internal.checker.notation.itemsets.ItemListReader;
import parsemark.internal.checker.notation.shape.WrittenItem;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.task.Convention;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Option;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.SetupException;
import parsemark.internal.checker.task.Shortcut;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.Work;
import parsemark.internal.checker.task.WorkedStep;

/** Compute the closure of given items or, with a symbol, goto of that closure. */
final class ClosureTask implements Task<ItemList> {
  static final Option<List<String>> ITEMS =
      Option.text("items", Option.Type.LINES, REQUIRED, SHOWN, REDRAWN, NAMES_NONTERMINALS);
  static final Option<List<String>> SYMBOL =
      Option.text("symbol", Option.Type.TEXT, REQUIRED, SHOWN, REDRAWN);

  /** A student's closure of some items. */
  record Closed(Map<Item, Set<Symbol>> given, Map<Item, Set<Symbol>> items) {}

  static final Work<Closed> CLOSURE = Work.fromAbove("closure");

  private final LrConstruction construction;
  private final Map<Item, Set<Symbol>> given;
  private final Map<Item, Set<Symbol>> closed;
  private final @Nullable Symbol symbol;
  private final Map<Item, Set<Symbol>> seeds;
  private final Map<Item, Set<Symbol>> result;
  private final List<Shortcut<ItemList>> shortcuts;

  static ClosureTask closure(Analysis analysis, Options options) {
    return new ClosureTask(analysis, options, false);
  }

  static ClosureTask goTo(Analysis analysis, Options options) {
    return new ClosureTask(analysis, options, true);
  }

  private ClosureTask(Analysis analysis, Options options, boolean moves) {
    Notation notation = Notation.of(analysis.grammar());
    List<WrittenItem> items = readItems(notation, options);
    construction = new LrConstruction(analysis, notation, methodOf(items), false);
    items.forEach(item -> check(item, construction));
    given = construction.normal(ItemList.of(items).items());
    symbol = moves ? readSymbol(notation.symbols(), options) : null;

    Budget budget = Budget.forRequest("work.closure");
    closed = construction.closure().of(given, budget);
    seeds = symbol == null ? given : construction.closure().moved(closed, symbol);
    result = symbol == null ? closed : construction.closure().of(seeds, budget);
    shortcuts =
        List.of(
            Shortcut.copy(() -> ItemList.of(given)),
            Shortcut.blanket(() -> construction.everything(given, true)),
            Shortcut.blanket(() -> construction.everything(given, false)),
            Shortcut.blanket(() -> ItemList.of(Map.of())));
  }

  /** Whether a comma starts lookaheads or is a terminal shows in which reading gives a rule. */
  static List<WrittenItem> readItems(Notation notation, Options options) {
    List<WrittenItem> items =
        options
            .readEach(
                ITEMS,
                text -> {
                  Span line = notation.symbols().line(text);
                  List<WrittenItem> plain = notation.items().items(line, false);
                  return plain.stream().allMatch(item -> notation.grammar().has(item.item().rule()))
                      ? plain
                      : notation.items().items(line, true);
                })
            .stream()
            .flatMap(List::stream)
            .toList();
    if (items.isEmpty()) {
      throw new SetupException(Message.of("setup.no-items"));
    }
    return items;
  }

  static LrMethod methodOf(List<WrittenItem> items) {
    return items.stream().anyMatch(item -> !item.lookaheads().isEmpty())
        ? LrMethod.LR1
        : LrMethod.LR0;
  }

  private static void check(WrittenItem item, LrConstruction construction) {
    Formula text =
        construction.formulas.of(Formula.Kind.ITEM, construction.notation.writer().item(item));
    if (!construction.grammar.has(item.item().rule())) {
      throw new SetupException(Message.of("setup.item-without-rule", text));
    }
    if (!item.hasDot()) {
      throw new SetupException(Message.of("setup.item-without-dot", text));
    }
    if (construction.hasLookaheads(item.item()) && item.lookaheads().isEmpty()) {
      throw new SetupException(Message.of("setup.item-without-lookahead", text));
    }
    if (!item.lookaheads().stream().allMatch(Symbol::isLookahead)) {
      throw new SetupException(Message.of("setup.bad-lookaheads", text));
    }
  }

  private static Symbol readSymbol(SymbolReader symbols, Options options) {
    Symbol symbol = options.read(SYMBOL, text -> symbols.symbol(symbols.line(text), Context.STACK));
    if (symbol.equals(Symbol.EMPTY)) {
      throw new SetupException(Message.of("setup.goto-on-empty"));
    }
    return symbol;
  }

  @Override
  public Set<Convention> conventions() {
    return Set.of(Convention.ADDED_RULE);
  }

  @Override
  public Message prompt() {
    Series items = construction.allItems(given);
    String method = construction.method.title();
    return symbol == null
        ? Message.of("lr.prompt-closure", method, items)
        : Message.of("lr.prompt-goto", method, items, construction.symbol(symbol));
  }

  @Override
  public Form form() {
    return new Form.Items(construction.lookaheads, false);
  }

  @Override
  public ItemList read(String text) {
    Notation notation = construction.notation;
    return ItemListReader.read(notation, construction.lookaheads, notation.lines(text));
  }

  @Override
  public String write(ItemList answer) {
    return answer.isEmpty() ? "{ }" : String.join("\n", construction.lines(answer, any -> true));
  }

  @Override
  public ItemList solution() {
    return ItemList.of(result);
  }

  @Override
  public void mark(ItemList answer, Scorecard card) {
    ItemTally tally = new ItemTally(construction, card);
    if (symbol == null) {
      ItemSetJudge set = ItemSetJudge.judgeAlone(tally, answer, result, new Given(), null);
      Map<Item, Set<Symbol>> own = construction.normal(answer.items());
      set.dropGuesses(own);
      card.handOn(CLOSURE, new Closed(given, own));
    } else {
      SeedOrigin origin = new GotoOrigin(construction, closed, symbol, null);
      ItemSetJudge.judgeAlone(tally, answer, result, origin, ownSeeds(tally, symbol));
    }
  }

  /** What goto gives from the student's closure of the same items, or from their FIRST sets. */
  private @Nullable Earlier<Map<Item, Set<Symbol>>> ownSeeds(ItemTally tally, Symbol over) {
    Earlier<FirstSets> first = tally.first;
    return tally
        .card
        .work()
        .answered(CLOSURE)
        .filter(own -> own.work().given().equals(given))
        .map(own -> own.giving(own.work().items()))
        .or(() -> Optional.ofNullable(first).map(own -> own.giving(tally.closureOf(given))))
        .map(own -> own.giving(construction.closure().moved(own.work(), over)))
        .orElse(null);
  }

  @Override
  public List<Shortcut<ItemList>> shortcuts() {
    return shortcuts;
  }

  @Override
  public List<WorkedStep> working() {
    ClosureWorking working = new ClosureWorking(construction);
    WorkedStep first = working.closure(Message.of("lr.working-closure"), given);
    return symbol == null
        ? List.of(first)
        : List.of(
            first,
            working.closure(Message.of("lr.working-goto", construction.symbol(symbol)), seeds));
  }

  /** A closure starts from the items of the question. */
  private final class Given implements SeedOrigin {
    @Override
    public Map<Item, Set<Symbol>> seeds() {
      return given;
    }

    @Override
    public Message whyMissing(ItemFact fact) {
      return Message.of("lr.given");
    }

    @Override
    public Message whyExtra(ItemFact fact) {
      return Message.of(fact.lookahead() == null ? "lr.not-given" : "lr.lookahead-not-given");
    }

    @Override
    public Witness.@Nullable Prefix prefix(ItemFact fact) {
      return null;
    }
  }
}
