package parsemark.internal.checker.notation.machines;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.layout.JflapFile;
import parsemark.internal.checker.notation.text.Brackets;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;

/** Reads the automaton of an exercise, whose states and alphabet are whatever it names. */
public final class FiniteAutomatonReader {

  private FiniteAutomatonReader() {}

  /** The automaton; throws {@link UnreadableException} with the place and the cause. */
  public static FiniteAutomaton read(String text) {
    if (JflapFile.is(text)) {
      return new JflapAutomaton(JflapFile.read(text)).read().complete();
    }
    return MachineReader.read(text, new AnyNames(), SymbolReader.NONE).complete();
  }

  /** Whether the text is a JFLAP file that holds a finite automaton, and not a grammar. */
  public static boolean isJflapAutomaton(String text) {
    try {
      return JflapFile.is(text) && new JflapAutomaton(JflapFile.read(text)).isFinite();
    } catch (UnreadableException malformed) {
      return false;
    }
  }

  /** The automaton in plain notation. */
  public static String write(FiniteAutomaton automaton) {
    return Machine.of(automaton).write(new PlainWriter(automaton.alphabet(), Conventions.DEFAULT));
  }

  private static final class AnyNames implements MachineSyntax {
    @Override
    public String state(Span text) {
      return NamedStates.name(text.withoutTrailing(",;."));
    }

    @Override
    public List<String> targets(Span text) {
      return text.isEmpty() ? List.of(state(text)) : listed(text, Set.of());
    }

    @Override
    public List<String> listed(Span text, Set<String> known) {
      Span list = Brackets.inside(text.withoutTrailing(",;.∅"));
      return Brackets.parts(list).stream().map(this::state).toList();
    }

    @Override
    public Optional<Symbol> findLabel(Span text) {
      Optional<Span> quoted =
          text.inside('\'', '\'')
              .or(() -> text.inside('"', '"'))
              .filter(name -> text.next(0) == text.length());
      if (quoted.isEmpty()
          && SymbolReader.NONE.find(text, Context.RULE).filter(Symbol.EMPTY::equals).isPresent()) {
        return Optional.of(Symbol.EMPTY);
      }
      boolean bare = text.length() == 1 || text.chars().allMatch(c -> Span.isWordPart((char) c));
      return quoted
          .or(() -> Optional.of(text).filter(any -> bare))
          .filter(name -> !name.isEmpty() && name.length() <= Span.MAX_NAME)
          .map(name -> Symbol.terminal(name.toString()));
    }

    @Override
    public Symbol label(Span text) {
      return findLabel(text).orElseThrow(() -> text.error("machines.label-expected", text.shown()));
    }
  }
}
