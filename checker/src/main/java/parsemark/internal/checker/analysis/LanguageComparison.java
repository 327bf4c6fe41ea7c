package parsemark.internal.checker.analysis;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/**
 * How the languages of two grammars compare. Equivalence is undecidable, so this looks at every
 * string up to the length that its budget reaches, then at sampled longer ones, and then at
 * sentences that repeat one recursion many times.
 *
 * @param difference a string in only one of the languages, a shortest if found exhaustively
 * @param exhaustiveUpTo the length up to which no string was left out; {@link #ALL} when proved
 * @param samples how many longer sentences were tried
 */
public record LanguageComparison(@Nullable Difference difference, int exhaustiveUpTo, int samples) {
  public static final int ALL = Integer.MAX_VALUE;

  private static final int MAX_DEPTH = 40;
  private static final int MAX_LENGTH = 200;
  private static final int SAMPLE_ROUNDS = 12;
  private static final int FIRST_FAR = 16;
  private static final int MAX_FAR_LENGTH = 2000;
  private static final long STEPS_PER_PHASE = 6_000_000;
  private static final long STEPS_PER_QUICK_PHASE = 150_000;

  /** What a request pays for a comparison. It is fixed, so that a refusal tells nothing of it. */
  public static final long PRICE = 2 * STEPS_PER_PHASE;

  public static final LanguageComparison PROVED = new LanguageComparison(null, ALL, 0);

  /** What the string of a {@link Difference} is. */
  public enum Evidence {
    SENTENCE,
    /** The first symbols of a sentence that is too long to write. */
    BEGINNING,
    /** A terminal of which the one language's sentences hold any number, and the other's do not. */
    UNBOUNDED
  }

  /** What just one grammar derives. */
  public record Difference(List<Symbol> string, Evidence evidence, boolean inFirst) {}

  /** The rules without end markers: where the input ends is no part of a language. */
  public static List<Rule> languageRules(Grammar grammar) {
    return grammar.rules().stream()
        .map(
            rule ->
                new Rule(
                    rule.left(), rule.right().stream().filter(s -> !s.equals(Symbol.END)).toList()))
        .toList();
  }

  /** The thorough comparison. The caller pays its {@link #PRICE}. */
  public static LanguageComparison of(Grammar first, Grammar second) {
    return of(first, second, STEPS_PER_PHASE);
  }

  /** A comparison that looks less far, for a grammar whose verdict does not hang on it. */
  public static LanguageComparison quick(Grammar first, Grammar second, Budget budget) {
    LanguageComparison comparison = of(first, second, STEPS_PER_QUICK_PHASE);
    boolean early = comparison.difference != null && comparison.samples == 0;
    budget.spend(early ? STEPS_PER_QUICK_PHASE / 3 : 4 * STEPS_PER_QUICK_PHASE);
    return comparison;
  }

  private static LanguageComparison of(Grammar first, Grammar second, long steps) {
    if (Renaming.relates(first, second)) {
      return PROVED;
    }
    Language one = new Language(first);
    Language other = new Language(second);
    return new Search(one, other, steps)
        .run()
        .or(open -> open.sampling(one, other, true, steps))
        .or(open -> open.sampling(other, one, false, steps))
        .or(open -> open.pumping(other, one, false, steps))
        .or(open -> open.pumping(one, other, true, steps))
        .or(open -> open.counting(one, other, steps / 3));
  }

  private LanguageComparison or(UnaryOperator<LanguageComparison> further) {
    return difference != null || exhaustiveUpTo == ALL ? this : further.apply(this);
  }

  /**
   * Tries each recursion of one language on the other: any number of times up to what the other's
   * rules could count one by one, and then twice as often again and again.
   */
  private LanguageComparison pumping(Language from, Language on, boolean inFirst, long steps) {
    int countable =
        on.rules.size() + on.rules.stream().mapToInt(r -> r.right().size()).max().orElse(0);
    IntStream each = IntStream.rangeClosed(2, countable);
    IntStream doubled =
        IntStream.iterate(FIRST_FAR, times -> times < MAX_FAR_LENGTH, times -> 2 * times);
    return pumping(from, on, inFirst, each.toArray(), steps / 3)
        .or(open -> open.pumping(from, on, inFirst, doubled.toArray(), steps / 6));
  }

  private LanguageComparison pumping(
      Language from, Language on, boolean inFirst, int[] repetitions, long steps) {
    Budget budget = new Budget("work.search", steps);
    int tried = 0;
    try {
      Recursions recursions = from.recursions(budget);
      for (int times : repetitions) {
        for (Recursions.Cycle cycle : recursions.cycles()) {
          List<Symbol> sentence =
              recursions.sentence(cycle, times, MAX_FAR_LENGTH).orElse(List.of());
          if (sentence.size() > exhaustiveUpTo) {
            if (!on.parser.accepts(sentence, budget)) {
              return with(new Difference(sentence, Evidence.SENTENCE, inFirst), tried + 1);
            }
            tried++;
          }
        }
      }
      return with(null, tried);
    } catch (TooLargeException spent) {
      return with(null, tried);
    }
  }

  /** Whether a language has sentences with any number of a terminal can be decided exactly. */
  private LanguageComparison counting(Language one, Language other, long steps) {
    Budget budget = new Budget("work.search", steps);
    try {
      Set<Symbol> inOne = one.recursions(budget).unbounded();
      Set<Symbol> inOther = other.recursions(budget).unbounded();
      return Stream.concat(inOther.stream(), inOne.stream())
          .filter(terminal -> inOne.contains(terminal) != inOther.contains(terminal))
          .findFirst()
          .map(t -> with(new Difference(List.of(t), Evidence.UNBOUNDED, inOne.contains(t)), 0))
          .orElse(this);
    } catch (TooLargeException spent) {
      return this;
    }
  }

  private LanguageComparison with(@Nullable Difference found, int moreSamples) {
    return new LanguageComparison(found, exhaustiveUpTo, samples + moreSamples);
  }

  /** Tries sentences of one language on the other: each rule in turn, in ever longer sentences. */
  private LanguageComparison sampling(Language from, Language on, boolean inFirst, long steps) {
    Budget budget = new Budget("work.search", steps);
    Sentences sentences = new Sentences(from.start, from.rules);
    Random random = new Random(1);
    Set<List<Symbol>> tried = new HashSet<>();
    Difference found = null;
    try {
      for (int round = 0; round < SAMPLE_ROUNDS && found == null; round++) {
        for (Rule rule : sentences.usefulRules()) {
          budget.spend(200L * (1 + round * round));
          List<Symbol> sentence =
              sentences
                  .using(rule, round * round, round == 1 ? MAX_FAR_LENGTH : MAX_LENGTH, random)
                  .orElse(List.of());
          boolean shorter = found == null || sentence.size() < found.string().size();
          if (shorter && sentence.size() > exhaustiveUpTo && !tried.contains(sentence)) {
            if (!on.parser.accepts(sentence, budget)) {
              found = new Difference(sentence, Evidence.SENTENCE, inFirst);
            }
            tried.add(sentence);
          }
        }
      }
    } catch (TooLargeException spent) {
      return with(found, tried.size());
    }
    return with(found, tried.size());
  }

  private static final class Language {
    final Symbol start;
    final List<Rule> rules;
    final Earley parser;
    final ShortestStrings shortest;

    Language(Grammar grammar) {
      start = grammar.start();
      rules = languageRules(grammar);
      parser = new Earley(start, rules);
      shortest = new ShortestStrings(rules);
    }

    Recursions recursions(Budget budget) {
      return new Recursions(
          start, UsefulRules.reachable(start, UsefulRules.generating(rules)), budget);
    }
  }

  /** Walks all prefixes that both languages share, shortest first, with both parsers in step. */
  private static final class Search {
    private record Pair(Earley.Column one, Earley.Column other) {}

    private final Budget budget;
    private final Language one;
    private final Language other;
    private final PrefixParser oneParser;
    private final PrefixParser otherParser;
    private final Set<Pair> seen = new HashSet<>();
    private @Nullable Difference best;
    private int bestLength = ALL;

    Search(Language one, Language other, long steps) {
      budget = new Budget("work.search", steps);
      this.one = one;
      this.other = other;
      oneParser = new PrefixParser(one.parser, one.shortest, budget);
      otherParser = new PrefixParser(other.parser, other.shortest, budget);
    }

    LanguageComparison run() {
      Map<Pair, List<Symbol>> level =
          Map.of(new Pair(oneParser.first(), otherParser.first()), List.of());
      int depth = 0;
      try {
        while (!level.isEmpty() && depth <= MAX_DEPTH && depth < bestLength) {
          Map<Pair, List<Symbol>> deeper = new LinkedHashMap<>();
          level.forEach((pair, prefix) -> visit(pair, prefix, deeper));
          level = deeper;
          depth++;
        }
      } catch (TooLargeException spent) {
        return new LanguageComparison(best, depth - 1, 0);
      }
      return new LanguageComparison(best, level.isEmpty() ? ALL : depth - 1, 0);
    }

    private void visit(Pair pair, List<Symbol> prefix, Map<Pair, List<Symbol>> deeper) {
      boolean inOne = pair.one().sentence != null;
      if (inOne != (pair.other().sentence != null)) {
        offer(prefix, List.of(), inOne);
      }
      Set<Symbol> ahead = new LinkedHashSet<>(pair.one().waiting.keySet());
      ahead.addAll(pair.other().waiting.keySet());
      ahead.removeIf(Symbol::isNonterminal);
      for (Symbol terminal : ahead) {
        List<Symbol> longer = Stream.concat(prefix.stream(), Stream.of(terminal)).toList();
        Pair next =
            new Pair(
                oneParser.next(pair.one(), terminal), otherParser.next(pair.other(), terminal));
        if (!pair.other().waiting.containsKey(terminal)) {
          offer(longer, oneParser.completion(next.one()), true);
        } else if (!pair.one().waiting.containsKey(terminal)) {
          offer(longer, otherParser.completion(next.other()), false);
        } else if (seen.add(next)) {
          deeper.put(next, longer);
        }
      }
    }

    private void offer(List<Symbol> prefix, List<Symbol> completion, boolean inFirst) {
      ShortestStrings shortest = (inFirst ? one : other).shortest;
      int length = prefix.size() + shortest.length(completion);
      if (length < bestLength) {
        bestLength = length;
        Optional<List<Symbol>> rest = shortest.of(completion, MAX_LENGTH);
        List<Symbol> string =
            Stream.concat(prefix.stream(), rest.orElse(List.of()).stream()).toList();
        best =
            new Difference(
                string, rest.isPresent() ? Evidence.SENTENCE : Evidence.BEGINNING, inFirst);
      }
    }
  }
}
