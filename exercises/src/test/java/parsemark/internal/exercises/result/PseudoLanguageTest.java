package parsemark.internal.exercises.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Language;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.explain.Piece;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.differential.Specimens;
import parsemark.internal.exercises.differential.Specimens.Attempt;
import parsemark.internal.exercises.differential.Specimens.Specimen;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.policy.FeedbackLevel;
import parsemark.internal.exercises.variants.Variants;

/**
 * All that a student is told comes from a bundle. The pseudo-language spells bundles without ASCII
 * letters, so a word that has them must be a name, notation, or something that somebody typed.
 */
class PseudoLanguageTest {
  private static final Pattern WORD = Pattern.compile("[A-Za-z]{2,}");
  private static final Set<String> NAMES =
      Set.of("FIRST", "FOLLOW", "SELECT", "LL", "LR", "SLR", "LALR", "VT", "VN");
  private static final Set<String> PLAIN_NOTATION =
      Set.of(
          "ACTION", "GOTO", "goto", "acc", "shift", "reduce", "match", "accept", "error", "start");

  /** Each English word, with a text in which it stands. */
  private final Map<String, String> english = new TreeMap<>();

  private void check(List<? extends Argument> said, String typed) {
    String own = typed.replaceAll("\\p{Cf}", "").toLowerCase(Locale.ROOT);
    for (Argument message : said) {
      for (Piece piece : Language.PSEUDO.pieces(message)) {
        WORD.matcher(piece.text())
            .results()
            .map(MatchResult::group)
            .filter(word -> !NAMES.contains(word))
            .filter(word -> !(piece.formula() && PLAIN_NOTATION.contains(word)))
            .filter(word -> !own.contains(word.toLowerCase(Locale.ROOT)))
            .forEach(word -> english.putIfAbsent(word, message.text()));
      }
    }
  }

  /** The symbols, the markers and the ids of the tasks. */
  private static String namesIn(Exercise exercise) {
    return String.join(
        " ",
        exercise.document().grammar(),
        exercise.conventions().empty(),
        exercise.conventions().end(),
        exercise.solve().keySet().toString());
  }

  @Test
  void englishThatIsBuiltInJavaIsFound() {
    check(List.of(Message.of("lr.lacks-item", "The set", Formula.term("an item"))), "");
    assertThat(english).containsOnlyKeys("The", "set", "an", "item");
  }

  @Test
  void everyKindIsAmongTheSpecimens() {
    assertThat(Specimens.ALL.stream().flatMap(specimen -> specimen.exercise().tasks().stream()))
        .map(task -> task.kind())
        .containsAll(Kinds.ALL);
  }

  @Test
  void sheetsAndWorkedSolutionsComeFromBundles() {
    Specimens.ALL.forEach(one -> check(Said.by(one.exercise()), namesIn(one.exercise())));
    assertThat(english).isEmpty();
  }

  @Test
  void marksComeFromBundlesAtEveryLevel() {
    for (Specimen specimen : Specimens.ALL) {
      String names = namesIn(specimen.exercise());
      for (Attempt attempt : specimen.attempts()) {
        for (FeedbackLevel level : FeedbackLevel.values()) {
          check(Said.in(Feedback.at(level, attempt.marks())), names + attempt.answers().values());
        }
      }
    }
    for (Misconception each : Misconception.values()) {
      check(List.of(each.title(), each.hint()), "");
    }
    assertThat(english).isEmpty();
  }

  @Test
  void formulasHaveTheMarkersOfTheCourse() {
    for (Specimen specimen : Specimens.ALL) {
      String markers = namesIn(specimen.exercise());
      List<Argument> said = Said.by(specimen.exercise());
      specimen.attempts().stream()
          .filter(attempt -> !attempt.answers().toString().matches("(?s).*[ε$].*"))
          .forEach(attempt -> said.addAll(Said.in(attempt.marks())));
      said.stream()
          .flatMap(Said::within)
          .filter(Formula.class::isInstance)
          .flatMapToInt(formula -> formula.text().chars())
          .filter(c -> c == 'ε' || c == '$')
          .distinct()
          .forEach(c -> assertThat(markers).contains(Character.toString(c)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          {kind: ll1-trace, input: a a, id: t, basedOn: g}         ¦ S -> a | a S ¦ $ S | a $ | error
          {kind: derivation, input: a a, id: t, basedOn: g}        ¦ S -> a       ¦ S => a
          {kind: follow, for: [S], id: t, basedOn: g}              ¦ X -> a | a X ¦ X = { $ }
          {kind: closure, items: ["S -> . a S"], id: t, basedOn: g} ¦ S -> a | S a ¦ S -> . a
          """)
  void whyATaskCannotBeSetOnAStudentsGrammarComesFromBundles(
      String task, String grammar, String answer) {
    Exercise exercise =
        Exercise.read(
            """
            grammar: S -> a S | ε
            tasks: [{kind: grammar, id: g, compare: false, accepts: [a]}, %s]
            """
                .formatted(task));
    TaskResult mark = exercise.mark(Map.of("g", grammar, "t", answer)).tasks().get(1);
    assertThat(mark.remarks()).map(Message::key).containsExactly("sheet.unfit-own-grammar");
    check(Said.in(List.of(mark)), "for items");
    assertThat(english).isEmpty();
  }

  @Test
  void refusalsComeFromBundles() {
    Exercise exercise = Exercise.read("grammar: S -> a\ntasks: [{kind: grammar, id: g}]");
    List<ThrowingCallable> refused =
        List.of(
            () -> exercise.mark(Map.of("h", "x")),
            () ->
                Variants.make(
                    Exercise.read("grammar: S -> a\nshowGrammar: false\ntasks: [grammar]"), 1),
            () -> exercise.mark(Map.of("g", "x".repeat(Exercise.MAX_ANSWER_BYTES + 1))),
            () ->
                new Budget("work.marking", 0)
                    .covering(() -> exercise.mark(Map.of("g", "S -> a a"))));
    refused.forEach(
        call -> check(List.of(catchThrowableOfType(ExerciseException.class, call).message()), ""));
    assertThat(english).isEmpty();
  }
}
