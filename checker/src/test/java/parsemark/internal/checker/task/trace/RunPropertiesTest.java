package parsemark.internal.checker.task.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.checker.testing.Sheet.causes;
import static parsemark.internal.checker.testing.Sheet.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.GrammarClass;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.analysis.ShortestStrings;
import parsemark.internal.checker.analysis.TopDownMachine.Configuration;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.runs.WrittenTrace;
import parsemark.internal.checker.notation.runs.WrittenTrace.Step;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.StudentWork;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.lrtable.TableRunner;
import parsemark.internal.checker.testing.Grammars;
import parsemark.internal.checker.testing.Sheet;

class RunPropertiesTest {
  private static final int ROUNDS = 90;

  /** A random grammar of the kind's class with an input: a sentence, or for traces often not. */
  private static final class Sample {
    final Random random;
    final String kind;
    final Analysis analysis;
    final List<Symbol> input = new ArrayList<>();
    final Task<?> task;

    Sample(int seed, String kind) {
      this.kind = kind;
      random = new Random(seed * 104729L);
      boolean derives = kind.equals("derivation");
      GrammarClass needed = kind.equals("lr-trace") ? GrammarClass.LALR1 : GrammarClass.LL1;
      analysis =
          Grammars.reduced(
              random, Grammars.anyConventions(random), any -> derives || any.isIn(needed));
      Grammar grammar = analysis.grammar();
      List<Symbol> form = new ArrayList<>(List.of(grammar.start()));
      for (int step = 0; step < 8; step++) {
        int at = random.nextInt(form.size());
        List<Rule> rules = grammar.rulesOf(form.get(at));
        List<Symbol> right =
            rules.isEmpty() ? List.of() : rules.get(random.nextInt(rules.size())).right();
        if (!right.isEmpty()) {
          form.remove(at);
          form.addAll(at, right);
        }
      }
      input.addAll(new ShortestStrings(grammar.rules()).of(form, 500).orElseThrow());
      if (!derives && seed % 3 == 0) {
        input.add(random.nextInt(input.size() + 1), grammar.terminals().get(0));
      }
      String text = Notation.of(grammar).writer().string(input);
      String order = List.of("leftmost", "rightmost", "any").get(seed % 3);
      task =
          derives
              ? Sheet.on(analysis).task(kind, "input", text, "order", order)
              : Sheet.on(analysis).task(kind, "input", text);
    }

    Mark mark(String answer) {
      return task.mark(
          kind, answer, new StudentWork(Subject.NONE, true, Budget.forRequest("Marking")));
    }

    String describe(String answer) {
      return analysis.grammar()
          + "\n"
          + analysis.grammar().conventions()
          + "\n"
          + task.prompt().text()
          + "\n"
          + answer
          + "\n"
          + report(mark(answer));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ll1-trace", "pda-trace", "lr-trace", "derivation"})
  void theSolutionEarnsFullMarksAndLessWithoutAnyOneStep(String kind) {
    String separator = kind.equals("derivation") ? " => " : "\n";
    for (int seed = 0; seed < ROUNDS; seed++) {
      Sample sample = new Sample(seed, kind);
      String solution = Sheet.solutionOf(sample.task);
      assertThat(sample.mark(solution).status())
          .as(sample.describe(solution))
          .isEqualTo(Mark.Status.CORRECT);
      assertThat(sample.task.working().get(0).lines()).isNotEmpty();
      List<String> steps = new ArrayList<>(List.of(solution.split(separator, -1)));
      if (steps.size() > 2) {
        steps.remove(sample.random.nextInt(steps.size()));
        String answer = String.join(separator, steps);
        Mark mark = sample.mark(answer);
        boolean shortcut = kind.equals("derivation") && !sample.analysis.isIn(GrammarClass.LR1);
        assertThat(causes(mark).size())
            .as(sample.describe(answer))
            .isBetween(shortcut ? 0 : 1, shortcut ? 3 : 1);
        assertThat(mark.score() < 1).isEqualTo(!causes(mark).isEmpty());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ll1-trace", "pda-trace", "lr-trace"})
  void aMiswrittenStackIsOneCause(String kind) {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Sample sample = new Sample(seed, kind);
      TraceTask task = (TraceTask) sample.task;
      List<Step> steps = new ArrayList<>(task.solution().steps());
      int line = sample.random.nextInt(steps.size());
      List<Symbol> stack = new ArrayList<>(steps.get(line).at().stack());
      List<Symbol> terminals = sample.analysis.grammar().terminals();
      stack.add(
          line == 0 ? sample.analysis.grammar().start() : terminals.get(sample.random.nextInt(2)));
      steps.set(line, steps.get(line).with(stack));
      String answer = task.write(new WrittenTrace(steps, true));
      assertThat(causes(sample.mark(answer))).as(sample.describe(answer)).hasSize(1);
    }
  }

  @Test
  void aSlipThatIsCarriedThroughIsOneCause() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Sample sample = new Sample(seed, "ll1-trace");
      TraceTask task = (TraceTask) sample.task;
      TracedParser parser =
          TopDownParser.of(Notation.of(sample.analysis.grammar()), sample.analysis.ll1Table());
      List<Step> right = task.solution().steps();
      int line = sample.random.nextInt(right.size());
      List<Step> steps = new ArrayList<>(right.subList(0, line));
      List<Symbol> stack = new ArrayList<>(right.get(line).at().stack());
      stack.add(0, sample.analysis.grammar().start());
      for (Configuration at = new Configuration(stack, right.get(line).at().input());
          at != null; ) {
        TracedParser.Transition move = parser.moves(at).get(0);
        steps.add(new Step(at, List.of(), move.action(), null));
        at = move.next();
      }
      String answer = task.write(new WrittenTrace(steps, true));
      Mark mark = sample.mark(answer);
      assertThat(causes(mark)).as(sample.describe(answer)).hasSize(1);
      assertThat(mark.score()).isLessThanOrEqualTo((double) steps.size() / right.size());
    }
  }

  @Test
  void anLrTraceMayShowOnlyStatesInAnyNumbering() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Sample sample = new Sample(seed, "lr-trace");
      TraceTask task = (TraceTask) sample.task;
      LrTable table = sample.analysis.table(LrMethod.LALR1);
      List<Step> steps = new ArrayList<>();
      for (Step step : task.solution().steps()) {
        List<String> states =
            IntStream.rangeClosed(0, step.at().stack().size())
                .mapToObj(
                    depth ->
                        TableRunner.rowAfter(table, step.at().stack().subList(0, depth))
                            .orElseThrow())
                .map(row -> Integer.toString(1 + row * 7 % 101))
                .toList();
        steps.add(new Step(step.at(), states, step.action(), null));
      }
      String answer = task.write(new WrittenTrace(steps, true));
      assertThat(sample.mark(answer).status())
          .as(sample.describe(answer))
          .isEqualTo(Mark.Status.CORRECT);
    }
  }

  @Test
  void eachWrongVerdictIsExplainedAndAConflictHasAViablePrefix() {
    Random random = new Random(11);
    for (int round = 0; round < ROUNDS; round++) {
      Analysis analysis = Grammars.reduced(random, Grammars.anyConventions(random), any -> true);
      Sheet sheet = Sheet.on(analysis);
      assertThat(sheet.mark("classify", sheet.solution("classify")).score()).isEqualTo(1);
      for (GrammarClass each : GrammarClass.values()) {
        String wrong = each.title() + (analysis.isIn(each) ? ": no" : ": yes");
        Mark mark = sheet.mark("classify", wrong, "classes", each.title());
        assertThat(report(mark))
            .startsWith(
                "INCORRECT\nThe grammar is " + (analysis.isIn(each) ? "" : "not ") + each.title());
        if (mark.findings().get(0).explanation().witness() instanceof Witness.Prefix prefix) {
          LrTable table = analysis.table(each.method().orElseThrow());
          int row = TableRunner.rowAfter(table, prefix.symbols()).orElseThrow();
          assertThat(table.conflicts()).anyMatch(cell -> cell.row() == row);
        } else {
          assertThat(analysis.isIn(each) || each == GrammarClass.LL1).isTrue();
        }
      }
    }
  }
}
