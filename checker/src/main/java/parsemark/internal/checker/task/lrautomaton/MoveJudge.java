package parsemark.internal.checker.task.lrautomaton;

import java.util.List;
import java.util.Map;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.items.Defect;
import parsemark.internal.checker.task.items.Kernel;

/** Holds each transition against the reference, and a faulty one against its own source. */
final class MoveJudge {
  private final Ledger ledger;
  private final AutomatonAdvice advice;

  MoveJudge(Ledger ledger, AutomatonAdvice advice) {
    this.ledger = ledger;
    this.advice = advice;
  }

  /** Whether the state has the reference's transitions and no others. */
  boolean allRight(Draft source) {
    return source.moves.size() == dueMoves(source).size()
        && source.moves.values().stream()
            .allMatch(links -> links.size() == 1 && ledger.lineage.leadsRight(links.get(0)));
  }

  /** Enters the defects in a state's transitions, and returns how many are right. */
  int judge(Draft source) {
    int right = 0;
    for (List<Draft.Link> links : source.moves.values()) {
      Draft.Link best = links.stream().filter(ledger.lineage::leadsRight).findFirst().orElse(null);
      for (Draft.Link link : links) {
        if (link.equals(best)) {
          right++;
        } else {
          boolean replaces = best == null && link.equals(links.get(0));
          faulty(link, replaces && dueMoves(source).containsKey(link.symbol()));
        }
      }
    }
    dueMoves(source)
        .forEach(
            (symbol, state) -> {
              if (!source.moves.containsKey(symbol)) {
                missing(source, symbol, state);
              }
            });
    return right;
  }

  private Map<Symbol, Integer> dueMoves(Draft source) {
    return ledger.reference.automaton.state(source.reference).moves();
  }

  private void missing(Draft source, Symbol symbol, int state) {
    Defect defect = ledger.marking.blame.add(advice.missingMove(source, symbol));
    Kernel own = source.gotos.get(symbol);
    if (own == null) {
      defect.follows(ledger.bend(source, symbol));
    } else if (ledger.matching.withKernel(own).isEmpty()) {
      defect.follows(ledger.missingStates.get(state));
    }
  }

  private void faulty(Draft.Link link, boolean replaces) {
    Defect defect =
        ledger.marking.blame.add(replaces ? advice.wrongMove(link) : advice.extraMove(link));
    Draft source = link.source();
    Draft target = link.target();
    if (link.isFaithful()) {
      Defect bend = ledger.bend(source, link.symbol());
      defect.follows(bend == null ? ledger.extraStates.get(target) : bend);
    } else if (target.role == Draft.Role.STRAY && target.parent == null) {
      defect.follows(ledger.extraStates.get(target));
    }
    if (replaces) {
      defect.follows(
          ledger.missingStates.get(ledger.reference.move(source.reference, link.symbol())));
    }
  }
}
