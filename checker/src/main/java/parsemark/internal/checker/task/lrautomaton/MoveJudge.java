package parsemark.internal.checker.task.lrautomaton;

import java.util.List;
import java.util.Map;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.items.ItemFault;
import parsemark.internal.checker.task.items.Kernel;

/** Holds each transition against the reference, and a faulty one against its own source. */
final class MoveJudge {
  private final AutomatonFaults faults;
  private final AutomatonAdvice advice;

  MoveJudge(AutomatonFaults faults, AutomatonAdvice advice) {
    this.faults = faults;
    this.advice = advice;
  }

  /** Whether the state has the reference's transitions and no others. */
  boolean allRight(DrawnState source) {
    return source.moves.size() == dueMoves(source).size()
        && source.moves.values().stream()
            .allMatch(links -> links.size() == 1 && faults.lineage.leadsRight(links.get(0)));
  }

  /** Enters the faults in a state's transitions, and returns how many are right. */
  int judge(DrawnState source) {
    int right = 0;
    for (List<DrawnState.Link> links : source.moves.values()) {
      DrawnState.Link best =
          links.stream().filter(faults.lineage::leadsRight).findFirst().orElse(null);
      for (DrawnState.Link link : links) {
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

  private Map<Symbol, Integer> dueMoves(DrawnState source) {
    return faults.reference.automaton.state(source.reference).moves();
  }

  private void missing(DrawnState source, Symbol symbol, int state) {
    ItemFault fault = faults.tally.faults.add(advice.missingMove(source, symbol));
    Kernel own = source.gotos.get(symbol);
    if (own == null) {
      fault.follows(faults.bend(source, symbol));
    } else if (faults.matching.withKernel(own).isEmpty()) {
      fault.follows(faults.missingStates.get(state));
    }
  }

  private void faulty(DrawnState.Link link, boolean replaces) {
    ItemFault fault =
        faults.tally.faults.add(replaces ? advice.wrongMove(link) : advice.extraMove(link));
    DrawnState source = link.source();
    DrawnState target = link.target();
    if (link.isFaithful()) {
      ItemFault bend = faults.bend(source, link.symbol());
      fault.follows(bend == null ? faults.extraStates.get(target) : bend);
    } else if (target.role == DrawnState.Role.STRAY && target.parent == null) {
      fault.follows(faults.extraStates.get(target));
    }
    if (replaces) {
      fault.follows(
          faults.missingStates.get(faults.reference.move(source.reference, link.symbol())));
    }
  }
}
