package parsemark.internal.checker.notation.token;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Pushdown;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Folding;
import parsemark.internal.checker.notation.text.Span;

/** Every spelling of every symbol, as a trie. It does not change once it is built. */
final class Vocabulary {

  /** A prefix of some spelling. */
  static final class Node {
    private char[] keys = {};
    private Node[] children = {};
    private @Nullable Symbol symbol;

    /** The terminal of this name, where the unquoted name means something else. */
    private @Nullable Symbol terminal;

    private boolean alsoEnd;

    /** Whether the spelling is only a usual one, which gives way to the grammar's own symbols. */
    private boolean weak;

    @Nullable Node child(char c) {
      int index = Arrays.binarySearch(keys, c);
      return index < 0 ? null : children[index];
    }

    private Node grow(char c) {
      int index = Arrays.binarySearch(keys, c);
      if (index < 0) {
        index = -index - 1;
        int moved = keys.length - index;
        keys = Arrays.copyOf(keys, keys.length + 1);
        children = Arrays.copyOf(children, keys.length);
        System.arraycopy(keys, index, keys, index + 1, moved);
        System.arraycopy(children, index, children, index + 1, moved);
        keys[index] = c;
        children[index] = new Node();
      }
      return children[index];
    }

    boolean isSpelling() {
      return symbol != null;
    }

    boolean isTerminal() {
      return terminal != null;
    }

    boolean isWeak() {
      return weak;
    }

    @Nullable Symbol meaning(Context context) {
      if (alsoEnd && context.prefersEnd) {
        return Symbol.END;
      }
      boolean twin = terminal != null && symbol != null && symbol.isNonterminal();
      return twin && context.prefersTerminal ? terminal : symbol;
    }

    @Nullable Symbol quotedMeaning(Context context) {
      return terminal != null ? terminal : meaning(context);
    }
  }

  final Node root = new Node();
  private final Map<String, Node> quotedAliases = new HashMap<>();
  private final BitSet characters = new BitSet();

  /** Where spellings clash, the course's markers come first, then nonterminals, then terminals. */
  Vocabulary(Collection<Symbol> symbols, Conventions conventions, @Nullable String bottom) {
    add(conventions.empty(), Symbol.EMPTY, false);
    add(conventions.end(), Symbol.END, false).alsoEnd = true;
    symbols.stream().filter(Symbol::isNonterminal).forEach(symbol -> addOwn(symbol));
    symbols.stream().filter(Symbol::isTerminal).forEach(symbol -> addOwn(symbol).terminal = symbol);
    if (bottom != null) {
      add(bottom, Pushdown.BOTTOM, false);
      Term.STACK_BOTTOM.spellings().forEach(name -> add(name, Pushdown.BOTTOM, false));
    }
    Term.EMPTY_STRING.spellings().forEach(name -> add(name, Symbol.EMPTY, name.length() > 1));
    Term.END_OF_INPUT
        .spellings()
        .forEach(name -> add(name, Symbol.END, name.chars().anyMatch(Character::isLetter)));
    Term.EMPTY.spellings().forEach(name -> add(name, Symbol.EMPTY, true));
    symbols.forEach(this::addVariants);
  }

  private Vocabulary() {}

  /** A vocabulary of just these names. */
  static Vocabulary of(Collection<String> names) {
    Vocabulary vocabulary = new Vocabulary();
    names.forEach(name -> vocabulary.addOwn(Symbol.terminal(name)));
    return vocabulary;
  }

  /**
   * Adds other names of terminals, which give way to every other spelling. One that has punctuation
   * of answers in it counts only in quotes.
   */
  void addAliases(Map<String, Symbol> aliases) {
    aliases.forEach(
        (alias, symbol) -> {
          Node own = exact(symbol.name(), 0, symbol.name().length());
          if (own != null && symbol.equals(own.terminal)) {
            quotedAliases.put(alias, own);
            if (alias.chars().noneMatch(c -> " ,;:.|/=-$#(){}[]'\"".indexOf(c) >= 0)
                && !alias.matches("\\d*")) {
              add(alias, symbol, true);
            }
          }
        });
  }

  private Node addOwn(Symbol symbol) {
    symbol.name().chars().forEach(characters::set);
    return add(symbol.name(), symbol, false);
  }

  /** A name may be written with or without angle brackets, and its index as a subscript. */
  private void addVariants(Symbol symbol) {
    String name = symbol.name();
    if (name.length() > 2 && name.startsWith("<") && name.endsWith(">")) {
      add(name.substring(1, name.length() - 1), symbol, true);
    } else if (symbol.isNonterminal()) {
      add("<" + name + ">", symbol, true);
    }
    if (name.indexOf('_') > 0) {
      add(name.replace("_", ""), symbol, true);
    }
    if (name.endsWith("''")) {
      add(name.substring(0, name.length() - 2) + '"', symbol, true);
    }
  }

  private Node add(String name, Symbol symbol, boolean weak) {
    String folded =
        name.chars().allMatch(c -> Folding.isPlain((char) c)) ? name : Folding.fold(name);
    Node node = root;
    for (int i = 0; i < folded.length(); i++) {
      node = node.grow(folded.charAt(i));
    }
    if (node.symbol == null && !folded.isEmpty()) {
      node.symbol = symbol;
      node.weak = weak;
    }
    return node;
  }

  /** The spelling that is just this part of the text, if there is one. */
  @Nullable Node exact(CharSequence text, int from, int to) {
    Node node = root;
    for (int at = from; at < to && node != null; at++) {
      node = node.child(text.charAt(at));
    }
    return node != null && node.isSpelling() ? node : null;
  }

  /** The spelling between the quotes that start and end this part of the text. */
  @Nullable Node quoted(Span text, int from, int to) {
    Node node = exact(text, from + 1, to - 1);
    if (!quotedAliases.isEmpty() && (node == null || node.terminal == null)) {
      node = quotedAliases.getOrDefault(text.sub(from + 1, to - 1).toString(), node);
    }
    boolean escaped = node == null && to == from + 4 && text.charAt(from + 1) == '\\';
    return escaped ? exact(text, from + 2, to - 1) : node;
  }

  boolean isTerminal(String name) {
    Node node = exact(name, 0, name.length());
    return node != null && node.terminal != null;
  }

  /** Whether the name of a terminal or nonterminal has this character. */
  boolean holds(char c) {
    return characters.get(c);
  }
}
