package parsemark.internal.checker.task.lrautomaton;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.checker.task.lrautomaton.Automata.describe;
import static parsemark.internal.checker.testing.Sheet.causes;
import static parsemark.internal.checker.testing.Sheet.markAlone;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.FirstSets;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.StudentWork;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.testing.Grammars;
import parsemark.internal.checker.testing.Sheet;

class AutomatonPropertyTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 150);

  /** One random exercise, and a student who gets it right. */
  private record Round(Random random, Analysis analysis, LrMethod method, boolean transitions) {
    Task<?> task(String items) {
      return Automata.task(
          analysis, method, "transitions", String.valueOf(transitions), "items", items);
    }

    Student student() {
      return new Student(analysis, method);
    }

    <T> T any(Collection<T> some) {
      return List.copyOf(some).get(random.nextInt(some.size()));
    }

    Mark markWithOneCause(String text) {
      Mark mark = markAlone(task("all"), text);
      String story = method + "\n" + describe(analysis, text, mark);
      assertThat(causes(mark)).as(story).hasSize(1);
      assertThat(mark.score()).as(story).isLessThan(1);
      replayWitnesses(mark, story);
      return mark;
    }

    /** Where only kernels are written, the slip may not show at all. */
    void slip(Student.Slip slip) {
      Student student = new Student(analysis.grammar(), analysis.first(), method, slip);
      markWithOneCause(student.text(random, transitions));
      String kernels = String.join("\n", student.lines(new Random(0), transitions, true));
      Mark mark = markAlone(task("kernel"), kernels);
      assertThat(causes(mark))
          .as(method + "\n" + describe(analysis, kernels, mark))
          .hasSizeLessThan(2);
    }

    /**
     * Each prefix is viable, and a missing lookahead is valid for it in the canonical automaton.
     */
    void replayWitnesses(Mark mark, String story) {
      LrAutomaton canonical = analysis.automaton(method.hasLookaheads() ? LrMethod.LR1 : method);
      PlainWriter writer = Notation.of(analysis.grammar()).writer();
      for (Finding finding : mark.findings()) {
        if (finding.type() != Finding.Type.MISSING || finding.explanation().witness() == null) {
          assertThat(finding.type() != Finding.Type.MISSING).as(story).isTrue();
          continue;
        }
        LrAutomaton.State state = canonical.state(0);
        for (Symbol symbol : ((Witness.Prefix) finding.explanation().witness()).symbols()) {
          assertThat(state.moves()).as(story).containsKey(symbol);
          state = canonical.state(state.moves().get(symbol));
        }
        List<String> claims = new ArrayList<>();
        state
            .moves()
            .keySet()
            .forEach(symbol -> claims.add("its transition on " + writer.symbol(symbol)));
        state
            .items()
            .forEach(
                (item, ahead) -> {
                  claims.add("lacks [" + writer.core(item));
                  claims.add("the kernel [" + writer.core(item));
                  ahead.forEach(
                      each ->
                          claims.add(
                              "lookahead " + writer.symbol(each) + " on " + writer.item(item)));
                });
        String message = finding.explanation().message().text();
        assertThat(claims).as(story).anyMatch(message::contains);
      }
    }
  }

  private static void forEachRound(long seed, Consumer<Round> check) {
    Random random = new Random(seed);
    for (int i = 0; i < ROUNDS; i++) {
      check.accept(
          new Round(random, Automata.grammar(random), Automata.METHODS.get(i % 3), i % 4 > 0));
    }
  }

  @Test
  void anyNumberingAndOrderEarnsFullMarks() {
    forEachRound(
        1,
        round -> {
          for (String items : List.of("all", "kernel")) {
            Task<?> task = round.task(items);
            String own =
                String.join(
                    "\n",
                    round.student().lines(round.random, round.transitions, items.equals("kernel")));
            for (String text :
                List.of(own, Sheet.solutionOf(task), round.student().text(round.random, true))) {
              Mark mark = markAlone(task, text);
              assertThat(mark.status())
                  .as(describe(round.analysis, text, mark))
                  .isEqualTo(Mark.Status.CORRECT);
            }
          }
        });
  }

  @Test
  void solutionsEarnFullMarksOnGrammarsWithUselessSymbols() {
    Random random = new Random(2);
    for (int i = 0; i < ROUNDS; i++) {
      Analysis analysis = new Analysis(Grammars.random(random, Conventions.DEFAULT));
      Task<?> task =
          Automata.task(
              analysis, Automata.METHODS.get(i % 3), "items", i % 2 == 0 ? "all" : "kernel");
      Mark mark = markAlone(task, Sheet.solutionOf(task));
      assertThat(mark.status())
          .as(describe(analysis, Sheet.solutionOf(task), mark))
          .isEqualTo(Mark.Status.CORRECT);
      assertThat(task.working()).isNotEmpty();
    }
  }

  @Test
  void aLineLeftOutIsOneCause() {
    forEachRound(
        3,
        round -> {
          List<String> lines = round.student().lines(round.random, round.transitions, false);
          lines.remove(
              round
                  .any(
                      IntStream.range(0, lines.size())
                          .filter(at -> !lines.get(at).endsWith(":"))
                          .boxed()
                          .toList())
                  .intValue());
          round.markWithOneCause(String.join("\n", lines));
        });
  }

  @Test
  void anyChangedLinesEarnLessAndReadBackToTheSameMark() {
    forEachRound(
        4,
        round -> {
          boolean kernels = round.random.nextInt(3) == 0;
          Task<?> task = round.task(kernels ? "kernel" : "all");
          List<String> lines = round.student().lines(round.random, round.transitions, kernels);
          List<String> facts = lines.stream().filter(line -> !line.endsWith(":")).toList();
          String gone = round.any(facts);
          for (int changes = 1 + round.random.nextInt(4); changes > 0; changes--) {
            String other = round.any(facts);
            lines.set(
                lines.indexOf(round.any(lines.stream().filter(facts::contains).toList())), other);
          }
          lines.removeIf(gone::equals);
          String text = String.join("\n", lines);
          Mark mark = markAlone(task, text);
          String story = describe(round.analysis, text, mark);
          assertThat(mark.score()).as(story).isLessThan(1);
          assertThat(causes(mark)).as(story).isNotEmpty();
          if (mark.status() != Mark.Status.UNREADABLE) {
            assertThat(markAlone(task, Sheet.asRead(task, text)).score())
                .as(story)
                .isEqualTo(mark.score());
          }
        });
  }

  @Test
  void aRedirectedTransitionIsOneCause() {
    forEachRound(
        5,
        round -> {
          Student student = round.student();
          List<String> lines = student.lines(round.random, true, false);
          String last = lines.remove(lines.size() - 1);
          int name = last.lastIndexOf('I') + 1;
          int size = student.states.size();
          int other =
              (Integer.parseInt(last.substring(name)) + 1 + round.random.nextInt(size))
                  % (size + 1);
          lines.add(last.substring(0, name) + other);
          Mark mark =
              new Round(round.random, round.analysis, round.method, true)
                  .markWithOneCause(String.join("\n", lines));
          assertThat(mark.findings()).extracting(Finding::type).containsExactly(Finding.Type.WRONG);
        });
  }

  private static void forEachClosureEntry(
      long seed, BiConsumer<Round, Map.Entry<Set<?>, Student.Entry>> check) {
    forEachRound(
        seed,
        round -> {
          Student right = round.student();
          List<Map.Entry<Set<?>, Student.Entry>> entries = new ArrayList<>();
          for (int state = 0; state < right.states.size(); state++) {
            for (Student.Entry entry : right.states.get(state)) {
              if (!LrAutomaton.isKernel(round.analysis.grammar(), entry.item())
                  && !entry.lookahead().equals(Student.UNWRITTEN)) {
                entries.add(Map.entry(right.identity(state), entry));
              }
            }
          }
          check.accept(round, round.any(entries));
        });
  }

  @Test
  void anItemForgottenInOneClosureIsOneCause() {
    forEachClosureEntry(
        6,
        (round, at) ->
            round.slip(
                new Student.Slip(
                    at.getKey(), entry -> entry.item().equals(at.getValue().item()), List.of())));
  }

  @Test
  void aLookaheadMissedInOneClosureIsOneCause() {
    forEachClosureEntry(
        7,
        (round, at) -> {
          Student.Entry missed = at.getValue();
          Predicate<Student.Entry> forgets =
              entry ->
                  entry.item().dot() == 0
                      && entry.item().rule().left().equals(missed.item().rule().left())
                      && entry.lookahead().equals(missed.lookahead());
          round.slip(new Student.Slip(at.getKey(), forgets, List.of()));
        });
  }

  @Test
  void anEntryAddedToOneClosureIsOneCause() {
    forEachRound(
        8,
        round -> {
          Grammar grammar = round.analysis.grammar();
          Student right = round.student();
          int state = round.random.nextInt(right.states.size());
          Symbol lookahead =
              round.method.hasLookaheads() ? round.any(grammar.lookaheads()) : Symbol.END;
          Student.Entry extra =
              new Student.Entry(new Item(round.any(grammar.rules()), 0), lookahead);
          Student student =
              new Student(
                  grammar,
                  round.analysis.first(),
                  round.method,
                  new Student.Slip(right.identity(state), any -> false, List.of(extra)));
          boolean listsEverything =
              student.states.stream().anyMatch(set -> listsEverything(grammar, set));
          if (!right.states.get(state).contains(extra) && !listsEverything) {
            round.markWithOneCause(student.text(round.random, round.transitions));
          }
        });
  }

  /** Nothing is carried within a list of every rule, or of every terminal. */
  private static boolean listsEverything(Grammar grammar, Set<Student.Entry> set) {
    Set<Item> items = set.stream().map(Student.Entry::item).collect(Collectors.toSet());
    return grammar.rules().stream().allMatch(rule -> items.contains(new Item(rule, 0)))
        || items.stream()
            .anyMatch(
                item ->
                    grammar.terminals().stream()
                        .allMatch(each -> set.contains(new Student.Entry(item, each))));
  }

  @Test
  void aSlipInAFirstSetIsCarried() {
    forEachRound(
        9,
        round -> {
          Grammar grammar = round.analysis.grammar();
          Map<Symbol, Set<Symbol>> rows = new LinkedHashMap<>(round.analysis.first().rows());
          Symbol row = round.any(grammar.nonterminals());
          Set<Symbol> changed = new HashSet<>(rows.get(row));
          Symbol toggled = round.any(grammar.terminals());
          if (!changed.remove(toggled)) {
            changed.add(toggled);
          }
          rows.put(row, changed);
          PlainWriter writer = Notation.of(grammar).writer();
          String sets =
              rows.entrySet().stream()
                  .map(each -> "FIRST(" + each.getKey() + ") = " + writer.set(each.getValue()))
                  .collect(Collectors.joining("\n"));
          StudentWork sheet = Sheet.on(round.analysis).work();
          double score = Sheet.on(round.analysis).task("first").mark("first", sets, sheet).score();
          if (score < 0.5 || changed.containsAll(grammar.terminals())) {
            return;
          }
          boolean kernels = round.random.nextInt(3) == 0;
          Student student =
              new Student(grammar, new FirstSets(rows), round.method, Student.Slip.NONE);
          String text = String.join("\n", student.lines(round.random, round.transitions, kernels));
          Mark mark = round.task(kernels ? "kernel" : "all").mark("automaton", text, sheet);
          assertThat(mark.findings())
              .as(round.method + sets + describe(round.analysis, text, mark))
              .allMatch(finding -> "first".equals(finding.carriedFrom()));
        });
  }
}
