package parsemark.internal.checker.task.lrautomaton;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.shape.StateNames;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.testing.Sheet;

class AutomatonReadingTest {
  private static void assertRight(Analysis analysis, Task<?> task, String text) {
    Mark mark = Sheet.markAlone(task, text);
    assertThat(mark.status())
        .as(Automata.describe(analysis, text, mark))
        .isEqualTo(Mark.Status.CORRECT);
  }

  /**
   * Writes the automaton of random grammars, whose terminals are often punctuation or digits, by a
   * header and a transition in which @ is the state, % the symbol and ~ the target.
   */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '`',
      value = {
        "I@: :: GOTO( I@, % ) = I~",
        "(I@) :: goto[@, %] = ~",
        "State @ :: On % goto ~",
        "- State @ :: on %, go to state ~",
        "Stato @: :: I@ --%--> I~",
        "Item set @ :: I@ -- % --> I~",
        "H@= :: δ(H@, %) → H~",
        "I_{@} :: (I@, %) = I~;",
        "LR(0) items of state @ :: state@ -> state~ [ label = \"%\" ];",
        "### State @ :: % shift, and go to state ~",
        "**q@** :: (q@, %, q~)",
        "@: :: from @ on % to ~",
        "状态@ :: @ --> ~ : %",
        "Zustand @: :: % => I~",
        "CC@ = { :: CC@ -->|%| CC~",
        "s@ :: s@, % -> s~",
        "Estado @ :: ir_a(@, %) = ~",
      })
  void readsHeadersAndTransitionsInAnyPunctuation(String header, String transition) {
    Random random = new Random(header.hashCode());
    for (int round = 0; round < Integer.getInteger("rounds", 200) / 10; round++) {
      Analysis analysis = Automata.grammar(random);
      LrMethod method = Automata.METHODS.get(round % 3);
      PlainWriter writer = Notation.of(analysis.grammar()).writer();
      List<String> lines = new ArrayList<>();
      for (LrAutomaton.State state : analysis.automaton(method).states()) {
        lines.add(header.replace("@", state.name()));
        state.items().forEach((item, ahead) -> lines.add(writer.item(item, ahead)));
        state
            .moves()
            .forEach(
                (symbol, target) ->
                    lines.add(
                        transition
                            .replace("@", state.name())
                            .replace("~", target.toString())
                            .replace("%", symbol.name())));
      }
      assertRight(analysis, Automata.task(analysis, method), String.join("\n", lines));
    }
  }

  @Test
  void aStateHasOneNameInAnySpelling() {
    StateNames names = new StateNames();
    assertThat(
            Stream.of("I7", "State 7", "I_{7}", "I₇", "J7", "I3,6", "I36", "start")
                .map(names::declare))
        .containsExactly(0, 0, 0, 0, 1, 2, 3, 4);
    assertThat(
            Stream.of("state7", "J7", "3-6", "36", "start", "I8")
                .map(name -> names.find(name).orElse(-1)))
        .containsExactly(0, 1, 2, 3, 4, -1);
  }
}
