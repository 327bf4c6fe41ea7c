package parsemark.internal.exercises;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Earley;
import parsemark.internal.checker.analysis.Ll1Table;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.analysis.Pushdown;
import parsemark.internal.checker.analysis.TopDownMachine;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.tables.LlEntry;
import parsemark.internal.checker.notation.tables.WrittenLrTable;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.lrtable.TableRunner;
import parsemark.internal.checker.testing.Sheet;

/** Checks the witnesses for an answer to an exercise's only task, as a student would by hand. */
final class Replay {
  /** Where a parser has a conflict, every way on is tried, up to this many steps in all. */
  private static final int MAX_STEPS = 500;

  private static final Pattern MOVE = Pattern.compile("(?m)^(.+) --(\\S+)--> (.+)$");

  private enum Verdict {
    YES,
    NO,
    UNKNOWN
  }

  private final CompiledTask task;
  private final Analysis analysis;
  private final Grammar grammar;
  private final String answer;

  Replay(Exercise exercise, String answer) {
    task = exercise.tasks().get(0);
    analysis = exercise.analysis().orElseThrow();
    grammar = analysis.grammar();
    this.answer = answer;
  }

  boolean holds(Finding finding) {
    Witness witness = finding.explanation().witness();
    if (witness instanceof Witness.Derivation derivation) {
      List<List<Symbol>> forms = derivation.forms();
      return IntStream.range(1, forms.size())
          .allMatch(at -> isStep(forms.get(at - 1), forms.get(at)));
    }
    if (witness instanceof Witness.Prefix prefix) {
      return TableRunner.rowAfter(analysis.table(LrMethod.LR0), prefix.symbols()).isPresent();
    }
    if (witness instanceof Witness.Input input) {
      boolean cannotDecide = finding.explanation().message().text().contains("cannot decide");
      Verdict right = accepts(task.answer(), input.symbols());
      return cannotDecide
          ? right == Verdict.YES
              && input.run().get(input.run().size() - 1).action().text().contains(" / ")
          : right == Verdict.UNKNOWN || right != accepts(answer, input.symbols());
    }
    return true;
  }

  private boolean isStep(List<Symbol> from, List<Symbol> to) {
    int length = to.size() - from.size() + 1;
    return length >= 0
        && IntStream.range(0, from.size())
            .anyMatch(
                at ->
                    from.subList(0, at).equals(to.subList(0, at))
                        && from.subList(at + 1, from.size())
                            .equals(to.subList(at + length, to.size()))
                        && grammar.has(new Rule(from.get(at), to.subList(at, at + length))));
  }

  private Verdict accepts(String text, List<Symbol> input) {
    Object read = task.task().read(text);
    if (read instanceof WrittenLrTable written) {
      return accepts(written.table(), input);
    }
    if (read instanceof Map<?, ?> entries) {
      TopDownMachine machine = topDown(entries.keySet());
      return reaches(
          machine.start(input),
          at -> machine.moves(at).stream().map(at::after),
          TopDownMachine.Configuration::isAccepting);
    }
    if (read instanceof Grammar own) {
      return new Earley(own).accepts(input, Budget.forRequest("work.marking"))
          ? Verdict.YES
          : Verdict.NO;
    }
    return acceptsFinitely(Sheet.asRead(task.task(), text), input);
  }

  private TopDownMachine topDown(Set<?> entries) {
    Map<Ll1Table.Cell, Set<Rule>> cells = new HashMap<>();
    Set<Pushdown.Move> moves = new HashSet<>();
    for (Object each : entries) {
      if (each instanceof Pushdown.Move move) {
        moves.add(move);
      } else if (each instanceof LlEntry entry && entry.cell().lookahead().isLookahead()) {
        cells.computeIfAbsent(entry.cell(), any -> new HashSet<>()).add(entry.rule());
      }
    }
    return moves.isEmpty()
        ? TopDownMachine.of(grammar, new Ll1Table(cells))
        : TopDownMachine.of(grammar, new Pushdown(moves));
  }

  /** The states on an LR parser's stack, and how many symbols it has read. */
  private record Parse(List<Integer> stack, int read) {
    int top() {
      return stack.get(stack.size() - 1);
    }

    Parse pushing(LrAction.Shift shift, int more) {
      return new Parse(
          Stream.concat(stack.stream(), Stream.of(shift.target())).toList(), read + more);
    }
  }

  private static Verdict accepts(LrTable table, List<Symbol> input) {
    Function<Parse, Set<LrAction>> cell =
        at -> table.at(at.top(), at.read() < input.size() ? input.get(at.read()) : Symbol.END);
    int start = table.rows().stream().map(LrTable.Row::name).toList().indexOf("0");
    return reaches(
        new Parse(List.of(Math.max(0, start)), 0),
        at -> cell.apply(at).stream().flatMap(action -> after(table, at, action)),
        at -> cell.apply(at).contains(new LrAction.Accept()));
  }

  private static Stream<Parse> after(LrTable table, Parse at, LrAction action) {
    if (action instanceof LrAction.Reduce reduce) {
      int kept = Math.max(0, at.stack().size() - reduce.rule().right().size());
      Parse popped = new Parse(at.stack().subList(0, kept), at.read());
      return kept == 0
          ? Stream.empty()
          : table.at(popped.top(), reduce.rule().left()).stream()
              .filter(LrAction.Shift.class::isInstance)
              .map(target -> popped.pushing((LrAction.Shift) target, 0));
    }
    return action instanceof LrAction.Shift shift
        ? Stream.of(at.pushing(shift, 1))
        : Stream.empty();
  }

  private static Verdict acceptsFinitely(String automaton, List<Symbol> input) {
    record Run(String state, int read) {}
    List<MatchResult> moves = MOVE.matcher(automaton).results().toList();
    String start =
        automaton.lines().filter(line -> line.startsWith("start: ")).findFirst().orElseThrow();
    return reaches(
        new Run(start.substring("start: ".length()), 0),
        at ->
            moves.stream()
                .filter(move -> at.read() < input.size() && move.group(1).equals(at.state()))
                .filter(move -> move.group(2).equals(input.get(at.read()).name()))
                .map(move -> new Run(move.group(3), at.read() + 1)),
        at ->
            at.read() == input.size()
                && automaton.lines().anyMatch(("final: " + at.state())::equals));
  }

  private static <C> Verdict reaches(C start, Function<C, Stream<C>> next, Predicate<C> goal) {
    Set<C> seen = new HashSet<>(Set.of(start));
    Deque<C> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty() && seen.size() < MAX_STEPS) {
      C at = pending.remove();
      if (goal.test(at)) {
        return Verdict.YES;
      }
      next.apply(at).filter(seen::add).forEach(pending::add);
    }
    return pending.isEmpty() ? Verdict.NO : Verdict.UNKNOWN;
  }
}
