package parsemark.internal.checker.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import parsemark.internal.checker.notation.layout.Grid;
import parsemark.internal.checker.notation.layout.GridReader;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.testing.Grammars;

class GridReaderTest {
  private final Notation notation = Notation.of(Grammars.of("S -> x S | ,"));
  private final GridReader reader =
      new GridReader(
          cell -> notation.symbols().find(cell, Context.STACK).isPresent(), Span::isNumber);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "| | x | , | $ | S |\n|-|-|-|-|-|\n| 0 | s2 | | | 1 |\n| 1 | | | acc |",
        "| State | ACTION | GOTO |\n| x | , | $ | S |\n| 0 | s2 | | | 1 |\n| 1 | | | acc | |",
        "  | x | , | $ | S\n0 | s2 | | | 1\n1 | | | acc",
        "\tx\t,\t$\tS\n0\ts2\t\t\t1\n1\t\t\tacc\t",
        "\tACTION\t\t\tGOTO\nState\tx\t,\t$\tS\n0\ts2\t\t\t1\n1\t\t\tacc",
        "S,x,\",\",$,S\n0,s2,,,1\n1,,,\"acc\",",
        ";x;,;$;S\n0;s2;;;1\n1;;;acc",
        "State | x | $\n0 | s2\n1 | | acc\nState | S\n0 | 1",
        "my state   x    ,    $     S\n0          s2              1\n1                    acc",
        "q x , $ S\n0 s2 - - 1\n1 - - acc -",
        "┌───┬───┐\n│ q │ x │ $ │ S │\n├───┼───┤\n│ 0 │ s2 │ │ 1 │\n│ 1 │ │ acc │ │\n└───┴───┘",
        "\\begin{tabular}{c|ccc}\n & $x$ & \\$ & $S$ \\\\ \\hline\n0 & $s_2$ & & 1 \\\\\n1 & & acc &\n\\end{tabular}"
      })
  void readsEveryLayoutAlike(String typed) {
    GridReader.Found found = reader.read(notation.lines("The table\n" + typed));
    assertThat(cells(found)).containsExactlyInAnyOrder("0 x s2", "0 S 1", "1 $ acc");
    assertThat(found.others()).map(Span::toString).containsExactly("The table");
  }

  @Test
  void joinsARowWithoutALabelToTheOneAbove() {
    assertThat(cells(reader.read(notation.lines("| | x | $ |\n| 0 | s2 | |\n| | r1 | |"))))
        .containsExactly("0 x s2", "0 x r1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"q | x | $\n0 | | | s2", "q   x       $\n0       s2"})
  void dropsNoCellThatItCannotPlace(String typed) {
    assertThatThrownBy(() -> reader.read(notation.lines(typed)))
        .isInstanceOfSatisfying(
            UnreadableException.class,
            error -> assertThat(error.place()).isEqualTo(new Place(2, 9)));
  }

  private static List<String> cells(GridReader.Found found) {
    List<String> cells = new ArrayList<>();
    for (Grid grid : found.grids()) {
      for (Grid.Row row : grid.rows()) {
        row.cells().stream()
            .filter(cell -> !cell.text().is("-"))
            .forEach(cell -> cells.add(row.label() + " " + cell.heading() + " " + cell.text()));
      }
    }
    return cells;
  }
}
