package parsemark.internal.checker.task;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.grammar.FiniteAutomaton;

/**
 * What some tasks are about: a grammar, a finite automaton, or one of each. A sheet has the subject
 * that its file gives, and one more for each answer on which other tasks are based.
 */
public final class Subject {
  /**
   * A sort of thing that tasks can be set on.
   *
   * @param field the field of the exercise file that holds it
   */
  public record Type<S>(String field, Class<S> content) {}

  public static final Type<Analysis> GRAMMAR = new Type<>("grammar", Analysis.class);
  public static final Type<FiniteAutomaton> AUTOMATON =
      new Type<>("automaton", FiniteAutomaton.class);

  public static final Subject NONE = new Subject(Map.of(), false);

  private final Map<Type<?>, Object> contents;
  private final boolean hidden;

  private Subject(Map<Type<?>, Object> contents, boolean hidden) {
    this.contents = contents;
    this.hidden = hidden;
  }

  public static Subject of(Analysis grammar) {
    return NONE.with(GRAMMAR, grammar);
  }

  public static Subject of(FiniteAutomaton automaton) {
    return NONE.with(AUTOMATON, automaton);
  }

  public <S> Subject with(Type<S> type, S content) {
    Map<Type<?>, Object> more = new HashMap<>(contents);
    more.put(type, content);
    return new Subject(more, hidden);
  }

  /** The same subject, kept from students. It then gives nothing away that could be copied. */
  public Subject hidden() {
    return new Subject(contents, true);
  }

  public boolean isHidden() {
    return hidden;
  }

  public <S> Optional<S> find(Type<S> type) {
    return Optional.ofNullable(contents.get(type)).map(type.content()::cast);
  }

  /** The content of the type, or else a {@link SetupException} that says what is lacking. */
  public <S> S get(Type<S> type) {
    return find(type)
        .orElseThrow(
            () ->
                new SetupException(
                    "It needs %s '%s' in the exercise."
                        .formatted(
                            "aeiou".indexOf(type.field().charAt(0)) < 0 ? "a" : "an",
                            type.field())));
  }
}
