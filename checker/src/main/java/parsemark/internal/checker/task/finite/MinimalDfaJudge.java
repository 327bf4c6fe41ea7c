package parsemark.internal.checker.task.finite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.grammar.FiniteAutomaton.Move;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.machines.Machine;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.Fault;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.nearmiss.Mend;

/** Judges one automaton: that it is a DFA, then its language, and then its size. */
final class MinimalDfaJudge {
  /** The language is one requirement, and being minimal the other. */
  private static final double NOT_MINIMAL = 0.5;

  private final FiniteAutomaton given;
  private final boolean givenIsDfa;
  private final RegularLanguage language;
  private final PlainWriter writer;
  private final Machine answer;
  private final Scorecard card;

  MinimalDfaJudge(
      FiniteAutomaton given,
      RegularLanguage language,
      PlainWriter writer,
      Machine answer,
      Scorecard card) {
    this.given = given;
    this.language = language;
    this.writer = writer;
    this.answer = answer;
    this.card = card;
    givenIsDfa = Surplus.moves(given.moves()).isEmpty();
  }

  void judge() {
    FiniteAutomaton own = answer.complete();
    if (Surplus.moves(own.moves()).isEmpty()) {
      language
          .differenceFrom(own, card.budget())
          .ifPresentOrElse(found -> judgeOtherLanguage(own, found), () -> judgeSize(own));
    } else {
      judgeNondeterministic(own);
    }
  }

  /** Each move that a DFA cannot have is a slip, if the language is right without them. */
  private void judgeNondeterministic(FiniteAutomaton own) {
    List<Move> backwards = new ArrayList<>(own.moves());
    Collections.reverse(backwards);
    List<Move> later = Surplus.moves(own.moves());
    List<Move> earlier = Surplus.moves(backwards);
    double withoutLater = meritWithout(own, later);
    double withoutEarlier = meritWithout(own, earlier);
    Set<Move> surplus = new HashSet<>(withoutEarlier > withoutLater ? earlier : later);
    Mend.score(surplus.size(), Math.max(withoutLater, withoutEarlier), card);
    for (Machine.Arc arc : answer.arcs()) {
      Move move = arc.move();
      if (surplus.contains(move)) {
        String key = move.on().isTerminal() ? "finite.second-move" : "finite.not-a-letter";
        card.fault(
                Finding.Type.EXTRA,
                move.from(),
                Machine.write(move, writer),
                () -> writer.formulas().explain(key, Formula.state(move.from()), move.on()))
            .at(arc.place());
      }
    }
  }

  private double meritWithout(FiniteAutomaton own, List<Move> surplus) {
    if (surplus.size() > Mend.MAX_SLIPS || isCopied(own)) {
      return 0;
    }
    FiniteAutomaton dfa =
        new FiniteAutomaton(
            own.start(),
            own.finals(),
            own.moves().stream().filter(move -> !surplus.contains(move)).toList());
    return language.differenceFrom(dfa, card.budget()).isEmpty() ? merit(dfa, card.budget()) : 0;
  }

  /** Whether every move is one of the question's, which has more to it than that. */
  private boolean isCopied(FiniteAutomaton own) {
    return !givenIsDfa && new HashSet<>(given.moves()).containsAll(own.moves());
  }

  private void judgeOtherLanguage(FiniteAutomaton own, DistinguishingString found) {
    Witness witness = found.witness(own, writer, card.budget());
    Explanation why = Explanation.of(withOversight(found.message(writer), own)).shownBy(witness);
    String string = writer.string(found.string());
    Optional<Mend<FiniteAutomaton>> mend =
        isCopied(own)
            ? Optional.empty()
            : Mend.of(own, found.example(), new DfaWorkshop(answer, language, this::merit, writer));
    if (mend.isEmpty()) {
      card.worthAtMost(0);
      card.fault(Finding.Type.WRONG, null, string, () -> why);
      return;
    }
    mend.get().enter(card, Finding.Type.WRONG, string, () -> why);
    if (mend.get().merit() < 1) {
      card.fault(
          Finding.Type.EXTRA, null, null, () -> Explanation.of("finite.minimal.not-once-mended"));
    }
  }

  /**
   * A final state that is forgotten, or whose name is mistyped, is hard to see in a failing run.
   */
  private static Message withOversight(Message failure, FiniteAutomaton own) {
    Set<String> entered = new HashSet<>(List.of(own.start()));
    own.moves().forEach(move -> entered.add(move.to()));
    return own.finals().isEmpty()
        ? failure.and(Message.of("finite.minimal.no-final"))
        : own.finals().stream()
            .filter(state -> !entered.contains(state))
            .findFirst()
            .map(
                state ->
                    failure.and(Message.of("finite.minimal.final-apart", Formula.state(state))))
            .orElse(failure);
  }

  /** Being minimal is one requirement, so every further surplus state follows from the first. */
  private void judgeSize(FiniteAutomaton own) {
    Map<String, Message> surplus = Surplus.states(own, language.alphabet(), card.budget());
    Map<String, Place> places = answer.states();
    List<Fault> faults = new ArrayList<>();
    surplus.forEach(
        (state, why) ->
            faults.add(
                card.fault(Finding.Type.EXTRA, state, null, () -> Explanation.of(why))
                    .at(places.get(state))));
    faults.stream().skip(1).forEach(fault -> fault.follows(faults.get(0)));
    double merit = merit(surplus.size(), card.budget());
    card.right(faults.isEmpty() ? 2 : merit > 0 ? 1 : 0);
    card.worthAtMost(merit);
    if (!faults.isEmpty() && language.isSizedLikeSubsets(own, card.budget())) {
      card.resembles(
          Explanation.of("finite.minimal.not-merged").naming(Misconception.NOT_MINIMISED),
          faults,
          0);
    }
  }

  private double merit(FiniteAutomaton dfa, Budget budget) {
    return merit(Surplus.states(dfa, language.alphabet(), budget).size(), budget);
  }

  /**
   * What a DFA for the language scores with so many states too many. A question that is a DFA gives
   * the language away, so there only the share of its surplus states that are gone counts.
   */
  private double merit(int surplus, Budget budget) {
    if (surplus == 0) {
      return 1;
    }
    int before = givenIsDfa ? Surplus.states(given, language.alphabet(), budget).size() : 0;
    return before == 0
        ? NOT_MINIMAL
        : Math.max(0, Math.min(NOT_MINIMAL, 1 - surplus / (double) before));
  }
}
