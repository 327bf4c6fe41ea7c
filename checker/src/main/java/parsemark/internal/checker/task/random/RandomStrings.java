package parsemark.internal.checker.task.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Earley;
import parsemark.internal.checker.analysis.LanguageComparison;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.analysis.Sentences;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.token.Context;

/** Strings of one grammar: whether they are sentences or viable prefixes, and random ones. */
public final class RandomStrings {
  private final Analysis analysis;
  private final LrAutomaton automaton;
  private final Notation notation;
  private final Earley parser;
  private final Sentences sentences;

  public RandomStrings(Analysis analysis) {
    this.analysis = analysis;
    automaton = analysis.automaton(LrMethod.LR0);
    notation = Notation.of(analysis.grammar());
    parser = new Earley(analysis.grammar());
    sentences =
        new Sentences(
            analysis.grammar().start(), LanguageComparison.languageRules(analysis.grammar()));
  }

  public Analysis analysis() {
    return analysis;
  }

  public Notation notation() {
    return notation;
  }

  /** An option's symbols, without an end marker. */
  public List<Symbol> read(List<String> texts, Context context) {
    String text = String.join(" ", texts);
    return notation.symbols().string(notation.symbols().line(text), context).stream()
        .filter(symbol -> !symbol.equals(Symbol.END))
        .toList();
  }

  public String write(List<Symbol> string) {
    return notation.writer().string(string);
  }

  public boolean isSentence(List<Symbol> string) {
    return parser.accepts(string, Budget.forRequest("work.parsing"));
  }

  public boolean isViable(List<Symbol> prefix) {
    int state = 0;
    for (Symbol symbol : prefix) {
      Integer next = automaton.state(state).moves().get(symbol);
      if (next == null) {
        return false;
      }
      state = next;
    }
    return true;
  }

  /** The rules that some sentence uses. */
  public List<Rule> usefulRules() {
    return sentences.usefulRules();
  }

  /** A sentence that uses the rule, and is not much longer than {@code length}. */
  public Optional<List<Symbol>> sentence(Rule rule, int length, Dice dice) {
    return sentences.using(rule, dice.below(2 * length + 2), 2 * length + 6, dice.random());
  }

  /** A sentence or, if not {@code inLanguage}, a string that is one edit away from being one. */
  public Optional<List<Symbol>> input(boolean inLanguage, int length, Dice dice) {
    if (usefulRules().isEmpty()) {
      return Optional.empty();
    }
    Optional<List<Symbol>> sentence = sentence(dice.pick(usefulRules()), length, dice);
    return inLanguage ? sentence : sentence.map(s -> edited(s, dice)).filter(s -> !isSentence(s));
  }

  private List<Symbol> edited(List<Symbol> sentence, Dice dice) {
    List<Symbol> changed = new ArrayList<>(sentence);
    List<Symbol> terminals = analysis.grammar().terminals();
    int at = dice.below(changed.size() + 1);
    boolean deletes = at < changed.size() && changed.size() > 1 && dice.flip();
    if (deletes) {
      changed.remove(at);
    }
    if (!terminals.isEmpty() && (!deletes || dice.flip())) {
      changed.add(at, dice.pick(terminals));
    }
    return changed;
  }

  /** A viable prefix of at most the length or, if not {@code viable}, one that ends wrongly. */
  public Optional<List<Symbol>> prefix(boolean viable, int length, Dice dice) {
    List<Symbol> prefix = new ArrayList<>();
    Map<Symbol, Integer> moves = automaton.state(0).moves();
    while (prefix.size() < (viable ? length : length - 1) && !moves.isEmpty()) {
      Map.Entry<Symbol, Integer> move = dice.pick(List.copyOf(moves.entrySet()));
      prefix.add(move.getKey());
      moves = automaton.state(move.getValue()).moves();
    }
    if (!viable) {
      prefix.add(symbol(dice));
    }
    return Optional.of(prefix)
        .filter(found -> !found.contains(Symbol.END) && isViable(found) == viable)
        .map(List::copyOf);
  }

  /** Any terminal or nonterminal. */
  public Symbol symbol(Dice dice) {
    List<Symbol> all = new ArrayList<>(analysis.grammar().terminals());
    all.addAll(analysis.grammar().nonterminals());
    return dice.pick(all);
  }
}
