package parsemark.internal.checker.notation.grammars;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.notation.grammars.RuleLines.Piece;
import parsemark.internal.checker.notation.layout.Spellings;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Rewrite;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;

/**
 * Finds each rule's number, left side and right side in a typed grammar, before any symbol is
 * known.
 */
public final class RuleLayout {

  /** A right side, which may hold alternatives. The number is blank if none was written. */
  public record Entry(Span number, Span left, Span right, boolean continued) {
    Entry with(Span other) {
      return new Entry(number, left, other, continued);
    }
  }

  private final Spellings own;
  private final Guesses guesses;
  private final List<Entry> entries = new ArrayList<>();
  private final RuleLines cutter;
  private @Nullable Span start;
  private final boolean strongArrows;
  private boolean braced;
  private boolean colons = true;
  private boolean loneSemicolons;

  public RuleLayout(List<Span> typed, Spellings own, Guesses guesses) {
    List<Span> lines = Outline.flattened(typed);
    this.own = own;
    this.guesses = guesses;
    cutter = new RuleLines(own, guesses);
    strongArrows = lines.stream().anyMatch(line -> line.containsAny("->", "::="));
    List<Piece> pieces = withWholeRules(cutter.cut(withoutFrame(lines)));
    for (int i = 0; i < pieces.size(); i++) {
      Span next = i + 1 < pieces.size() ? pieces.get(i + 1).text() : pieces.get(i).text().before(0);
      add(pieces.get(i), next);
    }
    dropTerminators();
  }

  public List<Entry> entries() {
    return entries;
  }

  Optional<Span> start() {
    return Optional.ofNullable(start);
  }

  /** Takes off a label before the rules, as in {@code G[S]: S -> a}, and braces around them all. */
  private List<Span> withoutFrame(List<Span> lines) {
    List<Span> inner = new ArrayList<>();
    int lastBrace = -1;
    for (Span line : lines) {
      Span rules = strongArrows && !braced ? withoutLabel(line) : line;
      if (rules.startsWith("{") && !braced && (rules.length() == 1 || isRule(rules.after(1)))) {
        braced = true;
        rules = rules.after(1);
      }
      lastBrace = braced && rules.withoutTrailing(".;").endsWith("}") ? inner.size() : lastBrace;
      inner.add(rules);
    }
    if (lastBrace >= 0) {
      Span closed = inner.get(lastBrace).withoutTrailing(".;");
      inner.set(lastBrace, closed.withoutLast());
    }
    return inner;
  }

  private static Span withoutLabel(Span line) {
    int end = Arrow.nameEnd(line, 0);
    end = "[(".indexOf(line.charAt(end)) >= 0 ? Arrow.nameEnd(line, end + 1) + 1 : end;
    int sign = line.skipSpaces(end);
    Span rest = line.after(sign + 1);
    boolean rules = rest.is("{") || isRule(rest.startsWith("{") ? rest.after(1) : rest);
    boolean number = line.sub(1, end).isNumber();
    return end > 0 && Arrow.at(line, sign).length() == 1 && rules && !number ? rest : line;
  }

  private static boolean isRule(Span text) {
    return Arrow.startsRule(text.withoutNumber());
  }

  /**
   * Joins an indented line to the rule above it. In an answer without any bar, such a line may as
   * well be another alternative, and stays apart.
   */
  private List<Piece> withWholeRules(List<Piece> pieces) {
    boolean answer = own.rulesOut(""); // Only an answer has all its symbols known.
    if (answer && pieces.stream().noneMatch(piece -> piece.text().contains("|"))) {
      return pieces;
    }
    List<Piece> whole = new ArrayList<>();
    int margin = Integer.MAX_VALUE;
    for (int i = 0; i < pieces.size(); ) {
      Piece piece = pieces.get(i++);
      Span text = piece.text();
      Optional<Arrow> arrow =
          Arrow.afterName(text).filter(found -> !found.isWeak() || !strongArrows);
      margin = arrow.isPresent() ? text.column(0) : margin;
      boolean open =
          arrow
              .map(found -> !found.right().isEmpty())
              .orElse(text.startsWith("|") && text.length() > 1);
      Rewrite joined = new Rewrite(text);
      joined.copy(0, text.length());
      Span last = text;
      while (open && !last.endsWith("|") && continuesRule(pieces, i, margin)) {
        last = pieces.get(i++).text();
        joined.put(" " + last, text.length());
        guesses.add("line-joined", "“" + last.shown() + "”");
      }
      whole.add(last.line() == text.line() ? piece : new Piece(piece.number(), joined.done()));
    }
    return whole;
  }

  private static boolean continuesRule(List<Piece> pieces, int index, int margin) {
    if (index == pieces.size()) {
      return false;
    }
    Span text = pieces.get(index).text();
    boolean beforeArrow = index + 1 < pieces.size() && Arrow.starts(pieces.get(index + 1).text());
    return text.column(0) > margin
        && text.column(0) == text.wholeLine().column(0)
        && !text.startsWith("|")
        && !text.is(";")
        && !text.containsAny("->", "::=")
        && !Arrow.starts(text)
        && Arrow.afterName(text).isEmpty()
        && !beforeArrow;
  }

  private void add(Piece piece, Span next) {
    Span text = piece.text();
    Optional<Arrow> arrow = Arrow.afterName(text);
    String leading = Arrow.at(text, 0);
    if (arrow.isPresent()) {
      if (!isDeclaration(arrow.get(), text, next)) {
        colons &= arrow.get().spelling().equals(":");
        entries.add(new Entry(piece.number(), arrow.get().left(), arrow.get().right(), false));
      }
    } else if (Arrow.nameEnd(text, 0) == text.length() && Arrow.starts(next)) {
      entries.add(new Entry(piece.number(), text, text.after(text.length()), false));
    } else if (entries.isEmpty()) {
      skipTitle(text);
    } else if (text.startsWith("|") || !leading.isEmpty()) {
      carryOn(piece, text.after(Math.max(1, leading.length())), !leading.isEmpty());
    } else if (text.is(";")) {
      loneSemicolons = true;
    } else if (last().right().isEmpty() || last().right().endsWith("|")) {
      carryOn(piece, text, true);
    } else {
      throw notARule(text);
    }
  }

  private Entry last() {
    return entries.get(entries.size() - 1);
  }

  /** Adds alternatives to the rule above. They may fill a place that its line left open. */
  private void carryOn(Piece piece, Span right, boolean fills) {
    Entry above = last();
    if (above.right().isEmpty() && fills) {
      entries.set(entries.size() - 1, above.with(right));
      return;
    }
    if (above.right().endsWith("|")) {
      entries.set(entries.size() - 1, above.with(above.right().before(above.right().length() - 1)));
    }
    entries.add(new Entry(piece.number(), above.left(), right, true));
  }

  /** Beside rules with real arrows, {@code start: S} and {@code VT = {a, b}} are no rules. */
  private boolean isDeclaration(Arrow arrow, Span text, Span next) {
    if (!strongArrows || !arrow.isWeak()) {
      return false;
    }
    Span right = arrow.right().withoutTrailing(",;.");

    if (Term.START_DECLARATION.is(arrow.left())
        && !right.isEmpty()
        && Arrow.nameEnd(right, 0) == right.length()) {
      start = right;
      return true;
    }
    boolean list = right.inside('{', '}').or(() -> right.inside('(', ')')).isPresent();
    boolean title = arrow.right().isEmpty() && (isRule(next) || next.isEmpty());
    if (entries.isEmpty() && (title || (list && (right.contains(",") || right.startsWith("{"))))) {
      guesses.add("text-skipped", "“" + text.shown() + "”");
      return true;
    }
    return false;
  }

  private void skipTitle(Span text) {
    boolean arrow = text.contains("->") || text.contains("::=") || text.contains("=>");
    boolean word = false;
    for (Span part : text.words()) {
      word |= part.chars().filter(Character::isLetter).count() > 1;
    }
    if (arrow || text.contains("|") || (!word && !text.endsWith(":"))) {
      throw notARule(text);
    }
    guesses.add("text-skipped", "“" + text.shown() + "”");
  }

  private static UnreadableException notARule(Span text) {
    int arrow = text.indexOf("->");
    return arrow >= 0
        ? text.error("notation.left-side", text.before(arrow).shown())
        : text.error("notation.not-a-rule", text.shown());
  }

  /** A mark that ends rules is dropped where it does. Elsewhere it stays a terminal. */
  private void dropTerminators() {
    for (String mark : List.of(";", ",", ".")) {
      boolean seen = cutter.separates(mark.charAt(0)) || (loneSemicolons && mark.equals(";"));
      if (seen || own.rulesOut(mark) || endsEveryRule(mark)) {
        entries.replaceAll(entry -> without(mark, entry));
      }
    }
  }

  private static Entry without(String mark, Entry entry) {
    Span right = entry.right();
    return right.endsWith(mark) ? entry.with(right.withoutLast()) : entry;
  }

  /**
   * A full stop after every rule is taken to end it, and so is a semicolon in the manner of yacc.
   */
  private boolean endsEveryRule(String mark) {
    int rules = 0;
    boolean yacc = !entries.isEmpty() && !strongArrows && colons;
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      if (i + 1 == entries.size() || !entries.get(i + 1).continued()) {
        if (!entry.right().endsWith(mark)) {
          return false;
        }
        rules++;
      }
    }
    if (own.isTerminal(mark) || mark.equals(",") || (rules < 2 && !yacc)) {
      return false;
    }
    boolean ends = mark.equals(".") || yacc;
    guesses.add(ends ? "terminator" : "trailing-terminal", mark);
    return ends;
  }
}
