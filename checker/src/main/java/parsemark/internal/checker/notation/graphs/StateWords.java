package parsemark.internal.checker.notation.graphs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import parsemark.internal.checker.notation.driver.Comments;
import parsemark.internal.checker.notation.shape.StateNames;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;

/** The words of one automaton's text: which name a state, and which only join the names. */
public final class StateWords {
  private static final Set<String> STATE =
      Set.of(
          "state",
          "states",
          "stato",
          "estado",
          "état",
          "etat",
          "zustand",
          "stan",
          "stav",
          "állapot",
          "состояние",
          "стан",
          "状态",
          "狀態",
          "状態",
          "상태",
          "set",
          "itemset");
  private static final Set<String> MOVE =
      Set.of(
          "goto",
          "go",
          "go_to",
          "to",
          "on",
          "shift",
          "read",
          "move",
          "delta",
          "δ",
          "trans",
          "transition",
          "via",
          "with",
          "upon",
          "under",
          "label",
          "ir_a");
  private static final Set<String> FROM = Set.of("from", "da", "de", "desde", "von", "aus", "из");
  private static final Set<String> GLUE =
      Set.of("and", "also", "or", "then", "goes", "input", "symbol", "by");
  private static final Set<String> ACTION =
      Set.of("reduce", "accept", "acc", "accepting", "error", "none");

  private final SymbolReader symbols;

  /** Declared names that their shape does not give away, such as {@code B} or {@code 3,6}. */
  private final Set<String> unusual = new HashSet<>();

  public StateWords(SymbolReader symbols) {
    this.symbols = symbols;
  }

  void learn(Span name) {
    unusual.add(StateNames.key(name.toString()));
  }

  static boolean isStateWord(Span word) {
    return STATE.contains(lower(word));
  }

  static boolean isMoveWord(Span word) {
    return MOVE.contains(lower(word));
  }

  static boolean isFromWord(Span word) {
    return FROM.contains(lower(word));
  }

  /** Whether the word says what a parser does, which is no part of the automaton. */
  public static boolean isActionWord(Span word) {
    return ACTION.contains(lower(word));
  }

  public static boolean isJoiner(Span word) {
    return isStateWord(word) || isMoveWord(word) || isFromWord(word) || GLUE.contains(lower(word));
  }

  public static String lower(Span word) {
    return word.toString().toLowerCase(Locale.ROOT);
  }

  boolean isSymbol(Span text) {
    return symbols.find(text, Context.STACK).isPresent();
  }

  boolean isSymbol(String terminal) {
    return symbols.isTerminal(terminal);
  }

  /** Where the comment after some items starts, or the length of the text. */
  int commentStart(Span items) {
    int mark = Comments.mark(items, symbols);
    Span aside = Comments.aside(items.before(mark));
    boolean action = aside.startsWith("[") && isActionWord(firstWord(aside.after(1)));
    return action ? items.offsetOf(aside) : mark;
  }

  /** Whether the text is a comment, and does not name the states that lead to its own. */
  boolean isComment(Span text) {
    return text.startsWith("//")
        || (Comments.isMark(text.charAt(0))
            && Arrow.at(text, 0).isEmpty()
            && in(text).stream()
                .anyMatch(word -> !isName(word) && !isJoiner(word) && !isSymbols(word)));
  }

  boolean isSymbols(Span text) {
    return symbols.findString(text, Context.STACK).isPresent();
  }

  /** Whether the word can be nothing but the name of a state. */
  boolean isState(Span word) {
    return !word.isEmpty() && isName(word) && !isSymbols(word);
  }

  /** Whether the word can name a state. It may be a symbol as well. */
  boolean isName(Span word) {
    return hasDigit(word) || (!unusual.isEmpty() && unusual.contains(word.toString()));
  }

  public static boolean hasDigit(Span word) {
    for (int at = 0; at < word.length(); at++) {
      if (Span.isDigit(word.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  /** The words outside quotes. The digit of "LR(1)" is none, and a merged name is one. */
  public List<Span> in(Span text) {
    List<Span> words = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      if (!Span.isWordPart(text.charAt(at))) {
        at = text.next(at);
        continue;
      }
      int end = wordEnd(text, at);
      int merged = unusual.isEmpty() ? end : mergedEnd(text, end);
      if (merged > end && unusual.contains(StateNames.key(text.sub(at, merged).toString()))) {
        end = merged;
      }
      words.add(text.sub(at, end));
      boolean method = text.has("LR(", end - 2) && text.charAt(end + 2) == ')';
      at = method ? end + 3 : end;
    }
    return words;
  }

  public List<Span> names(Span text) {
    return in(text).stream().filter(this::isName).toList();
  }

  public static int wordEnd(Span text, int start) {
    int end = start;
    while (Span.isNamePart(text.charAt(end)) && (end == start || !changesScript(text, end))) {
      end++;
    }
    return end;
  }

  /** Whether the character is of a script that puts no blanks round a name or a symbol. */
  public static boolean isUnspaced(char c) {
    return c >= '\u2E80' && Character.isLetter(c);
  }

  private static boolean changesScript(Span text, int at) {
    return isUnspaced(text.charAt(at - 1)) != isUnspaced(text.charAt(at))
        && text.charAt(at) != '\'';
  }

  /** The end of a name that goes on with more numbers, as {@code I3,6} and {@code 4-7} do. */
  static int mergedEnd(Span text, int wordEnd) {
    int end = wordEnd;
    while (end - wordEnd < Span.MAX_NAME
        && Span.isDigit(text.charAt(end - 1))
        && ",-/".indexOf(text.charAt(end)) >= 0
        && Span.isDigit(text.charAt(end + 1))) {
      end = text.skipDigits(end + 1);
    }
    return end;
  }

  /** The word that the text ends with, which is empty if it ends otherwise. */
  public static Span lastWord(Span text) {
    int start = text.length();
    while (Span.isNamePart(text.charAt(start - 1))
        && (start == text.length() || !changesScript(text, start))) {
      start--;
    }
    return text.sub(start, text.length());
  }

  public static Span firstWord(Span text) {
    return text.sub(0, wordEnd(text, 0));
  }
}
