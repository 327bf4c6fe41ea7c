package parsemark.internal.checker.notation.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.driver.Driver;
import parsemark.internal.checker.notation.driver.Prose;
import parsemark.internal.checker.notation.driver.Remarks;
import parsemark.internal.checker.notation.driver.Shapes;
import parsemark.internal.checker.notation.layout.Delimiter;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.shape.RuleMentions;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;

/**
 * Reads a derivation: sentential forms between arrows or on lines of their own. The rules that are
 * noted beside the steps are working.
 */
public final class DerivationReader implements Shapes {
  private static final int MAX_LABEL = 12;

  /** A sentential form, and where it stands. */
  public record SententialForm(List<Symbol> symbols, @Nullable Place place) {}

  private final Notation notation;
  private final SymbolReader symbols;
  private final Remarks remarks;
  private final List<SententialForm> forms = new ArrayList<>();
  private String arrow = "=>";

  /** Where the line starts whose forms are being read. */
  private Place place = Place.START;

  /** The last line, if it ends in an arrow. */
  private @Nullable Place dangling;

  private boolean showsEmpty;
  private boolean startIsImplied;

  private DerivationReader(Notation notation) {
    this.notation = notation;
    symbols = notation.symbols();
    remarks = notation.remarks();
  }

  public static List<SententialForm> read(Notation notation, String text) {
    // What is struck out may only show what a step replaces, so it is not left out here.
    return new DerivationReader(notation).read(notation.symbols().lines(text));
  }

  private List<SententialForm> read(List<Span> typed) {
    List<Span> lines = typed.stream().map(this::withoutComment).toList();
    if (lines.stream().noneMatch(text -> text.contains("=>") || isGridRow(text))) {
      arrow = "->";
    }
    for (Span text : lines) {
      place = text.place();
      new Driver(remarks, this)
          .read(arrow.equals("->") ? withoutRuleNote(formsOn(text)) : formsOn(text));
    }
    if (forms.isEmpty()) {
      throw UnreadableException.ofAnswer("derivation.no-forms");
    }
    if (dangling != null) {
      forms.add(new SententialForm(List.of(), dangling));
    }
    return forms;
  }

  @Override
  public boolean take(Span text) {
    List<Span> pieces = pieces(text);
    int last = pieces.size() - 1;
    if (last == 0 && (text.isEmpty() || isRule(text))) {
      return true;
    }
    if (pieces.get(0).isEmpty() && forms.isEmpty()) {
      forms.add(new SententialForm(List.of(notation.grammar().start()), place));
      startIsImplied = true;
    }
    for (int i = 0; i <= last; i++) {
      if (!pieces.get(i).isEmpty() || (i > 0 && i < last)) {
        add(pieces.get(i), i == 0 && last > 0 && dangling == null);
      }
    }
    dangling = pieces.get(last).isEmpty() ? place : null;
    return true;
  }

  /** A line may start again with the form before it, or with the very first. */
  private void add(Span piece, boolean leadsLine) {
    List<Symbol> form = form(piece);
    boolean asFirst = !forms.isEmpty() && form.equals(forms.get(0).symbols());
    List<Symbol> before = forms.isEmpty() ? null : forms.get(forms.size() - 1).symbols();
    if (leadsLine
        && asFirst
        && forms.size() > 1
        && before != null
        && before.stream().noneMatch(Symbol::isNonterminal)) {
      throw piece.error("derivation.second");
    }
    boolean restated =
        (asFirst && (startIsImplied || leadsLine))
            || (form.equals(before) && (showsEmpty || leadsLine));
    if (!restated) {
      forms.add(new SententialForm(form, piece.place()));
    }
    startIsImplied = false;
    showsEmpty = showsEmpty(piece);
  }

  private boolean isRule(Span text) {
    return Arrow.indexIn(text) >= 0 && notation.rules().isWritten(text);
  }

  @Override
  public boolean isIdle(Prose prose) {
    boolean leadsOn = prose.text().last() == ':' || prose.symbols().isEmpty();
    return prose.isTitle() || (prose.isSentence() && leadsOn && !prose.citesRule());
  }

  @Override
  public boolean resemblesProse() {
    return true;
  }

  @Override
  public UnreadableException refusal(Span text) {
    return symbols.unknown(text);
  }

  /** A comment follows a form, so brackets right after an arrow are none. */
  private Span withoutComment(Span line) {
    Span text = remarks.withoutComment(line);
    return isGridRow(line) || text.endsWith("=>") || text.endsWith("->") ? line : text;
  }

  /** A form that shows ε where a symbol has vanished may be written once more without it. */
  private boolean showsEmpty(Span piece) {
    return symbols.tokens(piece, Context.RULE).stream()
        .anyMatch(token -> Symbol.EMPTY.equals(token.symbol()));
  }

  private boolean isGridRow(Span line) {
    boolean bars = Delimiter.BAR.splits(line) && !symbols.isTerminal("|");
    return bars
        || (Delimiter.TAB.splits(line)
            && !line.contains("=>")
            && !line.startsWith("->")
            && !line.withMargins().startsWith("\t"));
  }

  /** The part of a line that holds forms: without a title, a comment or a grid's other cells. */
  private Span formsOn(Span line) {
    if (isGridRow(line)) {
      List<Span> cells = (line.contains("|") ? Delimiter.BAR : Delimiter.TAB).cells(line);
      List<Span> filled = cells.stream().filter(cell -> !cell.isEmpty() && !cell.is("-")).toList();
      return filled.stream()
          .filter(cell -> cell.contains("=>") || symbols.isString(cell))
          .reduce((earlier, later) -> later.isNumber() && !earlier.isNumber() ? earlier : later)
          .orElseGet(() -> withoutForm(line, filled));
    }
    int colon = line.indexOf(":");
    Span text = colon > 0 && remarks.isTitle(line.before(colon)) ? line.after(colon + 1) : line;

    text = symbols.isTerminal("/") ? text : text.until("//");
    int step = Arrow.indexIn(text);
    return symbols.isString(step < 0 ? text : text.before(step)) ? text : text.withoutNumber();
  }

  /** A row without a form is a header, unless a cell of it looks like a mistyped form. */
  private Span withoutForm(Span line, List<Span> cells) {
    return cells.stream()
        .filter(cell -> cell.length() > 1 && !cell.isNumber())
        .filter(cell -> !isRule(cell) && !isIdle(remarks.prose(cell)))
        .findFirst()
        .orElse(line.none());
  }

  /** The line without a closing note such as "(using A -> a)", whose arrow is no step. */
  private Span withoutRuleNote(Span line) {
    List<Span> words = line.before(line.lastIndexOf("->")).words();
    for (Span word : words.subList(Math.max(0, words.size() - MAX_LABEL), words.size())) {
      Span note = line.from(word);
      boolean opens = note.unwrapped("()[]{}").length() < note.length();
      boolean isNote =
          opens
              && note.indexOf("->") == note.lastIndexOf("->")
              && (Term.BEFORE_RULE.is(word.after(1))
                  || !symbols.isString(note.sub(0, 1))
                  || notation.rules().isWritten(note.sub(1, note.length() - 1).trim()));
      if (isNote) {
        return line.upTo(word);
      }
    }
    return line;
  }

  /** The text between the arrows, without what is written on them, as in {@code =2=>}. */
  private List<Span> pieces(Span line) {
    List<Span> pieces = new ArrayList<>(line.split(arrow));
    for (int i = 0; i < pieces.size(); i++) {
      Span piece = pieces.get(i);
      int start = line.offsetOf(piece);
      if (i > 0 && line.charAt(start - 1) == '>' && !piece.isEmpty()) {
        Span first = piece.sub(0, MAX_LABEL).words().get(0);
        piece = isLabel(first) ? piece.after(first.length()) : withoutLeadingRule(piece);
      }
      if (i + 1 < pieces.size() && line.has(arrow, line.offsetOf(piece) + piece.length())) {
        piece = withoutShaft(piece, arrow.charAt(0));
      }
      pieces.set(i, piece);
    }
    return pieces;
  }

  /** The form in {@code =>[A -> a] a b}. */
  private Span withoutLeadingRule(Span piece) {
    RuleMentions.Mention rule = notation.mentions().written(piece).orElse(null);
    if (rule == null || rule.after().isEmpty()) {
      return piece;
    }
    boolean bracketed = rule.before().length() == 1 && rule.before().startsWithOneOf("([{");
    return bracketed ? rule.after().after(1) : piece;
  }

  private boolean isLabel(Span word) {
    Span label = word.startsWith("_") ? word.after(1) : word;
    boolean order = Term.DERIVATION_ORDER.is(label);
    return (order || isRuleNumber(label)) && !symbols.isString(word);
  }

  /** The piece without the start of a long or labelled arrow: ==, -- or =(2). */
  private Span withoutShaft(Span piece, char stroke) {
    if (piece.isEmpty() || symbols.isString(piece)) {
      return piece;
    }
    Span tail = piece.sub(piece.length() - MAX_LABEL, piece.length());
    int start = tail.indexOf(String.valueOf(stroke));
    int end = start;
    while (start >= 0 && tail.charAt(end) == stroke) {
      end++;
    }
    Span label = tail.after(end).withoutTrailing(String.valueOf(stroke));
    boolean shaft =
        start >= 0 && (label.isEmpty() || isRuleNumber(label) || Term.DERIVATION_ORDER.is(label));
    return shaft ? piece.before(piece.offsetOf(tail) + start) : piece;
  }

  /** The symbols of a form, without a rule noted after it or a restatement: {@code a ε = a}. */
  private List<Symbol> form(Span piece) {
    if (symbols.isString(piece)) {
      return symbols.string(piece, Context.RULE);
    }
    List<Optional<List<Symbol>>> sides =
        piece.split("=").stream()
            .map(side -> symbols.findString(side, Context.RULE))
            .distinct()
            .toList();
    if (sides.size() == 1 && sides.get(0).isPresent()) {
      return sides.get(0).get();
    }
    Optional<RuleMentions.Mention> mention = notation.mentions().written(piece);
    Span text = mention.map(RuleMentions.Mention::before).orElse(piece);
    boolean bracketed = mention.filter(found -> !found.after().isEmpty()).isPresent();
    List<Span> words = text.words();
    int end = words.size();
    while (end > 0
        && end > words.size() - MAX_LABEL
        && isNote(words.get(end - 1), bracketed && end == words.size())) {
      end--;
    }
    Span form = end == 0 ? text : words.get(0).through(words.get(end - 1));
    return symbols.string(
        symbols.isString(form) ? form : form.withoutTrailing(".,;"), Context.RULE);
  }

  /** A word of a note such as "(by rule 2)". */
  private boolean isNote(Span word, boolean opensRule) {
    Span inner = (word.startsWithOneOf("([{") ? word.after(1) : word).withoutTrailing(")]:,");
    boolean note = Term.BEFORE_RULE.is(inner) || isRuleNumber(inner);
    return (inner.isEmpty() && opensRule) || (note && !symbols.isString(word));
  }

  private boolean isRuleNumber(Span text) {
    return notation.rules().byNumber(text).isPresent();
  }
}
