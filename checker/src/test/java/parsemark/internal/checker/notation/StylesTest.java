package parsemark.internal.checker.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.checker.testing.Styles;

/** An answer of any kind, right or wrong, gets the mark of its plain form however it is written. */
class StylesTest {
  private static final int ROUNDS = 30;

  static List<String> kinds() {
    return Kinds.ALL.stream().map(Kind::name).toList();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void marksAnyMixOfNotationsLikeThePlainForm(String kind) {
    Random random = new Random(kind.hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      Sample sample = Sample.of(Kinds.named(kind).orElseThrow(), random, true);
      String plain = sample.answer(random);
      String typed = Styles.mix(kind, plain, random);
      Mark expected = sample.mark(plain);
      assertThat(expected.status()).as(plain).isNotEqualTo(Mark.Status.UNREADABLE);
      assertSameMark(sample, typed, expected);
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void neverMisreadsPunctuationThatIsLeftUnquoted(String kind) {
    Random random = new Random(kind.hashCode());
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Sample sample = Sample.of(Kinds.named(kind).orElseThrow(), random, false);
      String typed = Styles.unquoted(sample.solution());
      if (sample.mark(typed).status() != Mark.Status.UNREADABLE) {
        assertSameMark(sample, typed, sample.mark(sample.solution()));
        read++;
      }
    }
    assertThat(read).isGreaterThan(ROUNDS / 2);
  }

  private static void assertSameMark(Sample sample, String typed, Mark expected) {
    Mark mark = sample.mark(typed);
    assertThat(List.of(mark.status(), mark.score()))
        .as(() -> sample.grammar() + "\n\n" + typed + "\n\n" + mark.findings())
        .isEqualTo(List.of(expected.status(), expected.score()));
  }
}
