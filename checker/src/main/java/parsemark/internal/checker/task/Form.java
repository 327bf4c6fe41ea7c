package parsemark.internal.checker.task;

import java.util.List;
import java.util.Set;

/** The shape of an answer. All texts are in plain notation and follow from the question alone. */
public sealed interface Form {
  /** The form for a student who does not see what the task is set on. */
  default Form withoutSubject() {
    return new Text();
  }

  /** The form for a student who is asked for the grammar's symbols, of which these have rules. */
  default Form withoutSymbols(Set<String> nonterminals) {
    if (this instanceof Sets sets
        && sets.rows().stream().map(Row::name).noneMatch(nonterminals::contains)) {
      return new Sets(sets.rows(), List.of());
    }
    boolean lists =
        this instanceof Sets
            || this instanceof LlGrid
            || this instanceof LrGrid
            || this instanceof Moves;
    return lists ? new Text() : this;
  }

  /**
   * Lines {@code label = { … }}, or one bare set when the only label is empty.
   *
   * @param symbols what a set may be made of
   */
  record Sets(List<Row> rows, List<String> symbols) implements Form {}

  /** A row of {@link Sets}: {@code label} is "FIRST(A)" where findings call the row "A". */
  record Row(String label, String name) {}

  /** Lines {@code M[row, column] = rule}. */
  record LlGrid(List<String> rows, List<String> columns) implements Form {}

  /** Lines {@code ACTION[state, a] = s3} and {@code GOTO[state, A] = 2}. */
  record LrGrid(List<String> actions, List<String> gotos) implements Form {}

  /** Lines {@code f(s, a, A) = (s, β)}, {@code f*(…)} or, when classic, {@code δ(…)}. */
  record Functions(boolean classic) implements Form {}

  /**
   * One list of items.
   *
   * @param ofPrefix whether it is for a prefix, so that "no" takes the place of an empty list
   */
  record Items(boolean lookaheads, boolean ofPrefix) implements Form {}

  /** Named states of items, and lines {@code goto(I0, a) = I1}. */
  record States(boolean lookaheads, boolean transitions) implements Form {}

  /** Lines {@code start: p}, {@code final: q} and {@code p --a--> q}. */
  record Moves(List<String> symbols, boolean statesAreItems) implements Form {}

  /** Lines {@code stack | input | action} or, as tuples, {@code (s, input, stack)}. */
  record Steps(boolean tuples, boolean bottomUp) implements Form {}

  /** Lines {@code name: yes} or {@code name: no}. */
  record Verdicts(List<String> names) implements Form {}

  /** Sentential forms with arrows between them. */
  record Derivation() implements Form {
    @Override
    public Form withoutSubject() {
      return this;
    }
  }

  /** Free text, such as a grammar. */
  record Text() implements Form {}
}
