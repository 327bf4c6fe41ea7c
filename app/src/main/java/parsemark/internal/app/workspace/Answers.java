package parsemark.internal.app.workspace;

import java.util.LinkedHashMap;
import java.util.Map;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Json;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.exercises.Exercise;

/** The texts on a sheet by task id, which may include some for tasks that have been removed. */
public record Answers(Map<String, String> texts) {
  public static final String FIELD = "answer.";
  public static final Answers NONE = new Answers(Map.of());

  /** The hash of a text that has nothing in it. */
  static final String BLANK = "";

  private static final int HASH_LENGTH = 24;

  /** Browsers send each line break as CR LF. */
  static Answers postedIn(Call call) {
    Map<String, String> texts = new LinkedHashMap<>();
    call.http()
        .formParamMap()
        .forEach(
            (name, values) -> {
              if (name.startsWith(FIELD) && !values.isEmpty() && !values.get(0).isBlank()) {
                texts.put(name.substring(FIELD.length()), values.get(0).replace("\r\n", "\n"));
              }
            });
    return new Answers(texts);
  }

  static Answers read(String json) {
    return Json.read("{\"texts\":" + json + "}", Answers.class);
  }

  public String to(String task) {
    return texts.getOrDefault(task, "");
  }

  Answers with(String task, String text) {
    Map<String, String> changed = new LinkedHashMap<>(texts);
    changed.put(task, text);
    return new Answers(changed);
  }

  /** Names a version of a text. It survives what a browser does to line breaks and to NUL. */
  public static String hash(String text) {
    String shown = text.replace("\r\n", "\n").replace('\r', '\n').replace('\0', '\uFFFD');
    return text.isBlank() ? BLANK : Secrets.hash(shown).substring(0, HASH_LENGTH);
  }

  Map<String, String> hashes() {
    Map<String, String> hashes = new LinkedHashMap<>();
    texts.forEach((task, text) -> hashes.put(task, hash(text)));
    return hashes;
  }

  /** Whether both answer the exercise's tasks alike. */
  boolean sameAs(Answers other, Exercise exercise) {
    return exercise.tasks().stream().allMatch(task -> sameAs(other, task.id()));
  }

  boolean sameAs(Answers other, String task) {
    return hash(to(task)).equals(hash(other.to(task)));
  }

  /** Those that the exercise asks for. */
  public Map<String, String> in(Exercise exercise) {
    Map<String, String> asked = new LinkedHashMap<>(texts);
    asked.keySet().retainAll(exercise.tasks().stream().map(task -> task.id()).toList());
    return asked;
  }

  public Map<String, String> notIn(Exercise exercise) {
    Map<String, String> others = new LinkedHashMap<>(texts);
    exercise.tasks().forEach(task -> others.remove(task.id()));
    return others;
  }
}
