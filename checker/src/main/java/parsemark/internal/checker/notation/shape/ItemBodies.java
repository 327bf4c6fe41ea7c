package parsemark.internal.checker.notation.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.shape.WrittenItem.Dot;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.notation.token.Token;

/**
 * Reads what follows an item's arrow: a right side with a dot, then lookaheads. The dot, the comma
 * and the bar may all be terminals, so the grammar's rules decide where the right side ends.
 */
final class ItemBodies {

  private static final int MAX_DOTS_TRIED = 12;

  private final Grammar grammar;
  private final SymbolReader symbols;
  private final SetReader sets;
  private final RuleReader rules;
  private final Prefix prefixes = new Prefix();

  /** Whether lookaheads are due, and whether they may then do without their comma. */
  enum Lookaheads {
    NOT_DUE,
    AFTER_COMMA,
    ANYHOW
  }

  /** The start of some rules, left side first. */
  private static final class Prefix {
    final Map<Symbol, Prefix> longer = new HashMap<>();
    @Nullable Rule rule;

    Prefix extended(Symbol symbol) {
      return longer.computeIfAbsent(symbol, any -> new Prefix());
    }
  }

  /** A right side: the tokens before {@code end}, with the dot at token {@code dot}, or -1. */
  private record Core(@Nullable Rule rule, int dot, int end, int rank) {}

  ItemBodies(Grammar grammar, SymbolReader symbols, SetReader sets, RuleReader rules) {
    this.grammar = grammar;
    this.symbols = symbols;
    this.sets = sets;
    this.rules = rules;
    for (Rule rule : grammar.augmentedRules()) {
      Prefix prefix = prefixes.extended(rule.left());
      for (Symbol symbol : rule.right()) {
        prefix = prefix.extended(symbol);
      }
      prefix.rule = rule;
    }
  }

  /** An item for each alternative. Lookaheads after the last serve those that have none. */
  List<WrittenItem> read(Span left, Span body, Lookaheads due) {
    List<Token> tokens = symbols.tokens(body, Context.RULE);
    for (int i = 0; i < Math.min(2, tokens.size()); i++) {
      boolean alone = tokens.size() == 2 || (tokens.size() > 2 && tokens.get(2).is(','));
      if (alone && tokens.get(1 - i).is(Term.DOT) && symbols.isPlainEmpty(tokens.get(i).span())) {
        tokens.set(i, new Token(tokens.get(i).span(), Symbol.EMPTY));
      }
    }
    List<WrittenItem> items = new ArrayList<>(1);
    int start = 0;
    for (int end : alternativeEnds(tokens, due)) {
      boolean shares = end < tokens.size() && due == Lookaheads.ANYHOW;
      items.add(
          item(left, body, tokens.subList(start, end), shares ? Lookaheads.AFTER_COMMA : due));
      start = end + 1;
    }
    Set<Symbol> shared = items.get(items.size() - 1).lookaheads();
    items.replaceAll(
        item ->
            item.lookaheads().isEmpty() && !shared.isEmpty()
                ? new WrittenItem(item.item(), item.dot(), shared, item.span())
                : item);
    return items;
  }

  /** A bar ends an alternative if it can be no terminal or lookahead, or is last before a dot. */
  private static List<Integer> alternativeEnds(List<Token> tokens, Lookaheads due) {
    List<Integer> ends = new ArrayList<>(1);
    int bar = -1;
    boolean dotted = false;
    boolean comma = false;
    int lastItem = due == Lookaheads.NOT_DUE ? tokens.size() : lastItemPart(tokens);
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.is('|') && !token.isSymbol() && !comma && !(dotted && i > lastItem)) {
        ends.add(i);
        dotted = false;
      } else if (token.is('|') && dotted) {
        bar = i;
      } else if (token.is(Term.DOT) && !token.isSymbol()) {
        if (bar >= 0) {
          ends.add(bar);
          bar = -1;
          comma = false;
        }
        dotted = true;
      }
      comma |= token.is(',') && dotted && (!token.isSymbol() || isSetAt(tokens, i + 1));
    }
    ends.add(tokens.size());
    return ends;
  }

  /** The index of the last dot or nonterminal, after which only lookaheads can follow a bar. */
  private static int lastItemPart(List<Token> tokens) {
    int last = Tail.of(tokens).nonterminal();
    for (int i = last + 1; i < tokens.size(); i++) {
      last = tokens.get(i).is(Term.DOT) ? i : last;
    }
    return last;
  }

  /** Whether lookaheads separated by bars or slashes start at the index. */
  private static boolean isSetAt(List<Token> tokens, int at) {
    return at + 2 < tokens.size()
        && tokens.get(at + 1).is('|')
        && tokens.get(at).span().touches(tokens.get(at + 1).span());
  }

  private WrittenItem item(Span left, Span body, List<Token> written, Lookaheads due) {
    Symbol known = symbols.nonterminal(left).orElse(null);
    Symbol side = known == null ? grammar.startRule().left() : known;
    List<Token> tokens = side.equals(grammar.startRule().left()) ? withEnd(written) : written;
    List<Integer> dots = dots(tokens);
    Core core = knownCore(side, tokens, dots, due);
    if (core == null) {
      core = unknownCore(tokens, dots.get(0), due);
    }
    List<Symbol> right = new ArrayList<>();
    int position = 0;
    Dot dot = Dot.MISSING;
    for (int i = 0; i < core.end(); i++) {
      if (i == core.dot()) {
        position = right.size();
        dot = Dot.PLAIN;
      } else if (tokens.get(i).is(Term.DOT) && !tokens.get(i).isSymbol()) {
        throw tokens.get(i).span().error("notation.two-dots");
      } else if (!symbols.require(body, tokens.get(i)).equals(Symbol.EMPTY)) {
        right.add(symbols.require(body, tokens.get(i)));
      }
    }
    if (dot == Dot.PLAIN && right.isEmpty() && core.end() > 1) {
      dot = core.dot() == 0 ? Dot.BEFORE_EMPTY : Dot.AFTER_EMPTY;
    }
    Rule rule = core.rule();
    if (rule == null || known == null) {
      rule = new Rule(rules.left(left, right), right);
    }
    Span span = left.line() == body.line() ? left.through(body) : body;
    boolean ended = !right.isEmpty() && right.get(right.size() - 1).equals(Symbol.END);
    return new WrittenItem(
        new Item(rule, position), dot, lookaheads(tokens, core.end(), ended), span);
  }

  /** In the start rule, a marker that the course also uses for ε is the end. */
  private List<Token> withEnd(List<Token> tokens) {
    String end = grammar.conventions().end();
    return tokens.stream()
        .map(token -> token.span().is(end) ? new Token(token.span(), Symbol.END) : token)
        .toList();
  }

  /** The tokens that may be the dot: one that is no terminal, or else all that are; or only -1. */
  private static List<Integer> dots(List<Token> tokens) {
    List<Integer> terminals = new ArrayList<>(1);
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).is(Term.DOT)) {
        if (!tokens.get(i).isSymbol()) {
          return List.of(i);
        }
        if (terminals.size() < MAX_DOTS_TRIED) {
          terminals.add(i);
        }
      }
    }
    for (int i = 0; i < tokens.size() && terminals.isEmpty(); i++) {
      if (tokens.get(i).is(Term.RARE_DOT) && !tokens.get(i).isSymbol()) {
        return List.of(i);
      }
    }
    return terminals.isEmpty() ? List.of(-1) : terminals;
  }

  /** The best reading as a rule of the grammar, if there is any. */
  private @Nullable Core knownCore(
      Symbol left, List<Token> tokens, List<Integer> dots, Lookaheads due) {
    Tail tail = Tail.of(tokens);
    Core best = null;
    boolean tied = false;
    for (int dot : dots) {
      Prefix prefix = prefixes.longer.get(left);
      for (int end = 0; prefix != null; end++) {
        boolean empty = end < tokens.size() && Symbol.EMPTY.equals(tokens.get(end).symbol());
        int rank = prefix.rule == null || end <= dot || empty ? 0 : tail.rank(end, due);
        if (rank > 0
            && (best == null || rank > best.rank() || (rank == best.rank() && end >= best.end()))) {
          tied = best != null && rank == best.rank() && end == best.end();
          best = new Core(prefix.rule, dot, end, rank);
        }
        if (end == tokens.size()) {
          break;
        }
        prefix = end == dot || empty ? prefix : prefix.longer.get(tokens.get(end).symbol());
      }
    }
    if (tied && best != null) {
      Span dot = tokens.get(best.dot()).span();
      throw dot.error("notation.dot-or-terminal", dot.toString());
    }
    return best;
  }

  /** Whether the token can part a right side from its lookaheads. */
  private static boolean isSeparator(Token token) {
    return token.is(',') || (token.isOneOf(";|:") && !token.isSymbol());
  }

  /** The last tokens of their kinds, which tell whether the rest of an item can be lookaheads. */
  private record Tail(List<Token> tokens, int nonterminal, int comma, int end) {
    static Tail of(List<Token> tokens) {
      int nonterminal = -1;
      int comma = -1;
      int end = -1;
      for (int i = 0; i < tokens.size(); i++) {
        Symbol symbol = tokens.get(i).symbol();
        nonterminal = symbol != null && symbol.isNonterminal() ? i : nonterminal;
        comma = tokens.get(i).is(',') ? i : comma;
        end = Symbol.END.equals(symbol) ? i : end;
      }
      return new Tail(tokens, nonterminal, comma, end);
    }

    /** How well a right side ends before this token: the higher the better, and 0 not at all. */
    int rank(int at, Lookaheads due) {
      if (at == tokens.size()) {
        return due == Lookaheads.ANYHOW ? 1 : 3;
      }
      Token next = tokens.get(at);
      if (nonterminal >= at) {
        return 0;
      }
      if (isSeparator(next) && at + 1 < tokens.size()) {
        boolean clear = !next.isSymbol() || tokens.get(at + 1).is('{') || end > at;
        return due != Lookaheads.NOT_DUE ? 4 : clear ? 2 : 0;
      }
      boolean set = next.isOneOf("{[") && !next.isSymbol();
      if (due == Lookaheads.NOT_DUE) {
        return set ? 1 : 0;
      }
      return set || comma < at || next.is('{') || next.is(',') ? 2 : 0;
    }
  }

  /** For an item of no rule, lookaheads start at the first comma after the dot that allows it. */
  private static Core unknownCore(List<Token> tokens, int dot, Lookaheads due) {
    Tail tail = Tail.of(tokens);
    int end = dot + 1;
    int fallback = tokens.size();
    for (; end < tokens.size(); end++) {
      Token token = tokens.get(end);
      boolean braces = end + 1 < tokens.size() && tokens.get(end + 1).is('{');
      if (isSeparator(token) && (!token.isSymbol() || braces)) {
        return new Core(null, dot, end, 0);
      }
      if (token.is(',')
          && fallback == tokens.size()
          && end + 1 < tokens.size()
          && tail.rank(end, due) > 1) {
        fallback = end;
      }
    }
    return new Core(null, dot, fallback, 0);
  }

  /** Nothing follows the end marker, so a placeholder will do for the lookahead of such a rule. */
  private Set<Symbol> lookaheads(List<Token> tokens, int from, boolean ended) {
    if (from == tokens.size()) {
      return Set.of();
    }
    Token first = tokens.get(from);
    Span text = first.span().through(tokens.get(tokens.size() - 1).span());
    boolean separator = isSeparator(first) && (text.length() > 1 || !first.isSymbol());
    Span list = separator ? text.after(1) : text;
    Span only = list.unwrapped("{}");
    boolean placeholder = ended && Term.ANY_LOOKAHEAD.is(only);
    return placeholder ? Set.of() : sets.read(list, Context.INPUT);
  }
}
