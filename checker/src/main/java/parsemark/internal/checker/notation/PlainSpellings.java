package parsemark.internal.checker.notation;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.text.Span;

/**
 * Looks up a grammar's symbols, rules and items by their plain notation, which is what the editors
 * write. The general readers must try one notation after another to come to the same result.
 * Immutable.
 */
public final class PlainSpellings {
  private final Map<String, Symbol> symbols = new HashMap<>();
  private final Map<String, Rule> rules = new HashMap<>();

  PlainSpellings(Grammar grammar, PlainWriter writer) {
    symbols.put(writer.symbol(Symbol.END), Symbol.END);
    for (Rule rule : grammar.augmentedRules()) {
      symbols.put(writer.symbol(rule.left()), rule.left());
      rule.right().forEach(symbol -> symbols.put(writer.symbol(symbol), symbol));
      rules.put(writer.rule(rule), rule);
      if (rule.right().isEmpty()) {
        rules.put(writer.symbol(rule.left()) + " ->", rule);
      }
    }
    if (symbols.keySet().stream().anyMatch(name -> name.contains(" ") || isStateName(name))) {
      // Blanks would not part this grammar's symbols, or names tell them from states.
      symbols.clear();
      rules.clear();
    }
  }

  /** Whether the text is like {@code I7}. */
  public static boolean isStateName(String text) {
    int end = 1;
    while (end < text.length() && Span.isDigit(text.charAt(end))) {
      end++;
    }
    return end == text.length() && end > 1 && text.charAt(0) == 'I';
  }

  public @Nullable Symbol symbol(String text) {
    return symbols.get(text);
  }

  public @Nullable Rule rule(String text) {
    return rules.get(text);
  }

  /** The item in {@code A -> a . B}. */
  public @Nullable Item item(String text) {
    int dot = text.endsWith(" .") ? text.length() - 2 : text.indexOf(" . ");
    Rule rule = dot < 0 ? null : rule(text.substring(0, dot).concat(text.substring(dot + 2)));
    int position = -1; // The first blank stands before the arrow.
    for (int at = 0; at < dot; at++) {
      position += text.charAt(at) == ' ' ? 1 : 0;
    }
    boolean besideEmpty = rule != null && rule.right().isEmpty() && !text.endsWith("-> .");
    return rule == null || position < 0 || besideEmpty ? null : new Item(rule, position);
  }
}
