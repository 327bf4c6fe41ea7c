package parsemark.internal.checker.explain;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Words messages for the readers of one language. What it lacks is said in English. */
public final class Language {
  public static final Language ENGLISH =
      new Language(Locale.ENGLISH, new Bundles("")::entry, Function.identity());

  /**
   * English in accented letters and longer words. Whatever still reads as English in it does not
   * come from a bundle.
   */
  public static final Language PSEUDO =
      new Language(Locale.forLanguageTag("en-XA"), ENGLISH.entries, Language::accented);

  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final String ACCENTED = "áƀçðéƒĝĥíĵķĺɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĹṀÑÓÞǪŔŠŢÚṼŴẊÝŽ";

  private final Locale locale;
  private final Function<String, @Nullable String> entries;
  private final Function<String, String> spelling;
  private final Map<String, Template> templates = new ConcurrentHashMap<>();

  private Language(
      Locale locale,
      Function<String, @Nullable String> entries,
      Function<String, String> spelling) {
    this.locale = locale;
    this.entries = entries;
    this.spelling = spelling;
  }

  /** The language of bundles like {@code lr_de.properties}. Keep it: it holds what it has read. */
  public static Language of(Locale locale) {
    return of(locale, new Bundles("_" + locale.getLanguage())::entry);
  }

  /** A language whose entries are looked up by their keys, with null for one that it lacks. */
  public static Language of(Locale locale, Function<String, @Nullable String> entries) {
    return new Language(locale, entries, Function.identity());
  }

  /** The names of the entries in one of the English bundles. */
  public static Set<String> namesIn(String bundle) {
    return new Bundles("").names(bundle);
  }

  public Locale locale() {
    return locale;
  }

  /** Whether this language has an entry of its own for the key. */
  public boolean has(String key) {
    return entries.apply(key) != null;
  }

  /** As plain text, with formulas in plain notation. */
  public String text(Argument message) {
    return Wording.text(this, message);
  }

  public List<String> texts(List<? extends Argument> messages) {
    return messages.stream().map(this::text).toList();
  }

  /** As one text with typeset formulas, where they cannot be set apart from the words. */
  public String typeset(Argument message) {
    return pieces(message).stream().map(Piece::text).collect(Collectors.joining());
  }

  /** For a page: words, and typeset formulas between them. */
  public List<Piece> pieces(Argument message) {
    return Wording.pieces(this, message);
  }

  Template template(String key) {
    Template known = templates.get(key);
    return known != null ? known : templates.computeIfAbsent(key, this::parse);
  }

  private Template parse(String key) {
    String entry = entries.apply(key);
    if (entry != null) {
      return TemplateParser.parse(key, entry, locale, spelling);
    }
    if (this == ENGLISH) {
      throw new IllegalArgumentException("No bundle has the message " + key);
    }
    return ENGLISH.template(key);
  }

  private static String accented(String words) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < words.length(); i++) {
      char c = words.charAt(i);
      int letter = LETTERS.indexOf(c);
      String spelled = String.valueOf(letter < 0 ? c : ACCENTED.charAt(letter));
      text.append("aeiou".indexOf(c) < 0 ? spelled : spelled + spelled);
    }
    return text.toString();
  }
}
