package parsemark.internal.exercises.variants;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.random.Dice;
import parsemark.internal.exercises.variants.WordFamily.Role;

/**
 * One change that a language designer might make to a grammar of tokens: one more operator, a
 * statement with an argument, brackets around a condition. A change that does not suit the rule
 * that was drawn leaves the grammar as it is.
 */
final class Rephrasing {
  private static final Symbol OPEN = Symbol.terminal("(");
  private static final Symbol CLOSE = Symbol.terminal(")");
  private static final Symbol SEMICOLON = Symbol.terminal(";");
  private static final Symbol EQUALS = Symbol.terminal("=");

  private final Grammar original;
  private final Grammar grammar;
  private final Dice dice;
  private final List<Rule> rules;
  private final Rule rule;
  private final List<Symbol> right;

  private Rephrasing(Grammar original, Grammar grammar, Dice dice) {
    this.original = original;
    this.grammar = grammar;
    this.dice = dice;
    rules = new ArrayList<>(grammar.rules());
    rule = dice.pick(rules);
    right = rule.right();
  }

  static Grammar of(Grammar original, Grammar grammar, Dice dice) {
    return new Rephrasing(original, grammar, dice).apply();
  }

  private Grammar apply() {
    if (right.isEmpty() || rule.equals(grammar.startRule()) || right.contains(Symbol.END)) {
      return grammar;
    }
    List<Runnable> changes =
        List.of(
            this::addLikeRule,
            this::dropRule,
            this::addOperandForm,
            this::addOperandForm,
            this::addStatement,
            this::changeArgument,
            this::changeOperand,
            this::bracketArgument,
            this::markOperand,
            this::nameBrackets,
            this::changeOperator,
            this::restore,
            this::changeTerminator,
            this::changeIntroduction);
    dice.pick(changes).run();
    return rules.equals(grammar.rules()) ? grammar : Mutation.inOrder(grammar, rules);
  }

  /** Another operator of the same precedence, another constant, another command. */
  private void addLikeRule() {
    right.stream()
        .filter(Symbol::isTerminal)
        .findFirst()
        .filter(first -> right.size() == 1 || !plays(Role.OPERAND, first))
        .ifPresent(
            first ->
                WordFamily.of(first, grammar)
                    .map(family -> isIdOrNumber(family) ? WordFamily.with("str") : family)
                    .flatMap(this::unused)
                    .ifPresent(other -> add(right.stream().map(s -> s.equals(first) ? other : s))));
  }

  /** Two kinds of identifier, or of number, would puzzle a reader. */
  private static boolean isIdOrNumber(WordFamily family) {
    return family.known().contains("id") || family.known().contains("num");
  }

  /** A rule of the original goes only if another is like it, as it may be the exercise's point. */
  private void dropRule() {
    List<Rule> alternatives = grammar.rulesOf(rule.left());
    boolean added = !original.has(rule) && alternatives.containsAll(original.rulesOf(rule.left()));
    boolean twin =
        alternatives.stream().filter(other -> pattern(other).equals(pattern(rule))).count() > 1;
    if (added || (twin && alternatives.size() > 2)) {
      rules.remove(rule);
    }
  }

  /** The right side with each terminal replaced by its role, if it has one. */
  private List<Object> pattern(Rule some) {
    return some.right().stream()
        .map(symbol -> WordFamily.of(symbol, grammar).<Object>map(WordFamily::role).orElse(symbol))
        .toList();
  }

  /** Beside a bare operand: a sign, a suffix, brackets, a call or a constant. */
  private void addOperandForm() {
    Symbol first = right.get(0);
    boolean unknown = first.isTerminal() && WordFamily.of(first, grammar).isEmpty();
    if (right.size() > 1 || !(unknown || plays(Role.OPERAND, first))) {
      return;
    }
    Symbol inner = dice.flip() ? rule.left() : first;
    switch (dice.below(5)) {
      case 0 -> unused(Role.PREFIX).ifPresent(sign -> add(Stream.of(sign, inner)));
      case 1 -> unused(Role.POSTFIX).ifPresent(sign -> add(Stream.of(inner, sign)));
      case 2 -> add(Stream.of(OPEN, outermost(), CLOSE));
      case 3 -> add(Stream.of(like("id"), OPEN, outermost(), CLOSE));
      default -> add(Stream.of(operand()));
    }
  }

  /** The top of the chain of unit rules that leads to this rule: the whole expression. */
  private Symbol outermost() {
    List<Symbol> found = new ArrayList<>(List.of(rule.left()));
    for (int next = 0; next < found.size(); next++) {
      List<Symbol> alone = List.of(found.get(next));
      rules.stream()
          .filter(other -> other.right().equals(alone) && !found.contains(other.left()))
          .filter(other -> !other.equals(grammar.startRule()))
          .forEach(other -> found.add(other.left()));
    }
    return lastOf(found);
  }

  private void addStatement() {
    if (isStatement()) {
      Stream<Symbol> end = last().equals(SEMICOLON) ? Stream.of(SEMICOLON) : Stream.of();
      boolean bare = dice.flip();
      unused(WordFamily.with(bare ? "skip" : "print"))
          .map(word -> bare ? Stream.of(word) : Stream.of(word, operand()))
          .ifPresent(phrase -> add(Stream.concat(phrase, end)));
    }
  }

  /** A keyword gains an operand. */
  private void changeArgument() {
    boolean bareConditional = isKeyword("if", "when", "unless") && right.get(1).equals(rule.left());
    if (bareConditional || (plays(Role.COMMAND, right.get(0)) && right.size() == 1)) {
      replace(0, right.get(0), bareConditional ? like("id") : operand());
    }
  }

  /** An operand that is neither assigned to nor called becomes one of another sort. */
  private void changeOperand() {
    int at = dice.below(right.size());
    boolean named = at + 1 < right.size() && List.of(EQUALS, OPEN).contains(right.get(at + 1));
    if (at > 0 && !named && plays(Role.OPERAND, right.get(at))) {
      replace(at, operand());
    }
  }

  /** A last operand, or a type, gains a sign before or after it. */
  private void markOperand() {
    int at = right.size() - 1;
    boolean isType = WordFamily.with("int").known().contains(last().name());
    boolean marked = at > 0 && plays(Role.PREFIX, right.get(at - 1));
    if (marked || !(isType || plays(Role.OPERAND, last()))) {
      return;
    }
    if (dice.flip()) {
      unused(Role.POSTFIX).ifPresent(sign -> replace(at, last(), sign));
    } else {
      unused(WordFamily.with("ref")).ifPresent(sign -> replace(at, sign, last()));
    }
  }

  /** Bare brackets become those of a function, a test or a type's constructor. */
  private void nameBrackets() {
    if (right.get(0).equals(OPEN)) {
      String like = hasOneLike("int") ? "list" : hasOneLike("flag") ? "check" : "abs";
      unused(WordFamily.with(like)).ifPresent(word -> replace(0, word, OPEN));
    }
  }

  /** A level of binary operators takes a bare operand, or a suffix, or no operator at all. */
  private void changeOperator() {
    if (right.size() != 3 || !plays(Role.INFIX, right.get(1)) || !right.contains(rule.left())) {
      return;
    }
    int other = right.get(0).equals(rule.left()) ? 2 : 0;
    switch (dice.below(3)) {
      case 0 -> replace(other, operand());
      case 1 -> replace(1);
      default ->
          unused(other == 2 ? Role.POSTFIX : Role.PREFIX)
              .map(sign -> other == 2 ? Stream.of(rule.left(), sign) : Stream.of(sign, rule.left()))
              .ifPresent(symbols -> rules.set(rules.indexOf(rule), with(symbols)));
    }
  }

  /** A nonterminal gets its first rules back, so that no change is a dead end. */
  private void restore() {
    int at = rules.indexOf(grammar.rulesOf(rule.left()).get(0));
    rules.removeIf(other -> other.left().equals(rule.left()));
    rules.addAll(at, original.rulesOf(rule.left()));
  }

  private void bracketArgument() {
    boolean led = plays(Role.COMMAND, right.get(0)) || isKeyword("if", "when", "unless", "while");
    boolean signed = plays(Role.PREFIX, right.get(0));
    if (right.size() > 1 && (signed || (led && !right.get(1).equals(rule.left())))) {
      if (right.get(1).isNonterminal() || plays(Role.OPERAND, right.get(1))) {
        replace(1, OPEN, right.get(1), CLOSE);
      }
    }
  }

  /** The statements of a nonterminal all gain a final semicolon, or all lose it. */
  private void changeTerminator() {
    boolean ended = last().equals(SEMICOLON);
    if (!isStatement() || (!ended && grammar.terminals().contains(SEMICOLON))) {
      return;
    }
    for (Rule statement : grammar.rulesOf(rule.left())) {
      List<Symbol> symbols = new ArrayList<>(statement.right());
      if (symbols.size() > 1 && lastOf(symbols).equals(SEMICOLON)) {
        symbols.remove(symbols.size() - 1);
      } else if (!ended && !symbols.isEmpty() && isSimple(symbols)) {
        symbols.add(SEMICOLON);
      }
      rules.set(rules.indexOf(statement), with(symbols.stream()));
    }
  }

  /** Whether a statement is neither compound nor ended by a sign already. */
  private boolean isSimple(List<Symbol> statement) {
    return !statement.contains(rule.left())
        && statement.stream().anyMatch(Symbol::isTerminal)
        && !plays(Role.POSTFIX, lastOf(statement));
  }

  /** An assignment or a call gains a keyword before it. */
  private void changeIntroduction() {
    if (right.indexOf(EQUALS) == 1) {
      unused(WordFamily.with("let")).ifPresent(word -> replace(0, word, right.get(0)));
    } else if (right.indexOf(OPEN) == 1 && plays(Role.OPERAND, right.get(0))) {
      unused(WordFamily.with("call")).ifPresent(this::introduceCalls);
    }
  }

  private void introduceCalls(Symbol keyword) {
    rules.replaceAll(
        other ->
            other.left().equals(rule.left())
                    && Collections.indexOfSubList(other.right(), right.subList(0, 2)) == 0
                ? with(Stream.concat(Stream.of(keyword), other.right().stream()))
                : other);
  }

  private boolean hasOneLike(String name) {
    return grammar.terminals().stream()
        .anyMatch(terminal -> WordFamily.with(name).known().contains(terminal.name()));
  }

  private boolean isStatement() {
    return plays(Role.COMMAND, right.get(0)) || right.indexOf(EQUALS) > 0;
  }

  private boolean isKeyword(String... names) {
    return right.size() > 1
        && right.get(0).isTerminal()
        && List.of(names).contains(right.get(0).name());
  }

  private boolean plays(Role role, Symbol symbol) {
    return WordFamily.plays(role, symbol, grammar);
  }

  private Symbol last() {
    return lastOf(right);
  }

  private static Symbol lastOf(List<Symbol> symbols) {
    return symbols.get(symbols.size() - 1);
  }

  private Symbol operand() {
    WordFamily letters = WordFamily.with("a");
    boolean lettered =
        grammar.terminals().stream()
            .filter(terminal -> plays(Role.OPERAND, terminal))
            .findFirst()
            .filter(first -> letters.known().contains(first.name()))
            .isPresent();
    return unused(letters).filter(any -> lettered).orElse(like(dice.flip() ? "id" : "num"));
  }

  /** The grammar's own terminal of that name's family, or else a new one. */
  private Symbol like(String name) {
    WordFamily family = WordFamily.with(name);
    return grammar.terminals().stream()
        .filter(terminal -> family.known().contains(terminal.name()))
        .findFirst()
        .or(() -> unused(family))
        .orElse(Symbol.terminal(name));
  }

  private Optional<Symbol> unused(Role role) {
    return unused(WordFamily.playing(role).findFirst().orElseThrow());
  }

  private Optional<Symbol> unused(WordFamily family) {
    Set<String> taken = TerminalNames.namesIn(grammar);
    return family.choices().stream()
        .filter(name -> !taken.contains(name))
        .findFirst()
        .map(Symbol::terminal);
  }

  private Rule with(Stream<Symbol> symbols) {
    return new Rule(rule.left(), symbols.toList());
  }

  private void add(Stream<Symbol> symbols) {
    rules.add(rules.indexOf(rule) + 1, with(symbols));
  }

  /** Alternatives that are the same up to that place change together, and so stay the same. */
  private void replace(int at, Symbol... phrase) {
    List<Symbol> start = right.subList(0, at + 1);
    rules.replaceAll(
        other -> {
          if (!other.left().equals(rule.left())
              || Collections.indexOfSubList(other.right(), start) != 0) {
            return other;
          }
          List<Symbol> changed = new ArrayList<>(other.right());
          changed.remove(at);
          changed.addAll(at, List.of(phrase));
          return with(changed.stream());
        });
  }
}
