package parsemark.internal.checker.task.finite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.graphs.FiniteAutomatonReader;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.SheetWork;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.checker.testing.Grammars;

class FiniteTasksTest {
  /** Strings over x and y that end in x y. */
  private static final String ENDS_IN_XY =
      "start: s\nfinal: u\ns --ε--> r\nr --x,y--> r\nr --x--> t\nt --y--> u";

  private static Task<?> on(String kind, String automaton) {
    return Kinds.named(kind)
        .orElseThrow()
        .set(new Subject(null, FiniteAutomatonReader.read(automaton)), Options.NONE);
  }

  private static Task<?> itemNfa(Grammar grammar) {
    return Kinds.named("item-nfa")
        .orElseThrow()
        .set(Subject.of(new Analysis(grammar)), Options.NONE);
  }

  private static Mark mark(Task<?> task, String... lines) {
    return task.mark(
        "t", String.join("\n", lines), new SheetWork(true, Budget.forRequest("The test")));
  }

  private static <A> String solved(Task<A> task) {
    return task.write(task.solution());
  }

  private static List<String> causes(Mark mark) {
    return mark.findings().stream()
        .filter(f -> !f.carried())
        .map(f -> f.explanation().message().text())
        .toList();
  }

  @Test
  void readsASubsetDfaAsMovesFunctionsOrATable() {
    Task<?> task = on("subset-dfa", ENDS_IN_XY);
    assertThat(
            List.of(
                "The DFA\nInitial state = [r s]\nδ({s,r}, x) = {r,t}\nδ({s,r}, y) = {r}\nrt -x-> rt\nrt -y-> ru\n{r} —x→ {t, r}\n{r} --y--> {r}\nru --x--> rt\nru --y--> r\naccepting: {{r, u}}",
                "A = ε-closure(s) = {s, r}\nB = {r, t}, C = {r};\nD = {r, u}\n| | x | y |\n|---|---|---|\n| →A | B | C |\n| B | B | D |\n| C | B | C |\n| *D | B | C |",
                "State\tx\ty\n-> {s,r}\t{r,t}\t{r}\n{r,t}\t{r,t}\t{r,u}\n{r}\t{r,t}\t{r}\n* {r,u}\t{r,t}\t{r}"))
        .allSatisfy(text -> assertThat(causes(mark(task, text))).isEmpty());
  }

  @Test
  void readsTheWorkingOfASubsetConstruction() {
    Task<?> task =
        on("subset-dfa", "start: 1\nfinal: 3\n1 --ε--> 2\n2 --x--> 3\n3 --ε--> 1\n2 --y--> 2");
    assertThat(
            List.of(
                "ε-closure(1) = {1,2} = A\nmove(A,x) = {3}\nε-closure({3}) = {1,2,3} = B\nmove(B,x) = {3}\nε-closure(move(B,x)) = B\nDtran[A,y] = {2} = C\nδ(B,y)=δ(1,y) ∪ δ(2,y) = {2}\nδ(C,x)=B, δ(C,y)=C\nA is the start state\nB is final",
                "| NFA states | DFA state | x | y |\n| →{1,2} | A | B | C |\n| {1,2,3} | *B | B | C |\n| {2} | C | B | C |",
                "| | x | y |\n| →A = {1,2} | B | C |\n| *B = {1,2,3} | *B | C |\n| C = {2} | B | C |",
                "digraph { i -> 1; 1 [label=\"{1,2}\"]; 2 [label=\"{1,2,3}\", peripheries=2]; 3 [label=\"{2}\"]\n1 -> 2 -> 2 [label=x]; 3 -> 2 [label=x]; 1 -> 3 -> 3 [label=y]; 2 -> 3 [label=y] }"))
        .allSatisfy(text -> assertThat(causes(mark(task, text))).isEmpty());
  }

  @Test
  void readsAMinimalDfaInTheUsualLayouts() {
    Task<?> task = on("minimal-dfa", "start: p\nfinal: q\np x q\nq y q");
    assertThat(
            List.of(
                "Q = {A, B}\nq0 = A\nF = {B}\n(A, x, B)\nB, y -> B",
                "Final answer\nThe start state is odd.\nfinal even\nodd -> even : x\neven -> even on y",
                "Question 1\nA minimal DFA\nP0 = {p}, {q}\nstart: A\nfinal: 1\nA --x--> 1\n1 --y--> 1",
                "start: A; final state(s): B\nA --x--> B, B --y--> B",
                "      x  y\n-> A  B  Ø\n*  B  ∅  B",
                "State x y\n->A B -\n←B - B",
                "δ\tx\ty\nA (start)\tB\t\nB (final)\t\tB",
                "| | x | y | final |\n| →A | B | | no |\n| B | | B | yes |",
                "digraph G {\n rankdir=LR;\n node [shape = doublecircle]; B;\n node [shape=circle];\n \"\" -> A // the start\n A -> B [label=\"x\"];\n B -> B [color=red,\n label=\"y\"];\n}"))
        .allSatisfy(text -> assertThat(causes(mark(task, text))).isEmpty());
  }

  @Test
  void wordsAboutAStateAreNeverPassedOver() {
    Task<?> task = on("minimal-dfa", "start: p\nfinal: q\np --x--> q\nq --y--> q");
    String moves = "start: A\nA --x--> B\nB --y--> B\n";
    assertThat(
            List.of(
                moves + "goal: B",
                moves + "B is not final",
                moves + "final: B\nB loops forever",
                "start: A\nfinal: B\nδ(A,x)=B δ(B,y)=B",
                "digraph { i -> A; A -> B; B -> B [label=y] }",
                "digraph { i -> A [label="))
        .allSatisfy(
            text -> assertThat(mark(task, text).status()).isEqualTo(Mark.Status.UNREADABLE));
    assertThat(causes(mark(task, moves + "final: b")).get(0)).contains("final state b");
  }

  @Test
  void aForgottenClosureIsOneCauseWithAFailingInput() {
    Task<?> task = on("subset-dfa", "start: s\nfinal: u\ns --x--> t\nt --ε--> u\nt --y--> t");
    Mark mark =
        mark(
            task,
            "start: {s}",
            "{s} --x--> {t}",
            "{t} --y--> {t, u}",
            "{t, u} --y--> {t, u}",
            "final: {t, u}");
    assertThat(causes(mark))
        .containsExactly(
            "The move {s} --x--> {t} should lead to {t, u}. On x, the members of {s} move to {t}, and ε moves from there make that {t, u}.");
    assertThat(((Witness.Input) mark.findings().get(0).explanation().witness()).symbols())
        .containsExactly(Symbol.terminal("x"));
    assertThat(mark.score()).isEqualTo(0.75);
  }

  @Test
  void aMinimalDfaIsMarkedByLanguageAndThenBySize() {
    Task<?> task = on("minimal-dfa", ENDS_IN_XY);
    String moves = "0 --x--> 1\n0 --y--> 0\n1 --x--> 1\n1 --y--> 2\n2 --x--> 1\n";
    assertThat(mark(task, "start: 0", "final: 2", moves + "2 --y--> 0").status())
        .isEqualTo(Mark.Status.CORRECT);
    Mark large = mark(task, "start: 0", "final: 2", moves + "2 --y--> 3\n3 --x--> 1\n3 --y--> 3");
    assertThat(large.score()).isEqualTo(0.5);
    assertThat(causes(large)).singleElement().asString().contains("0 and 3");
    Mark wrong = mark(task, "start: 0", "final: 2", moves + "2 --y--> 2");
    assertThat(wrong.score()).isZero();
    assertThat(causes(wrong)).singleElement().asString().contains("accepts x y y");
    assertThat(mark(task, ENDS_IN_XY).score()).isZero();
    assertThat(mark(task, "final: 2", moves).status()).isEqualTo(Mark.Status.UNREADABLE);
  }

  @Test
  void theDeadStateMayBeDrawnButOnlyOnce() {
    Task<?> task = on("minimal-dfa", "start: a\nfinal: b\na --x--> b\nb --y--> b");
    String live = "start: a\nfinal: b\na --x--> b\nb --y--> b\na --y--> d\n";
    assertThat(mark(task, live + "b --x--> d\nd --x,y--> d").score()).isEqualTo(1);
    assertThat(mark(task, live + "b --x--> e").score()).isEqualTo(0.5);
  }

  @Test
  void everySolutionEarnsFullMarksAndNoLineCanBeLeftOut() {
    Random random = new Random(4);
    for (int round = 0; round < 40; round++) {
      StringBuilder automaton =
          new StringBuilder("start: q0\nfinal: q2\nq0 --x--> q1\nq1 --y--> q2");
      for (int extra = 0; extra < 5; extra++) {
        automaton.append(
            "\nq%d --%s--> q%d"
                .formatted(
                    random.nextInt(4),
                    List.of("x", "y", "ε").get(random.nextInt(3)),
                    random.nextInt(4)));
      }
      Conventions conventions =
          Conventions.DEFAULT.withAugment(List.of(Conventions.Augment.values()).get(round % 3));
      for (Task<?> task :
          List.of(
              on("subset-dfa", automaton.toString()),
              on("minimal-dfa", automaton.toString()),
              itemNfa(Grammars.random(random, conventions)))) {
        List<String> lines = new ArrayList<>(solved(task).lines().toList());
        assertThat(causes(mark(task, solved(task)))).as(solved(task)).isEmpty();
        assertThat(task.working()).isNotEmpty();
        lines.remove(random.nextInt(lines.size()));
        Mark mark = mark(task, String.join("\n", lines));
        assertThat(mark.score()).isLessThan(1);
        assertThat(causes(mark)).as("%s", lines).hasSize(1);
      }
    }
  }

  @Test
  void aForgottenItemIsOneCauseAndItsPrefixIsShown() {
    Task<?> task = itemNfa(Grammars.of("S -> x T", "T -> y z | w"));
    Mark mark =
        mark(
            task,
            solved(task)
                .lines()
                .filter(line -> !line.matches(".*T -> [. ]*y.*"))
                .toArray(String[]::new));
    assertThat(causes(mark))
        .singleElement()
        .asString()
        .startsWith("The move [S -> x . T] --ε--> [T -> . y z] is missing.");
    assertThat(mark.findings().get(0).explanation().witness())
        .isEqualTo(new Witness.Prefix(List.of(Symbol.terminal("x"))));
  }

  @Test
  void aLoopOnEmptyIsOptionalButShiftingEmptyIsNamed() {
    Task<?> task = itemNfa(Grammars.of("S -> S x | ε"));
    assertThat(mark(task, solved(task), "S -> .Sx --ε--> S -> .Sx").score()).isEqualTo(1);
    Mark shifted = mark(task, solved(task), "S -> .ε --ε--> S -> ε.");
    assertThat(shifted.findings())
        .singleElement()
        .extracting(f -> f.explanation().misconception())
        .isEqualTo(Misconception.EMPTY_SHIFTED);
    Mark stray = mark(task, solved(task), "[S -> S x .] --x--> [S -> .]");
    assertThat(stray.findings())
        .singleElement()
        .extracting(f -> f.explanation().misconception())
        .isNull();
  }

  @Test
  void textThatIsNoMoveIsReportedWithItsPlace() {
    Mark mark = mark(on("subset-dfa", ENDS_IN_XY), "start: {s, r}", "{s, r} --x--> {r, tt9}");
    assertThat(mark.status()).isEqualTo(Mark.Status.UNREADABLE);
    assertThat(mark.findings().get(0).place()).isEqualTo(new Place(2, 19));
  }
}
