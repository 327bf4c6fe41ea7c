package parsemark.internal.checker.notation.lexicon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LexiconTest {
  @Test
  void theFilesListEveryTermAndNoOther() {
    assertThat(Lexicon.terms())
        .containsExactlyInAnyOrderElementsOf(Stream.of(Term.values()).map(Term::name).toList());
  }

  @Test
  void aWordMatchesWholeUnlessItsSpellingIsOpen() {
    assertThat(Stream.of("FOLLOW", "Siguiente", "Folgemengen")).allMatch(Term.FOLLOW::is);
    assertThat(Stream.of("following", "Signs", "segment")).noneMatch(Term.FOLLOW::is);
    assertThat(Stream.of("ε-closure", "Closure")).allMatch(Term.CLOSURE::is);
    assertThat(Stream.of("empty set", "∅")).allMatch(Term.NOTHING::is);
  }
}
