package parsemark.internal.checker.task.lrtable;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.checker.testing.Sheet.causes;
import static parsemark.internal.checker.testing.Sheet.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.explain.Language;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Table;
import parsemark.internal.checker.testing.Grammars;
import parsemark.internal.checker.testing.Sheet;

class LrTablePropertiesTest {
  private static final int ROUNDS = 400;

  /** A random grammar's right table, under random state numbers and open to changes. */
  private static final class Sample {
    final Random random;
    final LrMethod method;
    final Analysis analysis;
    final LrTable reference;
    final List<LrTable.Row> rows = new ArrayList<>();

    Sample(int seed, boolean deterministic) {
      random = new Random(seed * 7919L);
      method = List.of(LrMethod.values()).get(seed % 4);
      analysis =
          Grammars.reduced(
              random,
              Grammars.anyConventions(random),
              any ->
                  any.stateCount(method) <= 60
                      && (!deterministic || any.table(method).conflicts().isEmpty()));
      reference = analysis.table(method);
      List<Integer> names =
          new ArrayList<>(IntStream.range(0, reference.rows().size()).boxed().toList());
      Collections.shuffle(names, random);
      for (LrTable.Row row : reference.rows()) {
        rows.add(
            new LrTable.Row(names.get(rows.size()).toString(), new LinkedHashMap<>(row.cells())));
      }
    }

    <T> T any(Collection<T> choices) {
      return List.copyOf(choices).get(random.nextInt(choices.size()));
    }

    /** Drops, replaces or adds one entry. */
    void changeOneEntry() {
      Map<Symbol, Set<LrAction>> cells = any(rows).cells();
      int change = random.nextInt(3);
      Symbol column = any(change == 2 ? analysis.grammar().lookaheads() : cells.keySet());
      Set<LrAction> cell = new LinkedHashSet<>(cells.getOrDefault(column, Set.of()));
      LrAction other =
          column.isNonterminal() || random.nextBoolean()
              ? new LrAction.Shift(random.nextInt(rows.size()))
              : new LrAction.Reduce(any(analysis.grammar().rules()));
      if (cell.contains(other)) {
        change = 0;
      }
      if (change < 2 && !cell.isEmpty()) {
        cell.remove(any(cell));
      }
      if (change > 0) {
        cell.add(other);
      }
      cells.put(column, cell);
    }

    String text() {
      List<String> lines =
          new ArrayList<>(
              new TableWriter(Notation.of(analysis.grammar()), new LrTable(rows))
                  .lines()
                  .lines()
                  .toList());
      Collections.shuffle(lines, new Random(lines.size()));
      return String.join("\n", lines);
    }

    Mark mark(String text) {
      return Sheet.on(analysis).mark(Options.spelling(method) + "-table", text);
    }

    String describe(Mark mark) {
      return method + "\n" + analysis.grammar() + "\n" + text() + "\n" + report(mark);
    }
  }

  @Test
  void anyNumberingEarnsFullMarksAsLinesOrAsAGrid() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Sample sample = new Sample(seed, false);
      Table grid =
          new TableWriter(Notation.of(sample.analysis.grammar()), new LrTable(sample.rows)).grid();
      String markdown =
          Stream.concat(Stream.of(Language.ENGLISH.texts(grid.header())), grid.rows().stream())
              .map(row -> "| " + String.join(" | ", row).replace("\n", "/") + " |")
              .collect(Collectors.joining("\n"));
      for (String text : List.of(sample.text(), markdown)) {
        Mark mark = sample.mark(text);
        assertThat(mark.status()).as(text + sample.describe(mark)).isEqualTo(Mark.Status.CORRECT);
      }
    }
  }

  @Test
  void oneChangedEntryIsOneFinding() {
    for (int seed = 0; seed < 4 * ROUNDS; seed++) {
      Sample sample = new Sample(seed, false);
      sample.changeOneEntry();
      Mark mark = sample.mark(sample.text());
      assertThat(mark.findings()).as(sample.describe(mark)).hasSize(1);
      assertThat(mark.score()).isLessThan(1);
    }
  }

  @Test
  void severalChangedEntriesDragNoOtherRowsAlong() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Sample sample = new Sample(seed, false);
      if (sample.rows.size() >= 8) {
        IntStream.range(0, 3).forEach(change -> sample.changeOneEntry());
        Mark mark = sample.mark(sample.text());
        assertThat(causes(mark)).as(sample.describe(mark)).hasSizeLessThanOrEqualTo(4);
      }
    }
  }

  @Test
  void aMissingRowCostsOnlyItsEntries() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Sample sample = new Sample(seed, false);
      LrTable.Row row = seed % 3 == 0 ? sample.rows.get(0) : sample.any(sample.rows);
      int entries = row.cells().values().stream().mapToInt(Set::size).sum();
      row.cells().clear();
      Mark mark = sample.mark(sample.text());
      assertThat(mark.findings())
          .as(sample.describe(mark))
          .hasSize(entries)
          .allMatch(finding -> finding.type() == Finding.Type.MISSING);
    }
  }

  @Test
  void aWitnessIsAShortestInputOnWhichTheTablesDisagree() {
    int witnesses = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Sample sample = new Sample(seed, true);
      sample.changeOneEntry();
      LrTable own = new LrTable(sample.rows);
      Mark mark = sample.mark(sample.text());
      Predicate<List<Symbol>> disagree =
          input -> accepts(own, input) != accepts(sample.reference, input);
      Optional<List<Symbol>> shortest =
          inputs(sample.analysis.grammar(), 4).filter(disagree).findFirst();
      if (mark.findings().get(0).explanation().witness() instanceof Witness.Input witness) {
        witnesses++;
        assertThat(witness.symbols())
            .as(sample.describe(mark))
            .matches(s -> disagree.test(List.copyOf(s)));
        assertThat(witness.run()).isNotEmpty();
        shortest.ifPresent(input -> assertThat(witness.symbols()).hasSameSizeAs(input));
      } else {
        assertThat(shortest).as(sample.describe(mark)).isEmpty();
      }
    }
    assertThat(witnesses).isGreaterThan(ROUNDS / 2);
  }

  @Test
  void aWitnessMeetsNoConflictButTheOneThatItShows() {
    int witnesses = 0;
    for (int seed = 0; seed < 4 * ROUNDS; seed++) {
      Sample sample = new Sample(seed, false);
      sample.changeOneEntry();
      Mark mark = sample.mark(sample.text());
      if (mark.findings().get(0).explanation().witness() instanceof Witness.Input witness) {
        witnesses++;
        End own = run(new LrTable(sample.rows), witness.symbols());
        String last = witness.run().get(witness.run().size() - 1).action().text();
        assertThat(run(sample.reference, witness.symbols()))
            .as(() -> sample.describe(mark))
            .isNotIn(own, End.CONFLICT);
        assertThat(own == End.CONFLICT)
            .as(() -> sample.describe(mark))
            .isEqualTo(last.contains(" / "));
      }
    }
    assertThat(witnesses).isGreaterThan(ROUNDS / 2);
  }

  @Test
  void theSentenceThroughACellIsAShortestThatNeedsIt() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Sample sample = new Sample(seed, true);
      int row = sample.random.nextInt(sample.rows.size());
      Symbol column = sample.any(sample.rows.get(row).cells().keySet());
      sample.rows.get(row).cells().remove(column);
      LrTable own = new LrTable(sample.rows);
      // An LR(0) table that accepts in every column also takes inputs that are no sentences.
      LrTable sentences = sample.analysis.table(LrMethod.LR1);
      Predicate<List<Symbol>> needs = input -> accepts(sentences, input) && !accepts(own, input);
      Optional<List<Symbol>> found =
          SentenceThrough.of(
              new TableReference(sample.analysis, sample.method),
              new LrTable.Cell(row, column),
              Budget.forRequest("Searching"));
      String story = row + " " + column + "\n" + sample.analysis.grammar();
      assertThat(found.filter(needs)).as(story).isEqualTo(found);
      assertThat(inputs(sample.analysis.grammar(), 4).filter(needs).findFirst().map(List::size))
          .as(story)
          .isEqualTo(found.map(List::size).filter(size -> size <= 4));
    }
  }

  private static Stream<List<Symbol>> inputs(Grammar grammar, int longest) {
    List<List<Symbol>> inputs = new ArrayList<>(List.of(List.of()));
    for (int at = 0; inputs.get(at).size() < longest; at++) {
      for (Symbol terminal : grammar.terminals()) {
        inputs.add(Stream.concat(inputs.get(at).stream(), Stream.of(terminal)).toList());
      }
    }
    return inputs.stream();
  }

  private enum End {
    ACCEPTED,
    FAILED,
    CONFLICT
  }

  private static boolean accepts(LrTable table, List<Symbol> input) {
    return run(table, input) == End.ACCEPTED;
  }

  /** The textbook driver. */
  private static End run(LrTable table, List<Symbol> input) {
    List<Integer> stack = new ArrayList<>(List.of(0));
    int read = 0;
    Symbol reduced = null;
    for (int steps = 0; steps < 1000 && !stack.isEmpty(); steps++) {
      Symbol ahead = read < input.size() ? input.get(read) : Symbol.END;
      Set<LrAction> cell = table.at(stack.get(stack.size() - 1), reduced == null ? ahead : reduced);
      if (cell.size() != 1) {
        return cell.isEmpty() ? End.FAILED : End.CONFLICT;
      }
      LrAction action = cell.iterator().next();
      if (action instanceof LrAction.Shift shift) {
        stack.add(shift.target());
        read += reduced == null ? 1 : 0;
        reduced = null;
      } else if (action instanceof LrAction.Reduce reduce) {
        stack
            .subList(Math.max(0, stack.size() - reduce.rule().right().size()), stack.size())
            .clear();
        reduced = reduce.rule().left();
      } else {
        return End.ACCEPTED;
      }
    }
    return End.FAILED;
  }
}
