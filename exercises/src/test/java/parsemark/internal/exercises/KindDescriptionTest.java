package parsemark.internal.exercises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Option;
import parsemark.internal.checker.task.SetupException;
import parsemark.internal.checker.task.StudentWork;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Topic;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.exercises.document.TaskSpec;

/** Holds each kind to what it says of itself. */
class KindDescriptionTest {
  static List<Kind> kinds() {
    return Kinds.ALL;
  }

  private static CompiledTask sample(Kind kind) {
    return RandomExercises.of(kind.name(), new Random(3)).tasks().get(0);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void allItsTextsAreThere(Kind kind) {
    assertThat(List.of(kind.title().text(), kind.example().text(), kind.topic().title()))
        .noneMatch(String::isBlank);
    for (Option<?> option : kind.options()) {
      assertThat(option.label()).isNotBlank();
      assertThat(option.hint().isBlank()).isNotEqualTo(option.choices().isEmpty());
      option.choices().forEach(choice -> assertThat(option.label(choice)).isNotBlank());
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void exactlyTheRequiredOptionsAreNeeded(Kind kind) {
    CompiledTask sample = sample(kind);
    List<String> required = kind.optionNames(Option.Trait.REQUIRED);
    TaskSpec least = sample.spec().only(required::contains);

    assertThatCode(() -> CompiledTask.on(sample.subject(), least)).doesNotThrowAnyException();
    for (String option : required) {
      assertThatThrownBy(
              () -> CompiledTask.on(sample.subject(), least.only(name -> !name.equals(option))))
          .isInstanceOf(SetupException.class)
          .hasMessageContaining("needs the option '" + option + "'");
    }
    assertThatThrownBy(() -> CompiledTask.on(Subject.NONE, least))
        .hasMessageContaining("'" + kind.subjects().get(0).field() + "' in the exercise");
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aChoiceIsCheckedAndItsPresetChangesNothing(Kind kind) {
    CompiledTask sample = sample(kind);
    for (Option<?> option : kind.options()) {
      if (!option.choices().isEmpty()) {
        TaskSpec wrong = sample.spec().with(option.name(), List.of("neither"));
        assertThatThrownBy(() -> CompiledTask.on(sample.subject(), wrong))
            .hasMessageContaining(String.join(", ", option.choices()));
      }
      option
          .preset()
          .map(preset -> sample.spec().with(option.name(), List.of(preset)))
          .ifPresent(
              spelled ->
                  assertThat(CompiledTask.on(sample.subject(), spelled).answer())
                      .isEqualTo(sample.answer()));
    }
  }

  @Test
  void workThatAKindDoesNotDeclareIsRefused() {
    Kind follow = Kinds.named("follow").orElseThrow();
    CompiledTask sample = sample(follow);
    Kind.Builder silent =
        Kind.named("silent", Topic.TOP_DOWN, "none")
            .on(Subject.GRAMMAR, (grammar, options) -> sample.task());
    StudentWork work = new StudentWork(sample.subject(), true, Budget.forRequest("The test"));

    assertThatThrownBy(() -> sample.task().mark("t", sample.answer(), work.usedBy(silent.build())))
        .hasMessageContaining("does not declare that it needs the FIRST sets");
    follow.needs().forEach(silent::needs);
    assertThatThrownBy(() -> sample.task().mark("t", sample.answer(), work.usedBy(silent.build())))
        .hasMessageContaining("does not declare that it gives");
  }

  @Test
  void onlyAnOptionThatNamesNonterminalsIsWarnedOfOnAStudentsGrammar() {
    Exercise exercise =
        Exercise.read(
            """
        grammar: S -> a S | b
        tasks:
          - grammar
          - {kind: lr0-automaton, basedOn: grammar, items: kernel}
          - {kind: closure, basedOn: grammar, items: S -> a . S}
        """);

    assertThat(exercise.warnings())
        .singleElement()
        .asString()
        .contains("based-on-names", "closure");
  }
}
