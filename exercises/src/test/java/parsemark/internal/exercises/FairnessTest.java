package parsemark.internal.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.SampleAnswers;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.testing.Grammars;
import parsemark.internal.checker.testing.Sheet;

/** Whole answers are ranked as a teacher would rank them, and the evidence given holds. */
class FairnessTest {
  private static final String KINDS = "parsemark.internal.exercises.EveryKindTest#kinds";
  private static final int EXERCISES = 20;
  private static final Pattern ACCEPTS_BESIDE_RULE_ZERO =
      Pattern.compile("(?m)^(.* = )acc\\n(.*\\n)*?\\1r0$");

  private static String story(Exercise exercise, String answer, Mark mark) {
    return exercise.document().toYaml() + answer + "\n" + Sheet.report(mark);
  }

  @ParameterizedTest
  @MethodSource(KINDS)
  void noEffortStaysBelowAnHonestAnswerWithOneSlip(String kind) {
    Random random = new Random(kind.hashCode());
    int keptHalf = 0;
    for (int i = 0; i < EXERCISES; i++) {
      Exercise exercise = RandomExercises.of(kind, random);
      Task<?> task = exercise.task(kind).task();
      assertThat(SampleAnswers.noEffort(task)).as("answers without effort").isNotEmpty();
      for (String answer : SampleAnswers.noEffort(task)) {
        Mark mark = Sheet.markAlone(task, answer);
        assertThat(mark)
            .as(() -> story(exercise, answer, mark))
            .matches(m -> m.status() != Mark.Status.UNREADABLE)
            .matches(m -> m.status() == Mark.Status.CORRECT || m.score() <= 0.1);
      }
      Optional<Mark> slip = SampleAnswers.slip(task).map(text -> Sheet.markAlone(task, text));
      slip.ifPresent(mark -> assertThat(Sheet.causes(mark)).hasSize(1));
      keptHalf += slip.filter(mark -> mark.score() >= 0.5).isPresent() ? 1 : 0;
    }
    // In a task of one or two facts, any slip may leave an answer that takes no effort.
    assertThat(keptHalf).as("slips that keep half the marks").isGreaterThan(EXERCISES / 4);
  }

  @ParameterizedTest
  @CsvSource({
    "-table, lr0 slr1 lalr1 lr1, ''",
    "-automaton, lr0 lalr1 lr1, ''",
    "-automaton, lr0 lalr1 lr1, items kernel",
    "-automaton, lr0 lalr1 lr1, transitions false"
  })
  void anAnswerByAnotherMethodIsNamedAndLimited(String kind, String methods, String option) {
    String[] options = option.isEmpty() ? new String[0] : option.split(" ", -1);
    Random random = new Random(kind.hashCode());
    int wrong = 0;
    for (int i = 0; i < EXERCISES; i++) {
      Analysis analysis =
          Grammars.reduced(random, Conventions.DEFAULT, any -> any.stateCount(LrMethod.LR1) <= 30);
      Sheet sheet = Sheet.on(analysis);
      for (String asked : methods.split(" ", -1)) {
        Task<?> task = sheet.task(asked + kind, options);
        for (String used : methods.split(" ", -1)) {
          Mark mark = Sheet.markAlone(task, sheet.solution(used + kind, options));
          if (mark.status() != Mark.Status.CORRECT) {
            wrong++;
            String story = "%s for %s%n%s%n".formatted(used, asked, analysis.grammar());
            assertThat(mark.score()).as(() -> story + Sheet.report(mark)).isLessThanOrEqualTo(0.7);
            assertThat(Sheet.causes(mark))
                .as(() -> story + Sheet.report(mark))
                .anyMatch(cause -> cause.explanation().misconception() != null);
          }
        }
      }
    }
    assertThat(wrong).isGreaterThan(EXERCISES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ll1-table",
        "ll1-trace",
        "lr0-table",
        "slr1-table",
        "lalr1-table",
        "lr1-table",
        "lr-trace"
      })
  void rulesCountedFromZeroAreOneCause(String kind) {
    Random random = new Random(kind.hashCode());
    int named = 0;
    for (int i = 0; i < EXERCISES; i++) {
      Exercise exercise = RandomExercises.of(kind, random);
      Grammar grammar = exercise.analysis().orElseThrow().grammar();
      String answer = exercise.task(kind).answer() + "\n";
      for (Rule rule : grammar.rules()) {
        String text = Notation.of(grammar).writer().rule(rule);
        int number = Integer.parseInt(grammar.number(rule)) - 1;
        if (number >= 0) {
          answer =
              answer
                  .replace("r(" + text + ")\n", "r" + number + "\n")
                  .replace(" " + text + "\n", " (" + number + ")\n");
        }
      }
      // In a cell that accepts, rule 0 cannot be told from the accepting.
      if (answer.strip().equals(exercise.task(kind).answer())
          || ACCEPTS_BESIDE_RULE_ZERO.matcher(answer).find()) {
        continue;
      }
      Mark mark = Sheet.markAlone(exercise.task(kind).task(), answer);
      assertThat(Sheet.causes(mark)).as(story(exercise, answer, mark)).hasSize(1);
      assertThat(mark.status()).as(story(exercise, answer, mark)).isEqualTo(Mark.Status.INCORRECT);
      Misconception why = mark.findings().get(0).explanation().misconception();
      named += why == Misconception.RULES_COUNTED_FROM_ZERO ? 1 : 0;
    }
    assertThat(named).isGreaterThan(EXERCISES / 4);
  }

  @ParameterizedTest
  @MethodSource(KINDS)
  void everyWitnessReplays(String kind) {
    Random random = new Random(kind.hashCode());
    for (int i = 0; i < EXERCISES; i++) {
      Exercise exercise = RandomExercises.of(kind, random);
      Task<?> task = exercise.task(kind).task();
      List<String> answers =
          new ArrayList<>(Slips.of(exercise, exercise.task(kind).answer(), random));
      Collections.shuffle(answers, random);
      for (String answer : answers.subList(0, Math.min(10, answers.size()))) {
        Mark mark = Sheet.markAlone(task, answer);
        Replay replay = new Replay(exercise, answer);
        assertThat(mark.findings()).as(() -> story(exercise, answer, mark)).allMatch(replay::holds);
      }
    }
  }
}
