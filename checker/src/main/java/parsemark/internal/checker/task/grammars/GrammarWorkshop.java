package parsemark.internal.checker.task.grammars;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Earley;
import parsemark.internal.checker.analysis.LanguageComparison;
import parsemark.internal.checker.analysis.SpanTable;
import parsemark.internal.checker.explain.Formulas;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.task.nearmiss.Edit;
import parsemark.internal.checker.task.nearmiss.Example;
import parsemark.internal.checker.task.nearmiss.Site;
import parsemark.internal.checker.task.nearmiss.Workshop;

/**
 * The small edits to one student's grammar: another start symbol; a rule taken out, put in or given
 * another left side; a symbol taken out, put in, replaced or swapped with its neighbour.
 */
final class GrammarWorkshop implements Workshop<GrammarWorkshop.Sketch> {
  /** A forgotten rule is looked for only in a sentence of at most this length. */
  private static final int MAX_SENTENCE = 24;

  private static final int MAX_RIGHT_SIDE = 9;

  /** How many symbols of a forgotten rule may vanish in the sentence that shows it missing. */
  private static final int MAX_VANISHING = 2;

  /** A grammar in numbers. Each rule is its left side and then its right side. */
  static final class Sketch {
    private final int start;
    private final int[][] rules;

    private Sketch(int start, int[][] rules) {
      this.start = start;
      this.rules = rules;
    }

    /** With this rule at the index, which may be one past the last. */
    private Sketch with(int index, int[] rule) {
      int[][] changed = Arrays.copyOf(rules, Math.max(rules.length, index + 1));
      changed[index] = rule;
      return new Sketch(start, changed);
    }

    private Sketch without(int index) {
      int[][] fewer = Arrays.copyOf(rules, rules.length - 1);
      System.arraycopy(rules, index + 1, fewer, index, fewer.length - index);
      return new Sketch(start, fewer);
    }
  }

  private final Grammar answer;
  private final TargetLanguage target;
  private final ToDoubleFunction<Grammar> merit;
  private final Formulas formulas;

  /** The nonterminals come first. */
  private final List<Symbol> symbols;

  private final Map<Symbol, Integer> numbers = new HashMap<>();
  private final Map<Example, int[]> inputs = new HashMap<>();
  private final int nonterminals;

  GrammarWorkshop(Grammar answer, TargetLanguage target, ToDoubleFunction<Grammar> merit) {
    this.answer = answer;
    this.target = target;
    this.merit = merit;
    formulas = Notation.of(answer).writer().formulas();
    nonterminals = answer.nonterminals().size();
    symbols =
        Stream.of(answer.nonterminals(), answer.terminals(), target.terminals())
            .flatMap(List::stream)
            .distinct()
            .toList();
    symbols.forEach(symbol -> numbers.put(symbol, numbers.size()));
  }

  Sketch answer() {
    return new Sketch(
        number(answer.start()),
        LanguageComparison.languageRules(answer).stream()
            .map(rule -> coded(Stream.concat(Stream.of(rule.left()), rule.right().stream())))
            .toArray(int[][]::new));
  }

  Grammar grammar(Sketch sketch) {
    return new Grammar(rules(sketch), symbols.get(sketch.start), answer.conventions());
  }

  private List<Rule> rules(Sketch sketch) {
    return Stream.of(sketch.rules).map(this::rule).toList();
  }

  private Rule rule(int[] coded) {
    return new Rule(
        symbols.get(coded[0]), IntStream.of(coded).skip(1).mapToObj(symbols::get).toList());
  }

  private int number(Symbol symbol) {
    return Objects.requireNonNull(numbers.get(symbol));
  }

  private int[] coded(Stream<Symbol> string) {
    return string.mapToInt(this::number).toArray();
  }

  private int[] input(Example example) {
    return inputs.computeIfAbsent(example, unused -> coded(example.string().stream()));
  }

  @Override
  public int size(Sketch sketch) {
    return Stream.of(sketch.rules).mapToInt(rule -> rule.length).sum();
  }

  @Override
  public List<Example> samples() {
    return target.samples();
  }

  @Override
  public Optional<Example> counterexample(Sketch sketch, Budget budget) {
    return target.counterexample(grammar(sketch), budget);
  }

  @Override
  public double merit(Sketch sketch, Budget budget) {
    budget.spend(100L * size(sketch));
    return budget.covering(() -> merit.applyAsDouble(grammar(sketch)));
  }

  /** A sentence that is not derived counts for the share of it that can be read. */
  @Override
  public ToDoubleFunction<Example> trial(Sketch sketch, Budget budget) {
    return example -> {
      int[] input = input(example);
      if (input.length > SpanTable.MAX_LENGTH) {
        budget.spend(50L * size(sketch));
        Earley parser = new Earley(symbols.get(sketch.start), rules(sketch));
        return parser.accepts(example.string(), budget) == example.inLanguage() ? 1 : 0;
      }
      SpanTable table = new SpanTable(sketch.rules, symbols.size(), input, budget);
      if (table.derives(sketch.start, 0, input.length) == example.inLanguage()) {
        return 1;
      }
      return example.inLanguage() ? table.readable(sketch.start) / (2.0 * input.length + 1) : 0;
    };
  }

  @Override
  public Stream<Edit<Sketch>> edits(Sketch sketch, Example failed, Budget budget) {
    Stream<Edit<Sketch>> starts =
        IntStream.range(0, nonterminals)
            .filter(start -> start != sketch.start)
            .mapToObj(
                start ->
                    new Edit<>(new Sketch(start, sketch.rules), () -> site("start", sketch.start)));
    Stream<Edit<Sketch>> removals = failed.inLanguage() ? Stream.empty() : prunings(sketch);
    Stream<Edit<Sketch>> emptyRules =
        IntStream.range(0, failed.inLanguage() ? nonterminals : 0)
            .mapToObj(left -> added(sketch, new int[] {left}));
    Stream<Edit<Sketch>> changes =
        IntStream.range(0, sketch.rules.length)
            .boxed()
            .flatMap(r -> changes(sketch, r, 1, sketch.rules[r].length));
    Stream<Edit<Sketch>> otherLefts =
        IntStream.range(0, sketch.rules.length).boxed().flatMap(r -> changes(sketch, r, 0, 0));
    boolean lacking = failed.inLanguage() && failed.string().size() <= MAX_SENTENCE;
    Stream<Edit<Sketch>> forgotten =
        IntStream.rangeClosed(0, lacking ? failed.string().size() : -1)
            .boxed()
            .flatMap(length -> forgotten(sketch, input(failed), length, budget));
    return Stream.of(starts, removals, emptyRules, changes, forgotten, otherLefts)
        .reduce(Stream.empty(), Stream::concat)
        .peek(edit -> budget.spend(10 + sketch.rules.length / 8 + edit.size()));
  }

  @Override
  public Stream<Edit<Sketch>> prunings(Sketch sketch) {
    return IntStream.range(0, sketch.rules.length)
        .mapToObj(r -> new Edit<>(sketch.without(r), () -> site("surplus", sketch.rules[r])));
  }

  /** The changes to one rule at these positions, of which 0 is its left side. */
  private Stream<Edit<Sketch>> changes(Sketch sketch, int index, int first, int last) {
    int[] rule = sketch.rules[index];
    return IntStream.rangeClosed(first, last)
        .boxed()
        .flatMap(at -> changesAt(rule, at))
        .filter(changed -> !Arrays.equals(changed, rule))
        .map(changed -> new Edit<>(sketch.with(index, changed), () -> site("wrong", rule)));
  }

  private Stream<int[]> changesAt(int[] rule, int at) {
    if (at == 0) {
      return IntStream.range(0, nonterminals).mapToObj(left -> spliced(rule, 0, 1, left));
    }
    Stream<int[]> longer =
        IntStream.range(0, symbols.size()).mapToObj(s -> spliced(rule, at, 0, s));
    if (at == rule.length) {
      return longer;
    }
    Stream<int[]> shorterOrSwapped =
        at + 1 < rule.length
            ? Stream.of(spliced(rule, at, 1), spliced(rule, at, 2, rule[at + 1], rule[at]))
            : Stream.<int[]>of(spliced(rule, at, 1));
    Stream<int[]> other = IntStream.range(0, symbols.size()).mapToObj(s -> spliced(rule, at, 1, s));
    return Stream.concat(Stream.concat(shorterOrSwapped, other), longer);
  }

  private static int[] spliced(int[] rule, int at, int removed, int... inserted) {
    int[] result = Arrays.copyOf(rule, rule.length - removed + inserted.length);
    System.arraycopy(inserted, 0, result, at, inserted.length);
    System.arraycopy(rule, at + removed, result, at + inserted.length, rule.length - at - removed);
    return result;
  }

  /**
   * The rules that give the sentence by deriving so many of its symbols. Where a nonterminal would
   * have to derive that stretch, they are all the right sides that do.
   */
  private Stream<Edit<Sketch>> forgotten(Sketch sketch, int[] input, int length, Budget budget) {
    SpanTable table = new SpanTable(sketch.rules, symbols.size(), input, budget);
    List<int[]> found = new ArrayList<>();
    for (int from = 0; from + length <= input.length; from++) {
      int[] stretch = Arrays.copyOfRange(input, from, from + length);
      for (int left = 0; left < nonterminals; left++) {
        int[][] more = sketch.with(sketch.rules.length, spliced(stretch, 0, 0, left)).rules;
        if (new SpanTable(more, symbols.size(), input, budget)
            .derives(sketch.start, 0, input.length)) {
          extend(new int[] {left}, table, from, from + length, MAX_VANISHING, found, budget);
        }
      }
    }
    found.sort((one, other) -> one.length - other.length);
    return found.stream().map(rule -> added(sketch, rule));
  }

  private void extend(
      int[] rule,
      SpanTable table,
      int from,
      int to,
      int vanishing,
      List<int[]> found,
      Budget budget) {
    budget.spend(10 + symbols.size() * (to - from + 1L) / 4);
    if (from == to && rule.length > 1) {
      found.add(rule);
    }
    for (int symbol = 0; symbol < symbols.size() && rule.length <= MAX_RIGHT_SIDE; symbol++) {
      for (int end = vanishing > 0 ? from : from + 1; end <= to; end++) {
        if (table.derives(symbol, from, end)) {
          int[] longer = spliced(rule, rule.length, 0, symbol);
          extend(longer, table, end, to, end == from ? vanishing - 1 : vanishing, found, budget);
        }
      }
    }
  }

  private Edit<Sketch> added(Sketch sketch, int[] rule) {
    return new Edit<>(
        sketch.with(sketch.rules.length, rule), rule.length, 1, () -> site("lacking", rule[0]));
  }

  private Site site(String what, int nonterminal) {
    Symbol symbol = symbols.get(nonterminal);
    return new Site(symbol.name(), null, formulas.say("nearmiss.grammar." + what, symbol));
  }

  private Site site(String what, int[] coded) {
    Rule rule = rule(coded);
    return new Site(rule.left().name(), null, formulas.say("nearmiss.grammar." + what, rule));
  }
}
