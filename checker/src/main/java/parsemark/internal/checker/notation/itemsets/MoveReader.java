package parsemark.internal.checker.notation.itemsets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Cursor;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;

/**
 * Reads transitions in any punctuation. It finds the names of the states first, and then peels
 * words and marks off what lies between them until one symbol is left.
 */
final class MoveReader {
  private static final int MAX_PEELS = 16;

  private static final List<String> ARROWS = List.of("-->", "->", "==>", "=>");
  private static final List<String> CONNECTORS = List.of("-->", "->", "==>", "=>", "=", ":");
  private static final List<String> LEADERS =
      List.of("-->|", "-->", "->", "--", "==", "-", "=", ",", ";", ":", "|", "+", "*");
  private static final List<String> TRAILERS = List.of(",", ";", "|", "-", ":", "=", ">");

  private final SymbolReader symbols;
  private final StateWords words;

  /** A transition. Without a source it leaves the state under which it stands. */
  record Move(@Nullable Span source, Symbol symbol, Span target, Span text) {}

  /** A transition into the state beside whose name or items it stands. */
  record Entry(Span source, Symbol symbol, Span text) {}

  MoveReader(StateWords words) {
    symbols = words.symbols;
    this.words = words;
  }

  /** The transitions of a line that holds nothing else; otherwise none. */
  List<Move> read(Span line) {
    List<Span> names = words.names(line);
    List<Move> moves = names.size() > 1 ? readAll(line, names, true) : List.of();
    // What was taken for a bullet is the symbol in "- goto 3".
    Span whole = line.wholeLine();
    boolean leadsOn =
        Arrow.starts(line) || Term.SHIFT.is(line.letters()) || Term.GOTO.is(line.letters());
    if (moves.isEmpty() && leadsOn && whole.offsetOf(line) == 2) {
      moves = readAll(whole.through(line), names, false);
    }
    return moves.isEmpty() ? readAll(line, names, false) : moves;
  }

  /** The transitions in "from 0 and 2 on a" or "a, I0". The symbol may look like a name. */
  List<Entry> entries(Span text) {
    List<Span> names = text.length() > Span.MAX_NAME ? List.of() : words.names(text);
    for (int count = names.size(); count > 0 && count >= names.size() - 1; count--) {
      List<Span> leading = names.subList(0, count);
      Symbol after = peel(text.behind(leading.get(count - 1)), false);
      if (after != null
          && words.isList(text.through(leading.get(count - 1)))
          && !text.upTo(leading.get(0)).contains("->")) {
        return leading.stream().map(source -> new Entry(source, after, text)).toList();
      }
      List<Span> trailing = names.subList(names.size() - count, names.size());
      Span before = text.upTo(trailing.get(0));
      Symbol symbol = before.endsWith("->") ? null : peel(before, true);
      if (symbol != null
          && words.isList(text.from(trailing.get(0)))
          && Span.isNamePart(text.last())) {
        return trailing.stream().map(source -> new Entry(source, symbol, text)).toList();
      }
    }
    return List.of();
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
      Span after = rest.behind(move.text());
      boolean path = withSources && after.startsWith("-") && next + 2 < names.size();
      rest = path ? move.target().through(rest) : after;
      rest = rest.startsWithOneOf(",;") ? rest.after(1) : rest;
      while (next < names.size() && rest.offsetOf(names.get(next)) < 0) {
        next++;
      }
    }
    return rest.isOnly(".:{}|") || words.remarks.isAside(rest) ? moves : List.of();
  }

  private @Nullable Move sourced(Span text, List<Span> names) {
    Span source = names.get(0);
    Span lead = text.upTo(source);
    char closer = lead.last() == '(' ? ')' : lead.last() == '[' ? ']' : '\0';
    boolean symbolFirst =
        words.symbols.isSymbol(source)
            && (Term.MOVE.is(lead.lastWord()) || shiftsOn(text.behind(source)));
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
      Span rest = text.behind(target);
      boolean tuple = closer != '\0' && rest.charAt(0) == closer;
      Symbol symbol = tuple || closer == '\0' ? peel(middle, true) : peelClosed(middle, closer);
      if (symbol != null && !endsInFrom(middle)) {
        return new Move(source, symbol, target, text.through(tuple ? rest.sub(0, 1) : target));
      }
    }
    return null;
  }

  /** Whether the text starts like "shift, and go to", which comes after a symbol. */
  private static boolean shiftsOn(Span text) {
    Cursor in = new Cursor(text);
    return in.match(Term.SHIFT) && in.peek(",");
  }

  /** A transition such as {@code 0 --> 1 : a}. */
  private @Nullable Move labelledAfter(Span text, Span source, Span target) {
    Span rest = text.behind(target).sub(0, 3 * Span.MAX_NAME);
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
    Span lead = text.upTo(target);
    Span rest = text.behind(target);
    boolean targetFirst =
        (isArrow(lead) || (words.in(lead).stream().anyMatch(Term.MOVE::is) && isProse(lead)))
            && Term.MOVE.is(rest.firstWord());
    Symbol symbol = targetFirst ? peel(rest, false) : null;
    return symbol == null ? null : new Move(null, symbol, target, text);
  }

  /** In "state #3" the sign is no end marker. */
  private static Span withoutNumberSign(Span lead) {
    Span rest = lead.withoutLast();
    return lead.last() == '#' && Term.STATE.is(rest.lastWord()) ? rest : lead.trim();
  }

  /** Whether a mark starts the text and nothing leads on from it, as in the header "* State 0". */
  private boolean isBulleted(Span lead) {
    Span rest = lead.after(1);
    return !Span.isWordPart(lead.charAt(0))
        && lead.next(0) == 1
        && CONNECTORS.stream().noneMatch(rest::contains)
        && words.in(rest).stream().noneMatch(Term.MOVE::is);
  }

  private static boolean endsInFrom(Span text) {
    return Term.FROM.is(withoutStateWord(text).lastWord());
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
      Span inner = rest.unwrapped("()[]\"\"");
      inner =
          inner.isEmpty() || inner.length() == rest.length()
              ? withoutFiller(rest, text.trim())
              : inner;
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

  /** Only an outermost word of the whole text may be in a language that is not known here. */
  private Span withoutFiller(Span text, Span whole) {
    Span first = text.firstWord();
    Span last = text.lastWord();
    boolean leads = !first.isEmpty() && isFiller(first, whole.offsetOf(first) == 0);
    boolean trails = !last.isEmpty() && isFiller(last, whole.behind(last).isEmpty());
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
    return Term.linksStates(word)
        || (anyLanguage
            && !word.hasDigit()
            && Character.isLetter(word.charAt(0))
            && !Term.NO_MOVE.is(word)
            && !symbols.isString(word));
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
            .allMatch(word -> word.wordEnd(0) == word.length() && isFiller(word, true));
  }

  private static Span withoutStateWord(Span text) {
    Span word = text.lastWord();
    return Term.STATE.is(word) ? text.upTo(word) : text;
  }

  private static boolean isArrow(Span text) {
    return ARROWS.stream().anyMatch(withoutStateWord(text)::is);
  }

  private static Span between(Span first, Span second) {
    Span both = first.through(second);
    return both.sub(first.length(), both.offsetOf(second)).trim();
  }
}
