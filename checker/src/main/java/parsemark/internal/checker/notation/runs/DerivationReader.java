package parsemark.internal.checker.notation.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.driver.Comments;
import parsemark.internal.checker.notation.driver.Sentence;
import parsemark.internal.checker.notation.layout.Delimiter;
import parsemark.internal.checker.notation.shape.RuleMentions;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;

/**
 * Reads a derivation: sentential forms between arrows or on lines of their own. The rules that are
 * noted beside the steps are working. Immutable.
 */
public final class DerivationReader {
  private static final int MAX_LABEL = 12;
  private static final Set<String> ORDERS =
      Set.of("lm", "rm", "l", "r", "lmd", "rmd", "g", "*", "+");

  /** A sentential form, and where it stands. */
  public record SententialForm(List<Symbol> symbols, @Nullable Place place) {}

  private final Notation notation;
  private final SymbolReader symbols;
  private final RuleMentions mentions;

  public DerivationReader(Notation notation) {
    this.notation = notation;
    this.symbols = notation.symbols();
    this.mentions = new RuleMentions(notation);
  }

  public List<SententialForm> read(String text) {
    List<Span> lines = notation.lines(text).stream().map(this::withoutComment).toList();
    boolean doubleArrows = lines.stream().anyMatch(line -> line.contains("=>"));
    boolean chained = lines.stream().noneMatch(this::isGridRow);
    List<SententialForm> forms = new ArrayList<>();
    Span dangling = null;
    boolean showsEmpty = false;
    boolean implied = false;
    for (Span line : lines) {
      List<Span> pieces =
          doubleArrows || !chained
              ? pieces(formsOn(line), "=>")
              : pieces(withoutRuleNote(formsOn(line)), "->");
      if (pieces.size() == 1 && isWorking(pieces.get(0))) {
        continue;
      }
      for (int i = 0; i < pieces.size(); i++) {
        Span piece = pieces.get(i);
        boolean atEdge = i == 0 || i == pieces.size() - 1;
        if (piece.isEmpty() && atEdge) {
          // An arrow with nothing before it leaves the start symbol.
          if (i == 0 && forms.isEmpty()) {
            forms.add(new SententialForm(List.of(notation.grammar().start()), line.place()));
            implied = true;
          }
          continue;
        }
        List<Symbol> form = form(piece);
        boolean start = implied && form.equals(forms.get(0).symbols());
        implied = false;
        boolean leadsLine = i == 0 && pieces.size() > 1 && dangling == null;
        boolean tidied = showsEmpty && form.equals(forms.get(forms.size() - 1).symbols());
        showsEmpty = showsEmpty(piece);
        if (leadsLine && startsAnew(form, forms)) {
          throw piece.error("derivation.second");
        }
        if (!tidied && !start && !(leadsLine && isRestated(form, forms))) {
          forms.add(new SententialForm(form, piece.place()));
        }
      }
      Span last = pieces.get(pieces.size() - 1);
      dangling = pieces.size() > 1 && last.isEmpty() ? line : null;
    }
    if (forms.isEmpty()) {
      throw new UnreadableException(Place.START, Message.of("derivation.no-forms"));
    }
    if (dangling != null) {
      forms.add(new SententialForm(List.of(), dangling.place()));
    }
    return forms;
  }

  /** A comment follows a form, so brackets right after an arrow are none. */
  private Span withoutComment(Span line) {
    Span text = Comments.without(line, symbols);
    return isGridRow(line) || text.endsWith("=>") || text.endsWith("->") ? line : text;
  }

  /** A form that shows ε where a symbol has vanished may be written once more without it. */
  private boolean showsEmpty(Span piece) {
    return symbols.tokens(piece, Context.RULE).stream()
        .anyMatch(token -> Symbol.EMPTY.equals(token.symbol()));
  }

  private static boolean startsAnew(List<Symbol> form, List<SententialForm> forms) {
    return forms.size() > 1
        && form.equals(forms.get(0).symbols())
        && forms.get(forms.size() - 1).symbols().stream().noneMatch(Symbol::isNonterminal);
  }

  /** A line may start again with the form before it, or with the very first. */
  private static boolean isRestated(List<Symbol> form, List<SententialForm> forms) {
    return !forms.isEmpty()
        && (form.equals(forms.get(0).symbols())
            || form.equals(forms.get(forms.size() - 1).symbols()));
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
          .filter(cell -> cell.contains("=>") || isSymbols(cell))
          .reduce((earlier, later) -> later.isNumber() && !earlier.isNumber() ? earlier : later)
          .orElseGet(() -> withoutForm(line, filled));
    }
    int colon = line.indexOf(":");
    Span text = colon > 0 && symbols.isHeading(line.before(colon)) ? line.after(colon + 1) : line;

    int comment = symbols.isTerminal("/") ? -1 : text.indexOf("//");
    text = comment < 0 ? text : text.before(comment);
    int arrow = RuleMentions.arrow(text);
    return isSymbols(arrow < 0 ? text : text.before(arrow)) ? text : text.withoutNumber();
  }

  /** A row without a form is a header, unless a cell of it looks like a mistyped form. */
  private Span withoutForm(Span line, List<Span> cells) {
    return cells.stream()
        .filter(cell -> !isWorking(cell) && cell.length() > 1 && !cell.isNumber())
        .findFirst()
        .orElse(line.before(0));
  }

  /** The line without a closing note such as "(using A -> a)", whose arrow is no step. */
  private Span withoutRuleNote(Span line) {
    List<Span> words = line.before(line.lastIndexOf("->")).words();
    for (Span word : words.subList(Math.max(0, words.size() - MAX_LABEL), words.size())) {
      Span note = line.after(line.offsetOf(word));
      boolean opens =
          Stream.of("()", "[]", "{}")
              .anyMatch(pair -> note.inside(pair.charAt(0), pair.charAt(1)).isPresent());
      boolean isNote =
          opens
              && note.indexOf("->") == note.lastIndexOf("->")
              && (RuleMentions.isFiller(word.after(1))
                  || !isSymbols(note.sub(0, 1))
                  || notation.rules().isWritten(note.sub(1, note.length() - 1).trim()));
      if (isNote) {
        return line.before(line.offsetOf(word));
      }
    }
    return line;
  }

  /** The text between the arrows, without what is written on them, as in {@code =2=>}. */
  private List<Span> pieces(Span line, String arrow) {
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
    return mentions
        .written(piece)
        .filter(
            rule ->
                rule.before().length() == 1
                    && "([{".contains(rule.before())
                    && !rule.after().isEmpty())
        .map(rule -> rule.after().after(1))
        .orElse(piece);
  }

  private boolean isLabel(Span word) {
    Span label = word.startsWith("_") ? word.after(1) : word;
    boolean order = ORDERS.contains(label.toString().toLowerCase(Locale.ROOT));
    return (order || isRuleNumber(label)) && !isSymbols(word);
  }

  /** The piece without the start of a long or labelled arrow: ==, -- or =(2). */
  private Span withoutShaft(Span piece, char stroke) {
    if (piece.isEmpty() || isSymbols(piece)) {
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
        start >= 0 && (label.isEmpty() || isRuleNumber(label) || ORDERS.contains(label.toString()));
    return shaft ? piece.before(piece.offsetOf(tail) + start) : piece;
  }

  /** The symbols of a form, without a rule noted after it or a restatement: {@code a ε = a}. */
  private List<Symbol> form(Span piece) {
    if (isSymbols(piece)) {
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
    Optional<RuleMentions.Mention> mention = mentions.written(piece);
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
    return symbols.string(isSymbols(form) ? form : form.withoutTrailing(".,;"), Context.RULE);
  }

  /** A word of a note such as "(by rule 2)". */
  private boolean isNote(Span word, boolean opensRule) {
    Span inner =
        ("([{".indexOf(word.charAt(0)) >= 0 ? word.after(1) : word).withoutTrailing(")]:,");
    boolean note = RuleMentions.isFiller(inner) || isRuleNumber(inner);
    return (inner.isEmpty() && opensRule) || (note && !isSymbols(word));
  }

  private boolean isRuleNumber(Span text) {
    return notation.rules().byNumber(text).isPresent();
  }

  private boolean isSymbols(Span text) {
    return symbols.findString(text, Context.RULE).isPresent();
  }

  /** A title, or a rule on its own. */
  private boolean isWorking(Span text) {
    boolean rule = RuleMentions.arrow(text) >= 0 && notation.rules().isWritten(text);
    return text.isEmpty()
        || rule
        || symbols.isHeading(text)
        || Sentence.of(text, symbols)
            .filter(sentence -> text.last() == ':' || sentence.symbols().isEmpty())
            .filter(sentence -> !sentence.citesRule())
            .isPresent();
  }
}
