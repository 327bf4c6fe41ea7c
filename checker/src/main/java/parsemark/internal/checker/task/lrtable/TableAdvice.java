package parsemark.internal.checker.task.lrtable;

import static parsemark.internal.checker.task.lrtable.RowMatching.NONE;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrAction.Reduce;
import parsemark.internal.checker.analysis.LrAction.Shift;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Argument.Series;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Formulas;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.lrtable.TableComparison.Slip;

/** Words the slips of one LR table, in the student's state names. */
final class TableAdvice {
  private static final int MAX_ITEMS_SHOWN = 4;

  private final TableComparison comparison;
  private final TableReference reference;
  private final TableWriter out;
  private final Formulas formulas;
  private final TableMisconceptions misconceptions;
  private final TableWitnesses witnesses;

  TableAdvice(TableComparison comparison, SplitRows splits, TableWriter out, Budget witnessBudget) {
    this.comparison = comparison;
    this.reference = comparison.reference;
    this.out = out;
    this.formulas = out.notation().writer().formulas();
    this.misconceptions = new TableMisconceptions(comparison, splits, witnessBudget);
    this.witnesses = new TableWitnesses(comparison, out, witnessBudget);
  }

  /** The cell of a slip. A row that the student lacks has no name. */
  String cell(Slip slip) {
    return out.cell(slip.row() == NONE ? "?" : out.name(slip.row()), slip.column());
  }

  Explanation explain(Slip slip) {
    Message message = describe(slip);
    if (slip.source() != null) {
      return Explanation.of(message.and(say("carried", slip.source().taskId())));
    }
    Optional<Misconception> misconception = misconceptions.of(slip);
    Message diagnosis =
        misconceptions
            .otherMethod(slip)
            .map(
                other ->
                    message.and(say("other-method", other.title(), reference.method().title())))
            .or(() -> misconception.map(named -> message.and(say(named.code()))))
            .orElse(message);
    return witnesses.addTo(diagnosis, slip).naming(misconception.orElse(null));
  }

  private Message describe(Slip slip) {
    LrAction written = slip.written();
    LrAction wanted = slip.wanted();
    if (wanted == null) {
      LrAction extra = Objects.requireNonNull(written);
      return say("extra", formulas.term(cell(slip)), term(slip.column(), extra))
          .and(whyNot(slip, extra));
    }
    if (written == null) {
      Message lacks =
          slip.row() == NONE
              ? say("no-row", stateOf(slip), entry(slip, wanted), slip.column())
              : say("missing", formulas.term(cell(slip)), entry(slip, wanted));
      boolean conflict = reference.table().at(slip.referenceRow(), slip.column()).size() > 1;
      return conflict
          ? lacks.and(why(slip, wanted)).and(say("conflict"))
          : lacks.and(why(slip, wanted));
    }
    Message wrong =
        say("wrong", formulas.term(cell(slip)), term(slip.column(), written), entry(slip, wanted));
    return written instanceof Shift && wanted instanceof Shift
        ? wrong.and(why(slip, wanted))
        : wrong.and(why(slip, wanted)).and(whyNot(slip, written));
  }

  /** A reference entry under the student's names. */
  private Formula term(Symbol column, LrAction action) {
    return formulas.term(out.entry(column, action));
  }

  private Argument entry(Slip slip, LrAction wanted) {
    if (!(wanted instanceof Shift shift)) {
      return term(slip.column(), wanted);
    }
    int target = comparison.matching.writtenFor(shift.target());
    if (target == NONE) {
      return say(slip.column().isNonterminal() ? "some-goto" : "some-shift");
    }
    return term(slip.column(), new Shift(target));
  }

  private Message why(Slip slip, LrAction wanted) {
    int row = slip.referenceRow();
    Symbol column = slip.column();
    Item item = reference.reason(reference.state(row), slip.column(), wanted);
    Message holds = say("holds", stateOf(slip), item(row, item));
    if (wanted instanceof Shift shift) {
      int target = comparison.matching.writtenFor(shift.target());
      Message which =
          target == NONE ? say("needs-row") : say("your-state", Formula.state(out.name(target)));
      return say("why-shift", holds, column, kernel(shift.target()), which);
    }
    if (!(wanted instanceof Reduce reduce)) {
      return say(slip.column().equals(Symbol.END) ? "why-accept" : "why-accept-any", holds, column);
    }
    return switch (reference.method()) {
      case LR0 -> say("why-reduce-lr0", holds);
      case SLR1 -> say("why-reduce-slr1", holds, column, follow(reduce.rule()));
      case LALR1, LR1 -> say("why-reduce-lookahead", holds, column);
    };
  }

  private Message whyNot(Slip slip, LrAction written) {
    int row = slip.referenceRow();
    Symbol column = slip.column();
    if (row == NONE) {
      return say("no-state", Formula.state(out.name(slip.row())), reference.method().title());
    }
    if (slip.column().equals(Symbol.EMPTY)) {
      return say("no-empty-column", column);
    }
    if (written instanceof Shift) {
      return whyNoShift(slip);
    }
    if (slip.column().isNonterminal()) {
      return say("only-states", column);
    }
    Item item = reference.finishedItem(written);
    if (!reference.grammar().has(item.rule())) {
      return say("no-rule", item.rule());
    }
    if (!reference.state(row).items().containsKey(item)) {
      return say("no-item", item, stateOf(slip), kernel(row));
    }
    if (!(written instanceof Reduce)) {
      return say("accept-at-end", Symbol.END);
    }
    return reference.method() == LrMethod.SLR1
        ? say("not-in-follow", column, follow(item.rule()))
        : say("no-lookahead", column, item(row, item), stateOf(slip));
  }

  private Message whyNoShift(Slip slip) {
    int row = slip.referenceRow();
    Symbol column = slip.column();
    if (reference.state(row).moves().containsKey(slip.column())) {
      return say("one-target", column);
    }
    boolean beforeEnd =
        slip.column().equals(Symbol.END)
            && reference.table().at(row, Symbol.END).contains(new LrAction.Accept());
    return beforeEnd
        ? say("end-not-shifted", column)
        : say("no-dot", column, stateOf(slip), kernel(row));
  }

  /** A state by the student's name for it and the way to it. */
  private Message stateOf(Slip slip) {
    List<Symbol> prefix = reference.prefix(slip.referenceRow());
    if (slip.row() == NONE) {
      return slip.referenceRow() == 0 ? say("start-state") : say("state-after", prefix);
    }
    Formula name = Formula.state(out.name(slip.row()));
    return slip.referenceRow() == 0 ? say("named-start", name) : say("named-state", name, prefix);
  }

  private Formula item(int row, Item item) {
    return formulas.item(item, reference.state(row).items().getOrDefault(item, Set.of()));
  }

  private Series kernel(int row) {
    return Series.of(
        reference.kernel(row).stream()
            .limit(MAX_ITEMS_SHOWN + 1)
            .map(item -> item(row, item))
            .toList(),
        MAX_ITEMS_SHOWN);
  }

  private Formula follow(Rule rule) {
    return out.follow(rule.left(), reference.follow());
  }

  private Message say(String key, Object... arguments) {
    return formulas.say("lr-table." + key, arguments);
  }
}
