package parsemark.internal.checker.task.grammars;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.LeftRecursion;
import parsemark.internal.checker.explain.Formulas;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;

/**
 * The properties that one task requires.
 *
 * @param tolerated the terminals with which two alternatives may start behind nonterminals. Some
 *     languages have no grammar without that, so it is allowed where the model answer has it.
 */
record Requirements(List<Requirement> all, Set<Symbol> tolerated) {
  /** The requirements with any common prefix allowed that is not written out. */
  static Requirements lenient(List<Requirement> all, Grammar question) {
    return new Requirements(all, Set.copyOf(question.terminals()));
  }

  /** These requirements, as strict as the model answer allows. */
  Requirements metBy(Grammar question, Grammar model) {
    if (!all.contains(Requirement.LEFT_FACTORED)) {
      return this;
    }
    Set<Symbol> needed =
        HiddenPrefixes.in(new Analysis(model)).stream()
            .map(HiddenPrefixes.Clash::terminal)
            .collect(Collectors.toUnmodifiableSet());
    // Which prefixes the removal of left recursion hides depends on the order that one chooses.
    boolean byChoice = !needed.isEmpty() && !LeftRecursion.cycle(question.rules()).isEmpty();
    return byChoice ? this : new Requirements(all, needed);
  }

  boolean areMetBy(Grammar grammar) {
    return violations(new Analysis(grammar)).isEmpty();
  }

  Map<Requirement, Message> violations(Analysis analysis) {
    Formulas own = Notation.of(analysis.grammar()).writer().formulas();
    Map<Requirement, Message> violations = new LinkedHashMap<>();
    for (Requirement property : all) {
      property
          .violation(analysis, own)
          .or(() -> hiddenPrefix(property, analysis, own))
          .ifPresent(why -> violations.put(property, why));
    }
    return violations;
  }

  private Optional<Message> hiddenPrefix(Requirement property, Analysis analysis, Formulas own) {
    return property != Requirement.LEFT_FACTORED
        ? Optional.empty()
        : HiddenPrefixes.in(analysis).stream()
            .filter(clash -> !tolerated.contains(clash.terminal()))
            .findFirst()
            .map(c -> own.say("grammars.hidden-prefix", c.one(), c.other(), c.terminal()));
  }

  /** For each requirement that the grammar does not meet, in how many places; at least one. */
  Map<Requirement, Long> offences(Analysis analysis) {
    Map<Requirement, Long> offences = new LinkedHashMap<>();
    violations(analysis)
        .keySet()
        .forEach(property -> offences.put(property, Math.max(1, property.offences(analysis))));
    return offences;
  }

  /**
   * What a grammar with the right language scores: the share of the requirements met, the language
   * being one. Where the question is a grammar to be transformed, its language and its other
   * properties are given away, so the score is at most the share of its offences that are gone.
   *
   * @param given the question's offences; none if it is hidden
   */
  double merit(Analysis answer, Map<Requirement, Long> given) {
    Map<Requirement, Long> left = offences(answer);
    double done =
        given.entrySet().stream()
            .mapToDouble(
                was ->
                    Math.max(0, 1 - left.getOrDefault(was.getKey(), 0L) / (double) was.getValue()))
            .average()
            .orElse(1);
    return Math.min(done, (1.0 + all.size() - left.size()) / (1 + all.size()));
  }
}
