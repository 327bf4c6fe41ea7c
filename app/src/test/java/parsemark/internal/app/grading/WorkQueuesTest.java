package parsemark.internal.app.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import parsemark.internal.app.testing.Homework;
import parsemark.internal.app.web.Json;
import parsemark.internal.exercises.Exercise;

class WorkQueuesTest {
  private final WorkQueues queues = new WorkQueues();
  private final CompletableFuture<String> finish = new CompletableFuture<>();
  private final List<Thread> hogs = new ArrayList<>();

  /** Starts many pieces of endless work, and returns once each is running or waiting its turn. */
  private void hog(Runnable work) {
    for (int i = 0; i < 40; i++) {
      Thread thread = new Thread(work);
      hogs.add(thread);
      thread.start();
    }
    while (hogs.stream().anyMatch(thread -> thread.getState() == Thread.State.RUNNABLE)) {
      Thread.onSpinWait();
    }
  }

  @AfterEach
  void release() throws InterruptedException {
    finish.complete("done");
    for (Thread thread : hogs) {
      thread.join();
    }
  }

  @Test
  void costlyWorkHoldsUpNeitherEverydayAnswersNorOtherStudents() {
    Exercise exercise = Exercise.read(Json.text(Homework.exercise(Map.of())));
    Map<String, String> enormous = Map.of("follow", " ".repeat(1 << 20));
    hog(() -> queues.forStaff(finish::join));
    hog(() -> queues.forAnswers("greedy", exercise, enormous, finish::join));

    assertThat(queues.forAnswers("ada", exercise, Homework.RIGHT, () -> "marked"))
        .isEqualTo("marked");
    assertThat(queues.forAnswers("ada", exercise, enormous, () -> "marked")).isEqualTo("marked");
  }
}
