package parsemark.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import parsemark.internal.app.testing.TestClock;
import parsemark.internal.app.web.AnsweredRequest;
import parsemark.internal.exercises.library.Library;

class WarmUpTest {
  private final TestClock clock = new TestClock();
  private final WarmUp rehearsal = new WarmUp(clock);

  @Test
  void everyRehearsedAnswerIsMarkedAndStored() throws Exception {
    long sheets =
        Library.all().stream()
            .filter(
                entry ->
                    entry.document().tasks().stream()
                        .noneMatch(task -> task.kind().equals("grammar")))
            .count();
    clock.advance(Duration.ofSeconds(3));
    assertThat(rehearsal.run(3)).isEqualTo(3 * sheets);
  }

  @Test
  void itGivesWayToUsersButNotToProbes() {
    clock.advance(Duration.ofSeconds(3));
    rehearsal.notice(new AnsweredRequest("GET", "/healthz", null, 200, null, Duration.ZERO));
    assertThat(rehearsal.isQuiet()).isTrue();
    clock.advance(Duration.ofSeconds(1));
    rehearsal.notice(new AnsweredRequest("GET", "/", null, 200, null, Duration.ZERO));
    assertThat(rehearsal.isQuiet()).isFalse();
  }

  @Test
  void itGivesWayToAFloodOfProbes() {
    AnsweredRequest probe = new AnsweredRequest("GET", "/healthz", null, 200, null, Duration.ZERO);
    clock.advance(Duration.ofSeconds(3));
    rehearsal.notice(probe);
    rehearsal.notice(probe);
    assertThat(rehearsal.isQuiet()).isFalse();
  }
}
