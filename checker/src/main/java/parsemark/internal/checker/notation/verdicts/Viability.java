package parsemark.internal.checker.notation.verdicts;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.shape.ItemReader;
import parsemark.internal.checker.notation.text.Span;

/** A student's word on whether a prefix is viable, such as "no" or "It is not a viable prefix." */
public record Viability(boolean viable, Span text) {

  /** Finds the verdict among an answer's lines, and leaves in the list only what else they say. */
  public static Optional<Viability> takeFrom(List<Span> lines, ItemReader items) {
    Viability found = null;
    for (int i = 0; i < lines.size(); i++) {
      Span line = lines.get(i);
      boolean hasItems = items.startsWithItem(line) || line.contains("->");
      Span first = line.firstWord();
      boolean opens = ",.:;".indexOf(line.charAt(first.length())) >= 0;
      Viability said = hasItems ? (opens ? of(first) : null) : of(line);
      if (said == null) {
        continue;
      }
      if (found != null && found.viable != said.viable) {
        throw line.error("states.two-verdicts");
      }
      found = said;
      // After "no", the rest of the line is the reason for it.
      lines.set(i, hasItems && said.viable ? line.after(first.length() + 1) : line.none());
    }
    lines.removeIf(Span::isEmpty);
    return Optional.ofNullable(found);
  }

  private static @Nullable Viability of(Span line) {
    List<Span> words = line.names().stream().filter(word -> !word.isNumber()).toList();
    if (words.isEmpty()) {
      return null;
    }
    Span last = words.get(words.size() - 1);
    Optional<Boolean> opening = verdict(words.get(0));
    Optional<Boolean> stated = stated(line, words);
    boolean bare = words.stream().allMatch(word -> YesNo.of(word).isPresent() || Term.OR.is(word));
    Optional<Boolean> other = bare ? verdict(last) : stated;
    if (opening.isPresent()
        && other.isPresent()
        && !opening.equals(other)
        && !Term.VIABLE.is(words.get(1))) {
      throw line.error("states.two-verdicts");
    }
    boolean closes = stated.isEmpty() || line.upTo(last).endsWithOneOf(":?=>-");
    return opening
        .or(() -> verdict(last).filter(any -> closes))
        .or(() -> stated)
        .map(viable -> new Viability(viable, line))
        .orElse(null);
  }

  private static Optional<Boolean> verdict(Span word) {
    return Term.NO_ITEMS.is(word) ? Optional.of(false) : YesNo.of(word);
  }

  /**
   * What the clause with the word "viable" says. A "not" in another clause is about something else.
   */
  private static Optional<Boolean> stated(Span line, List<Span> words) {
    Span viable = words.stream().filter(Term.VIABLE::is).findFirst().orElse(null);
    if (viable == null || line.last() == ':' || line.contains("?")) {
      return Optional.empty();
    }
    boolean affirmed = words.size() == 1 || words.stream().anyMatch(Term.IS::is);
    for (int at = words.indexOf(viable) - 1; at >= 0; at--) {
      Span word = words.get(at);
      if (Term.CLAUSE_START.is(word) || line.behind(word).startsWithOneOf(",;:.")) {
        break;
      }
      if (Term.NOT.is(word)) {
        return Optional.of(false);
      }
    }
    return Optional.of(true).filter(any -> affirmed);
  }
}
