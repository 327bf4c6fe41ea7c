package parsemark.internal.exercises.variants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.GrammarClass;
import parsemark.internal.checker.analysis.LeftRecursion;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.exercises.CompiledTask;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.document.TaskSpec;
import parsemark.internal.exercises.library.Library;

class VariantsTest {
  private static final String SUMS =
      """
      title: Sums
      grammar: |
        E -> E + T | T
        T -> T * F | F
        F -> ( E ) | id
      variants: true
      tasks:
        - first
        - {kind: follow, for: [T, F]}
        - {kind: lr-trace, input: id + id * id}
      """;

  static List<String> slugs() {
    return Library.all().stream().map(Library.Entry::slug).toList();
  }

  private static Analysis analysis(ExerciseDocument document) {
    return Exercise.of(document).analysis().orElseThrow();
  }

  @Test
  void aClassGetsGrammarsThatDifferInStructure() {
    Exercise original = Exercise.read(SUMS);
    List<ExerciseDocument> variants =
        IntStream.range(0, 30)
            .mapToObj(student -> Variants.make(original, Variants.seed("sums", "s" + student)))
            .toList();
    List<GrammarShape> shapes =
        variants.stream().map(v -> GrammarShape.of(analysis(v).grammar())).toList();

    assertThat(variants).extracting(ExerciseDocument::grammar).doesNotHaveDuplicates();
    assertThat(variants).allMatch(variant -> variant.terminals().containsAll(List.of("(", ")")));
    assertThat(shapes).doesNotContain(GrammarShape.of(analysis(original.document()).grammar()));
    assertThat(shapes.stream().distinct().count()).isGreaterThanOrEqualTo(10);
    assertThat(Variants.make(Exercise.read(SUMS), Variants.seed("sums", "s7")))
        .isEqualTo(variants.get(7));
  }

  @ParameterizedTest
  @MethodSource("slugs")
  void everyBundledExerciseHasVariantsThatAreLikeIt(String slug) {
    Exercise original = Exercise.read(Library.find(slug).orElseThrow().yaml() + "variants: true");
    Exercise variant = Exercise.read(Variants.make(original, 99).toJson());

    assertThat(variant.hasSameGrammarAs(original)).isFalse();
    assertThat(variant.mark(variant.solve()).score()).isEqualTo(1);
    for (CompiledTask task : original.tasks()) {
      long facts = Scorecard.facts(task.task());
      long own = Scorecard.facts(variant.task(task.id()).task());
      assertThat(5 * Math.abs(own - facts)).as(task.id()).isLessThanOrEqualTo(facts);
    }
    assertThat(features(variant)).isEqualTo(features(original));
    assertThat(variant.document().terminals()).doesNotContain("not", "to");
    assertThat(Variety.of(original)).isEqualTo(new Variety(250, false));
  }

  @Test
  void aDanglingElseStaysOne() {
    Exercise original =
        Exercise.read("grammar: S -> if c then S | if c then S else S | go\ntasks: [lalr1-table]");
    for (int seed = 0; seed < 20; seed++) {
      Grammar variant = analysis(Variants.make(original, seed)).grammar();

      assertThat(Ambiguity.isPlainIn(variant)).isTrue();
      assertThat(variant.rules())
          .anyMatch(
              rule ->
                  rule.toString()
                      .matches("S -> (if|when|unless) .+ (then|do) S (else|otherwise) S"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      value = {
        "S -> if c S O | go; O -> else S | ε : true",
        "S -> S | a : true",
        "P -> a P a | b P b | ε : false",
        "S -> a | B; B -> B B : false"
      })
  void anAmbiguityIsFoundOnlyWhereThereIsOne(String rules, boolean ambiguous) {
    Grammar grammar =
        analysis(ExerciseDocument.of("T", rules.replace("; ", "\n"), List.of())).grammar();

    assertThat(Ambiguity.isPlainIn(grammar)).isEqualTo(ambiguous);
  }

  @Test
  void anAutomatonShrinksAsMuchAsTheOriginal() {
    Exercise original = Exercise.of(Library.find("minimal-dfa").orElseThrow().document());
    for (int seed = 0; seed < 20; seed++) {
      Exercise variant = Exercise.of(Variants.make(original, seed));

      assertThat(Shrinking.of(variant.automaton().orElseThrow()).merged()).isEqualTo(2);
    }
  }

  @Test
  void anInstructorsOwnWordsStay() {
    Exercise original =
        Exercise.read(
            "grammar: S -> if c then S fi | solange c mache S | id = num\ntasks: [first]");
    for (int seed = 0; seed < 5; seed++) {
      assertThat(Variants.make(original, seed).terminals())
          .contains("if", "then", "fi", "solange", "mache");
    }
  }

  @Test
  void everyWordCanBeATerminalInAnswers() {
    String words =
        WordFamily.ALL.stream()
            .flatMap(family -> family.choices().stream())
            .flatMap(choice -> Stream.of(choice.split(" ", -1)))
            .distinct()
            .map(word -> "'" + word + "' A")
            .collect(Collectors.joining(" | "));
    List<TaskSpec> tasks =
        Stream.of("first", "follow", "ll1-table", "slr1-table").map(TaskSpec::of).toList();
    Exercise exercise =
        Exercise.of(ExerciseDocument.of("T", "S -> " + words + "\nA -> S | ε", tasks));

    assertThat(exercise.mark(exercise.solve()).score()).isEqualTo(1);
  }

  @Test
  void aSmallStockIsCounted() {
    Variety variety =
        Variety.of(
            Exercise.read(
                "automaton: \"start: p\\nfinal: r\\np --a--> q\\nq --b--> r\"\ntasks: [subset-dfa]"));

    assertThat(variety).isEqualTo(new Variety(4, true));
  }

  private static List<Object> features(Exercise exercise) {
    return exercise
        .analysis()
        .map(
            analysis ->
                List.<Object>of(
                    exercise.analyze().classes(),
                    analysis.isReduced(),
                    analysis.nullable().symbols().size(),
                    LeftRecursion.cycle(analysis.grammar().rules()).isEmpty()))
        .orElse(List.of());
  }

  @Test
  void anIntroductionIsKeptOnlyIfItWasWrittenForVariants() {
    String file = SUMS + "text: Mind the brackets.";

    assertThat(Variants.make(Exercise.read(file), 1).text()).isEqualTo("Mind the brackets.");
    assertThat(Variants.make(Exercise.read(file.replace("variants: true", "")), 1).text()).isNull();
  }

  @Test
  void anInputWithAnErrorStillHasOne() {
    Exercise original =
        Exercise.of(Library.find("finding-a-syntax-error").orElseThrow().document());
    for (int seed = 0; seed < 5; seed++) {
      assertThat(Exercise.of(Variants.make(original, seed)).task("ll1-trace").answer().strip())
          .endsWith("error");
    }
  }

  @Test
  void anEditKeepsTheGrammarAndTheInputThatTheStudentSaw() {
    Exercise original = Exercise.read(SUMS);
    ExerciseDocument seen = Variants.make(original, 5);
    Exercise edited =
        Exercise.read(
            SUMS.replace("Sums", "Products").replace("lr-trace,", "lr-trace, points: 4,")
                + "  - {kind: derivation, input: id * id}\npolicy: {attempts: 2}");
    ExerciseDocument carried = Variants.carryOver(seen, original.document(), edited);

    assertThat(carried.grammar()).isEqualTo(seen.grammar());
    assertThat(carried.tasks().get(2).options()).isEqualTo(seen.tasks().get(2).options());
    assertThat(carried.title()).isEqualTo("Products");
    assertThat(carried.policy()).isEqualTo(edited.policy());
    assertThat(Exercise.of(carried).maxPoints()).isEqualTo(7);
    assertThat(Variants.carryOver(seen, original.document(), original)).isEqualTo(seen);
  }

  @Test
  void aTaskThatDoesNotFitTheStudentsGrammarIsNamed() {
    Exercise original = Exercise.read(SUMS);
    Exercise other = Exercise.read("grammar: Z -> a\ntasks: [{kind: first, for: Z}]");

    assertThatThrownBy(
            () -> Variants.carryOver(Variants.make(original, 1), original.document(), other))
        .isInstanceOf(ExerciseException.class)
        .hasMessageContaining("Task 'first'");
  }

  @Test
  void anExerciseWithoutVariantsIsRefusedWithTheCause() {
    String large = IntStream.range(0, 70).mapToObj(i -> "t" + i).collect(Collectors.joining(" | "));
    String rest = "\nvariants: true\ntasks: [first]";

    assertThatThrownBy(() -> Variants.check(Exercise.read("grammar: S -> " + large + rest)))
        .hasMessageContaining("the limit is 60");
    assertThatThrownBy(() -> Variants.check(Exercise.read("grammar: S -> ε" + rest)))
        .hasMessageContaining("no other grammar was found");
  }

  @ParameterizedTest
  @EnumSource
  void theGeneratorStaysInItsClass(Generator generator) {
    GrammarClass within = GrammarClass.valueOf(generator.name());
    List<GrammarClass> ladder = List.of(GrammarClass.values());
    for (int seed = 0; seed < 16; seed++) {
      Analysis analysis = analysis(generator.generate(seed));

      assertThat(analysis.isReduced() && analysis.isIn(within))
          .as("%s", analysis.grammar())
          .isTrue();
      if (generator != Generator.LL1) {
        GrammarClass below = ladder.get(ladder.indexOf(within) - 1);
        assertThat(analysis.isIn(below)).as("%s", analysis.grammar()).isFalse();
      }
    }
  }
}
