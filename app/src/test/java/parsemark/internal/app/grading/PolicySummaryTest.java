package parsemark.internal.app.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parsemark.internal.exercises.document.ExerciseDocument;

class PolicySummaryTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          policy: {} | get it now as practice, with no deadline and no limit on attempts, and see full explanations and the worked solution.
          showGrammar: false | and see full explanations but no solution.
          policy: {feedback: score} | and see their scores but no solution.
          policy: {attempts: 1} | get it now, with no deadline, have 1 attempt, and see hints but no solution.
          policy: {opens: 2030-01-02 08:00, closes: 2030-01-03 08:00} | get it on Wed 2 Jan 2030, 08:00 CET, due Thu 3 Jan 2030, 08:00 CET, have unlimited attempts (the best counts), and see hints, then full explanations and the worked solution once it has closed for everyone.
          policy: {due: 2030-01-02 08:00, closes: 2030-01-03 08:00, latePenalty: 0.075} | (late work until Thu 3 Jan 2030, 08:00 CET, 7.5% off a day)
          policy: {due: 2030-01-02 08:00, attempts: 2, keep: last, feedback: locate} | have 2 attempts (the last counts), and see the rows with errors, then the worked solution once
          policy: {due: 2029-01-02 08:00} | cannot hand it in, as it closed on Tue 2 Jan 2029, 08:00 CET, and see full explanations and the worked solution, unless
          """)
  void theSentenceFollowsThePolicy(String setting, String expected) {
    ZoneId zone = ZoneId.of("Europe/Berlin");
    ExerciseDocument document = ExerciseDocument.read("grammar: S -> a\n" + setting, zone);

    assertThat(PolicySummary.inWords(document, zone, Instant.parse("2030-01-01T00:00:00Z")))
        .contains(expected);
  }
}
