package parsemark.internal.checker.notation.token;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.layout.Lines;
import parsemark.internal.checker.notation.layout.Spellings;
import parsemark.internal.checker.notation.text.Folding;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;

/** Reads the symbols of one grammar or alphabet, however they are spaced or quoted. Immutable. */
public final class SymbolReader {
  private static final int MAX_LISTED = 24;
  private static final int MAX_COMPARED = 100;
  private static final List<String> EMPTY_ELSEWHERE = List.of("e", "E", "&", "?", "^", "@", "null");

  private final List<Symbol> symbols;
  private final List<String> names;
  private final Conventions conventions;
  private final Vocabulary vocabulary;
  private final Tokenizer tokenizer;
  private final boolean terminalStartsWithE;

  /** A reader of these terminals and nonterminals, and of ε and the end marker. */
  public SymbolReader(Collection<Symbol> symbols, Conventions conventions) {
    this(symbols, conventions, Map.of());
  }

  private SymbolReader(
      Collection<Symbol> symbols, Conventions conventions, Map<String, Symbol> extra) {
    this.symbols = List.copyOf(symbols);
    this.conventions = conventions;
    names = symbols.stream().map(Symbol::name).distinct().toList();
    vocabulary = new Vocabulary(symbols, conventions, extra);
    tokenizer = new Tokenizer(vocabulary);
    terminalStartsWithE =
        symbols.stream()
            .anyMatch(s -> s.isTerminal() && s.name().regionMatches(true, 0, "e", 0, 1));
  }

  /** A new reader that knows more spellings, such as a stack's bottom. The grammar's own win. */
  public SymbolReader with(Map<String, Symbol> spellings) {
    return new SymbolReader(symbols, conventions, spellings);
  }

  /** The trimmed, normalised lines of a text, without those that are blank or only draw. */
  public List<Span> lines(String text) {
    return Lines.of(text, spellings());
  }

  /** A short text, such as a task's option, as one normalised line. */
  public Span line(String text) {
    List<Span> lines = lines(text.replace('\n', ' ').replace('\r', ' '));
    return lines.size() == 1 ? lines.get(0).wholeLine() : Folding.fold(new Span(text, 1)).trim();
  }

  public Spellings spellings() {
    return new Spellings() {
      @Override
      public boolean isTerminal(String name) {
        return vocabulary.isTerminal(name);
      }

      @Override
      public boolean rulesOut(String name) {
        return !vocabulary.isTerminal(name);
      }

      @Override
      public boolean mayHold(char c) {
        return vocabulary.holds(c);
      }

      @Override
      public boolean isSymbols(Span text) {
        return findString(text, Context.STACK).isPresent();
      }
    };
  }

  /** Whether a terminal is spelled so, which makes that text unsafe to take for punctuation. */
  public boolean isTerminal(String name) {
    return vocabulary.isTerminal(name);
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

  /** The longest symbol that starts at the index. */
  public Optional<Token> longestAt(Span text, int at, Context context) {
    int end = tokenizer.longest(text, at);
    return end == at
        ? Optional.empty()
        : Optional.of(new Token(text.sub(at, end), tokenizer.meaning(text, at, end, context)));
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
    String typed = name.inside('\'', '\'').or(() -> name.inside('"', '"')).orElse(name).shown();

    Message advice =
        Optional.of(conventions.empty())
            .filter(any -> EMPTY_ELSEWHERE.contains(typed) && !isTerminal("e"))
            .or(() -> Suggestions.closest(typed, names))
            .map(meant -> Message.of("notation.did-you-mean", meant))
            .orElseGet(() -> Message.of("notation.symbols-are", listed(names)));
    return new UnreadableException(
        name.place(), Message.of("notation.unknown-symbol", typed).and(advice));
  }

  private static String listed(List<String> names) {
    String more = names.size() > MAX_LISTED ? " …" : "";
    return names.stream().limit(MAX_LISTED).collect(Collectors.joining(" ", "", more));
  }

  /**
   * Whether the line is a title such as "LR(0) item sets:". It has a real word that is not made of
   * symbols, and nothing that states a fact: no arrow, equals sign, set, list or inner colon.
   */
  public boolean isHeading(Span line) {
    if (line.startsWith("// ") && !isTerminal("//")) {
      return true;
    }
    int start = 0;
    while ("=-#*/ ".indexOf(line.charAt(start)) >= 0
        && "=-#*/ ".indexOf(line.charAt(start + 1)) >= 0) {
      start++;
    }
    Span title = line.after(start > 0 ? start + 1 : 0).withoutTrailing(start > 0 ? "=-#*:." : ":.");
    if (title.length() > Span.MAX_NAME
        || title.chars().anyMatch(c -> "=:>{}[]|,\t•·".indexOf(c) >= 0)) {
      return false;
    }
    List<Span> words = title.words();
    List<Span> prose = words.stream().filter(this::isProse).toList();
    if (prose.isEmpty() || line.last() == ':') {
      return !prose.isEmpty();
    }
    long known = words.stream().filter(word -> find(word, Context.RULE).isPresent()).count();
    return prose.size() >= known && !prose.stream().allMatch(this::isMisspelt);
  }

  private boolean isMisspelt(Span word) {
    return names.size() <= MAX_COMPARED && Suggestions.closest(word.toString(), names).isPresent();
  }

  private boolean isProse(Span word) {
    boolean ideographs = word.codePoints().anyMatch(Character::isIdeographic);
    return (ideographs || word.chars().filter(Character::isLetter).count() >= 2)
        && findString(word, Context.RULE).isEmpty();
  }
}
