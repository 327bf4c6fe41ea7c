package parsemark.internal.checker.notation.shape;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.notation.token.Token;

/** Reads sets of symbols, whose brackets and separators may be terminals too. Immutable. */
public final class SetReader {
  private static final String OPENERS = "{[(";
  private static final String CLOSERS = "}])";
  private static final String SEPARATORS = ",/|;";

  private final SymbolReader symbols;

  public SetReader(SymbolReader symbols) {
    this.symbols = symbols;
  }

  /** The members, in the order written. Blank text is the empty set; ε and the end are members. */
  public Set<Symbol> read(Span text, Context context) {
    Set<Symbol> members = new LinkedHashSet<>();
    for (Span part : united(text)) {
      requireNothingAfter(part);
      Span list = withoutBrackets(part);
      if (!isNothing(list, context, list.length() == part.length())) {
        for (Token token : elements(list, tokens(list, context))) {
          members.add(symbols.require(list, token));
        }
      }
    }
    return members;
  }

  /** Where ε can be a member, so can an e that stands for it. */
  private List<Token> tokens(Span list, Context context) {
    List<Token> tokens = symbols.tokens(list, context);
    for (int i = 0; context == Context.FIRST && i < tokens.size(); i++) {
      Span text = tokens.get(i).span();
      int at = list.offsetOf(text);
      if (symbols.isPlainEmpty(text)
          && !Span.isNamePart(list.charAt(at - 1))
          && !Span.isNamePart(list.charAt(at + 1))) {
        tokens.set(i, new Token(text, Symbol.EMPTY));
      }
    }
    return tokens;
  }

  /** The sets of a union, whose sign may be typed as a U between their braces. */
  private List<Span> united(Span text) {
    for (String sign : List.of("∪", "U")) {
      List<Span> parts = symbols.isTerminal(sign) ? List.of(text) : text.split(sign);
      if (parts.size() > 1
          && (sign.equals("∪") || parts.stream().allMatch(p -> p.inside('{', '}').isPresent()))) {
        return parts;
      }
    }
    return List.of(text.trim());
  }

  private void requireNothingAfter(Span set) {
    int close = set.startsWith("{") && !symbols.mayHold('}') ? set.indexOf("}") : -1;
    Span rest = set.after(close + 1);
    if (close > 0 && !rest.isOnly(",;.")) {
      throw rest.error("notation.after-set", rest.shown());
    }
  }

  private boolean isNothing(Span list, Context context, boolean bare) {
    if (bare && context != Context.FIRST && Term.EMPTY.is(list)) {
      return !symbols.isTerminal(list.toString());
    }
    Span word = list.length() > 3 ? list.withoutTrailing(".") : list;
    return Term.NOTHING.is(word) && !symbols.isSymbol(list);
  }

  private Span withoutBrackets(Span text) {
    int kind = OPENERS.indexOf(text.charAt(0));
    if (kind < 0) {
      return text;
    }
    String opener = OPENERS.substring(kind, kind + 1);
    String closer = CLOSERS.substring(kind, kind + 1);
    Span set = text.withoutTrailing(",;.");
    if (set.length() < 2 || !set.endsWith(closer)) {
      if (symbols.symbolEnd(text, 0) == 0) {
        throw text.error("notation.unclosed", opener, closer);
      }
      return text;
    }
    Span inner = set.sub(1, set.length() - 1);
    boolean terminals = symbols.isTerminal(opener) && symbols.isTerminal(closer);
    return terminals && areMembers(opener, inner) ? text : inner.trim();
  }

  /** Whether brackets that are terminals start and end a bare list, as in {@code (, id, )}. */
  private boolean areMembers(String opener, Span inner) {
    Span list = inner.trim();
    if (opener.equals("(")) {
      boolean spaced = list.length() < inner.length() && !list.contains(",");
      return spaced || list.isEmpty() || list.startsWithOneOf(SEPARATORS);
    }
    if (list.charAt(0) == '/' && list.last() == '/' && !symbols.isTerminal("/")) {
      return true;
    }
    boolean commaIsMember = symbols.isTerminal(",") && list.after(1).charAt(0) == ',';
    boolean onlyMember = list.length() == 1 && symbols.isTerminal(",");
    return list.startsWith(",") && list.endsWith(",") && !commaIsMember && !onlyMember;
  }

  /** The tokens that are not separators. */
  private List<Token> elements(Span list, List<Token> tokens) {
    if (tokens.size() == 1 && tokens.get(0).isSymbol()) {
      return tokens;
    }
    List<Token> elements = new ArrayList<>();
    if (alternates(tokens)) {
      for (int i = 0; i < tokens.size(); i += 2) {
        elements.add(tokens.get(i));
      }
      return elements;
    }
    boolean spacedList = isSpacedList(tokens);
    boolean separated = list.words().size() > 1 || tokens.stream().anyMatch(token -> token.is(','));
    boolean elementDue = true;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      boolean separator =
          token.isSymbol()
              ? token.is(',') && !elementDue && !spacedList
              : token.isOneOf(SEPARATORS) || (token.is('.') && i == tokens.size() - 1);
      if (!separator) {
        symbols.require(list, token);
        if (!elementDue) {
          requireApart(list, tokens.get(i - 1), token, separated);
        }
        elements.add(token);
      }
      elementDue = separator;
    }
    return elements;
  }

  /** Whether one separator stands between all elements. A terminal may be that separator. */
  private static boolean alternates(List<Token> tokens) {
    if (tokens.size() < 3 || tokens.size() % 2 == 0 || !tokens.get(1).isOneOf(SEPARATORS)) {
      return false;
    }
    Token first = tokens.get(1);
    for (int i = 1; i < tokens.size(); i += 2) {
      if (!tokens.get(i).is(first.span().charAt(0)) || !tokens.get(i + 1).isSymbol()) {
        return false;
      }
    }
    boolean spaced = !tokens.get(0).span().touches(first.span());
    if (tokens.size() == 3 && first.isSymbol() && !first.is(',') && spaced) {
      throw first.span().error("notation.separator-or-terminal", first.span().toString());
    }
    return true;
  }

  /** Whether blanks alone separate the elements, so that a comma among them is one of them. */
  private static boolean isSpacedList(List<Token> tokens) {
    int commas = 0;
    for (int i = 0; i < tokens.size(); i++) {
      commas += tokens.get(i).is(',') ? 1 : 0;
      if (commas > 1 || (i > 0 && tokens.get(i - 1).span().touches(tokens.get(i).span()))) {
        return false;
      }
    }
    return true;
  }

  /** Only signs may run together, as in {@code +*$}, and only where nothing is separated. */
  private void requireApart(Span list, Token previous, Token token, boolean separated) {
    if (!previous.span().touches(token.span())) {
      return;
    }
    boolean words =
        Span.isNamePart(previous.span().last()) && Span.isWordPart(token.span().charAt(0));
    if (previous.is('{') && list.offsetOf(previous.span()) == 0) {
      throw previous.span().error("notation.unclosed", "{", "}");
    }
    if (words || separated || token.isOneOf(";.}")) {
      Span both = previous.span().through(token.span());
      throw both.error("notation.run-together", both.shown());
    }
  }
}
