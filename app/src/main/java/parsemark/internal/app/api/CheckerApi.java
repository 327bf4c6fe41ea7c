package parsemark.internal.app.api;

import java.util.Map;
import java.util.function.Function;
import parsemark.internal.app.grading.WorkQueues;
import parsemark.internal.app.web.Body;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Json;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.document.ExerciseDocument;

/** The routes that take an exercise with the request and store nothing. */
record CheckerApi(WorkQueues queues) {
  void grade(Call call) {
    Body body = call.body("exercise", "answers");
    Map<String, String> answers = body.texts("answers");
    answer(call, body, exercise -> exercise.mark(answers));
  }

  void solve(Call call) {
    answer(call, call.body("exercise"), exercise -> Map.of("answers", exercise.solve()));
  }

  void analyze(Call call) {
    answer(call, call.body("exercise"), Exercise::analyze);
  }

  private void answer(Call call, Body body, Function<Exercise, Object> work) {
    ExerciseDocument document = ExerciseDocument.read(body.value("exercise"));
    byte[] json = queues.forStaff(() -> Json.bytes(work.apply(Exercise.of(document))));
    call.http().contentType("application/json").result(json);
  }
}
