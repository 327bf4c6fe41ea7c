package parsemark.internal.checker.notation.runs;

import java.util.ArrayList;
import java.util.List;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.notation.token.Token;

/** Reads the stacks of one trace, which may hold symbols, an LR parser's states, or both. */
final class StackReader {
  /** A stack as it was written, from left to right. */
  record Stack(List<Symbol> symbols, List<String> states, List<String> labels) {}

  private final SymbolReader symbols;
  private final boolean allowsStates;

  /** Whether the stacks rest on a state, so that a number there is no terminal. */
  private final boolean restOnState;

  private final boolean onlyStates;

  /** Whether states stand without any gap, as in {@code 0147}. */
  private final boolean runTogether;

  /**
   * A reader for these stacks.
   *
   * @param atStart whether nothing has been read in the first step, so that its stack has no
   *     terminal
   */
  StackReader(SymbolReader symbols, TraceStyle style, List<Span> stacks, boolean atStart) {
    this.symbols = symbols;
    this.allowsStates = style == TraceStyle.LR;
    Span first = bare(stacks.get(0));
    String start = first.toString();
    long resting =
        stacks.stream()
            .map(StackReader::bare)
            .filter(s -> s.startsWith(start) || s.endsWith(start))
            .count();
    boolean isState =
        !first.isEmpty()
            && stateEnd(first, 0) == first.length()
            && (atStart || !symbols.isTerminal(start));
    restOnState = allowsStates && isState && 2 * resting > stacks.size();
    onlyStates = restOnState && stacks.stream().allMatch(this::hasOnlyStates);
    runTogether =
        onlyStates
            && first.length() == 1
            && stacks.stream().map(StackReader::bare).allMatch(Span::isNumber);
  }

  /** Whether the token is punctuation that only parts or wraps what is on a stack. */
  static boolean isOrnament(Token token) {
    return !token.isSymbol() && token.isOneOf(",[]()<>{}-");
  }

  private static Span bare(Span stack) {
    Span inner = stack.unwrapped("[]");
    return inner.startsWithOneOf("$#") ? inner.after(1) : inner;
  }

  private boolean hasOnlyStates(Span stack) {
    Span text = bare(stack);
    for (int at = 0; at < text.length(); at = Math.max(at + 1, stateEnd(text, at))) {
      boolean symbolFirst =
          at > 0 && Span.isDigit(text.charAt(at - 1)) && Character.isLetter(text.charAt(at));
      if (symbolFirst || (stateEnd(text, at) == at && " ,".indexOf(text.charAt(at)) < 0)) {
        return false;
      }
    }
    return true;
  }

  Stack read(Span stack) {
    if (runTogether) {
      return new Stack(
          List.of(), bare(stack).chars().mapToObj(Character::toString).toList(), List.of());
    }
    Span text = onlyStates ? bare(stack) : stack;
    List<Symbol> found = new ArrayList<>();
    List<String> states = new ArrayList<>();
    boolean stateDue = restOnState;
    boolean unspaced = !onlyStates && text.words().size() == 1;
    int taken = 0;
    List<String> labels = new ArrayList<>(List.of(""));
    boolean alternates = restOnState && !onlyStates;
    for (Token token : symbols.tokens(text, Context.STACK)) {
      int at = text.offsetOf(token.span());
      if (at < taken || isOrnament(token) || (onlyStates && token.is(','))) {
        continue;
      }
      int end = allowsStates && (stateDue || !token.isSymbol()) ? stateEnd(text, at) : at;
      if (end > at) {
        if (unspaced && at > 0) {
          requireUnambiguous(text.sub(at, end));
        }
        states.add(text.sub(at, end).toString());
        alternates &= labels.set(labels.size() - 1, text.sub(at, end).toString()).isEmpty();
        taken = end;
        stateDue = onlyStates;
      } else {
        Symbol symbol = symbols.require(text, token);
        found.add(symbol);
        if (symbol.isTerminal() || symbol.isNonterminal()) {
          labels.add("");
        }
        stateDue = restOnState;
      }
    }
    return new Stack(
        found.equals(List.of(Symbol.EMPTY)) ? List.of() : found,
        onlyStates ? states : List.of(),
        alternates ? labels : List.of());
  }

  /** In {@code 0E1+10} with a terminal 0, nothing shows where the states end. */
  private void requireUnambiguous(Span state) {
    if (state.chars().skip(1).anyMatch(digit -> symbols.isTerminal(Character.toString(digit)))) {
      throw state.error("trace.state-or-terminal", state.shown());
    }
  }

  /** The end of a state's name such as 7 or I7 that starts at the index, or the index. */
  private static int stateEnd(Span text, int at) {
    int digits = Character.isLetter(text.charAt(at)) ? at + 1 : at;
    int end = text.skipDigits(digits);
    return end == digits ? at : end;
  }
}
