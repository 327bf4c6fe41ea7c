package parsemark.internal.checker.notation.sets;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;

/** A set in an answer, and where it stands. */
public record WrittenSet(Set<Symbol> members, Place place) {
  /** A set that nobody typed, such as one of a solution. */
  public static WrittenSet of(Collection<Symbol> members) {
    return new WrittenSet(new LinkedHashSet<>(members), Place.START);
  }

  static WrittenSet read(Notation notation, Span text, Context context) {
    return new WrittenSet(notation.sets().read(text, context), text.place());
  }
}
