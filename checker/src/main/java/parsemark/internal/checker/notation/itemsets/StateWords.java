package parsemark.internal.checker.notation.itemsets;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.driver.Remarks;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.shape.ItemReader;
import parsemark.internal.checker.notation.shape.StateNames;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.SymbolReader;

/** Tells the words of one automaton's text that name a state from its symbols and its remarks. */
final class StateWords {
  private static final int MAX_MOVE_WORDS = 8;

  final SymbolReader symbols;
  final Remarks remarks;
  final ItemReader items;

  /** Declared names that their shape does not give away, such as {@code B} or {@code 3,6}. */
  private final Set<String> unusual = new HashSet<>();

  StateWords(Notation notation) {
    symbols = notation.symbols();
    remarks = notation.remarks();
    items = notation.items();
  }

  void learn(Span name) {
    unusual.add(StateNames.key(name.toString()));
  }

  /** Whether the word can be nothing but the name of a state. */
  boolean isState(Span word) {
    return isName(word) && !symbols.isString(word);
  }

  /** Whether the word can name a state. It may be a symbol as well. */
  boolean isName(Span word) {
    return word.hasDigit() || (!unusual.isEmpty() && unusual.contains(word.toString()));
  }

  /** The words outside quotes, of which a merged name is one. */
  List<Span> in(Span text) {
    List<Span> all = text.names();
    for (int i = 0; i < all.size() && !unusual.isEmpty(); i++) {
      Span merged = merged(text, all.get(i));
      if (merged.length() > all.get(i).length()
          && unusual.contains(StateNames.key(merged.toString()))) {
        all.subList(i + 1, i + merged.names().size()).clear();
        all.set(i, merged);
      }
    }
    return all;
  }

  List<Span> names(Span text) {
    return in(text).stream().filter(this::isName).toList();
  }

  /** A word of the text with the further numbers that it goes on with, as {@code I3,6} does. */
  static Span merged(Span text, Span word) {
    int start = text.offsetOf(word);
    int end = start + word.length();
    while (end - start < Span.MAX_NAME
        && Span.isDigit(text.charAt(end - 1))
        && ",-/".indexOf(text.charAt(end)) >= 0
        && Span.isDigit(text.charAt(end + 1))) {
      end = text.skipDigits(end + 1);
    }
    return text.sub(start, end);
  }

  /** Whether the text is only names and the words that link them. */
  boolean isList(Span text) {
    return strangers(text).isEmpty();
  }

  List<Span> strangers(Span text) {
    return in(text).stream().filter(word -> !isName(word) && !Term.linksStates(word)).toList();
  }

  /** Whether the text is a comment, and does not name the states that lead to its own. */
  boolean isComment(Span text) {
    return text.startsWith("//")
        || (Remarks.isCommentMark(text.charAt(0))
            && !Arrow.starts(text)
            && !strangers(text).stream().allMatch(symbols::isString));
  }

  /** Whether it says that the parser reduces or accepts, which belongs to the table. */
  boolean isAction(Span text) {
    List<Span> all = in(text);
    return all.stream().anyMatch(word -> Term.NO_MOVE.is(word) && !symbols.isSymbol(word))
        && all.stream().noneMatch(word -> Term.GOTO.is(word) || Term.SHIFT.is(word));
  }

  /** Whether it is a ruler, working with sets, or titles. Words that lead to a state are none. */
  boolean isRemark(Span text) {
    List<Span> all = in(text);
    if (all.isEmpty()) {
      return (text.length() > 3 && text.isOnly(text.sub(0, 1).toString()))
          || text.isOnly("{}[](),;:=∅\"");
    }
    boolean mayState = text.contains("->") || all.stream().anyMatch(this::isName);
    boolean sets =
        all.stream()
            .limit(mayState ? 1 : MAX_MOVE_WORDS)
            .anyMatch(word -> Term.SET_IN_WORKING.is(word) && text.behind(word).startsWith("("));
    boolean leads =
        all.size() <= MAX_MOVE_WORDS
            && isName(all.get(all.size() - 1))
            && all.stream().anyMatch(Term.MOVE::is);
    return text.startsWith("//") || sets || (!leads && isTitles(text.withoutTrailing("{[")));
  }

  /** Whether it is a title, or several between the marks of a sentence or of a table's row. */
  private boolean isTitles(Span text) {
    Stream<Span> parts = Stream.of(text);
    for (String mark : List.of("|", "\t", ":", ",")) {
      parts = parts.flatMap(part -> part.split(mark).stream());
    }
    return remarks.isTitle(text) || parts.allMatch(this::isHeading);
  }

  /** Whether the cell is words only, as those of a table's header are. */
  boolean isHeading(Span cell) {
    return cell.isEmpty() || cell.is("#") || (remarks.isTitle(cell) && names(cell).isEmpty());
  }
}
