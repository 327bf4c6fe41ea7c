package parsemark.internal.checker.task.classify;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.GrammarClass;
import parsemark.internal.checker.analysis.Ll1Table;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.analysis.ViablePrefixes;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Formulas;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** Shows why a grammar is not in a class: one conflict of that class's table, and its cause. */
public final class ConflictExplainer {
  private final Analysis analysis;
  private final Grammar grammar;
  private final Formulas formulas;

  public ConflictExplainer(Analysis analysis, Formulas formulas) {
    this.analysis = analysis;
    this.grammar = analysis.grammar();
    this.formulas = formulas;
  }

  /** A conflict that the parser can meet soonest; nothing when the grammar is in the class. */
  public Optional<Explanation> first(GrammarClass of) {
    if (analysis.isIn(of)) {
      return Optional.empty();
    }
    return Optional.of(of.method().map(this::bottomUp).orElseGet(this::topDown));
  }

  private Explanation topDown() {
    Ll1Table.Cell cell = analysis.ll1Table().conflicts().get(0);
    List<Rule> rules = List.copyOf(analysis.ll1Table().at(cell.nonterminal(), cell.lookahead()));
    return formulas.explain(
        "classify.ll-conflict",
        cell.nonterminal(),
        cell.lookahead(),
        selected(rules.get(0), cell.lookahead()),
        selected(rules.get(1), cell.lookahead()));
  }

  private Message selected(Rule rule, Symbol lookahead) {
    boolean starts = analysis.first().of(rule.right()).contains(lookahead);
    return formulas.say(
        starts ? "classify.by-first" : "classify.by-follow", rule, lookahead, rule.left());
  }

  /** The states are numbered breadth first, so the first conflict has a shortest prefix. */
  private Explanation bottomUp(LrMethod method) {
    LrAutomaton automaton = analysis.automaton(method);
    for (int row = 0; ; row++) {
      LrAutomaton.State state = automaton.state(row);
      Map<Symbol, Message> claimed = new HashMap<>();
      for (Item item : state.items().keySet()) {
        LrAutomaton.moveOf(grammar, item)
            .filter(Symbol::isLookahead)
            .ifPresent(next -> claimed.putIfAbsent(next, claim("shift", state, item)));
      }
      for (Map.Entry<Item, Set<Symbol>> entry : state.items().entrySet()) {
        Item item = entry.getKey();
        if (LrAutomaton.moveOf(grammar, item).isPresent()) {
          continue;
        }
        Message own =
            claim(item.rule().equals(grammar.startRule()) ? "accept" : "reduce", state, item);
        for (Symbol column :
            LrTable.columns(grammar, method, item, entry.getValue(), analysis.follow())) {
          Message rival = claimed.putIfAbsent(column, own);
          if (rival != null) {
            return conflict(method, new ViablePrefixes(automaton).of(row), column, rival, own);
          }
        }
      }
    }
  }

  private Message claim(String action, LrAutomaton.State state, Item item) {
    return Message.of(
        "classify." + action, formulas.item(item, state.items().getOrDefault(item, Set.of())));
  }

  private Explanation conflict(
      LrMethod method, List<Symbol> prefix, Symbol column, Message rival, Message own) {
    Message state =
        prefix.isEmpty()
            ? Message.of("classify.start-state")
            : formulas.say("classify.state-after", prefix);
    Message conflict = formulas.say("classify.lr-conflict", state, column, rival, own);
    Message reason =
        formulas.say("classify.reduces-" + method.name().toLowerCase(Locale.ROOT), column);
    return Explanation.of(conflict.and(reason)).shownBy(new Witness.Prefix(prefix));
  }
}
