package parsemark.internal.checker.notation.machines;

import java.util.List;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Brackets;
import parsemark.internal.checker.notation.text.Cursor;
import parsemark.internal.checker.notation.text.Span;

/** A state with the marks or words around it that call it the start, or final. */
record StateLabel(Span state, boolean isStart, boolean isFinal) {

  /** Reads {@code ->*A}, {@code A*}, {@code ←A} or {@code A (start, final)}. */
  static StateLabel of(Span label) {
    Span state = new Cursor(label).skip("-=<>*←↔").rest();
    Span marks = label.upTo(state);
    boolean isStart = marks.containsAny(">", "↔");
    boolean isFinal = marks.hasOneOf("*<←↔");
    if (state.contains("->")) {
      return new StateLabel(state, isStart, isFinal);
    }
    int open = state.lastIndexOf("(");
    StateLabel note = inWords(state.after(open).inside('(', ')').orElse(state.before(0)));
    if (open > 0 && note.isOnlyWords()) {
      return new StateLabel(state.before(open), isStart || note.isStart, isFinal || note.isFinal);
    }
    StateLabel worded = inWords(state);
    Span named = worded.state.withoutTrailing(",-:");
    if ((worded.isStart || worded.isFinal) && Brackets.parts(named).size() == 1) {
      return new StateLabel(named, isStart || worded.isStart, isFinal || worded.isFinal);
    }
    return new StateLabel(state.withoutTrailing("*"), isStart, isFinal || state.last() == '*');
  }

  /** Reads {@code final state C}, {@code C is final}, or such words alone. */
  static StateLabel inWords(Span text) {
    List<Span> words = text.words();
    List<Span> bare = words.stream().map(word -> word.withoutTrailing(",.:?")).toList();
    int from = 0;
    int to = words.size();
    while (from < to && isKeyword(bare.get(from))) {
      from++;
    }
    while (from < to && isKeyword(bare.get(to - 1))) {
      to--;
    }
    return new StateLabel(
        from == to ? text.before(0) : words.get(from).through(words.get(to - 1)),
        bare.stream().anyMatch(Term.START_STATE::is),
        bare.stream().anyMatch(Term.FINAL_STATE::is));
  }

  private static boolean isKeyword(Span word) {
    return word.isEmpty()
        || Term.START_STATE.is(word)
        || Term.FINAL_STATE.is(word)
        || Term.IN_STATE_LABEL.is(word);
  }

  /** Whether it is like "Start state", which waits for the state. */
  boolean isOnlyWords() {
    return state.isEmpty() && (isStart || isFinal);
  }
}
