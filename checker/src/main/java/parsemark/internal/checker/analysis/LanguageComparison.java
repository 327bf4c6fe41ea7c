package parsemark.internal.checker.analysis;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/**
 * How the languages of two grammars compare. Equivalence is undecidable, so this looks at every
 * string up to the length that its budget reaches, and then at sampled longer ones.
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
  private static final long STEPS_PER_PHASE = 6_000_000;

  /**
   * A sentence of just one grammar.
   *
   * @param whole false when only its first symbols are given, the rest being too long to write
   */
  public record Difference(List<Symbol> string, boolean whole, boolean inFirst) {}

  /** The rules without end markers: where the input ends is no part of a language. */
  public static List<Rule> languageRules(Grammar grammar) {
    return grammar.rules().stream()
        .map(
            rule ->
                new Rule(
                    rule.left(), rule.right().stream().filter(s -> !s.equals(Symbol.END)).toList()))
        .toList();
  }

  public static LanguageComparison of(Grammar first, Grammar second, Budget request) {
    if (first.start().equals(second.start())
        && new HashSet<>(first.rules()).equals(new HashSet<>(second.rules()))) {
      return new LanguageComparison(null, ALL, 0);
    }
    request.spend(3 * STEPS_PER_PHASE);
    Language one = new Language(first);
    Language other = new Language(second);
    LanguageComparison searched = new Search(one, other).run();
    if (searched.difference != null || searched.exhaustiveUpTo == ALL) {
      return searched;
    }
    LanguageComparison sampled = searched.sampling(one, other, true);
    return sampled.difference != null ? sampled : sampled.sampling(other, one, false);
  }

  /** Tries sentences of one language on the other: each rule in turn, in ever longer sentences. */
  private LanguageComparison sampling(Language from, Language on, boolean inFirst) {
    Budget budget = new Budget("work.search", STEPS_PER_PHASE);
    Sentences sentences = new Sentences(from.start, from.rules);
    Random random = new Random(1);
    Set<List<Symbol>> tried = new HashSet<>();
    Difference found = null;
    try {
      for (int round = 0; round < SAMPLE_ROUNDS && found == null; round++) {
        for (Rule rule : sentences.usefulRules()) {
          budget.spend(200L * (1 + round * round));
          List<Symbol> sentence =
              sentences.using(rule, round * round, MAX_LENGTH, random).orElse(List.of());
          boolean shorter = found == null || sentence.size() < found.string().size();
          if (shorter && sentence.size() > exhaustiveUpTo && !tried.contains(sentence)) {
            if (!on.parser.accepts(sentence, budget)) {
              found = new Difference(sentence, true, inFirst);
            }
            tried.add(sentence);
          }
        }
      }
    } catch (TooLargeException spent) {
      return new LanguageComparison(found, exhaustiveUpTo, samples + tried.size());
    }
    return new LanguageComparison(found, exhaustiveUpTo, samples + tried.size());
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
  }

  /** Walks all prefixes that both languages share, shortest first, with both parsers in step. */
  private static final class Search {
    private record Pair(Earley.Column one, Earley.Column other) {}

    private final Budget budget = new Budget("work.search", STEPS_PER_PHASE);
    private final Language one;
    private final Language other;
    private final PrefixParser oneParser;
    private final PrefixParser otherParser;
    private final Set<Pair> seen = new HashSet<>();
    private @Nullable Difference best;
    private int bestLength = ALL;

    Search(Language one, Language other) {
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
        best = new Difference(string, rest.isPresent(), inFirst);
      }
    }
  }
}
