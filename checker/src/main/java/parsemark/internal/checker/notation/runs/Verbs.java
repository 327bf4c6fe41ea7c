package parsemark.internal.checker.notation.runs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.runs.StepAction.Verb;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.SymbolReader;

/** Finds the verb of a step, in any language of the lexicon. */
record Verbs(SymbolReader symbols, TraceStyle style) {
  /** Words of a step that name none of the parser's moves. */
  private static final List<Term> NEUTRAL =
      List.of(Term.POP, Term.PUSH, Term.GOTO, Term.GOTO_TABLE, Term.NO_ACTION, Term.NUMBERED_TITLE);

  /** The verb that the text starts with. */
  @Nullable Verb of(Span text) {
    Span word = text.letters();
    boolean bottomUp = style == TraceStyle.LR;
    if (Term.MATCH.is(word) || Term.SHIFT.is(word) || (bottomUp && word.isIgnoreCase("s"))) {
      return Verb.CONSUME;
    }
    if (Term.EXPAND.is(word) || Term.REDUCE.is(word) || (bottomUp && Term.SHORT_REDUCE.is(word))) {
      return Verb.APPLY;
    }
    if (Term.ERROR.is(word) || Term.REJECT.is(word)) {
      return Verb.ERROR;
    }
    return Term.ACCEPT.is(word) ? Verb.ACCEPT : null;
  }

  /** The text from its first verb on, as in "pop a and advance". A verb after "no" says nothing. */
  Span from(Span text) {
    return of(text) != null
        ? text
        : text.names().stream()
            .takeWhile(word -> !Term.NOT.is(word))
            .filter(
                word ->
                    (word.length() > 2 || Span.isUnspaced(word.last()))
                        && of(word) != null
                        && !symbols.isString(word))
            .findFirst()
            .map(text::from)
            .orElse(text);
  }

  /** Whether the text ends like "not accepted", "no se acepta" or "no match". */
  boolean saysFailure(Span text) {
    List<Span> words = text.withoutTrailing(".!").words();
    int last = words.size() - 1;
    if (last < 1 || !(Term.ACCEPT.is(words.get(last)) || Term.MATCH.is(words.get(last)))) {
      return false;
    }
    boolean particle =
        last > 1 && words.get(last - 1).length() == 2 && Term.NOT.is(words.get(last - 2));
    return particle || Term.NOT.is(words.get(last - 1));
  }

  /** The verdict in a closing line such as "The input is accepted." */
  StepAction verdict(Span line) {
    if (saysFailure(line)) {
      return StepAction.ERROR;
    }
    boolean denied = line.words().stream().anyMatch(Term.NOT::is);
    return line.words().stream()
        .map(word -> new StepAction(of(word), null, null))
        .filter(action -> action.endsRun() && !denied)
        .findFirst()
        .orElse(StepAction.UNNAMED);
  }

  boolean isKnown(Span word) {
    return of(word) != null || NEUTRAL.stream().anyMatch(term -> term.is(word));
  }
}
