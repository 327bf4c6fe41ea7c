package parsemark.internal.checker.analysis;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Grammar;

/**
 * Everything the engine knows of one grammar, each part computed when first asked for. It is safe
 * to share between threads. A part beyond the limits throws {@link TooLargeException}.
 */
public final class Analysis {
  private static final int MAX_TERMINALS = 5_000;
  private static final int MAX_NONTERMINALS = 5_000;
  private static final int MAX_SYMBOLS_IN_RULES = 50_000;

  private final Grammar grammar;
  private final Lazy<Deriving> nullable;
  private final Lazy<Deriving> generating;
  private final Lazy<Reachable> reachable;
  private final Lazy<FirstSets> first;
  private final Lazy<FollowSets> follow;
  private final Lazy<SelectSets> select;
  private final Lazy<Ll1Table> ll1Table;
  private final Lazy<List<SetDefinition>> setDefinitions =
      new Lazy<>(() -> SetDefinition.allOf(this));
  private final Lazy<Closure> lr0Closure;
  private final Lazy<Closure> lr1Closure;
  private final Map<LrMethod, LrParts> lr = new EnumMap<>(LrMethod.class);

  private record LrParts(
      Lazy<CodedAutomaton> coded,
      Lazy<LrAutomaton> automaton,
      Lazy<LrTable> table,
      Lazy<Integer> conflicts) {}

  public Analysis(Grammar grammar) {
    limit(grammar.rules().size(), Grammar.MAX_RULES, "work.too-many-rules");
    limit(grammar.terminals().size(), MAX_TERMINALS, "work.too-many-terminals");
    limit(grammar.nonterminals().size(), MAX_NONTERMINALS, "work.too-many-nonterminals");
    limit(
        grammar.rules().stream().mapToInt(rule -> rule.right().size()).sum(),
        MAX_SYMBOLS_IN_RULES,
        "work.too-many-symbols");
    this.grammar = grammar;
    nullable = new Lazy<>(() -> Deriving.nullable(grammar.rules()));
    generating = new Lazy<>(() -> Deriving.generating(grammar.rules()));
    reachable = new Lazy<>(() -> Reachable.of(grammar.start(), grammar.rules()));
    first = new Lazy<>(() -> FirstSets.of(grammar, grammar.rules(), nullable().symbols()));
    follow = new Lazy<>(() -> FollowSets.of(grammar, grammar.rules(), first()));
    select = new Lazy<>(() -> SelectSets.of(grammar, first(), follow()));
    ll1Table = new Lazy<>(() -> Ll1Table.of(select()));
    lr0Closure = new Lazy<>(() -> Closure.lr0(grammar));
    lr1Closure = new Lazy<>(() -> Closure.lr1(grammar, first()));

    Lazy<CodedAutomaton> lr0 = new Lazy<>(() -> CodedAutomaton.canonical(closure(false)));
    define(LrMethod.LR0, lr0);
    define(LrMethod.SLR1, lr0, parts(LrMethod.LR0).automaton());
    define(LrMethod.LALR1, new Lazy<>(() -> withLookaheads(LrMethod.LALR1, closure(true))));
    define(LrMethod.LR1, new Lazy<>(() -> withLookaheads(LrMethod.LR1, closure(true))));
  }

  private CodedAutomaton withLookaheads(LrMethod method, Closure closure) {
    return method == LrMethod.LR1
        ? CodedAutomaton.canonical(closure)
        : parts(LrMethod.LR0).coded().get().withLookaheads(closure);
  }

  private static void limit(int count, int most, String key) {
    if (count > most) {
      throw new TooLargeException(Message.of(key, count, most));
    }
  }

  private void define(LrMethod method, Lazy<CodedAutomaton> coded) {
    define(method, coded, new Lazy<>(() -> coded.get().decode()));
  }

  private void define(LrMethod method, Lazy<CodedAutomaton> coded, Lazy<LrAutomaton> automaton) {
    Lazy<LrTable> table = new Lazy<>(() -> LrTable.of(grammar, method, automaton.get(), follow()));
    lr.put(
        method,
        new LrParts(
            coded, automaton, table, new Lazy<>(() -> coded.get().conflicts(method, follow()))));
  }

  private LrParts parts(LrMethod method) {
    return Objects.requireNonNull(lr.get(method));
  }

  public Grammar grammar() {
    return grammar;
  }

  public Deriving nullable() {
    return nullable.get();
  }

  public Deriving generating() {
    return generating.get();
  }

  public Reachable reachable() {
    return reachable.get();
  }

  /** Whether every nonterminal is generating and reachable. */
  public boolean isReduced() {
    int all = grammar.nonterminals().size();
    return generating().symbols().size() == all && reachable().symbols().size() == all;
  }

  public FirstSets first() {
    return first.get();
  }

  public FollowSets follow() {
    return follow.get();
  }

  public SelectSets select() {
    return select.get();
  }

  /** The right ways to compute the sets. The first is the one that this class goes by. */
  public List<SetDefinition> setDefinitions() {
    return setDefinitions.get();
  }

  public Ll1Table ll1Table() {
    return ll1Table.get();
  }

  public Closure closure(boolean withLookaheads) {
    return (withLookaheads ? lr1Closure : lr0Closure).get();
  }

  /** The automaton that the method's table is built on. LALR(1) numbers its states as LR(0). */
  public LrAutomaton automaton(LrMethod method) {
    return parts(method).automaton().get();
  }

  /** The LR(1) or LALR(1) automaton that other FIRST sets give. It is built anew each time. */
  public LrAutomaton automaton(LrMethod method, FirstSets first) {
    return withLookaheads(method, Closure.lr1(grammar, first)).decode();
  }

  /** The size of {@link #automaton(LrMethod)}, without listing its items. */
  public int stateCount(LrMethod method) {
    return parts(method).coded().get().size();
  }

  /** How many more states LR(1) has than LALR(1); the largest int if they are too many to count. */
  public int statesSavedByMerging() {
    try {
      return stateCount(LrMethod.LR1) - stateCount(LrMethod.LR0);
    } catch (TooLargeException tooMany) {
      return Integer.MAX_VALUE;
    }
  }

  public LrTable table(LrMethod method) {
    return parts(method).table().get();
  }

  /** The number of cells with more than one entry in the class's table. */
  public int conflicts(GrammarClass of) {
    return of.method()
        .map(method -> parts(method).conflicts().get())
        .orElseGet(() -> ll1Table().conflicts().size());
  }

  public boolean isIn(GrammarClass grammarClass) {
    return conflicts(grammarClass) == 0;
  }
}
