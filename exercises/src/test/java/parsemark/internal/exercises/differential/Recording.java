package parsemark.internal.exercises.differential;

import static parsemark.internal.exercises.differential.Differential.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import parsemark.internal.exercises.differential.Probe.Call;

/** Makes the probes, and records the release's reply to each. */
final class Recording {
  private static final int VARIATIONS = 16;
  private static final int TRIES = 50;
  private static final int MOST_VARIANTS = 100;
  private static final int LONGEST_SOLUTION = 2500;

  private final Release release;
  private final Corpus corpus;
  private final ThisTree tree = new ThisTree();
  private final Random random = new Random(1);
  private final Set<String> asked = new HashSet<>();
  private final List<JsonNode> toVary = new ArrayList<>();

  Recording(Release release, Corpus corpus) {
    this.release = release;
    this.corpus = corpus;
  }

  void asItIs(Probe seed) {
    record(seed.answers().isEmpty() ? asInput(seed.source(), seed.exercise()) : seed);
  }

  /** A seed without tasks has its grammar varied, and one without answers its solutions. */
  void withVariations(Probe seed) {
    asItIs(seed);
    if (!seed.answers().isEmpty()) {
      varyAnswers(seed, release.ask(seed).has("tasks") ? VARIATIONS : 0);
    } else if (seed.exercise().path("tasks").isEmpty()) {
      varyInput(seed.source(), seed.exercise(), VARIATIONS);
    } else {
      toVary.add(seed.exercise());
      solved(seed.source(), seed.exercise(), solutions(seed.exercise()));
    }
  }

  void randomExercises(int rounds) {
    for (int round = 0; round < rounds; round++) {
      for (List<String> kinds : RandomSheets.ALL) {
        randomExercise(kinds);
      }
    }
  }

  private void randomExercise(List<String> kinds) {
    for (int i = 0; i < TRIES; i++) {
      RandomGrammar grammar = RandomGrammar.draw(random);
      ObjectNode exercise = new RandomSheets(random).draw(kinds, grammar);
      Map<String, String> right = solutions(exercise);
      if (!right.isEmpty() && right.values().stream().allMatch(Recording::isShort)) {
        solved("random", exercise, right);
        if (exercise.has("grammar")) {
          miscopy(exercise, grammar, right);
        }
        if (kinds.size() > 1 && toVary.size() < MOST_VARIANTS) {
          toVary.add(exercise);
        }
        return;
      } else if (i == 0) {
        record(Probe.of("random", Call.SOLVE, exercise));
      }
    }
  }

  private static boolean isShort(String solution) {
    return solution.length() < LONGEST_SOLUTION;
  }

  private void solved(String source, JsonNode exercise, Map<String, String> solutions) {
    if (!solutions.isEmpty()) {
      Probe right = Probe.grade(source, exercise, solutions);
      record(Probe.of(source, Call.SOLVE, exercise));
      record(right);
      varyAnswers(right, VARIATIONS);
      varyInput(source, exercise, exercise.has("automaton") ? VARIATIONS : 2);
    }
  }

  /** Hands in the solutions for a grammar with a slip, whose errors follow from each other. */
  private void miscopy(ObjectNode exercise, RandomGrammar grammar, Map<String, String> right) {
    for (int i = 0; i < 3; i++) {
      String text = grammar.miscopied(random).text();
      Map<String, String> answers = solutions(exercise.deepCopy().put("grammar", text));
      if (!answers.isEmpty()) {
        answers.replaceAll((id, wrong) -> random.nextInt(6) == 0 ? right.get(id) : wrong);
        Probe probe = Probe.grade("random, miscopied", exercise, answers);
        record(probe);
        varyAnswers(probe, 1);
      }
    }
  }

  private void varyAnswers(Probe seed, int times) {
    for (int i = 0; i < times; i++) {
      Variation variation = Variation.any(random);
      int count = seed.answers().size();
      Map<String, String> answers = new LinkedHashMap<>(seed.answers());
      answers.replaceAll(
          (id, text) ->
              random.nextInt(count) < 2 ? variation.of(seed.kind(id), text, random) : text);
      record(Probe.grade(named(seed.source(), variation), seed.exercise(), answers));
    }
  }

  private void varyInput(String source, JsonNode exercise, int times) {
    String field = exercise.has("automaton") ? "automaton" : "grammar";
    String kind = exercise.has("automaton") ? "minimal-dfa" : "grammar";
    for (int i = 0; i < times; i++) {
      Variation variation = Variation.any(random);
      String text = variation.of(kind, exercise.path(field).asText(), random);
      ObjectNode varied = ((ObjectNode) exercise).deepCopy().put(field, text);
      record(asInput(named(source, variation), varied.without("tasks")));
    }
  }

  /** The probe that shows how an exercise's grammar or automaton was read. */
  private static Probe asInput(String source, JsonNode exercise) {
    if (!exercise.has("automaton")) {
      return Probe.of(source, Call.ANALYZE, exercise);
    }
    ObjectNode withTask = exercise.deepCopy();
    withTask.putArray("tasks").add("subset-dfa");
    return Probe.of(source, Call.SOLVE, withTask);
  }

  private static String named(String source, Variation variation) {
    return source + ", " + variation.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Draws variants of the exercises that were solved. */
  void variants() throws IOException {
    for (String name : List.of("ada", "brian")) {
      List<JsonNode> replies = release.variants(toVary, name);
      for (int i = 0; i < toVary.size(); i++) {
        Probe probe = new Probe("variants", Call.VARIANT, toVary.get(i), Map.of(Probe.NAME, name));
        corpus.add(new Corpus.Entry(probe, replies.get(i), JSON.createObjectNode()));
      }
    }
  }

  /** The release's reference answers; none if it refuses the exercise. */
  private Map<String, String> solutions(JsonNode exercise) {
    Map<String, String> answers = new LinkedHashMap<>();
    release
        .ask(Probe.of("", Call.SOLVE, exercise))
        .path("answers")
        .forEachEntry((id, answer) -> answers.put(id, answer.asText()));
    return answers;
  }

  private void record(Probe probe) {
    if (asked.add(probe.call() + " " + probe.exercise() + probe.answers())) {
      JsonNode reply = release.ask(probe);
      JsonNode readings = reply.has("tasks") ? tree.readings(probe) : JSON.createObjectNode();
      corpus.add(new Corpus.Entry(probe, reply, readings));
    }
  }
}
