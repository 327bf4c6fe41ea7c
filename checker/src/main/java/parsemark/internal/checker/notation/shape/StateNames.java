package parsemark.internal.checker.notation.shape;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import parsemark.internal.checker.notation.text.Span;

/**
 * The states of one answer, numbered as they are declared, under any spelling of their names:
 * {@code I7}, {@code State 7}, {@code state7}, {@code I_{7}}, {@code I₇} and {@code 7} are one
 * state. Only states that are declared with different letters, as {@code A1} and {@code B1}, are
 * told apart by them.
 */
public final class StateNames {
  private static final char NO_LETTER = ' ';

  private final List<String> names = new ArrayList<>();
  private final Map<Spelling, Integer> bySpelling = new HashMap<>();
  private final Map<String, Integer> byNumber = new HashMap<>();
  private final Map<String, Integer> byKey = new HashMap<>();

  /** A name's parts; {@code number} keeps the commas of a merged name such as {@code 3,6}. */
  private record Spelling(char letter, String number) implements Comparable<Spelling> {
    static Spelling of(String name) {
      String text = Normalizer.normalize(name, Normalizer.Form.NFKC).strip();
      int digit = 0;
      while (digit < text.length() && !Character.isDigit(text.charAt(digit))) {
        digit++;
      }
      return digit == text.length()
          ? new Spelling(NO_LETTER, bare(text.substring(text.lastIndexOf(' ') + 1), text))
          : new Spelling(letterBefore(text, digit), bare(text.substring(digit), text));
    }

    String key() {
      return number.replace(",", "");
    }

    /** Keeps a hash map fast whatever names it is given. */
    @Override
    public int compareTo(Spelling other) {
      return letter == other.letter ? number.compareTo(other.number) : letter - other.letter;
    }
  }

  /** The given names under their positions, as those of an automaton's states. */
  public static StateNames of(List<String> names) {
    StateNames known = new StateNames();
    names.forEach(name -> known.append(name, Spelling.of(name)));
    return known;
  }

  /** What all spellings of a name share: its number, or its last word when it has none. */
  public static String key(String name) {
    return Spelling.of(name).key();
  }

  /** The index of the state that a header declares, which is new unless it is restated. */
  public int declare(String name) {
    Spelling given = Spelling.of(name);
    Integer known =
        given.letter == NO_LETTER
            ? byNumber.get(given.number)
            : bySpelling.get(new Spelling(NO_LETTER, given.number));
    known = bySpelling.getOrDefault(given, known);
    return known == null ? append(name, given) : known;
  }

  /** The declared state that a mention, such as the target of a shift, fits best. */
  public OptionalInt find(String name) {
    Spelling given = Spelling.of(name);
    Integer known = bySpelling.get(given);
    known = known == null ? byNumber.get(given.number) : known;
    known = known == null ? byKey.get(given.key()) : known;
    return known == null ? OptionalInt.empty() : OptionalInt.of(known);
  }

  /** The name as it was first declared. */
  public String name(int index) {
    return names.get(index);
  }

  public int size() {
    return names.size();
  }

  private int append(String name, Spelling spelling) {
    int index = names.size();
    names.add(name);
    bySpelling.putIfAbsent(spelling, index);
    byNumber.putIfAbsent(spelling.number, index);
    byKey.putIfAbsent(spelling.key(), index);
    return index;
  }

  /** The single letter that stands before the number, which a word such as "State" is not. */
  private static char letterBefore(String text, int digit) {
    int at = digit - 1;
    while (at >= 0 && !Character.isLetter(text.charAt(at))) {
      at--;
    }
    boolean single = at == 0 || (at > 0 && !Character.isLetter(text.charAt(at - 1)));
    return single ? Character.toUpperCase(text.charAt(at)) : NO_LETTER;
  }

  /** Letters, digits and primes, with a comma wherever punctuation parts two numbers. */
  private static String bare(String text, String otherwise) {
    StringBuilder bare = new StringBuilder();
    boolean parted = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (Character.isLetterOrDigit(c)) {
        bare.append(parted && Character.isDigit(c) ? "," : "").append(c);
        parted = false;
      } else if (c == '\'' || c == '’' || c == '′') {
        bare.append('\'');
      } else {
        parted = !bare.isEmpty();
      }
    }
    return bare.isEmpty() ? otherwise : bare.toString();
  }

  /** Whether the text is like {@code 7}, {@code I7}, {@code State 7}, {@code 7a} or {@code 3,6}. */
  public static boolean isNumbered(Span text) {
    Span name = text.withoutTrailing(":.");
    int at = name.letters().length();
    at = name.skipSpaces(name.charAt(at) == '_' ? at + 1 : at);
    at += name.after(at).letters().length() == 1 ? 1 : 0;
    int end = name.skipDigits(at);
    while (end > at && ",-_".indexOf(name.charAt(end)) >= 0 && Span.isDigit(name.charAt(end + 1))) {
      end = name.skipDigits(end + 1);
    }
    return end > at
        && (end == name.length() || (end + 1 == name.length() && Span.isNamePart(name.last())));
  }

  /** Whether the text can name a state at all: by a number, or by one word. */
  public static boolean isName(Span text) {
    return text.isName() || isNumbered(text);
  }
}
