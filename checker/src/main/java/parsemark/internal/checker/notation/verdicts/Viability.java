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
      lines.set(i, hasItems && said.viable ? line.after(first.length() + 1) : line.before(0));
    }
    lines.removeIf(Span::isEmpty);
    return Optional.ofNullable(found);
  }

  private static @Nullable Viability of(Span line) {
    List<Span> words = line.names().stream().filter(word -> !word.isNumber()).toList();
    if (words.isEmpty()) {
      return null;
    }
    for (Span word : List.of(words.get(0), words.get(words.size() - 1))) {
      if (Term.YES.is(word) || Term.NO.is(word) || Term.NO_ITEMS.is(word)) {
        return new Viability(Term.YES.is(word), line);
      }
    }
    boolean denied = words.stream().anyMatch(Term.NOT::is);
    boolean stated =
        words.stream().anyMatch(Term.VIABLE::is) && line.last() != '?' && line.last() != ':';
    return stated && (denied || words.stream().anyMatch(Term.IS::is) || words.size() == 1)
        ? new Viability(!denied, line)
        : null;
  }
}
