package parsemark.internal.checker.notation.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Cursor;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.SymbolReader;

/**
 * A name with arguments, as in {@code M[A, a]}, {@code ACTION[0][a]} or {@code f(s, a, A)}.
 *
 * @param rest the text after the closing bracket
 */
public record Call(Span name, List<Span> arguments, Span rest) {
  /** Calls that are all said to equal one value. */
  public record Equation(List<Call> calls, Span value) {}

  /**
   * The call with so many arguments that must start the text.
   *
   * @param refusal the error for the text from which on it is no such call
   */
  public static Call read(
      Span text, int arity, SymbolReader symbols, Function<Span, UnreadableException> refusal) {
    int open = text.sub(0, Span.MAX_NAME).indexOfAny("(", "[");
    if (open < 0 || text.before(open).hasOneOf("=>,")) {
      throw refusal.apply(text);
    }
    char closer = text.charAt(open) == '(' ? ')' : ']';
    Cursor in = new Cursor(text.after(open + 1));
    List<Span> arguments = new ArrayList<>(arity);
    for (int i = 1; i <= arity; i++) {
      boolean last = i == arity;
      Span argument =
          argument(
              in, symbols, (rest, at) -> last ? closes(rest, at, closer) : separates(rest, at));
      if (in.atEnd()) {
        throw refusal.apply(i == 1 ? text : argument);
      }
      in.take(!last && in.peek("][") ? 2 : 1);
      arguments.add(argument);
    }
    return new Call(text.before(open), arguments, in.rest());
  }

  private static boolean separates(Span text, int at) {
    return text.has("][", at) || text.charAt(at) == ',' || text.charAt(at) == ';';
  }

  /** A bracket of the other sort is a terminal, unless the value comes next. */
  private static boolean closes(Span text, int at, char closer) {
    char c = text.charAt(at);
    return c == closer || ((c == ')' || c == ']') && text.charAt(text.skipSpaces(at + 1)) == '=');
  }

  /** An argument is never blank, so a mark that starts it is a terminal. */
  public static Span argument(Cursor in, SymbolReader symbols, BiPredicate<Span, Integer> endsAt) {
    Span rest = in.rest();
    int end = Math.max(rest.next(0), symbols.symbolEnd(rest, 0));
    while (end < rest.length() && !endsAt.test(rest, end)) {
      end = rest.next(end);
    }
    return in.take(end).trim();
  }

  /**
   * Reads a line such as {@code f(a) = f(b) = 1, f(c) = 2}.
   *
   * @param call reads the call that must start a text
   * @param next where the next call starts in the text after an equals sign, or its length
   */
  public static List<Equation> equations(
      Span line, Function<Span, Call> call, ToIntFunction<Span> next) {
    List<Equation> equations = new ArrayList<>(1);
    List<Call> waiting = new ArrayList<>(1);
    for (Span rest = line; !rest.isEmpty(); ) {
      waiting.add(call.apply(rest));
      Span value = Arrow.skip(waiting.get(waiting.size() - 1).rest());
      int end = next.applyAsInt(value);
      if (end > 0 || value.isEmpty()) {
        equations.add(new Equation(List.copyOf(waiting), value.before(end)));
        waiting.clear();
      }
      rest = value.after(end);
    }
    return equations;
  }

  public Span argument(int index) {
    return arguments.get(index);
  }
}
