package parsemark.internal.checker.task.lrautomaton;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.task.Diagram;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.StudentWork;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.WorkedStep;
import parsemark.internal.checker.testing.Grammars;
import parsemark.internal.checker.testing.Sheet;

class ItemTasksTest {
  private static final Analysis LISTS = new Analysis(Grammars.of("L -> L s K | K", "K -> k"));

  @Test
  void everySolutionEarnsFullMarksAndAnyItemLessEarnsLess() {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      Analysis analysis = Automata.grammar(random);
      PlainWriter writer = Notation.of(analysis.grammar()).writer();
      LrAutomaton automaton = analysis.automaton(round % 2 == 0 ? LrMethod.LR0 : LrMethod.LR1);
      LrAutomaton.State start = automaton.state(0);
      Item first = new Item(analysis.grammar().startRule(), 0);
      String given = writer.item(first, start.items().get(first));
      Symbol symbol = List.copyOf(start.moves().keySet()).get(random.nextInt(start.moves().size()));
      LrAutomaton.State next = automaton.state(start.moves().get(symbol));

      check(analysis, start, random, Sheet.on(analysis).task("closure", "items", given));
      check(
          analysis,
          next,
          random,
          Sheet.on(analysis).task("goto", "items", given, "symbol", writer.symbol(symbol)));
      if (round % 2 == 0) {
        check(
            analysis,
            next,
            random,
            Sheet.on(analysis).task("viable-prefix", "prefix", writer.symbol(symbol)));
      }
    }
  }

  private static void check(Analysis analysis, LrAutomaton.State due, Random random, Task<?> task) {
    PlainWriter writer = Notation.of(analysis.grammar()).writer();
    List<String> lines = new ArrayList<>();
    due.items().forEach((item, ahead) -> lines.add(writer.item(item, ahead)));
    assertThat(Sheet.solutionOf(task).lines()).containsExactlyInAnyOrderElementsOf(lines);
    Collections.shuffle(lines, random);
    assertThat(Sheet.markAlone(task, String.join("\n", lines)).status())
        .isEqualTo(Mark.Status.CORRECT);
    lines.set(0, "{ }");
    Mark mark = Sheet.markAlone(task, String.join("\n", lines));
    assertThat(mark.score()).isLessThan(1);
    assertThat(Sheet.causes(mark))
        .as(Automata.describe(analysis, lines.toString(), mark))
        .hasSize(1);
    assertThat(task.working()).isNotEmpty();
    assertThat(task.prompt().text()).isNotBlank();
  }

  @Test
  void handsOnTheAutomatonWithWhatWasNotAskedFilledIn() {
    Task<?> task = Automata.task(LISTS, LrMethod.LR0, "transitions", "false", "items", "kernel");
    StudentWork sheet = Sheet.on(LISTS).work();
    task.mark(
        "states",
        "9: K -> k.\n8: L' -> .L\n7: L' -> L., L -> L.sK\n6: L -> K.\n5: L -> Ls.K\n4: L -> LsK.",
        sheet);
    OwnAutomaton matched = sheet.written(AutomatonWork.of(LrMethod.SLR1)).orElseThrow();

    assertThat(matched.automaton().state(0).name()).isEqualTo("8");
    LrAutomaton reference = LISTS.automaton(LrMethod.LR0);
    assertThat(matched.referenceStates()).hasSize(reference.size());
    matched
        .referenceStates()
        .forEach(
            (own, due) -> {
              LrAutomaton.State state = matched.automaton().state(own);
              assertThat(state.items()).isEqualTo(reference.state(due).items());
              Map<Symbol, Integer> moves = new HashMap<>(state.moves());
              moves.replaceAll((symbol, target) -> matched.referenceStates().get(target));
              assertThat(moves).isEqualTo(reference.state(due).moves());
            });
  }

  @Test
  void drawsAndTabulatesAWrongAnswerAsItWasWritten() {
    drawn(Automata.task(LISTS, LrMethod.LR0), "q0: Z -> .L, L -> .k\ngoto(q0, k) = q5");
  }

  private static <A> void drawn(Task<A> task, String text) {
    Diagram diagram = task.diagram(task.read(text)).orElseThrow();
    assertThat(diagram.nodes())
        .containsExactly(
            new Diagram.Node("q0", List.of("[L' -> . L]"), List.of("[L -> . k]"), true, false),
            new Diagram.Node("q5", List.of(), List.of(), false, false));
    assertThat(diagram.edges())
        .containsExactly(new Diagram.Edge("q0", "k", "q5", "goto(q0, k) = q5"));
    assertThat(task.table(task.read(text)).orElseThrow().rows().get(0))
        .containsExactly("q0", "[L' -> . L]\n[L -> . k]", "goto(q0, k) = q5");
  }

  @Test
  void worksOutEachClosureAndGotoInTurn() {
    List<WorkedStep> steps = Automata.task(LISTS, LrMethod.LR1).working();
    assertThat(steps).hasSize(LISTS.stateCount(LrMethod.LR1));
    assertThat(steps.get(0).lines())
        .map(Argument::text)
        .contains(
            "From [L -> . L s K] they get FIRST(s K) = { s }.",
            "goto(I0, k) has the kernel [K -> k ., { s, $ }]. That is new: call it I3.");
    assertThat(steps.get(4).heading().text()).isEqualTo("I4 = goto(I1, s)");
    assertThat(steps.get(4).lines()).last().asString().endsWith("That is I3 again.");
  }

  @Test
  void marksThousandsOfStatesWithinTheBudget() {
    String[] rules =
        IntStream.range(0, 1000)
            .mapToObj(i -> "N%d -> a N%d b | c".formatted(i, (i + 1) % 1000))
            .toArray(String[]::new);
    Task<?> task = Automata.task(new Analysis(Grammars.of(rules)), LrMethod.LALR1);
    String solution = Sheet.solutionOf(task);
    assertThat(Sheet.markAlone(task, solution).status()).isEqualTo(Mark.Status.CORRECT);
    Mark mark = Sheet.markAlone(task, solution.replace("{ b }", "{ c }"));
    assertThat(mark.findings()).hasSize(Mark.MAX_FINDINGS);
    assertThat(mark.score()).isBetween(0.5, 0.99);
  }
}
