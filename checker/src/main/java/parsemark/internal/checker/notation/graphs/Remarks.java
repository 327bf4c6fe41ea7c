package parsemark.internal.checker.notation.graphs;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import parsemark.internal.checker.notation.driver.Sentence;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;

/** Recognises the text round item sets that says nothing of them: titles, working and comments. */
public final class Remarks {
  private static final int MAX_MOVE_WORDS = 8;
  private static final Set<String> SETS = Set.of("first", "follow");
  private static final Set<String> LOOPS = Set.of("loop", "loops", "itself", "stay", "stays");
  private static final Set<String> TITLES =
      Set.of(
          "step",
          "round",
          "iteration",
          "pass",
          "rule",
          "exercise",
          "question",
          "problem",
          "task",
          "part");
  private static final Set<String> DRAWING =
      Set.of("digraph", "graph", "flowchart", "rankdir", "node", "edge", "size", "label");

  private final SymbolReader symbols;
  private final StateWords words;

  Remarks(SymbolReader symbols, StateWords words) {
    this.symbols = symbols;
    this.words = words;
  }

  /**
   * The text without a frame, or a numbered title such as "Step 2:", whose number names no state.
   */
  public static Span withoutTitle(Span text) {
    if (text.startsWith("==") && text.endsWith("==")) {
      int start = 0;
      while (text.charAt(start) == '=') {
        start++;
      }
      return text.after(start).withoutTrailing("=");
    }
    Span word = StateWords.firstWord(text);
    int number = text.skipSpaces(word.length());
    if (!Span.isDigit(text.charAt(number)) || !TITLES.contains(StateWords.lower(word))) {
      return text;
    }
    int end = number;
    while ("0123456789.:)- ".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return text.after(end);
  }

  /** Whether words that look like a title tie a number to a symbol, and so may state an entry. */
  public static boolean isFactInWords(Span text, SymbolReader symbols) {
    List<Span> all = withoutTitle(text).withoutTrailing(".").words();
    return symbols.isHeading(text)
        && text.last() != ':'
        && !text.startsWith("//")
        && all.stream().anyMatch(word -> word.after(word.startsWith("I") ? 1 : 0).isNumber())
        && all.stream()
            .anyMatch(word -> !word.isNumber() && symbols.find(word, Context.STACK).isPresent());
  }

  boolean isSentenceWithoutItem(Span text) {
    return Sentence.of(text, symbols)
        .filter(sentence -> !sentence.citesItem() && !sentence.citesRule())
        .isPresent();
  }

  /** Whether a whole line may be passed over. */
  boolean isIdle(Span line) {
    return isAction(line) || (isRemark(line) && !isFactInWords(line, symbols) && !isLoop(line));
  }

  /** Whether it is a transition that names no state, like "on a it stays here". */
  private boolean isLoop(Span line) {
    List<Span> all = words.in(line);
    return !line.startsWith("//")
        && all.stream().map(StateWords::lower).anyMatch(LOOPS::contains)
        && all.stream().anyMatch(words::isSymbol);
  }

  /** Words that lead to a state are a transition gone wrong, and never a remark. */
  boolean isRemark(Span text) {
    List<Span> all = words.in(text);
    if (all.isEmpty()) {
      boolean ruler =
          text.length() > 3 && text.withoutTrailing(text.sub(0, 1).toString()).isEmpty();
      return ruler || text.withoutTrailing("{}[](),;:=∅\"").isEmpty();
    }
    boolean mayState = text.contains("->") || !words.names(text).isEmpty();
    if (text.startsWith("//")
        || all.stream().limit(mayState ? 1 : MAX_MOVE_WORDS).anyMatch(word -> isSet(word, text))) {
      return true;
    }
    boolean leads =
        all.size() <= MAX_MOVE_WORDS
            && words.isName(all.get(all.size() - 1))
            && all.stream().anyMatch(StateWords::isMoveWord);
    return !leads && isProse(text.withoutTrailing("{["));
  }

  private static boolean isSet(Span word, Span text) {
    return SETS.stream().anyMatch(StateWords.lower(word)::endsWith)
        && MoveReader.behind(text, word).startsWith("(");
  }

  /** Whether it is a title, or several between the marks of a sentence or of a table's row. */
  private boolean isProse(Span text) {
    Stream<Span> parts = Stream.of(text);
    for (String mark : List.of("|", "\t", ":", ",")) {
      parts = parts.flatMap(part -> part.split(mark).stream());
    }
    return symbols.isHeading(text) || areTitles(parts.toList());
  }

  /** Whether all are words only, as the cells of a table's header are. */
  boolean areTitles(List<Span> cells) {
    return cells.stream()
        .allMatch(
            cell ->
                cell.isEmpty()
                    || cell.is("#")
                    || (symbols.isHeading(cell) && words.names(cell).isEmpty()));
  }

  /** Whether it says that the parser reduces or accepts, which belongs to the table. */
  boolean isAction(Span text) {
    List<Span> all = words.in(text);
    return all.stream().anyMatch(word -> StateWords.isActionWord(word) && !words.isSymbol(word))
        && all.stream().noneMatch(word -> word.isIgnoreCase("goto") || word.isIgnoreCase("shift"));
  }

  /** Whether it is like "reduce by", after which a rule and a full stop make no item. */
  boolean introducesRule(Span lead) {
    return Span.isWordPart(lead.last()) && isAction(lead);
  }

  /** Whether it sets up a Graphviz or Mermaid drawing. */
  boolean isDrawing(Span text) {
    Span word = StateWords.firstWord(text);
    return DRAWING.contains(word.toString()) && !words.isSymbol(word) && !text.contains("->");
  }
}
