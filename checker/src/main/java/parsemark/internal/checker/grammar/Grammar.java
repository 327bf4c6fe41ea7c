package parsemark.internal.checker.grammar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.checker.grammar.Conventions.Augment;

/** A context-free grammar under a course's conventions, with its rules numbered. */
public final class Grammar {
  public static final int MAX_RULES = 3000;

  private final List<Rule> rules;
  private final Symbol start;
  private final List<Symbol> terminals;
  private final List<Symbol> nonterminals;
  private final boolean alreadyAugmented;
  private final Conventions conventions;
  private final Map<String, Symbol> aliases;
  private final Rule startRule;
  private final List<Rule> augmentedRules;
  private final Map<Symbol, List<Rule>> rulesByLeft;
  private final Map<String, Rule> rulesByNumber = new LinkedHashMap<>();
  private final Map<Rule, String> numbers = new HashMap<>();

  /** A grammar whose rules count from 1. Duplicate rules are merged. */
  public Grammar(List<Rule> rules, Symbol start, Conventions conventions) {
    this(rules, start, conventions, Map.of());
  }

  /**
   * A grammar that keeps its author's rule numbers.
   *
   * @param written every rule by the number written before it, in order, or else empty; a duplicate
   *     rule may stand under two numbers
   */
  public Grammar(
      List<Rule> rules, Symbol start, Conventions conventions, Map<String, Rule> written) {
    this(rules, start, conventions, written, Map.of());
  }

  /** The same, with other names by which answers may call its terminals. */
  public Grammar(
      List<Rule> rules,
      Symbol start,
      Conventions conventions,
      Map<String, Rule> written,
      Map<String, Symbol> aliases) {
    this.aliases = Collections.unmodifiableMap(new LinkedHashMap<>(aliases));
    this.rules = List.copyOf(new LinkedHashSet<>(rules));
    this.start = start;
    List<Symbol> used =
        this.rules.stream().flatMap(rule -> rule.right().stream()).distinct().toList();
    terminals = used.stream().filter(Symbol::isTerminal).toList();
    nonterminals =
        Stream.of(this.rules.stream().map(Rule::left), used.stream(), Stream.of(start))
            .flatMap(symbols -> symbols)
            .filter(Symbol::isNonterminal)
            .distinct()
            .toList();

    List<Rule> ofStart = this.rules.stream().filter(rule -> rule.left().equals(start)).toList();
    alreadyAugmented =
        ofStart.size() == 1
            && (!used.contains(start)
                || (conventions.augmented() && ofStart.get(0).right().contains(Symbol.END)))
            && isAddedRule(ofStart.get(0), conventions);
    startRule = alreadyAugmented ? ofStart.get(0) : addedRule(conventions);
    this.conventions = conventions.withAugment(augmentOf(startRule, conventions));
    augmentedRules = Stream.concat(Stream.of(startRule), this.rules.stream()).distinct().toList();
    rulesByLeft =
        augmentedRules.stream()
            .collect(Collectors.groupingBy(Rule::left, Collectors.toUnmodifiableList()));
    assignNumbers(written);
  }

  private static boolean isAddedRule(Rule rule, Conventions conventions) {
    List<Symbol> right = rule.right();
    if (right.isEmpty() || !right.get(0).isNonterminal()) {
      return false;
    }
    return right.size() == 1
        ? conventions.augmented() || rule.left().name().endsWith("'")
        : right.size() == 2 && right.get(1).equals(Symbol.END);
  }

  private Rule addedRule(Conventions conventions) {
    Set<String> taken =
        Stream.concat(terminals.stream(), nonterminals.stream())
            .map(Symbol::name)
            .collect(Collectors.toSet());
    StringBuilder name = new StringBuilder(start.name());
    while (taken.contains(name.toString())) {
      name.append('\'');
    }
    boolean plain = conventions.augment() == Augment.PLAIN;
    return new Rule(
        Symbol.nonterminal(name.toString()), plain ? List.of(start) : List.of(start, Symbol.END));
  }

  /** The start rule as written wins over the convention. */
  private static Augment augmentOf(Rule startRule, Conventions conventions) {
    if (startRule.right().size() == 1) {
      return Augment.PLAIN;
    }
    return conventions.augment() == Augment.PLAIN ? Augment.END : conventions.augment();
  }

  private void assignNumbers(Map<String, Rule> written) {
    if (written.isEmpty()) {
      for (int i = 0; i < augmentedRules.size(); i++) {
        rulesByNumber.put(Integer.toString(i), augmentedRules.get(i));
      }
    } else {
      if (!written.containsValue(startRule)) {
        rulesByNumber.put(written.containsKey("0") ? "0'" : "0", startRule);
      }
      rulesByNumber.putAll(written);
    }
    rulesByNumber.forEach((number, rule) -> numbers.putIfAbsent(rule, number));
  }

  /** The same rules under the same numbers, with another start symbol. */
  public Grammar startingAt(Symbol other) {
    Map<String, Rule> written = new LinkedHashMap<>(rulesByNumber);
    if (!alreadyAugmented) {
      written.values().remove(startRule);
    }
    return new Grammar(rules, other, conventions, written, aliases);
  }

  /** The rules as written, without one that was added. */
  public List<Rule> rules() {
    return rules;
  }

  /** The start symbol as written. */
  public Symbol start() {
    return start;
  }

  /** The terminals in order of appearance, without the end marker. */
  public List<Symbol> terminals() {
    return terminals;
  }

  /** Other names of terminals, such as {@code +} for {@code PLUS}. */
  public Map<String, Symbol> aliases() {
    return aliases;
  }

  /** The terminals and then the end marker. */
  public List<Symbol> lookaheads() {
    List<Symbol> all = new ArrayList<>(terminals);
    all.add(Symbol.END);
    return all;
  }

  /** The nonterminals as written, without one that was added. */
  public List<Symbol> nonterminals() {
    return nonterminals;
  }

  /** The conventions in force, with {@code augment} matching {@link #startRule}. */
  public Conventions conventions() {
    return conventions;
  }

  /** Whether the author wrote {@link #startRule}, so that none was added. */
  public boolean isAlreadyAugmented() {
    return alreadyAugmented;
  }

  /** The rule {@code S' -> S} or {@code S' -> S $} from which LR constructions start. */
  public Rule startRule() {
    return startRule;
  }

  /** The start rule and then all others. */
  public List<Rule> augmentedRules() {
    return augmentedRules;
  }

  /** The rules of a nonterminal, the added one included; none for any other symbol. */
  public List<Rule> rulesOf(Symbol left) {
    return rulesByLeft.getOrDefault(left, List.of());
  }

  /** Whether the rule is one of {@link #augmentedRules}. */
  public boolean has(Rule rule) {
    return numbers.containsKey(rule);
  }

  /** The number shown on the sheet, such as {@code 3} or {@code 2.1}. */
  public String number(Rule rule) {
    String number = numbers.get(rule);
    if (number == null) {
      throw new IllegalArgumentException("Not a rule of this grammar: " + rule);
    }
    return number;
  }

  public Optional<Rule> rule(String number) {
    return Optional.ofNullable(rulesByNumber.get(number));
  }

  @Override
  public String toString() {
    return rules.stream().map(Rule::toString).collect(Collectors.joining("\n"));
  }
}
