package parsemark.internal.checker.notation.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.Pushdown;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.runs.TraceLayout.Cells;
import parsemark.internal.checker.notation.text.Cursor;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.notation.token.Token;

/** Finds the configurations on a line such as {@code (s, a b, h0 S) ⊢1 (s, b, h0 b)}. */
final class Tuples {

  private final SymbolReader symbols;

  Tuples(SymbolReader symbols) {
    this.symbols = symbols;
  }

  /** The fields of each configuration, and the words after it. Other text has no fields. */
  List<Cells> of(Span line) {
    String turnstile =
        Term.TURNSTILE.spellings().stream().filter(line::contains).findFirst().orElse("⊢");
    List<Cells> tuples = new ArrayList<>();
    for (Span piece : line.split(turnstile).stream().flatMap(Tuples::atArrows).toList()) {
      Span text = withoutLabel(piece);
      if (!text.isEmpty()) {
        tuples.add(tuple(text));
      }
    }
    return tuples;
  }

  /** An arrow is a move, and no rule's, where it has tuples or nothing on either side. */
  private static Stream<Span> atArrows(Span text) {
    Stream.Builder<Span> pieces = Stream.builder();
    int start = 0;
    for (int at = text.indexOf("->"); at >= 0; at = text.indexOf("->", at + 2)) {
      Span before =
          text.sub(start, Math.max(start, text.charAt(at - 1) == '-' ? at - 1 : at)).trim();
      if (before.endsWithOneOf(")>]\0")
          && "(<[\0".indexOf(text.charAt(text.skipSpaces(at + 2))) >= 0) {
        pieces.add(before);
        start = at + 2;
      }
    }
    return pieces.add(text.after(start)).build();
  }

  /** The text without the number of a step or function before it: 3, 3., (3), f3 or a star. */
  private static Span withoutLabel(Span piece) {
    Span text = new Cursor(piece).skip("-*_").rest();
    Cursor in = new Cursor(text);
    in.matchOneOf("([{f");
    boolean numbered = !in.digits().isEmpty();
    in.matchOneOf(")]}.:");
    Span rest = numbered ? in.rest() : text;
    return rest.isEmpty() || rest.startsWithOneOf("(<[") ? rest : piece;
  }

  private Cells tuple(Span text) {
    int kind = "(<[".indexOf(text.charAt(0));
    int comma = text.indexOf(",", 1);
    int close = kind < 0 || comma < 0 ? -1 : closer(text, comma, ")>]".charAt(kind));
    if (close < 0) {
      return new Cells(text, List.of(), text.none());
    }
    Span remark = text.after(close + 1).withoutTrailing(",;.");
    boolean onlyNumber = withoutLabel(remark).isEmpty();
    return new Cells(text, fields(text.sub(1, close).trim()), onlyNumber ? text.none() : remark);
  }

  /** The last closing bracket before a remark begins; the stack may hold such brackets too. */
  private int closer(Span text, int comma, char bracket) {
    Span rest = text.sub(comma + 1, text.length());
    int found = -1;
    for (Token token : symbols.tokens(rest, Context.STACK)) {
      if (token.is(bracket)) {
        found = text.offsetOf(token.span());
      }
      if (found >= 0 && !token.isSymbol() && !token.is(',')) {
        break;
      }
    }
    return found;
  }

  /** The commas of a list in square brackets, such as a stack, part no fields. */
  private static List<Span> outsideLists(List<Span> parts) {
    List<Span> fields = new ArrayList<>();
    for (Span part : parts) {
      Span open = fields.isEmpty() ? part.none() : fields.get(fields.size() - 1);
      if (open.startsWith("[") && !open.contains("]")) {
        fields.set(fields.size() - 1, open.through(part));
      } else {
        fields.add(part);
      }
    }
    return fields;
  }

  /** Where the comma is a terminal too, the stack's bottom shows which one ends the input. */
  private List<Span> fields(Span inside) {
    List<Span> fields = inside.split(",");
    if (inside.contains("[") && !symbols.isTerminal('[') && !symbols.isTerminal(']')) {
      fields = outsideLists(fields);
    }
    if (fields.size() <= 3 || !symbols.isTerminal(",")) {
      return fields;
    }
    int first = inside.indexOf(",");
    Span rest = inside.after(first + 1);
    List<Token> tokens = symbols.tokens(rest, Context.STACK);
    for (int at = 1; at < tokens.size(); at++) {
      if (Pushdown.BOTTOM.equals(tokens.get(at).symbol()) && tokens.get(at - 1).is(',')) {
        int comma = rest.offsetOf(tokens.get(at - 1).span());
        return List.of(inside.before(first), rest.before(comma), rest.after(comma + 1));
      }
    }
    return List.of();
  }
}
