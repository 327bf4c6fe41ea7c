package parsemark.internal.checker.notation.sets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Span;

/** The sets that an answer may speak of. */
public enum SetName {
  SELECT(Term.SELECT),
  FIRST(Term.FIRST),
  FOLLOW(Term.FOLLOW),
  NULLABLE(Term.NULLABLE),
  GENERATING(Term.GENERATING),
  REACHABLE(Term.REACHABLE);

  private static final int MAX_LENGTH = 40;

  private final Term term;

  SetName(Term term) {
    this.term = term;
  }

  /** The set that a word names, whatever signs or numbers follow it: "First(X):", "FIRST1". */
  static Optional<SetName> of(Span word) {
    Span name = word.until("(").withoutTrailing(":");
    return Stream.of(values())
        .filter(
            set ->
                set.term.is(name) || (word.letters().length() > 2 && set.term.is(word.letters())))
        .findFirst();
  }

  static boolean is(Span word) {
    return of(word).isPresent();
  }

  /** The sets that the words of a text name. */
  static List<SetName> in(Span text) {
    List<Span> words = text.withoutTrailing(":.").words();
    int count = words.size();
    boolean leadsOn =
        count > 2 && Term.AS_FOLLOWS.is(words.get(count - 2).through(words.get(count - 1)));
    return words.subList(0, leadsOn ? count - 1 : count).stream()
        .map(SetName::of)
        .flatMap(Optional::stream)
        .toList();
  }

  /** The set that a short title such as "Follow sets:" or "First(X)" is about. */
  static Optional<SetName> inTitle(Span title) {
    return title.length() > MAX_LENGTH || title.containsAny("=", "{")
        ? Optional.empty()
        : in(title).stream().findFirst();
  }
}
