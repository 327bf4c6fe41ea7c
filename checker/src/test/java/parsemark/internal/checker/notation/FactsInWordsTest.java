package parsemark.internal.checker.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.SheetWork;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.checker.testing.Grammars;

class FactsInWordsTest {
  private static final Subject SUBJECT = Subject.of(new Analysis(Grammars.of("S -> k S | m")));

  private static Mark.Status status(String kind, UnaryOperator<String> change) {
    return status(Kinds.named(kind).orElseThrow().set(SUBJECT, Options.NONE), change);
  }

  private static <A> Mark.Status status(Task<A> task, UnaryOperator<String> change) {
    SheetWork sheet = new SheetWork(true, Budget.forRequest("The test"));
    return task.mark("t", change.apply(task.write(task.solution())), sheet).status();
  }

  @Test
  void anEntryPutInWordsIsNeverSkippedAsATitle() {
    assertThat(status("slr1-table", text -> text + "\nIn state 1 shift on k"))
        .isEqualTo(Mark.Status.UNREADABLE);
    assertThat(
            status("lr0-automaton", text -> text + "\nLukemalla k siirrytään tilasta 1 tilaan 1"))
        .isNotEqualTo(Mark.Status.CORRECT);
  }

  @Test
  void aNumberedTitleIsStillATitle() {
    for (String kind : List.of("slr1-table", "lr0-automaton")) {
      assertThat(status(kind, text -> "Exercise 3 with start symbol S\n" + text))
          .isEqualTo(Mark.Status.CORRECT);
    }
  }

  @Test
  void theStackBottomMayHaveItsTextbookName() {
    assertThat(status("pda", text -> text.replace("h0", "Z0"))).isEqualTo(Mark.Status.CORRECT);
  }
}
