package parsemark.internal.checker.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Conventions.Augment;
import parsemark.internal.checker.grammar.Conventions.Lr0Accept;
import parsemark.internal.checker.grammar.Conventions.NfaFinal;
import parsemark.internal.checker.notation.itemsets.AutomatonReader;
import parsemark.internal.checker.notation.itemsets.PlainAutomata;
import parsemark.internal.checker.notation.tables.LrTableReader;
import parsemark.internal.checker.notation.tables.PlainLrTables;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.testing.Grammars;

/** A short cut either declines an answer, or reads it just as the general reader does. */
class ShortCutsTest {
  private static final List<String> ENDS = List.of("$", "#", "eof", "ε", "⊣");
  private static final String TYPOS = " .,:[]{}()'=I07arsS$";
  private static final int ROUNDS = 400;
  private static final int SLIPS = 6;

  @Test
  void readAutomataLikeTheGeneralReader() {
    Random random = new Random(11);
    int taken = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Analysis analysis = analysis(random);
      Notation notation = Notation.of(analysis.grammar());
      LrMethod method = random.nextBoolean() ? LrMethod.LR0 : LrMethod.LALR1;
      boolean due = random.nextInt(4) > 0 == (method == LrMethod.LALR1);
      taken +=
          agreements(
              notation,
              plain(analysis.automaton(method), notation.writer()),
              random,
              new PlainAutomata(notation)::read,
              lines -> AutomatonReader.anyNotation(notation, due, lines));
    }
    assertThat(taken).isGreaterThan(ROUNDS * SLIPS / 2);
  }

  @Test
  void readTablesLikeTheGeneralReader() {
    Random random = new Random(12);
    int taken = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Analysis analysis = analysis(random);
      Notation notation = Notation.of(analysis.grammar());
      taken +=
          agreements(
              notation,
              plain(analysis.table(LrMethod.SLR1), notation, random),
              random,
              new PlainLrTables(notation)::read,
              lines -> LrTableReader.anyNotation(notation, lines));
    }
    assertThat(taken).isGreaterThan(ROUNDS * SLIPS / 3);
  }

  @Test
  void declineAGrammarWhoseSymbolsLookLikeStates() {
    Notation notation = Notation.of(Grammars.of("S -> a I1", "I1 -> b"));
    assertThat(new PlainAutomata(notation).read(notation.lines("I0:\n[S -> . a I1]"))).isEmpty();
  }

  private static Analysis analysis(Random random) {
    Augment augment = List.of(Augment.values()).get(random.nextInt(Augment.values().length));
    String end = ENDS.get(random.nextInt(ENDS.size()));
    Conventions conventions =
        new Conventions("ε", end, true, augment, Lr0Accept.END, NfaFinal.COMPLETE, false);
    return Grammars.reduced(random, conventions, any -> true);
  }

  /** Spoils an answer slip by slip, and counts how often the short cut still takes it. */
  private static <T> int agreements(
      Notation notation,
      List<String> answer,
      Random random,
      Function<List<Span>, Optional<T>> shortCut,
      Function<List<Span>, T> general) {
    int taken = 0;
    for (int slips = 0; slips < SLIPS && answer.size() > 1; slips++) {
      String text = String.join("\n", answer);
      List<Span> lines = notation.lines(text);
      Object quick = outcome(() -> shortCut.apply(lines));
      if (!quick.equals(Optional.empty())) {
        assertThat(quick)
            .as(() -> notation.grammar() + "\n\n" + text)
            .isEqualTo(outcome(() -> Optional.of(general.apply(lines))));
        taken++;
      }
      spoil(answer, random);
    }
    return taken;
  }

  private static Object outcome(Supplier<Optional<?>> reading) {
    try {
      return reading.get();
    } catch (UnreadableException refusal) {
      return List.of(refusal.place(), String.valueOf(refusal.getMessage()));
    }
  }

  private static List<String> plain(LrAutomaton automaton, PlainWriter writer) {
    List<String> lines = new ArrayList<>();
    List<String> moves = new ArrayList<>();
    for (LrAutomaton.State state : automaton.states()) {
      lines.add("I" + state.name() + ":");
      state.items().forEach((item, lookaheads) -> lines.add("  " + writer.item(item, lookaheads)));
      state
          .moves()
          .forEach(
              (symbol, target) ->
                  moves.add(
                      "goto(I%s, %s) = I%d"
                          .formatted(state.name(), writer.symbol(symbol), target)));
    }
    lines.addAll(moves);
    return lines;
  }

  private static List<String> plain(LrTable table, Notation notation, Random random) {
    List<String> lines = new ArrayList<>();
    for (LrTable.Row row : table.rows()) {
      row.cells()
          .forEach(
              (column, actions) -> {
                String cell =
                    "%s[%s, %s] = "
                        .formatted(
                            column.isNonterminal() ? "GOTO" : "ACTION",
                            row.name(),
                            notation.writer().symbol(column));
                actions.forEach(action -> lines.add(cell + entry(action, notation, random)));
              });
    }
    return lines;
  }

  private static String entry(LrAction action, Notation notation, Random random) {
    if (action instanceof LrAction.Reduce reduce) {
      return random.nextBoolean()
          ? "r" + notation.grammar().number(reduce.rule())
          : "r(" + notation.writer().rule(reduce.rule()) + ")";
    }
    return action instanceof LrAction.Shift shift
        ? (random.nextBoolean() ? "s" : "") + shift.target()
        : "acc";
  }

  private static void spoil(List<String> lines, Random random) {
    int at = random.nextInt(lines.size());
    String line = lines.get(at);
    int column = random.nextInt(line.length());
    char typo = TYPOS.charAt(random.nextInt(TYPOS.length()));
    switch (random.nextInt(5)) {
      case 0 -> lines.add(random.nextInt(lines.size()), line);
      case 1 -> lines.remove(at);
      case 2 -> lines.set(at, line.substring(0, column) + typo + line.substring(column + 1));
      default -> lines.add(random.nextInt(lines.size()), lines.remove(at));
    }
  }
}
