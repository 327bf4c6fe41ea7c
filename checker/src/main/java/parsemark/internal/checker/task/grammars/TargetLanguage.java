package parsemark.internal.checker.task.grammars;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Earley;
import parsemark.internal.checker.analysis.LanguageComparison;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.analysis.Renaming;
import parsemark.internal.checker.analysis.Sentences;
import parsemark.internal.checker.analysis.TooLargeException;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.nearmiss.Example;

/** What a student's grammar must derive: the listed strings and, if it is compared, a language. */
final class TargetLanguage {
  private static final int MAX_SAMPLES = 48;
  private static final int SAMPLE_ROUNDS = 4;
  private static final int SAMPLE_LENGTH = 14;
  private static final long SAMPLE_STEPS = 1_000_000;

  private final Grammar reference;
  private final Grammar model;
  private final boolean compare;
  private final List<Example> listed;
  private final Lazy<List<Example>> samples = new Lazy<>(this::drawSamples);

  /** The model is a grammar that is known to be right. An answer like it needs no comparing. */
  TargetLanguage(Grammar reference, Grammar model, boolean compare, List<Example> listed) {
    this.reference = reference;
    this.model = model;
    this.compare = compare;
    this.listed = listed;
  }

  static Earley parser(Grammar grammar) {
    return new Earley(grammar.start(), LanguageComparison.languageRules(grammar));
  }

  List<Symbol> terminals() {
    return reference.terminals();
  }

  /** The thorough comparison, if there is to be one. */
  Optional<LanguageComparison> compared(Grammar answer) {
    return compare
        ? Optional.of(
            Renaming.relates(answer, model)
                ? LanguageComparison.PROVED
                : LanguageComparison.of(answer, reference))
        : Optional.empty();
  }

  /** The listed strings that the answer treats wrongly. */
  List<Example> failedBy(Grammar answer, Budget budget) {
    Earley parser = parser(answer);
    return listed.stream()
        .filter(example -> parser.accepts(example.string(), budget) != example.inLanguage())
        .toList();
  }

  /** Whether the grammar does no more than list strings that the task lists. */
  boolean isListedBy(Grammar answer) {
    return answer.rules().stream().allMatch(r -> listed.contains(new Example(r.right(), true)));
  }

  /** For a grammar that passes the samples, and so the listed strings. */
  Optional<Example> counterexample(Grammar mended, Budget budget) {
    budget.spend(500L * mended.rules().size());
    if (!compare || Renaming.relates(mended, model)) {
      return Optional.empty();
    }
    return Optional.ofNullable(LanguageComparison.quick(mended, reference, budget).difference())
        .map(difference -> example(difference, budget));
  }

  /** Where no whole sentence is known, the string is a mere sample, and has its own verdict. */
  private Example example(LanguageComparison.Difference difference, Budget budget) {
    return new Example(difference.string(), parser(reference).accepts(difference.string(), budget));
  }

  List<Example> samples() {
    return samples.get();
  }

  /** Sentences that use each rule in turn, and each of them with one symbol too few or too many. */
  private List<Example> drawSamples() {
    Set<Example> drawn = new LinkedHashSet<>(listed);
    Sentences sentences =
        new Sentences(reference.start(), LanguageComparison.languageRules(reference));
    Earley parser = parser(reference);
    Budget budget = new Budget("work.search", SAMPLE_STEPS);
    Random random = new Random(1);
    try {
      for (int round = 0; compare && round < SAMPLE_ROUNDS; round++) {
        for (Rule rule : sentences.usefulRules()) {
          budget.spend(500);
          List<Symbol> sentence =
              sentences.using(rule, 2 * round, SAMPLE_LENGTH, random).orElse(null);
          if (sentence != null
              && drawn.size() < listed.size() + MAX_SAMPLES
              && drawn.add(new Example(sentence, true))
              && !sentence.isEmpty()) {
            List<Symbol> near = slipped(sentence, random);
            drawn.add(new Example(near, parser.accepts(near, budget)));
          }
        }
      }
      return List.copyOf(drawn);
    } catch (TooLargeException enough) {
      return List.copyOf(drawn);
    }
  }

  private static List<Symbol> slipped(List<Symbol> sentence, Random random) {
    List<Symbol> near = new ArrayList<>(sentence);
    int at = random.nextInt(near.size());
    switch (random.nextInt(3)) {
      case 0 -> near.remove(at);
      case 1 -> near.add(at, near.get(at));
      default -> Collections.swap(near, at, (at + 1) % near.size());
    }
    return near;
  }
}
