package parsemark.internal.checker.notation.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;

/**
 * Reads transitions in any punctuation. It finds the names of the states first, and then peels
 * words and marks off what lies between them until one symbol is left.
 */
public final class MoveReader {
  private static final int MAX_PEELS = 16;
  private static final List<String> SHIFTS = List.of("shift", "go");
  private static final List<String> ARROWS = List.of("-->", "->", "==>", "=>");
  private static final List<String> CONNECTORS = List.of("-->", "->", "==>", "=>", "=", ":");
  private static final List<String> LEADERS =
      List.of("-->|", "-->", "->", "--", "==", "-", "=", ",", ";", ":", "|", "+", "*");
  private static final List<String> TRAILERS = List.of(",", ";", "|", "-", ":", "=", ">");

  private final SymbolReader symbols;
  private final StateWords words;

  /** A transition. Without a source it leaves the state under which it stands. */
  record Move(@Nullable Span source, Symbol symbol, Span target, Span text) {}

  MoveReader(SymbolReader symbols, StateWords words) {
    this.symbols = symbols;
    this.words = words;
  }

  /** The transitions of a line that holds nothing else; otherwise none. */
  List<Move> read(Span line) {
    List<Span> names = words.names(line);
    List<Move> moves = names.size() > 1 ? readAll(line, names, true) : List.of();
    // What was taken for a bullet is the symbol in "- goto 3".
    Span whole = line.wholeLine();
    boolean leadsOn =
        !Arrow.at(line, 0).isEmpty() || SHIFTS.stream().anyMatch(line::startsWithIgnoreCase);
    if (moves.isEmpty() && leadsOn && whole.offsetOf(line) == 2) {
      moves = readAll(whole.through(line), names, false);
    }
    return moves.isEmpty() ? readAll(line, names, false) : moves;
  }

  private List<Move> readAll(Span line, List<Span> names, boolean withSources) {
    List<Move> moves = new ArrayList<>();
    Span rest = line;
    int next = 0;
    while (next < names.size()) {
      List<Span> ahead = names.subList(next, Math.min(names.size(), next + 3));
      Move move = withSources ? sourced(rest, ahead) : local(rest, ahead);
      if (move == null) {
        return List.of();
      }
      moves.add(move);
      Span after = behind(rest, move.text());
      boolean path = withSources && after.startsWith("-") && next + 2 < names.size();
      rest = path ? move.target().through(rest) : after;
      rest = ",;".indexOf(rest.charAt(0)) >= 0 ? rest.after(1) : rest;
      while (next < names.size() && rest.offsetOf(names.get(next)) < 0) {
        next++;
      }
    }
    return rest.withoutTrailing(".:{}|").isEmpty() || isAside(rest) ? moves : List.of();
  }

  /** Whether the text is a remark in brackets, such as "(already there)". */
  private boolean isAside(Span text) {
    return text.inside('(', ')').filter(symbols::isHeading).isPresent();
  }

  private @Nullable Move sourced(Span text, List<Span> names) {
    Span source = names.get(0);
    Span lead = text.before(text.offsetOf(source));
    char closer = lead.last() == '(' ? ')' : lead.last() == '[' ? ']' : '\0';
    boolean symbolFirst =
        words.isSymbol(source)
            && (StateWords.isMoveWord(StateWords.lastWord(lead))
                || behind(text, source).startsWithIgnoreCase("shift,"));
    if (names.size() < 2 || symbolFirst || !isProse(lead.withoutTrailing("([|"))) {
      return null;
    }
    if (isArrow(between(source, names.get(1)))
        && (names.size() == 2 || !isArrow(between(names.get(1), names.get(2))))) {
      return labelledAfter(text, source, names.get(1));
    }
    for (int i = names.size() - 1; i > 0; i--) {
      Span target = names.get(i);
      Span middle = between(source, target);
      Span rest = behind(text, target);
      boolean tuple = closer != '\0' && rest.charAt(0) == closer;
      Symbol symbol = tuple || closer == '\0' ? peel(middle, true) : peelClosed(middle, closer);
      if (symbol != null && !endsInFrom(middle)) {
        return new Move(source, symbol, target, text.through(tuple ? rest.sub(0, 1) : target));
      }
    }
    return null;
  }

  /** An edge such as {@code 0 -> 1 [label="a"]} or {@code 0 --> 1 : a}. */
  private @Nullable Move labelledAfter(Span text, Span source, Span target) {
    Span rest = behind(text, target);
    rest = rest.sub(0, 3 * Span.MAX_NAME);
    int attribute = rest.startsWith("[") ? rest.indexOf("label") : -1;
    if (attribute >= 0) {
      Span value = rest.after(rest.skipSpaces(attribute + "label".length()) + 1);
      int end = Math.max(value.next(0), StateWords.wordEnd(value, 0));
      int close = value.indexOf("]", end);
      Span label = value.before(end);
      Symbol symbol =
          symbols
              .find(label, Context.STACK)
              .orElseGet(() -> symbols.symbol(label.inside('"', '"').orElse(label), Context.STACK));
      return close < 0
          ? null
          : new Move(source, symbol, target, text.through(value.sub(0, close + 1)));
    }
    int end = rest.indexOf(";", 3);
    Span label = end < 0 ? rest : rest.before(end);
    Symbol symbol = label.is(";") ? null : peel(label, false);
    return symbol == null ? null : new Move(source, symbol, target, text.through(label));
  }

  /** A transition inside a state, such as {@code on a goto 3} or {@code a -> I3}. */
  private @Nullable Move local(Span text, List<Span> names) {
    for (Span target : names.subList(0, Math.min(2, names.size()))) {
      Span lead = withoutNumberSign(text.sub(0, text.offsetOf(target)));
      Symbol symbol = isBulleted(lead) || endsInFrom(lead) ? null : peel(lead, true);
      if (symbol != null) {
        return new Move(null, symbol, target, text.through(target));
      }
    }
    Span target = names.get(0);
    Span lead = text.before(text.offsetOf(target));
    Span rest = behind(text, target);
    boolean targetFirst =
        (isArrow(lead)
                || (words.in(lead).stream().anyMatch(StateWords::isMoveWord) && isProse(lead)))
            && StateWords.isMoveWord(StateWords.firstWord(rest));
    Symbol symbol = targetFirst ? peel(rest, false) : null;
    return symbol == null ? null : new Move(null, symbol, target, text);
  }

  /** In "state #3" the sign is no end marker. */
  private static Span withoutNumberSign(Span lead) {
    Span rest = lead.before(lead.length() - 1);
    return lead.last() == '#' && StateWords.isStateWord(StateWords.lastWord(rest))
        ? rest
        : lead.trim();
  }

  /** Whether a mark starts the text and nothing leads on from it, as in the header "* State 0". */
  private boolean isBulleted(Span lead) {
    Span rest = lead.after(1);
    return !Span.isWordPart(lead.charAt(0))
        && lead.next(0) == 1
        && CONNECTORS.stream().noneMatch(rest::contains)
        && words.in(rest).stream().noneMatch(StateWords::isMoveWord);
  }

  private static boolean endsInFrom(Span text) {
    return StateWords.isFromWord(StateWords.lastWord(withoutStateWord(text)));
  }

  /** The symbol in text that closes a bracket opened before it, as in {@code (0 a) = 1}. */
  private @Nullable Symbol peelClosed(Span text, char closer) {
    int close = text.lastIndexOf(String.valueOf(closer));
    boolean closed = close >= 0 && isProse(dropLast(text.after(close + 1), CONNECTORS));
    return closed ? peel(text.before(close), false) : null;
  }

  /**
   * The one symbol in a text of joining words and marks, or null. Words go first, and then marks
   * from either end in turn, since the symbol may be a mark too.
   */
  @Nullable Symbol peel(Span text, boolean endFirst) {
    Span rest = text.trim();
    boolean atEnd = endFirst;
    for (int round = 0; round < MAX_PEELS && rest.length() <= 3 * Span.MAX_NAME; round++) {
      Optional<Symbol> symbol = symbols.find(rest, Context.STACK);
      if (symbol.isPresent() || rest.isEmpty()) {
        return symbol.orElse(null);
      }
      Span inner = unbracketed(rest);
      inner = inner == null ? withoutFiller(rest, text.trim()) : inner;
      if (inner.length() < rest.length()) {
        rest = inner;
        atEnd = endFirst;
      } else {
        rest = atEnd ? withoutTrailer(rest) : withoutLeader(rest);
        atEnd = !atEnd;
      }
    }
    return null;
  }

  private static @Nullable Span unbracketed(Span text) {
    return text.inside('(', ')')
        .or(() -> text.inside('[', ']'))
        .or(() -> text.inside('"', '"'))
        .filter(inner -> !inner.isEmpty())
        .orElse(null);
  }

  /** Only an outermost word of the whole text may be in a language that is not known here. */
  private Span withoutFiller(Span text, Span whole) {
    Span first = StateWords.firstWord(text);
    Span last = StateWords.lastWord(text);
    boolean leads = !first.isEmpty() && isFiller(first, whole.offsetOf(first) == 0);
    boolean trails = !last.isEmpty() && isFiller(last, behind(whole, last).isEmpty());
    return text.sub(leads ? first.length() : 0, text.length() - (trails ? last.length() : 0))
        .trim();
  }

  private static Span withoutTrailer(Span text) {
    Span rest = dropLast(text, CONNECTORS);
    return rest.length() < text.length() ? rest : dropLast(text, TRAILERS);
  }

  private static Span withoutLeader(Span text) {
    return LEADERS.stream()
        .filter(leader -> text.startsWith(leader) && text.length() > leader.length())
        .findFirst()
        .map(leader -> text.after(leader.length()))
        .orElse(text);
  }

  private boolean isFiller(Span word, boolean anyLanguage) {
    return StateWords.isJoiner(word)
        || (anyLanguage
            && !StateWords.hasDigit(word)
            && Character.isLetter(word.charAt(0))
            && !StateWords.isActionWord(word)
            && symbols.findString(word, Context.STACK).isEmpty());
  }

  private static Span dropLast(Span text, List<String> marks) {
    for (String mark : marks) {
      if (text.endsWith(mark)) {
        return text.before(text.length() - mark.length());
      }
    }
    return text;
  }

  /** Whether the text is blank, or words that are no symbols. */
  private boolean isProse(Span text) {
    return text.length() <= Span.MAX_NAME
        && text.words().stream()
            .allMatch(word -> StateWords.wordEnd(word, 0) == word.length() && isFiller(word, true));
  }

  private static Span withoutStateWord(Span text) {
    Span word = StateWords.lastWord(text);
    return StateWords.isStateWord(word) ? text.before(text.length() - word.length()) : text;
  }

  private static boolean isArrow(Span text) {
    return ARROWS.stream().anyMatch(withoutStateWord(text)::is);
  }

  private static Span between(Span first, Span second) {
    Span both = first.through(second);
    return both.sub(first.length(), both.offsetOf(second)).trim();
  }

  /** What follows a part of the text. */
  public static Span behind(Span text, Span part) {
    return text.after(text.offsetOf(part) + part.length());
  }
}
