package parsemark.internal.checker.notation.grammars;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.layout.JflapFile;
import parsemark.internal.checker.notation.text.Folding;
import parsemark.internal.checker.notation.text.Span;

/** Reads a grammar: typed in any usual notation, or a yacc, Bison or JFLAP file. Immutable. */
public final class GrammarReader {
  private final Conventions conventions;
  private final Terminals terminals;
  private final @Nullable String start;

  /** A grammar, and every guess that went into reading it. */
  public record Reading(Grammar grammar, List<Warning> warnings) {}

  public GrammarReader(Conventions conventions) {
    this(conventions, new Terminals(Set.of(), false), null);
  }

  private GrammarReader(Conventions conventions, Terminals terminals, @Nullable String start) {
    this.conventions = conventions;
    this.terminals = terminals;
    this.start = start;
  }

  /** A reader with declared terminals, which settle how text splits. There may be others. */
  public GrammarReader terminals(Collection<String> names) {
    return new GrammarReader(conventions, new Terminals(folded(names), false), start);
  }

  /** A reader of a student's grammar, for which any terminal but these is an unknown symbol. */
  public GrammarReader knownTerminals(Collection<Symbol> known) {
    List<String> names = known.stream().map(Symbol::name).toList();
    return new GrammarReader(conventions, new Terminals(folded(names), true), start);
  }

  /** A reader with this start symbol. With none, the text's own or its first left side starts. */
  public GrammarReader start(@Nullable String name) {
    return new GrammarReader(conventions, terminals, name);
  }

  private static Set<String> folded(Collection<String> names) {
    Set<String> folded = new LinkedHashSet<>();
    for (String name : names) {
      Span span = Folding.fold(new Span(name, 1));
      boolean quoted = span.length() > 2 && span.quoteEnd(0) == span.length();
      if (!span.trim().isEmpty() && span.length() <= Span.MAX_NAME) {
        folded.add((quoted ? span.sub(1, span.length() - 1) : span.trim()).toString());
      }
    }
    return folded;
  }

  /**
   * Reads the text.
   *
   * @throws UnreadableException with a place in the text
   */
  public Reading read(String typed) {
    String text = typed.startsWith("\uFEFF") ? typed.substring(1) : typed;
    Guesses guesses = new Guesses();
    Draft draft;
    if (JflapFile.is(text)) {
      draft = new JflapGrammar(JflapFile.read(text), terminals).read();
    } else if (YaccGrammar.isFile(text) || YaccGrammar.isRules(text)) {
      draft = new YaccGrammar(text, guesses).read();
    } else {
      draft = new TextGrammar(conventions, terminals, guesses).read(text);
    }
    Grammar grammar = new Assembler(conventions, terminals, guesses).grammar(draft, start);
    return new Reading(grammar, guesses.warnings());
  }

  static void requireFewRules(int count, Span where) {
    if (count > Grammar.MAX_RULES) {
      throw where.error("notation.too-many-rules", Grammar.MAX_RULES);
    }
  }
}
