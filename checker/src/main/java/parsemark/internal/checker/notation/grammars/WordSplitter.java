package parsemark.internal.checker.notation.grammars;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Names;

/**
 * Splits the right sides of a typed grammar into the names of symbols. Left sides and declared
 * terminals are known; for the rest it guesses, by whether the grammar spaces its symbols.
 */
final class WordSplitter {

  private static final String ALWAYS_ALONE = "()[]{},;";

  private final Set<String> lefts;
  private final Names known;
  private final Names seen;
  private final boolean spaced;
  private final boolean bracketed;
  private final Guesses guesses;

  WordSplitter(Set<String> lefts, Set<String> terminals, List<Span> rights, Guesses guesses) {
    this.lefts = lefts;
    this.guesses = guesses;
    Set<String> names = new HashSet<>(lefts);
    names.addAll(terminals);
    known = new Names(names);
    for (Span right : rights) {
      right.words().stream()
          .filter(word -> word.length() == 1)
          .forEach(word -> names.add(word.toString()));
    }
    seen = new Names(names);
    bracketed = lefts.stream().anyMatch(left -> left.startsWith("<"));
    long apart = rights.stream().filter(right -> right.words().size() > 1).count();
    long glued = rights.stream().filter(this::hasGluedWord).count();
    boolean wordy =
        lefts.stream().anyMatch(left -> left.chars().filter(Character::isLetter).count() > 2);
    spaced = (apart > 0 || wordy) && apart >= glued;
  }

  /** Among other words, one like {@code Set} is more likely a name than S e t. */
  private boolean hasGluedWord(Span right) {
    List<Span> words = right.words();
    return words.stream()
        .filter(word -> words.size() == 1 || word.length() < 3 || smallEnd(word, 1) < word.length())
        .anyMatch(this::isGlued);
  }

  /** Whether a word is like {@code aSb}: a nonterminal run together with a few small letters. */
  private boolean isGlued(Span word) {
    if (word.next(0) > 1 || known.longest(word, 0) == word.length()) {
      return false;
    }
    boolean glued = false;
    int at = 0;
    while (at < word.length()) {
      int end = known.longest(word, at);
      if (end > at && Character.isUpperCase(word.charAt(at))) {
        glued |= isSmall(word.charAt(at - 1)) || isSmall(word.charAt(end));
      } else {
        end = Math.max(at + 1, smallEnd(word, at));
        boolean lengthy = end - at > 3 && !Term.FAMILIAR_TERMINAL.is(word.sub(at, end));
        if (lengthy || Character.isUpperCase(word.charAt(at)) || word.charAt(at) == '_') {
          return false;
        }
      }
      at = end;
    }
    return glued;
  }

  /** The names in a right side. A quoted one keeps its quotes. */
  List<Span> split(Span right) {
    List<Span> names = new ArrayList<>();
    List<Span> words = right.words();
    int at = 0;
    for (Span word : words) {
      int end = right.offsetOf(word) + word.length();
      at = Math.max(at, right.offsetOf(word));
      List<Span> whole = at == right.offsetOf(word) ? known.cover(word) : List.of();
      if (!whole.isEmpty() && !staysWhole(word, words.size())) {
        names.addAll(whole);
        at = end;
      }
      while (at < end) {
        List<Span> next = namesAt(right, at, word, words.size());
        names.addAll(next);
        Span last = next.get(next.size() - 1);
        at = right.offsetOf(last) + last.length();
      }
    }
    return names;
  }

  /** Among spaced symbols, {@code IF} is a word even if I and F are nonterminals. */
  private boolean staysWhole(Span word, int words) {
    return spaced
        && words > 1
        && Term.FAMILIAR_TERMINAL.is(word)
        && lefts.contains(word.sub(0, 1).toString());
  }

  private List<Span> namesAt(Span right, int at, Span word, int words) {
    if (right.quoteEnd(at) > 0) {
      return List.of(right.sub(at, right.quoteEnd(at)));
    }
    int end = known.longest(right, at);
    int guess = Span.isWordPart(right.charAt(at)) ? wordEnd(right, at) : signEnd(right, at, word);
    boolean inWord = Span.isWordPart(right.charAt(end - 1)) && Span.isWordPart(right.charAt(end));
    if (end >= guess && !(inWord && spaced)) {
      return List.of(right.sub(at, end));
    }
    Span run = right.sub(at, guess);
    if (!Span.isWordPart(run.charAt(0))) {
      return List.of(run);
    }
    boolean keyword = words > 1 && run.length() > 2 && smallEnd(run, 0) == word.length();
    if (!spaced && !keyword) {
      return letters(run);
    }
    List<Span> parts = Term.FAMILIAR_TERMINAL.is(run) ? List.of() : seen.cover(run);
    if (parts.isEmpty() && isGlued(run)) {
      guesses.add("word-kept", run.shown());
    }
    return parts.isEmpty() ? List.of(run) : parts;
  }

  /** A word has its primes, and its hyphens unless they stand between symbols. */
  private int wordEnd(Span text, int start) {
    int end = start;
    int part = start;
    while (true) {
      char c = text.charAt(end);
      boolean quote = c == '\'' && text.quoteEnd(end) == end + 3 && text.charAt(end + 1) != '\'';
      if (Span.isWordPart(c) || (c == '\'' && (!quote || isPrimed(text, end)))) {
        end++;
      } else if (c == '-' && spaced && isHyphen(text, part, end)) {
        part = ++end;
      } else {
        return end;
      }
    }
  }

  /** In {@code aE'b'} the first quote is a prime if some left side ends with it. */
  private boolean isPrimed(Span text, int quote) {
    for (int start = quote - 1; start >= Math.max(0, quote - Span.MAX_NAME); start--) {
      if (known.longest(text, start) > quote) {
        return true;
      }
    }
    return false;
  }

  private boolean isHyphen(Span text, int start, int hyphen) {
    Span before = text.sub(start, hyphen);
    int end = hyphen + 1;
    while (Span.isWordPart(text.charAt(end))) {
      end++;
    }
    Span after = text.sub(hyphen + 1, end);
    boolean symbols = known.has(before) || known.has(after) || before.is(after.toString());
    return before.length() > 1 && after.length() > 1 && !symbols;
  }

  private int signEnd(Span text, int at, Span word) {
    if (bracketed && Arrow.nameEnd(text, at) > at) {
      return Arrow.nameEnd(text, at);
    }
    if (spaced
        && text.offsetOf(word) == at
        && word.chars().allMatch(WordSplitter::isOperatorPart)) {
      return at + word.length();
    }
    for (String operator : Term.OPERATOR.spellings()) {
      if (text.has(operator, at)) {
        return at + operator.length();
      }
    }
    boolean command = text.charAt(at) == '\\' && Character.isLetter(text.charAt(at + 1));
    return command
        ? wordEnd(text, at + 1)
        : at + Character.charCount(Character.codePointAt(text, at));
  }

  private static boolean isOperatorPart(int c) {
    return !Span.isNamePart((char) c) && c != '"' && ALWAYS_ALONE.indexOf(c) < 0;
  }

  /** Known names, familiar tokens and single letters. */
  private List<Span> letters(Span run) {
    if (run.length() > 2 && Term.FAMILIAR_TERMINAL.is(run) && known.cover(run).isEmpty()) {
      return List.of(run);
    }
    List<Span> names = new ArrayList<>();
    int at = 0;
    while (at < run.length()) {
      int end = Math.max(known.longest(run, at), familiarEnd(run, at));
      if (end == at || run.charAt(end) == '\'') {
        end = Math.max(end, at + Character.charCount(Character.codePointAt(run, at)));
        while (run.charAt(end) == '\'') {
          end++;
        }
      }
      names.add(run.sub(at, end));
      at = end;
    }
    return names;
  }

  /** A familiar token counts only as a whole run of small letters: {@code aid} is three symbols. */
  private static int familiarEnd(Span run, int at) {
    int end = isSmall(run.charAt(at - 1)) ? at : smallEnd(run, at);
    return Term.FAMILIAR_TERMINAL.is(run.sub(at, end)) ? end : at;
  }

  private static int smallEnd(Span text, int start) {
    int end = start;
    while (isSmall(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isSmall(char c) {
    return Character.isLowerCase(c) || Span.isDigit(c);
  }

  boolean isSpaced() {
    return spaced;
  }
}
