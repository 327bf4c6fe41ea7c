package parsemark.internal.checker.notation.token;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Typesetting;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.layout.Lines;
import parsemark.internal.checker.notation.layout.Spellings;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Folding;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;

/** Reads the symbols of one grammar or alphabet, however they are spaced or quoted. Immutable. */
public final class SymbolReader implements Spellings {
  /** For a text whose symbols are whatever it names. */
  public static final SymbolReader NONE = new SymbolReader(List.of(), Conventions.DEFAULT);

  private static final int MAX_LISTED = 24;
  private static final int MAX_COMPARED = 100;

  private final List<Symbol> symbols;
  private final List<String> names;
  private final Conventions conventions;
  private final Map<String, Symbol> aliases;
  private final Vocabulary vocabulary;
  private final Tokenizer tokenizer;
  private final boolean terminalStartsWithE;

  /** A reader of these terminals and nonterminals, and of ε and the end marker. */
  public SymbolReader(Collection<Symbol> symbols, Conventions conventions) {
    this(symbols, conventions, Map.of());
  }

  /** A reader that also knows these other names of terminals. */
  public SymbolReader(
      Collection<Symbol> symbols, Conventions conventions, Map<String, Symbol> aliases) {
    this(symbols, conventions, aliases, null);
  }

  private SymbolReader(
      Collection<Symbol> symbols,
      Conventions conventions,
      Map<String, Symbol> aliases,
      @Nullable String bottom) {
    this.aliases = aliases;
    this.symbols = List.copyOf(symbols);
    this.conventions = conventions;
    names = symbols.stream().map(Symbol::name).distinct().toList();
    vocabulary = new Vocabulary(symbols, conventions, bottom);
    vocabulary.addAliases(aliases);
    tokenizer = new Tokenizer(vocabulary);
    terminalStartsWithE =
        symbols.stream()
            .anyMatch(s -> s.isTerminal() && s.name().regionMatches(true, 0, "e", 0, 1));
  }

  /** A reader that also knows a stack's bottom, under this name and the usual ones. */
  public SymbolReader withBottom(String name) {
    return new SymbolReader(symbols, conventions, aliases, name);
  }

  /** The trimmed, normalised lines of a text, without those that are blank or only draw. */
  public List<Span> lines(String text) {
    return Lines.of(text, this);
  }

  /** A short text, such as a task's option, as one normalised line. */
  public Span line(String text) {
    List<Span> lines = lines(text.replace('\n', ' ').replace('\r', ' '));
    return lines.size() == 1 ? lines.get(0).wholeLine() : Folding.fold(new Span(text, 1)).trim();
  }

  /** Whether a terminal is spelled so, which makes that text unsafe to take for punctuation. */
  @Override
  public boolean isTerminal(String name) {
    return vocabulary.isTerminal(name);
  }

  public boolean isTerminal(char sign) {
    return isTerminal(String.valueOf(sign));
  }

  @Override
  public boolean rulesOut(String name) {
    return !isTerminal(name);
  }

  @Override
  public boolean mayHold(char c) {
    return vocabulary.holds(c);
  }

  /** Whether the text is one symbol, ε or the end marker. */
  public boolean isSymbol(Span text) {
    return find(text, Context.RULE).isPresent();
  }

  @Override
  public boolean isString(Span text) {
    return tokens(text, Context.RULE).stream().allMatch(Token::isSymbol);
  }

  public Optional<Symbol> nonterminal(Span text) {
    return find(text, Context.RULE).filter(Symbol::isNonterminal);
  }

  public boolean isNonterminal(Span text) {
    return nonterminal(text).isPresent();
  }

  /** Whether the text is a terminal, ε or the end marker. */
  public boolean isInput(Span text) {
    return find(text, Context.INPUT).filter(symbol -> !symbol.isNonterminal()).isPresent();
  }

  /** The end of the longest symbol that starts at the index, or the index. */
  public int symbolEnd(Span text, int at) {
    return tokenizer.longest(text, at);
  }

  /** Whether the text is an e that can only stand for ε: no symbol, nor short for a terminal. */
  public boolean isPlainEmpty(Span text) {
    return text.is("e") && find(text, Context.RULE).isEmpty() && !terminalStartsWithE;
  }

  /** The one symbol that the text is, if it is one. It may be ε or the end marker. */
  public Optional<Symbol> find(Span text, Context context) {
    Span name = text.trim();
    return Optional.ofNullable(tokenizer.meaning(name, 0, name.length(), context));
  }

  /** The one symbol that the text must be. It may be ε or the end marker. */
  public Symbol symbol(Span text, Context context) {
    Optional<Symbol> symbol = find(text, context);
    if (symbol.isPresent()) {
      return symbol.get();
    }
    Span name = text.trim();
    if (name.isEmpty()) {
      throw name.error("notation.symbol-missing");
    }
    throw findString(name, context).isPresent()
        ? name.error("notation.one-symbol", name.shown())
        : unknown(name);
  }

  /** The string that the text is, if all of it is symbols. ε is left out; the end marker is not. */
  public Optional<List<Symbol>> findString(Span text, Context context) {
    List<Token> tokens = tokens(text, context);
    return tokens.stream().allMatch(Token::isSymbol)
        ? Optional.of(string(text, tokens))
        : Optional.empty();
  }

  /** The string that the text must be. Blank text and ε give no symbols. */
  public List<Symbol> string(Span text, Context context) {
    List<Token> tokens = tokens(text, context);
    boolean quoted = !tokens.isEmpty() && !tokens.get(0).isSymbol();
    Span inner = quoted ? text.trim().inside('"', '"').orElse(null) : null;
    return inner == null ? string(text, tokens) : string(inner, tokens(inner, context));
  }

  /** The symbols of tokens from this text, without ε. Any other token is an error. */
  public List<Symbol> string(Span text, List<Token> tokens) {
    List<Symbol> string = new ArrayList<>(tokens.size());
    for (Token token : tokens) {
      Symbol symbol = require(text, token);
      if (!symbol.equals(Symbol.EMPTY)) {
        string.add(symbol);
      }
    }
    return string;
  }

  /** The text's symbols, punctuation marks and unknown words. Only sheer length fails. */
  public List<Token> tokens(Span text, Context context) {
    return tokenizer.tokens(text, context);
  }

  /** The symbol of a token from this text, or an error about the whole word around it. */
  public Symbol require(Span text, Token token) {
    Symbol symbol = token.symbol();
    if (symbol != null) {
      return symbol;
    }
    int from = text.offsetOf(token.span());
    int to = from + token.span().length();
    if (text.next(from) > to) {
      throw unknown(text.sub(from, text.next(from)));
    }
    if (Span.isNamePart(text.charAt(from))) {
      while (Span.isNamePart(text.charAt(from - 1))) {
        from--;
      }
      while (Span.isNamePart(text.charAt(to))) {
        to++;
      }
    }
    throw unknown(text.sub(from, to));
  }

  /** The error for a name that is no symbol, with a suggestion or a list of what would do. */
  public UnreadableException unknown(Span name) {
    String typed = name.unwrapped("''\"\"").shown();

    Message advice =
        Optional.of(conventions.empty())
            .filter(
                any -> Term.EMPTY_STRING_ELSEWHERE.spellings().contains(typed) && !isTerminal("e"))
            .or(() -> Suggestions.closest(typed, names))
            .map(meant -> Message.of("notation.did-you-mean", formula(meant)))
            .orElseGet(() -> Message.of("notation.symbols-are", listed(names)));
    return new UnreadableException(
        name.place(), Message.of("notation.unknown-symbol", typed).and(advice));
  }

  /** The name of a symbol as the argument of a message. */
  public static Formula formula(String name) {
    return Formula.of(Formula.Kind.SYMBOL, Typesetting.bare(List.of(name)));
  }

  private static Formula listed(List<String> names) {
    String more = names.size() > MAX_LISTED ? " …" : "";
    return Formula.of(
        Formula.Kind.STRING, Typesetting.bare(names.stream().limit(MAX_LISTED).toList()) + more);
  }

  /** Whether the word is close to the name of a symbol. */
  public boolean isMisspelt(Span word) {
    return names.size() <= MAX_COMPARED && Suggestions.closest(word.toString(), names).isPresent();
  }
}
