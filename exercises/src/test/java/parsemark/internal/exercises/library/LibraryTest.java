package parsemark.internal.exercises.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.document.TaskSpec;
import parsemark.internal.exercises.result.TaskResult;

class LibraryTest {
  static List<String> slugs() {
    return Library.all().stream().map(Library.Entry::slug).toList();
  }

  private static Exercise exercise(String slug) {
    return Exercise.of(Library.find(slug).orElseThrow().document());
  }

  @ParameterizedTest
  @MethodSource("slugs")
  void eachIsSolvedAndMarked(String slug) {
    Exercise exercise = exercise(slug);

    assertThat(exercise.mark(exercise.solve()).tasks())
        .extracting(TaskResult::status)
        .containsOnly("correct");
    assertThat(exercise.mark(Map.of()).score()).isZero();
    assertThat(exercise.solutions(true)).allMatch(solution -> !solution.working().isEmpty());
    assertThat(exercise.sheet().tasks()).allMatch(task -> !task.prompt().text().isBlank());
    assertThat(exercise.warnings().stream().map(Warning::message).map(Message::text))
        .matches(messages -> messages.isEmpty() || slug.equals("useless-symbols"));
  }

  @Test
  void everyKindIsCovered() {
    assertThat(
            Library.all().stream().flatMap(e -> e.document().tasks().stream()).map(TaskSpec::kind))
        .containsAll(Kinds.ALL.stream().map(Kind::name).toList());
    assertThat(slugs()).doesNotHaveDuplicates().allMatch(slug -> slug.matches("[a-z0-9-]{1,64}"));
  }

  @ParameterizedTest
  @CsvSource({
    "slr-but-not-lr0, powers-and-signs",
    "lalr-but-not-slr, follow-or-lookahead",
    "lr1-but-not-lalr, merging-states"
  })
  void aReleasedSlugStillFindsItsExercise(String released, String slug) {
    assertThat(Library.find(released).orElseThrow().slug()).isEqualTo(slug);
  }

  @ParameterizedTest
  @CsvSource({
    "lr0-parsing, LL(1) LR(0) SLR(1) LALR(1) LR(1)",
    "powers-and-signs, SLR(1) LALR(1) LR(1)",
    "follow-or-lookahead, LALR(1) LR(1)",
    "merging-states, LR(1)",
    "which-classes, LL(1) LALR(1) LR(1)",
    "dangling-else-top-down, ''",
    "dangling-else-bottom-up, ''"
  })
  void theSeparatingCasesSeparate(String slug, String expected) {
    List<String> classes =
        exercise(slug).analyze().classes().entrySet().stream()
            .filter(verdict -> Boolean.TRUE.equals(verdict.getValue()))
            .map(Map.Entry::getKey)
            .toList();

    assertThat(String.join(" ", classes)).isEqualTo(expected);
  }
}
