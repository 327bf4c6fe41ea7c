package parsemark.internal.checker.task.grammars;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.LanguageComparison;
import parsemark.internal.checker.analysis.LanguageComparison.Evidence;
import parsemark.internal.checker.analysis.Renaming;
import parsemark.internal.checker.analysis.TooLargeException;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Formulas;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.grammars.GrammarReader;
import parsemark.internal.checker.task.Fault;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Work;
import parsemark.internal.checker.task.nearmiss.Example;
import parsemark.internal.checker.task.nearmiss.Mend;
import parsemark.internal.checker.task.nearmiss.Site;

/** Judges one grammar: its language, the edits that would mend that, and its properties. */
final class GrammarJudge {
  private static final int MAX_FORMS_SHOWN = 14;

  /**
   * A string that the answer treats wrongly.
   *
   * @param source how it was found, which is part of a message's key
   */
  private record Failure(Example example, String source, boolean isSentence) {
    Finding.Type type() {
      return example.inLanguage() ? Finding.Type.MISSING : Finding.Type.EXTRA;
    }
  }

  /** A grammar, how its language differs, and how far the comparison looked if it does not. */
  private record Verdict(Grammar grammar, List<Failure> failures, @Nullable Message reach) {}

  private final Grammar question;
  private final PlainWriter writer;
  private final TargetLanguage target;
  private final Requirements required;
  private final Map<Requirement, Long> given;
  private final Scorecard card;

  /** The offences are the question's, which count only if the student sees it. */
  GrammarJudge(
      Grammar question,
      PlainWriter writer,
      TargetLanguage target,
      Requirements required,
      Map<Requirement, Long> offences,
      Scorecard card) {
    this.question = question;
    this.writer = writer;
    this.target = target;
    this.required = required;
    this.card = card;
    given = card.work().subject().isHidden() ? Map.of() : offences;
  }

  /** Judges the likeliest way of reading the answer, unless another has the right language. */
  void judge(List<Grammar> readings) {
    Verdict verdict = verdict(readings.get(0));
    for (Grammar other : readings.subList(1, readings.size())) {
      Verdict second = verdict.failures().isEmpty() ? verdict : verdict(other);
      verdict = second.failures().isEmpty() ? second : verdict;
    }
    Analysis answer = new Analysis(verdict.grammar());
    Map<Requirement, Message> violations =
        card.budget().covering(() -> required.violations(answer));
    if (verdict.failures().isEmpty()) {
      Optional.ofNullable(verdict.reach()).ifPresent(card::remark);
      card.handOn(Work.SUBJECT, Subject.of(answer));
      judgeProperties(answer, violations);
    } else {
      judgeOtherLanguage(answer, verdict.failures(), violations);
    }
  }

  /** A rule that was left over is one slip, however many requirements it breaks. */
  private void judgeProperties(Analysis answer, Map<Requirement, Message> violations) {
    GrammarWorkshop workshop = workshop(answer.grammar());
    Site leftover =
        violations.isEmpty() || isCopied(answer.grammar())
            ? null
            : Mend.leftover(workshop.answer(), workshop).orElse(null);
    if (leftover == null) {
      double merit = violations.isEmpty() ? 1 : merit(answer);
      card.right(merit == 0 ? 0 : 1 + required.all().size() - violations.size());
      card.worthAtMost(merit);
      violations.forEach(this::violated);
      return;
    }
    Mend.score(1, 1, card);
    List<Fault> faults = new ArrayList<>();
    violations.forEach(
        (property, why) ->
            faults.add(violated(property, faults.isEmpty() ? why.and(leftover.pointer()) : why)));
    faults.stream().skip(1).forEach(fault -> fault.follows(faults.get(0)));
  }

  private boolean isCopied(Grammar answer) {
    return !given.isEmpty() && Renaming.relates(answer, question);
  }

  private GrammarWorkshop workshop(Grammar answer) {
    return new GrammarWorkshop(answer, target, mended -> merit(new Analysis(mended)));
  }

  private double merit(Analysis answer) {
    return required.merit(answer, given);
  }

  private Verdict verdict(Grammar answer) {
    List<Failure> failures = new ArrayList<>();
    Optional<LanguageComparison> comparison = target.compared(answer);
    comparison.map(LanguageComparison::difference).map(this::failure).ifPresent(failures::add);
    for (Example listed : target.failedBy(answer, card.budget())) {
      if (failures.stream().noneMatch(f -> f.isSentence() && f.example().equals(listed))) {
        failures.add(new Failure(listed, "listed", true));
      }
    }
    return new Verdict(answer, failures, comparison.map(GrammarJudge::reach).orElse(null));
  }

  private Failure failure(LanguageComparison.Difference difference) {
    boolean whole = difference.evidence() == Evidence.SENTENCE;
    return new Failure(
        new Example(difference.string(), !difference.inFirst()),
        whole ? "shortest" : Options.spelling(difference.evidence()),
        whole);
  }

  private static Message reach(LanguageComparison comparison) {
    return comparison.exhaustiveUpTo() == LanguageComparison.ALL
        ? Message.of("grammars.proved")
        : Message.of(
            "grammars.looked", Math.max(0, comparison.exhaustiveUpTo()), comparison.samples());
  }

  private void judgeOtherLanguage(
      Analysis analysis, List<Failure> failures, Map<Requirement, Message> violations) {
    Grammar answer = analysis.grammar();
    Failure first = failures.get(0);
    GrammarWorkshop workshop = workshop(answer);
    Mend<GrammarWorkshop.Sketch> mend =
        first.isSentence() && showsWork(answer)
            ? Mend.of(workshop.answer(), first.example(), workshop).orElse(null)
            : null;
    if (mend == null) {
      card.worthAtMost(0);
      for (Failure failure : failures) {
        card.fault(failure.type(), null, string(failure), () -> explained(failure, answer, true));
      }
      violations.forEach(this::violated);
      if (GrammarReader.resemblesEbnf(answer) && !GrammarReader.resemblesEbnf(question)) {
        card.remark(Message.of("grammars.plain-rules"));
      }
      return;
    }
    Fault slip =
        mend.enter(card, first.type(), string(first), () -> explained(first, answer, false));
    Map<Requirement, Message> lasting =
        mend.merit() == 1
            ? Map.of()
            : required.violations(new Analysis(workshop.grammar(mend.result())));
    violations.forEach(
        (property, why) -> {
          Fault fault = violated(property, why);
          if (!lasting.containsKey(property)) {
            fault.follows(slip);
          }
        });
    // The reason is left out, as it would show the mended rule.
    lasting.keySet().stream()
        .filter(property -> !violations.containsKey(property))
        .forEach(
            property ->
                violated(property, Message.of("grammars.not-once-mended", property.words())));
    if (mend.isNearMiss()) {
      card.handOn(Work.SUBJECT, Subject.of(analysis));
    }
  }

  /**
   * The listed strings as rules are no attempt, however few edits would make them one. Nor is the
   * question with rules struck out, unless striking out is what the task asks for.
   */
  private boolean showsWork(Grammar answer) {
    boolean rewrite = given.keySet().stream().anyMatch(r -> r != Requirement.REDUCED);
    return !target.isListedBy(answer)
        && !(rewrite && new HashSet<>(question.rules()).containsAll(answer.rules()));
  }

  private Fault violated(Requirement property, Message why) {
    return card.fault(
        Finding.Type.WRONG, null, Options.spelling(property), () -> Explanation.of(why));
  }

  private String string(Failure failure) {
    return writer.string(failure.example().string());
  }

  /** Without a mend to point at, the student is told how to search. */
  private Explanation explained(Failure failure, Grammar answer, boolean search) {
    List<Symbol> string = failure.example().string();
    boolean missing = failure.example().inLanguage();
    Message message =
        Message.of(
            "grammars." + failure.source() + (missing ? ".missing" : ".extra"),
            writer.formulas().string(string));
    if (!failure.isSentence()) {
      return Explanation.of(message);
    }
    Optional<Message> advice = missing ? whyNotDerived(answer) : howDerived(string, answer);
    if (search && advice.isEmpty()) {
      advice =
          Optional.of(Message.of(missing ? "grammars.try-deriving" : "grammars.find-the-rule"));
    }
    return Explanation.of(advice.map(message::and).orElse(message))
        .shownBy(new Witness.Input(string, List.of()));
  }

  /** A rule that was forgotten, or a wrong rule in first place, is the likeliest cause. */
  private static Optional<Message> whyNotDerived(Grammar answer) {
    Analysis own = new Analysis(answer);
    Formulas formulas = Notation.of(answer).writer().formulas();
    for (Symbol symbol : answer.nonterminals()) {
      if (answer.rulesOf(symbol).isEmpty()) {
        return Optional.of(formulas.say("grammars.no-rule", symbol));
      }
    }
    for (Symbol symbol : answer.nonterminals()) {
      if (!own.reachable().symbols().contains(symbol)) {
        return Optional.of(formulas.say("grammars.never-reached", answer.start(), symbol));
      }
    }
    return own.generating().symbols().contains(answer.start())
        ? Optional.empty()
        : Optional.of(Message.of("grammars.never-ends"));
  }

  private Optional<Message> howDerived(List<Symbol> string, Grammar answer) {
    PlainWriter own = Notation.of(answer).writer();
    try {
      return TargetLanguage.parser(answer)
          .derivation(string, true, card.witnessBudget())
          .filter(forms -> forms.size() <= MAX_FORMS_SHOWN)
          .map(forms -> forms.stream().map(own::string).collect(Collectors.joining(" => ")))
          .map(steps -> Message.of("grammars.derived-so", own.formulas().term(steps)));
    } catch (TooLargeException gaveUp) {
      return Optional.empty();
    }
  }
}
