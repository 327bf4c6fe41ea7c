package parsemark.internal.checker.notation.itemsets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Span;

/**
 * The start of a line that names a state, such as {@code (I0)} or {@code Item set 0:}.
 *
 * @param firm false when it may as well be a title, as "Exercise 2" is
 * @param rest what follows the name and the marks that close it
 */
record StateHeader(Span name, boolean firm, Span rest) {
  private static final int MAX_WORDS = 8;

  static Optional<StateHeader> of(Span line, StateWords words) {
    List<Span> all = words.in(line.sub(0, 2 * Span.MAX_NAME));
    for (int i = 0; i < Math.min(all.size(), MAX_WORDS); i++) {
      Span word = all.get(i);
      if (words.isName(word)) {
        return named(line, word, all.subList(0, i));
      }
      if (Term.MOVE.is(word) || Term.REDUCE.is(word)) {
        break;
      }
    }
    return Optional.empty();
  }

  /** The name in a table's cell that holds nothing else. */
  static Optional<Span> loneName(Span cell, StateWords words) {
    return of(cell, words)
        .filter(header -> header.firm && header.rest.isEmpty())
        .map(StateHeader::name);
  }

  private static Optional<StateHeader> named(Span line, Span word, List<Span> intro) {
    int start = line.offsetOf(word);
    Span before = line.before(start);
    boolean equated = Term.STATE.is(before.withoutTrailing("="));
    if (!equated && before.hasOneOf("=>,{")) {
      return Optional.empty();
    }
    int end = start + StateWords.merged(line, word).length();
    int next = line.skipSpaces(end);
    char closer = line.charAt(next);
    if ((closer == ')' && before.contains("(")) || (closer == ']' && before.contains("["))) {
      next = line.skipSpaces(next + 1);
    }
    next += ":=.)".indexOf(line.charAt(next)) >= 0 && !Span.isDigit(line.charAt(next + 1)) ? 1 : 0;
    Span last = intro.isEmpty() ? word : intro.get(intro.size() - 1);
    boolean firm = intro.isEmpty() || (intro.size() <= 2 && Term.STATE.is(last));
    return Optional.of(new StateHeader(line.sub(start, end), firm, line.after(next)));
  }

  /** Teaches the words the declared names that have no digit, or more than one number. */
  static void learnNames(List<Span> lines, StateWords words) {
    Map<String, List<Span>> labels = new HashMap<>();
    boolean afterHeader = false;
    for (int i = 0; i < lines.size(); i++) {
      Span line = lines.get(i).startsWith("(") ? lines.get(i).after(1) : lines.get(i);
      Span word = line.firstWord();
      boolean introduced = word.length() > 1 && Term.STATE.is(word);
      if (introduced) {
        line = line.after(word.length());
        word = line.firstWord();
      }
      if (word.isEmpty()) {
        afterHeader = false;
        continue;
      }
      int end = StateWords.merged(line, word).length();
      Span rest = line.after(end);
      boolean closed = rest.isEmpty() || rest.startsWithOneOf(":=)");
      boolean numbered = word.hasDigit();
      if (closed && end > word.length()) {
        words.learn(line.sub(0, end));
      } else if (closed && !numbered && !words.items.startsWithItem(line)) {
        Span next = rest.after(1).withoutTrailing("{");
        next = next.isEmpty() && i + 1 < lines.size() ? lines.get(i + 1) : next;
        boolean opens = words.items.startsWithItem(next) && ItemLine.of(next, words).isPresent();
        if (word.withoutTrailing("'").length() == 1 ? opens || introduced : introduced && opens) {
          words.learn(word);
        } else if (opens && !afterHeader && !rest.isEmpty()) {
          labels.computeIfAbsent(word.toString(), unused -> new ArrayList<>()).add(word);
        }
      }
      afterHeader = closed && numbered && rest.length() <= 1;
    }
    // A label that comes back, as "closure:" does, heads a part of each state.
    labels.values().stream()
        .filter(uses -> uses.size() == 1)
        .forEach(uses -> words.learn(uses.get(0)));
  }
}
