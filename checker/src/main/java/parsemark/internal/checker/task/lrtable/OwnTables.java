package parsemark.internal.checker.task.lrtable;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.FollowSets;
import parsemark.internal.checker.analysis.GrammarClass;
import parsemark.internal.checker.analysis.Ll1Table;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.analysis.Pushdown;
import parsemark.internal.checker.analysis.SelectSets;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.Work;
import parsemark.internal.checker.task.Work.Judged;
import parsemark.internal.checker.task.sets.SheetSets;

/**
 * The tables that a student works from: their answer where the sheet asks for one, and otherwise
 * what the method gives from their sets and automaton. Immutable.
 */
public final class OwnTables {
  private final Analysis analysis;
  private final Grammar grammar;
  public final SheetSets sets;

  public OwnTables(Analysis analysis) {
    this.analysis = analysis;
    this.grammar = analysis.grammar();
    this.sets = new SheetSets(analysis);
  }

  public Optional<Earlier<Judged<Ll1Table>>> ll1(Scorecard card) {
    return card.earlier(Work.LL1_TABLE)
        .or(() -> sets.select(card).map(select -> select.giving(fromSelect(select.work(), card))));
  }

  public Optional<Earlier<Pushdown>> pushdown(Scorecard card) {
    return card.earlier(Work.PUSHDOWN)
        .or(
            () ->
                sets.select(card)
                    .map(select -> select.giving(Pushdown.predictive(grammar, select.work()))));
  }

  public Optional<Earlier<Judged<LrTable>>> lr(LrMethod method, Scorecard card) {
    return card.earlier(Work.table(method)).or(() -> derived(method, card));
  }

  /** Whether the student's own work says that the grammar is in the class. */
  public Optional<Earlier<Boolean>> verdict(GrammarClass of, Scorecard card) {
    if (of.method().isPresent()) {
      return lr(of.method().get(), card)
          .flatMap(
              own ->
                  verdict(
                      own,
                      !own.work().table().conflicts().isEmpty(),
                      own.work().foundedConflict()));
    }
    Optional<Earlier<Pushdown>> functions = card.earlier(Work.PUSHDOWN);
    if (functions.isPresent() && card.earlier(Work.LL1_TABLE).isEmpty()) {
      Set<Pushdown.Move> moves = functions.get().work().moves();
      Set<Pushdown.Move> founded =
          new HashSet<>(Pushdown.predictive(grammar, analysis.select()).moves());
      sets.select(card)
          .ifPresent(select -> founded.addAll(Pushdown.predictive(grammar, select.work()).moves()));
      founded.retainAll(moves);
      return verdict(functions.get(), overlap(moves), overlap(founded));
    }
    return ll1(card)
        .flatMap(
            own ->
                verdict(
                    own, !own.work().table().conflicts().isEmpty(), own.work().foundedConflict()));
  }

  /** A conflict that is itself an error gives no verdict. */
  private static Optional<Earlier<Boolean>> verdict(
      Earlier<?> source, boolean conflict, boolean founded) {
    return conflict && !founded ? Optional.empty() : Optional.of(source.giving(!conflict));
  }

  private static boolean overlap(Set<Pushdown.Move> moves) {
    return moves.stream().map(move -> List.of(move.top(), move.input())).distinct().count()
        < moves.size();
  }

  /** An overlap of SELECT sets is founded where both members are right or carried. */
  private Judged<Ll1Table> fromSelect(SelectSets select, Scorecard card) {
    Ll1Table table = Ll1Table.of(select);
    SelectSets carried = sets.selectFromSets(card).map(Earlier::work).orElse(analysis.select());
    boolean founded =
        table.conflicts().stream()
            .anyMatch(
                cell ->
                    table.at(cell.nonterminal(), cell.lookahead()).stream()
                            .filter(
                                rule ->
                                    carried.of(rule).contains(cell.lookahead())
                                        || analysis.select().of(rule).contains(cell.lookahead()))
                            .count()
                        > 1);
    return new Judged<>(table, founded);
  }

  private Optional<Earlier<Judged<LrTable>>> derived(LrMethod method, Scorecard card) {
    Optional<Earlier<Work.Matched>> automaton =
        card.earlier(Work.automaton(method))
            .or(() -> new ImpliedAutomaton(analysis, method).of(card));
    Optional<Earlier<FollowSets>> follow =
        method == LrMethod.SLR1 ? sets.follow(card) : Optional.empty();
    Optional<Earlier<?>> source = follow.<Earlier<?>>map(own -> own).or(() -> automaton);
    return source.map(
        earlier -> {
          LrAutomaton states =
              automaton
                  .map(own -> own.work().automaton())
                  .orElseGet(() -> analysis.automaton(method));
          FollowSets columns = follow.map(Earlier::work).orElse(analysis.follow());
          LrTable table =
              card.budget().covering(() -> LrTable.of(grammar, method, states, columns));
          return earlier.giving(new Judged<>(table, true));
        });
  }

  /** A table under the state names that the student has used, whatever its mark. */
  public Optional<LrTable> named(LrMethod method, Scorecard card) {
    List<LrMethod> alike =
        method == LrMethod.LR1
            ? List.of(method)
            : List.of(method, LrMethod.LALR1, LrMethod.SLR1, LrMethod.LR0);
    return alike.stream()
        .flatMap(
            each ->
                card
                    .written(Work.table(each))
                    .map(Judged::table)
                    .or(
                        () ->
                            card.written(Work.automaton(each))
                                .map(
                                    own ->
                                        LrTable.of(
                                            grammar, each, own.automaton(), analysis.follow())))
                    .stream())
        .findFirst();
  }
}
