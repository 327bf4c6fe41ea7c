package parsemark.internal.checker.notation.grammars;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import parsemark.internal.checker.notation.layout.Spellings;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Rewrite;
import parsemark.internal.checker.notation.text.Span;

/** Cuts the lines of a grammar into one piece per rule, with its number apart and no comments. */
final class RuleLines {
  private static final String SEPARATORS = ";,";

  /** The text of a rule or of its continuation. The number is blank if none was written. */
  record Piece(Span number, Span text) {}

  private final Spellings own;
  private final Guesses guesses;
  private final List<Piece> pieces = new ArrayList<>();
  private final StringBuilder separators = new StringBuilder();
  private boolean inComment;
  private String lastArrow = "";

  RuleLines(Spellings own, Guesses guesses) {
    this.own = own;
    this.guesses = guesses;
  }

  List<Piece> cut(List<Span> lines) {
    for (Span line : lines) {
      Span code = withoutComments(line);
      if (!code.isEmpty()) {
        cutLine(code);
      }
    }
    if (inComment) {
      throw lines.get(lines.size() - 1).error("notation.unclosed-part", "/*", "*/");
    }
    return withTrailingNumbers(pieces);
  }

  /** Whether this mark was seen between two rules of one line. */
  boolean separates(char mark) {
    return separators.indexOf(String.valueOf(mark)) >= 0;
  }

  private Span withoutComments(Span line) {
    Span rest = inComment || line.contains("/*") ? withoutBlockComments(line) : line;
    boolean remark = rest.startsWith("%") && !rest.startsWith("%empty");
    if (rest.startsWith("//") || rest.startsWith("#") || remark) {
      return rest.before(0);
    }
    int slashes = rest.indexOf(" //");
    Span remainder = rest.after(slashes + 3);
    if (slashes < 0 || own.isTerminal("//") || remainder.length() < 3 || remainder.contains("|")) {
      return rest;
    }
    guesses.add("text-skipped", "“" + rest.after(slashes).shown() + "”");
    return rest.before(slashes);
  }

  /** Only a mark that stands apart opens a comment: {@code E/*T} may be two operators. */
  private Span withoutBlockComments(Span line) {
    Rewrite out = new Rewrite(line);
    int at = 0;
    while (at < line.length()) {
      if (inComment) {
        inComment = !line.has("*/", at);
        at += inComment ? 1 : 2;
      } else if (opensComment(line, at)) {
        inComment = true;
        out.put(" ", at);
        at += 2;
      } else {
        at = out.copy(at, line.next(at));
      }
    }
    return out.done().trim();
  }

  private boolean opensComment(Span line, int at) {
    if (!line.has("/*", at) || own.isTerminal("/*")) {
      return false;
    }
    int close = line.sub(at, at + 2 * Span.MAX_NAME).toString().indexOf("*/", 2);
    boolean afterComment = at + 2 == line.length() && line.before(at).endsWith("*/");
    return at == 0 || afterComment || (close > 0 && !Span.isNamePart(line.charAt(at - 1)));
  }

  private void cutLine(Span line) {
    Span text = line.inside('|', '|').filter(inner -> head(inner).isPresent()).orElse(line);
    Optional<Arrow> first = head(text);
    int start = 0;
    int at =
        first
            .map(arrow -> text.offsetOf(arrow.right()))
            .orElse(text.startsWith("|") ? 0 : text.length());
    lastArrow = first.map(Arrow::spelling).orElse(lastArrow);
    while (at < text.length()) {
      char c = text.charAt(at);
      boolean mark = SEPARATORS.indexOf(c) >= 0;
      boolean gap = c == '\t' || text.has("  ", at);
      int next = mark || gap ? text.skipSpaces(at + 1) : text.next(at);
      Optional<Arrow> following =
          mark || gap ? head(text.sub(next, next + 2 * Span.MAX_NAME)) : Optional.empty();
      if (following.isPresent() && startsRule(following.get(), mark)) {
        add(text.sub(start, at).trim());
        separators.append(mark && !separates(c) ? c : "");
        start = next;
        next = text.offsetOf(following.get().left());
      }
      at = next;
    }
    add(text.after(start));
  }

  private boolean startsRule(Arrow next, boolean afterMark) {
    if (next.spelling().equals(lastArrow)) {
      return afterMark || !(next.isWeak() || own.isTerminal(next.spelling()));
    }
    return afterMark && next.spelling().endsWith("->") && !own.isTerminal(next.spelling());
  }

  /** A line without a left side has a number only where the line above has one. */
  private void add(Span text) {
    Piece piece = numbered(text);
    boolean counting = !pieces.isEmpty() && !pieces.get(pieces.size() - 1).number().isEmpty();
    boolean fits = counting || Arrow.afterName(piece.text()).isPresent();
    pieces.add(fits ? piece : new Piece(text.before(0), text));
  }

  /** The arrow of a rule that may follow its number. */
  private static Optional<Arrow> head(Span text) {
    return Arrow.afterName(numbered(text).text());
  }

  /** Takes off {@code 1.}, {@code (2)}, {@code 3 |}, {@code r4:} and the like. */
  private static Piece numbered(Span text) {
    Piece whole = new Piece(text.before(0), text);
    int start = text.startsWithOneOf("([#rRpP") ? 1 : 0;
    int end = text.numberEnd(start);
    if (end == start) {
      return whole;
    }
    int closed = end;
    while (closed < end + 2 && ".):]".indexOf(text.charAt(closed)) >= 0) {
      closed++;
    }
    Span rest = text.after(closed);
    Span behindGutter = rest.after(1);
    if (rest.startsWith("|")
        && (behindGutter.startsWith("|") || Arrow.afterName(behindGutter).isPresent())) {
      rest = behindGutter;
    }
    Optional<Arrow> arrow = Arrow.afterName(rest);
    boolean fits =
        Character.isLetter(text.charAt(0))
            ? closed > end && Arrow.startsRule(rest)
            : arrow.isPresent() || rest.startsWith("|") || rest.startsWith("->");
    return fits ? new Piece(text.sub(start, end), rest) : whole;
  }

  /** Numbers may follow the rules instead, as in {@code E -> E + T (1)}, if all rules have one. */
  private static List<Piece> withTrailingNumbers(List<Piece> pieces) {
    List<Piece> numbered = new ArrayList<>();
    for (Piece piece : pieces) {
      Span text = piece.text();
      int open = Math.max(text.lastIndexOf(" ("), text.lastIndexOf("\t(")) + 1;
      Optional<Span> number = text.after(open).inside('(', ')').filter(Span::isNumber);
      if (open == 0 || number.isEmpty() || !piece.number().isEmpty()) {
        return pieces;
      }
      numbered.add(new Piece(number.get(), text.before(open)));
    }
    Set<String> distinct =
        numbered.stream().map(piece -> piece.number().toString()).collect(Collectors.toSet());
    return pieces.size() > 1 && distinct.size() == pieces.size() ? numbered : pieces;
  }
}
