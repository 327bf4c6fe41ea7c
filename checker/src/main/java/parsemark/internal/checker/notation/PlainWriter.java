package parsemark.internal.checker.notation;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import parsemark.internal.checker.explain.PlainNotation;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.shape.WrittenItem;
import parsemark.internal.checker.notation.text.Span;

/** Writes plain notation in a course's conventions. What it writes reads back. Immutable. */
public final class PlainWriter implements PlainNotation {
  private final Conventions conventions;
  private final Set<String> reserved = new HashSet<>();
  private final Set<String> namesakes = new HashSet<>();
  private final Map<Symbol, String> written = new HashMap<>();
  private final Map<Symbol, Integer> ranks = new HashMap<>();

  /** A writer whose sets list these symbols in this order, then the end marker, then ε. */
  public PlainWriter(Collection<Symbol> symbols, Conventions conventions) {
    this.conventions = conventions;
    reserved.addAll(Term.EMPTY_STRING.spellings());
    reserved.addAll(Term.END_OF_INPUT.spellings());
    reserved.add(conventions.empty());
    reserved.add(conventions.end());
    symbols.stream().filter(Symbol::isNonterminal).forEach(symbol -> reserved.add(symbol.name()));
    for (Symbol symbol : symbols) {
      written.put(symbol, spell(symbol));
      ranks.putIfAbsent(symbol, ranks.size());
      if (symbol.isTerminal() && reserved.contains(symbol.name())) {
        namesakes.add(symbol(symbol));
      }
    }
    ranks.putIfAbsent(Symbol.END, ranks.size());
    ranks.putIfAbsent(Symbol.EMPTY, ranks.size());
  }

  /** A symbol, in quotes if it is a terminal that could be taken for anything else. */
  @Override
  public String symbol(Symbol symbol) {
    String known = written.get(symbol);
    return known != null ? known : spell(symbol);
  }

  @Override
  public boolean quotesNamesake(String plain) {
    return !namesakes.isEmpty() && namesakes.stream().anyMatch(plain::contains);
  }

  private String spell(Symbol symbol) {
    String name = conventions.name(symbol);
    return !symbol.isTerminal() || (isBare(name) && !reserved.contains(name)) ? name : quoted(name);
  }

  private static boolean isBare(String name) {
    if (name.length() == 1 && "+*()".contains(name)) {
      return true;
    }
    return name.chars().allMatch(c -> Span.isWordPart((char) c));
  }

  public static String quoted(String name) {
    return name.contains("'") ? '"' + name + '"' : "'" + name + "'";
  }

  /** Symbols with a space between them, or ε for none. */
  @Override
  public String string(List<Symbol> symbols) {
    return symbols.isEmpty() ? conventions.empty() : spaced(symbols);
  }

  /** Symbols with a space between them, or the empty text for none. */
  public String spaced(List<Symbol> symbols) {
    StringJoiner text = new StringJoiner(" ");
    symbols.forEach(symbol -> text.add(symbol(symbol)));
    return text.toString();
  }

  /** A rule such as {@code A -> a B}. */
  @Override
  public String rule(Rule rule) {
    return symbol(rule.left()) + " -> " + string(rule.right());
  }

  /**
   * A rule for people to read, with quotes only where a terminal would be mistaken in a grammar.
   */
  public String display(Rule rule) {
    StringJoiner text = new StringJoiner(" ", symbol(rule.left()) + " -> ", "");
    for (Symbol symbol : rule.right()) {
      String name = symbol.name();
      boolean mistakable =
          reserved.contains(name) || name.chars().anyMatch(c -> " |'\"".indexOf(c) >= 0);
      text.add(mistakable || !symbol.isTerminal() || name.equals("->") ? symbol(symbol) : name);
    }
    return text.setEmptyValue(rule(rule)).toString();
  }

  /** A set such as <code>{ a, $ }</code>, in the grammar's order. */
  @Override
  public String set(Collection<Symbol> symbols) {
    StringJoiner text = new StringJoiner(", ", "{ ", " }").setEmptyValue("{ }");
    symbols.stream().sorted(order()).forEach(symbol -> text.add(symbol(symbol)));
    return text.toString();
  }

  /** The order in which sets are written. */
  public Comparator<Symbol> order() {
    return Comparator.comparingInt(symbol -> ranks.getOrDefault(symbol, Integer.MAX_VALUE));
  }

  /** An item without its brackets: {@code A -> a . B}. */
  @Override
  public String core(Item item) {
    StringBuilder text = new StringBuilder(symbol(item.rule().left())).append(" ->");
    List<Symbol> right = item.rule().right();
    for (int i = 0; i < right.size(); i++) {
      text.append(i == item.dot() ? " . " : " ").append(symbol(right.get(i)));
    }
    return text.append(item.isComplete() ? " ." : "").toString();
  }

  /** An LR(0) item: {@code [A -> a . B]}. */
  public String item(Item item) {
    return item(item, List.of());
  }

  /** An item with its lookaheads, if it has any: <code>[A -> a . B, { b, $ }]</code>. */
  @Override
  public String item(Item item, Collection<Symbol> lookaheads) {
    return bracketed(core(item), lookaheads);
  }

  /** An item as it was read: without a dot if it had none, and with its ε. */
  public String item(WrittenItem written) {
    Rule rule = written.item().rule();
    String core =
        switch (written.dot()) {
          case PLAIN -> core(written.item());
          case MISSING -> rule(rule);
          case BEFORE_EMPTY -> core(written.item()) + " " + conventions.empty();
          case AFTER_EMPTY -> rule(rule) + " .";
        };
    return bracketed(core, written.lookaheads());
  }

  private String bracketed(String core, Collection<Symbol> lookaheads) {
    return "[" + core + (lookaheads.isEmpty() ? "" : ", " + set(lookaheads)) + "]";
  }
}
