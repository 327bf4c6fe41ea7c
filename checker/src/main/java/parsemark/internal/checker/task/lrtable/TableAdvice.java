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
import parsemark.internal.checker.task.lrtable.TableComparison.Difference;

/** Words the differences of one LR table, in the student's state names. */
final class TableAdvice {
  private static final int MAX_ITEMS_SHOWN = 4;

  private final TableComparison comparison;
  private final TableReference reference;
  private final TableWriter out;
  private final Formulas formulas;
  private final TableMisconceptions misconceptions;
  private final TableWitnesses witnesses;

  TableAdvice(
      TableComparison comparison,
      TableMisconceptions misconceptions,
      TableWriter out,
      Budget witnessBudget) {
    this.comparison = comparison;
    this.reference = comparison.reference;
    this.out = out;
    this.formulas = out.notation().writer().formulas();
    this.misconceptions = misconceptions;
    this.witnesses = new TableWitnesses(comparison, out, witnessBudget);
  }

  /** The cell of a difference. A row that the student lacks has no name. */
  String cell(Difference difference) {
    return out.cell(
        difference.row() == NONE ? "?" : out.name(difference.row()), difference.column());
  }

  Explanation explain(Difference difference) {
    Message message = describe(difference);
    if (difference.source() != null) {
      return Explanation.of(message.and(say("carried", difference.source().taskId())));
    }
    Optional<Misconception> misconception = misconceptions.of(difference);
    Message diagnosis =
        misconceptions
            .otherMethod(difference)
            .map(
                other ->
                    message.and(say("other-method", other.title(), reference.method().title())))
            .or(() -> misconception.map(named -> message.and(say(named.code()))))
            .orElse(message);
    return witnesses.addTo(diagnosis, difference).naming(misconception.orElse(null));
  }

  private Message describe(Difference difference) {
    LrAction written = difference.written();
    LrAction wanted = difference.wanted();
    if (wanted == null) {
      LrAction extra = Objects.requireNonNull(written);
      return say("extra", formulas.term(cell(difference)), term(difference.column(), extra))
          .and(whyNot(difference, extra));
    }
    if (written == null) {
      Message lacks =
          difference.row() == NONE
              ? say("no-row", stateOf(difference), entry(difference, wanted), difference.column())
              : say("missing", formulas.term(cell(difference)), entry(difference, wanted));
      boolean conflict =
          reference.table().at(difference.referenceRow(), difference.column()).size() > 1;
      return conflict
          ? lacks.and(why(difference, wanted)).and(say("conflict"))
          : lacks.and(why(difference, wanted));
    }
    Message wrong =
        say(
            "wrong",
            formulas.term(cell(difference)),
            term(difference.column(), written),
            entry(difference, wanted));
    return written instanceof Shift && wanted instanceof Shift
        ? wrong.and(why(difference, wanted))
        : wrong.and(why(difference, wanted)).and(whyNot(difference, written));
  }

  /** A reference entry under the student's names. */
  private Formula term(Symbol column, LrAction action) {
    return formulas.term(out.entry(column, action));
  }

  private Argument entry(Difference difference, LrAction wanted) {
    if (!(wanted instanceof Shift shift)) {
      return term(difference.column(), wanted);
    }
    int target = comparison.matching.writtenFor(shift.target());
    if (target == NONE) {
      return say(difference.column().isNonterminal() ? "some-goto" : "some-shift");
    }
    return term(difference.column(), new Shift(target));
  }

  private Message why(Difference difference, LrAction wanted) {
    int row = difference.referenceRow();
    Symbol column = difference.column();
    Item item = reference.reason(reference.state(row), difference.column(), wanted);
    Message holds = say("holds", stateOf(difference), item(row, item));
    if (wanted instanceof Shift shift) {
      int target = comparison.matching.writtenFor(shift.target());
      Message which =
          target == NONE ? say("needs-row") : say("your-state", Formula.state(out.name(target)));
      return say("why-shift", holds, column, kernel(shift.target()), which);
    }
    if (!(wanted instanceof Reduce reduce)) {
      return say(
          difference.column().equals(Symbol.END) ? "why-accept" : "why-accept-any", holds, column);
    }
    return switch (reference.method()) {
      case LR0 -> say("why-reduce-lr0", holds);
      case SLR1 -> say("why-reduce-slr1", holds, column, follow(reduce.rule()));
      case LALR1, LR1 -> say("why-reduce-lookahead", holds, column);
    };
  }

  private Message whyNot(Difference difference, LrAction written) {
    int row = difference.referenceRow();
    Symbol column = difference.column();
    if (row == NONE) {
      return say("no-state", Formula.state(out.name(difference.row())), reference.method().title());
    }
    if (difference.column().equals(Symbol.EMPTY)) {
      return say("no-empty-column", column);
    }
    if (written instanceof Shift) {
      return whyNoShift(difference);
    }
    if (difference.column().isNonterminal()) {
      return say("only-states", column);
    }
    Item item = reference.finishedItem(written);
    if (!reference.grammar().has(item.rule())) {
      return say("no-rule", item.rule());
    }
    if (!reference.state(row).items().containsKey(item)) {
      return say("no-item", item, stateOf(difference), kernel(row));
    }
    if (!(written instanceof Reduce)) {
      return say("accept-at-end", Symbol.END);
    }
    return reference.method() == LrMethod.SLR1
        ? say("not-in-follow", column, follow(item.rule()))
        : say("no-lookahead", column, item(row, item), stateOf(difference));
  }

  private Message whyNoShift(Difference difference) {
    int row = difference.referenceRow();
    Symbol column = difference.column();
    if (reference.state(row).moves().containsKey(difference.column())) {
      return say("one-target", column);
    }
    boolean beforeEnd =
        difference.column().equals(Symbol.END)
            && reference.table().at(row, Symbol.END).contains(new LrAction.Accept());
    return beforeEnd
        ? say("end-not-shifted", column)
        : say("no-dot", column, stateOf(difference), kernel(row));
  }

  /** A state by the student's name for it and the way to it. */
  private Message stateOf(Difference difference) {
    List<Symbol> prefix = reference.prefix(difference.referenceRow());
    if (difference.row() == NONE) {
      return difference.referenceRow() == 0 ? say("start-state") : say("state-after", prefix);
    }
    Formula name = Formula.state(out.name(difference.row()));
    return difference.referenceRow() == 0
        ? say("named-start", name)
        : say("named-state", name, prefix);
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
