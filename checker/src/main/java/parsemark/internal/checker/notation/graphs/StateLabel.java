package parsemark.internal.checker.notation.graphs;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import parsemark.internal.checker.notation.text.Span;

/** A state with the marks or words around it that call it the start, or final. */
record StateLabel(Span state, boolean isStart, boolean isFinal) {
  private static final String MARKS = "-=<>*←↔ \t";
  private static final Set<String> START = Set.of("start", "starting", "initial", "init");
  private static final Set<String> FINAL =
      Set.of("final", "finals", "accept", "accepting", "accepted", "end");
  private static final Set<String> FILLERS =
      Set.of("state", "states", "state(s)", "the", "is", "are", "and", "only", "set", "of", "");

  /** Reads {@code ->*A}, {@code A*}, {@code ←A} or {@code A (start, final)}. */
  static StateLabel of(Span label) {
    int at = 0;
    while (MARKS.indexOf(label.charAt(at)) >= 0) {
      at++;
    }
    Span marks = label.before(at);
    Span state = label.after(at);
    boolean isStart = marks.contains(">") || marks.contains("↔");
    boolean isFinal = marks.chars().anyMatch(c -> "*<←↔".indexOf(c) >= 0);
    if (state.contains("->")) {
      return new StateLabel(state, isStart, isFinal);
    }
    int open = state.lastIndexOf("(");
    StateLabel note = inWords(state.after(open).inside('(', ')').orElse(state.before(0)));
    if (open > 0 && note.isOnlyWords()) {
      return new StateLabel(state.before(open), isStart || note.isStart, isFinal || note.isFinal);
    }
    return new StateLabel(state.withoutTrailing("*"), isStart, isFinal || state.last() == '*');
  }

  /** Reads {@code final state C}, {@code C is final}, or such words alone. */
  static StateLabel inWords(Span text) {
    List<Span> words = text.words();
    List<String> lower =
        words.stream()
            .map(word -> word.withoutTrailing(",.:?").toString().toLowerCase(Locale.ROOT))
            .toList();
    int from = 0;
    int to = words.size();
    while (from < to && isKeyword(lower.get(from))) {
      from++;
    }
    while (from < to && isKeyword(lower.get(to - 1))) {
      to--;
    }
    return new StateLabel(
        from == to ? text.before(0) : words.get(from).through(words.get(to - 1)),
        lower.stream().anyMatch(START::contains),
        lower.stream().anyMatch(FINAL::contains));
  }

  private static boolean isKeyword(String word) {
    return START.contains(word) || FINAL.contains(word) || FILLERS.contains(word);
  }

  /** Whether it is like "Start state", which waits for the state. */
  boolean isOnlyWords() {
    return state.isEmpty() && (isStart || isFinal);
  }
}
