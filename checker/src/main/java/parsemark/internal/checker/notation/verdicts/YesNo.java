package parsemark.internal.checker.notation.verdicts;

import java.util.Optional;
import parsemark.internal.checker.notation.lexicon.Term;

/** The words and signs for yes and no, in the languages that courses are taught in. */
public final class YesNo {

  private YesNo() {}

  /** What the word says, in any case; nothing when it is neither. */
  public static Optional<Boolean> of(CharSequence word) {
    return Term.YES.is(word) || Term.NO.is(word)
        ? Optional.of(Term.YES.is(word))
        : Optional.empty();
  }
}
