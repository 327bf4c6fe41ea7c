package parsemark.internal.checker.notation;

import java.util.List;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.driver.Remarks;
import parsemark.internal.checker.notation.layout.Markdown;
import parsemark.internal.checker.notation.shape.ItemReader;
import parsemark.internal.checker.notation.shape.RuleMentions;
import parsemark.internal.checker.notation.shape.RuleReader;
import parsemark.internal.checker.notation.shape.SetReader;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.SymbolReader;

/**
 * The readers and the writer of one grammar. Build it once for a task: it is immutable and safe to
 * share between threads. Every reader throws {@link UnreadableException}.
 */
public final class Notation {
  private final Grammar grammar;
  private final SymbolReader symbols;
  private final SetReader sets;
  private final RuleReader rules;
  private final Lazy<ItemReader> items;
  private final PlainWriter writer;
  private final Lazy<PlainSpellings> plain;

  private Notation(Grammar grammar) {
    List<Symbol> all =
        Stream.of(grammar.terminals(), grammar.nonterminals(), List.of(grammar.startRule().left()))
            .flatMap(List::stream)
            .distinct()
            .toList();
    this.grammar = grammar;
    symbols = new SymbolReader(all, grammar.conventions(), grammar.aliases());
    sets = new SetReader(symbols);
    rules = new RuleReader(grammar, symbols);
    items = new Lazy<>(() -> new ItemReader(grammar, symbols, sets, rules));
    writer = new PlainWriter(all, grammar.conventions());
    plain = new Lazy<>(() -> new PlainSpellings(grammar, writer));
  }

  public static Notation of(Grammar grammar) {
    return new Notation(grammar);
  }

  public Grammar grammar() {
    return grammar;
  }

  /**
   * The trimmed, normalised lines of an answer, without those that are blank or only draw, and
   * without text that is struck out.
   */
  public List<Span> lines(String text) {
    return symbols.lines(symbols.mayHold('~') ? text : Markdown.withoutStruck(text));
  }

  public Remarks remarks() {
    return new Remarks(symbols);
  }

  public SymbolReader symbols() {
    return symbols;
  }

  public SetReader sets() {
    return sets;
  }

  public RuleReader rules() {
    return rules;
  }

  public RuleMentions mentions() {
    return new RuleMentions(grammar, symbols, rules);
  }

  public ItemReader items() {
    return items.get();
  }

  public PlainSpellings plain() {
    return plain.get();
  }

  public PlainWriter writer() {
    return writer;
  }
}
