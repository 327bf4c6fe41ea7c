package parsemark.internal.checker.notation.grammars;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.layout.JflapFile;
import parsemark.internal.checker.notation.text.Folding;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;

/**
 * Reads a grammar: typed in any usual notation or in EBNF, or a file of yacc, Bison, CUP, ANTLR,
 * Lark or JFLAP. Immutable.
 */
public final class GrammarReader {
  private static final int MAX_LENGTH = 1 << 20;

  /** A longer answer is not worth reading twice to tell its author that it is in EBNF. */
  private static final int MAX_EBNF_ANSWER = 20_000;

  private final Conventions conventions;
  private final Terminals terminals;
  private final @Nullable String start;
  private final Operators operators;
  private final Edition edition;

  /** Whether brackets, {@code *}, {@code +} and {@code ?} are operators in typed rules. */
  public enum Operators {
    /** Only where the text shows it. */
    AUTO,
    EBNF,
    PLAIN
  }

  /**
   * A grammar, and every guess that went into reading it.
   *
   * @param original the rules as they were written, if they had to be rewritten to plain ones
   */
  public record Reading(Grammar grammar, List<Warning> warnings, List<String> original) {}

  public GrammarReader(Conventions conventions) {
    this(conventions, new Terminals(Set.of()), null, Operators.AUTO, Edition.CURRENT);
  }

  private GrammarReader(
      Conventions conventions,
      Terminals terminals,
      @Nullable String start,
      Operators operators,
      Edition edition) {
    this.conventions = conventions;
    this.terminals = terminals;
    this.start = start;
    this.operators = operators;
    this.edition = edition;
  }

  /** A reader with declared terminals, which settle how text splits. There may be others. */
  public GrammarReader terminals(Collection<String> names) {
    return new GrammarReader(conventions, new Terminals(folded(names)), start, operators, edition);
  }

  /**
   * A reader of a student's grammar, for which any terminal that the reference lacks is an unknown
   * symbol, and which must be in plain rules.
   */
  public GrammarReader knownTerminals(Grammar reference) {
    List<String> names = reference.terminals().stream().map(Symbol::name).toList();
    return new GrammarReader(
        conventions,
        new Terminals(folded(names), true, reference.aliases()),
        start,
        operators,
        edition);
  }

  /** A reader with this start symbol. With none, the text's own or its first left side starts. */
  public GrammarReader start(@Nullable String name) {
    return new GrammarReader(conventions, terminals, name, operators, edition);
  }

  public GrammarReader operators(Operators choice) {
    return new GrammarReader(conventions, terminals, start, choice, edition);
  }

  /** A reader that reads as an earlier release did. */
  public GrammarReader edition(Edition earlier) {
    return new GrammarReader(conventions, terminals, start, operators, earlier);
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
    List<String> original = List.of();
    if (JflapFile.is(text)) {
      draft = new JflapGrammar(JflapFile.read(text), terminals).read();
    } else {
      GrammarFile file = file(text);
      if (file == null) {
        draft = typedRules(text, guesses);
      } else {
        requirePlain(file);
        guesses = file.guesses;
        draft = new Rewriter(file, conventions, terminals).draft();
        original = file.original();
      }
    }
    Grammar grammar = new Assembler(conventions, terminals, edition, guesses).grammar(draft, start);
    return new Reading(grammar, guesses.warnings(), original);
  }

  /**
   * The text as it is read word by word; null if it is typed rules, which are read line by line.
   */
  private @Nullable GrammarFile file(String text) {
    Dialect dialect = Dialect.declaredIn(text, edition).orElse(null);
    if (dialect == null) {
      EbnfFile ebnf = mayBeEbnf(text) ? ebnf(text) : null;
      if (ebnf != null) {
        return ebnf;
      }
      if (!YaccFile.isRules(text)) {
        requireShort(text);
        return null;
      }
    }
    Guesses guesses = new Guesses();
    GrammarFile file =
        switch (dialect == null ? Dialect.YACC : dialect) {
          case CUP -> new CupFile(text, guesses);
          case ANTLR -> new AntlrFile(text, guesses);
          case LARK -> new LarkFile(text, guesses);
          case YACC, EBNF -> new YaccFile(text, edition, operators == Operators.EBNF, guesses);
        };
    return file.read();
  }

  private Draft typedRules(String text, Guesses guesses) {
    boolean undecided = operators == Operators.AUTO;
    try {
      return new TextGrammar(conventions, terminals, undecided, guesses).read(text);
    } catch (UnreadableException error) {
      boolean signs = text.contains("(*") || (text.contains("\"") && text.contains("{"));
      throw undecided && signs && !terminals.complete()
          ? new UnreadableException(
              error.place(), error.reason().and(Message.of("notation.perhaps-ebnf")))
          : error;
    }
  }

  private boolean mayBeEbnf(String text) {
    return operators == Operators.EBNF
        || (operators == Operators.AUTO
            && edition.isAtLeast(Edition.SECOND)
            && text.length() <= (terminals.complete() ? MAX_EBNF_ANSWER : MAX_LENGTH)
            && !hasBareTerminalOperator(text));
  }

  /** A declared terminal that stands bare as an operator would rules EBNF out, without a trial. */
  private boolean hasBareTerminalOperator(String text) {
    boolean mayHideSigns = Stream.of("(*", "/*", "//", "#", "\"", " [").anyMatch(text::contains);
    return !mayHideSigns
        && Stream.of("*", "+", "(")
            .anyMatch(sign -> terminals.isTerminal(sign) && text.contains(" " + sign + " "));
  }

  private @Nullable EbnfFile ebnf(String text) {
    requireShort(text);
    EbnfFile file;
    try {
      file = new EbnfFile(text, new Guesses()).read();
    } catch (UnreadableException notEbnf) {
      if (operators == Operators.EBNF) {
        throw notEbnf;
      }
      return null;
    }
    EbnfEvidence evidence = new EbnfEvidence(file, terminals);
    if (operators == Operators.EBNF) {
      evidence.warnOfDoubts();
    } else if (evidence.isConvincing()) {
      evidence.warnOfOperators();
    } else {
      return null;
    }
    file.separateTokens();
    return file;
  }

  private void requirePlain(GrammarFile file) {
    for (GrammarFile.Definition rule :
        terminals.complete() ? file.definitions : List.<GrammarFile.Definition>of()) {
      for (Word sign : rule.use().operators) {
        if (!sign.is(",")) {
          throw sign.text().error("notation.plain-rules-asked", sign.name());
        }
      }
    }
  }

  /** Whether terminals stand in the rules as operators would, as in {@code E -> T ( + T ) *}. */
  public static boolean resemblesEbnf(Grammar grammar) {
    return grammar.rules().stream()
        .anyMatch(
            rule -> {
              String right =
                  rule.right().stream().map(Symbol::name).collect(Collectors.joining(" "));
              return !EbnfSuspects.in(new Span(rule.left().name(), 1), new Span(right, 1), false)
                  .isEmpty();
            });
  }

  private static void requireShort(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new UnreadableException(
          Place.START, Message.of("notation.grammar-too-long", MAX_LENGTH));
    }
  }

  static void requireFewRules(int count, Span where) {
    if (count > Grammar.MAX_RULES) {
      throw where.error("notation.too-many-rules", Grammar.MAX_RULES);
    }
  }
}
