package parsemark.internal.checker.task.lrautomaton;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.Work;
import parsemark.internal.checker.task.items.Marking;
import parsemark.internal.checker.task.items.SetJudge;

/** Marks one automaton: matches its states, finds its defects, and traces them to their causes. */
final class AutomatonJudge {
  private final Ledger ledger;
  private final Marking marking;
  private final AutomatonAdvice advice;
  private final MoveJudge moves;
  private final boolean transitions;

  AutomatonJudge(Marking marking, Reference reference, List<Draft> drafts, boolean transitions) {
    this.marking = marking;
    this.transitions = transitions;
    ledger = new Ledger(marking, reference, drafts);
    advice = new AutomatonAdvice(ledger);
    moves = new MoveJudge(ledger, advice);
  }

  void judge() {
    Map<Draft, Integer> right = new LinkedHashMap<>();
    for (Draft draft : ledger.drafts) {
      if (draft.isCompared()) {
        Map<Item, Set<Symbol>> due = ledger.reference.items(draft.reference);
        SetJudge set = new SetJudge(marking, draft.listing, due, new StateOrigin(ledger, draft));
        ledger.sets.put(draft, set);
        right.put(draft, set.compare());
      }
    }
    if (!isRight()) {
      ledger.traceLineage();
      new StateJudge(ledger, advice, transitions).judge();
      ledger.sets.forEach(new KernelJudge(ledger)::trace);
      ledger.sets.values().forEach(SetJudge::pairReplacements);
    }
    right.forEach((draft, facts) -> count(draft, facts + (transitions ? moves.judge(draft) : 0)));
  }

  /** The number of defects that would cost marks. */
  long causes() {
    return marking.blame.causes();
  }

  void enter() {
    marking.finish(ledger.reference.facts);
  }

  private boolean isRight() {
    return marking.blame.isEmpty()
        && ledger.drafts.size() == ledger.reference.size()
        && ledger.drafts.stream()
            .allMatch(d -> d.role == Draft.Role.PRIMARY && (!transitions || moves.allRight(d)));
  }

  /** Only one state earns the facts of a reference state. */
  private void count(Draft draft, int right) {
    int earned = draft.role == Draft.Role.PRIMARY ? right : 0;
    marking.right(earned);
    marking.written(
        marking.construction.facts(draft.listing.items()) + draft.moves.size() - earned);
  }

  /** The student's automaton for later tasks, with what was not asked for filled in. */
  Work.Matched matched(Supplier<List<Work.Matched>> alternatives) {
    List<Draft> drafts = new ArrayList<>(ledger.drafts);
    drafts.sort(Comparator.comparing(draft -> !draft.equals(ledger.matching.primary(0))));
    Map<Draft, Integer> indexes = new HashMap<>();
    drafts.forEach(draft -> indexes.put(draft, indexes.size()));
    List<LrAutomaton.State> states = new ArrayList<>();
    Map<Integer, Integer> references = new HashMap<>();
    for (Draft draft : drafts) {
      if (draft.reference != Reference.NONE) {
        references.put(states.size(), draft.reference);
      }
      Map<Item, Set<Symbol>> items = new LinkedHashMap<>(draft.listing.items());
      Optional.ofNullable(ledger.sets.get(draft)).ifPresent(set -> set.dropGuesses(items));
      items.keySet().removeIf(item -> !marking.construction.grammar.has(item.rule()));
      Map<Symbol, Integer> targets = new LinkedHashMap<>();
      for (Symbol symbol : (transitions ? draft.moves : draft.gotos).keySet()) {
        Integer target = indexes.get(target(draft, symbol));
        if (target != null && !symbol.equals(Symbol.EMPTY)) {
          targets.put(symbol, target);
        }
      }
      states.add(new LrAutomaton.State(draft.name, items, targets));
    }
    return new Work.Matched(new LrAutomaton(states), references, alternatives);
  }

  private @Nullable Draft target(Draft source, Symbol symbol) {
    if (!transitions) {
      return ledger.lineage.impliedTarget(source, symbol);
    }
    List<Draft.Link> links = source.movesOn(symbol);
    return links.size() == 1
        ? links.get(0).target()
        : links.stream()
            .filter(ledger.lineage::leadsRight)
            .findFirst()
            .orElse(links.get(0))
            .target();
  }
}
