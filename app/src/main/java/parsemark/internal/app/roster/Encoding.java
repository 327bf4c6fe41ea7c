package parsemark.internal.app.roster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The encodings in which spreadsheets save CSV. A file does not name its code page, so the guess is
 * the one in which most of its words are spelled in one alphabet. Detectors that go by the letter
 * groups of prose have too little to go on in a list of names, and know no Mac Roman.
 */
public enum Encoding {
  UTF_8("Unicode (UTF-8)", "UTF-8"),
  WESTERN("Western (Windows-1252)", "windows-1252", Alphabets.WESTERN),
  MAC_ROMAN("Western (Mac Roman)", "x-MacRoman", Alphabets.WESTERN),
  TURKISH("Turkish (Windows-1254)", "windows-1254", "çğıöşüâîûäßé\u0307"),
  CENTRAL_EUROPEAN(
      "Central European (Windows-1250)",
      "windows-1250",
      "áäčďéěíĺľňóôöŕřšťúůüýž",
      "ąćęłńóśźżäöü",
      "áéíóöőúüű",
      "čćđšž",
      "ăâîşţ"),
  BALTIC("Baltic (Windows-1257)", "windows-1257", "ąčęėįšųūž", "āčēģīķļņšūž", "äõöüšž"),
  DOS("Western (DOS 850)", "IBM850", Alphabets.WESTERN),
  CYRILLIC("Cyrillic (Windows-1251)", "windows-1251", "а-яёєіїґўјљњћђџ"),
  GREEK("Greek (Windows-1253)", "windows-1253", "ά-ώΐ"),
  HEBREW("Hebrew (Windows-1255)", "windows-1255", "\u05D0-\u05EA"),
  ARABIC("Arabic (Windows-1256)", "windows-1256", "\\p{IsArabic}"),
  KOREAN("Korean (EUC-KR)", "EUC-KR", "\\p{IsHangul}"),
  JAPANESE("Japanese (Shift JIS)", "windows-31j", "\\p{IsHan}ぁ-ー"),
  CHINESE("Chinese (GBK)", "GBK", "\\p{IsHan}"),
  TRADITIONAL_CHINESE("Chinese (Big5)", "Big5", "\\p{IsHan}");

  private static final int SAMPLE_LINES = 300;
  private static final int SAMPLE_CHARACTERS = 30_000;
  private static final int EXAMPLE_WORDS = 3;
  private static final int EXAMPLE_LENGTH = 20;
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\p{ASCII}&&[^A-Za-z]]+");
  private static final Pattern CAPITAL_INSIDE =
      Pattern.compile("\\p{Ll}[\\p{Lu}&&\\P{ASCII}]|[\\p{Ll}&&\\P{ASCII}]\\p{Lu}");

  private static final class Alphabets {
    static final String WESTERN = "àáâãäåæçèéêëìíîïñòóôõöøœùúûüß’";
  }

  private final String label;
  private final String charset;

  /** The insides of character classes, separated by spaces. */
  private final String alphabets;

  Encoding(String label, String charset, String... alphabets) {
    this.label = label;
    this.charset = charset;
    this.alphabets = String.join(" ", alphabets);
  }

  public String label() {
    return label;
  }

  Charset charset() {
    return Charset.forName(charset);
  }

  /** Those that this Java runtime has. */
  public static List<Encoding> available() {
    return Stream.of(values()).filter(one -> Charset.isSupported(one.charset)).toList();
  }

  /** The code page of a file that is not Unicode. Of equally good ones it is the first above. */
  static Encoding guess(byte[] sample) {
    return available().stream()
        .filter(one -> one != UTF_8)
        .max(Comparator.comparingLong(one -> one.fit(sample)))
        .orElse(WESTERN);
  }

  /** The first lines that differ between encodings. */
  static byte[] sample(byte[] file) {
    String lines =
        new String(file, ISO_8859_1)
            .lines()
            .filter(line -> !isAscii(line))
            .limit(SAMPLE_LINES)
            .collect(Collectors.joining("\n"));
    return lines.substring(0, Math.min(lines.length(), SAMPLE_CHARACTERS)).getBytes(ISO_8859_1);
  }

  /** A few of the sample's words, by which a person can tell whether this encoding is right. */
  String example(byte[] sample) {
    return words(sample)
        .map(word -> word.substring(0, Math.min(word.length(), EXAMPLE_LENGTH)))
        .distinct()
        .limit(EXAMPLE_WORDS)
        .collect(Collectors.joining(", "));
  }

  /** How many of the sample's bytes are letters of the alphabet that suits it best. */
  private long fit(byte[] sample) {
    String letters =
        words(sample)
            .filter(this::isSpelledLikeAName)
            .collect(Collectors.joining())
            .toLowerCase(Locale.ROOT);
    long bytesPerLetter = (long) charset().newEncoder().maxBytesPerChar();
    return Stream.of(alphabets.split(" ", -1))
        .mapToLong(one -> bytesPerLetter * letters.replaceAll("[^" + one + "]", "").length())
        .max()
        .orElse(0);
  }

  private boolean isSpelledLikeAName(String word) {
    boolean latin = compareTo(CYRILLIC) < 0;
    return word.chars().anyMatch(c -> c < 0x80) == latin && !CAPITAL_INSIDE.matcher(word).find();
  }

  private Stream<String> words(byte[] sample) {
    return BETWEEN_WORDS
        .splitAsStream(new String(sample, charset()))
        .filter(word -> !isAscii(word));
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 0x80);
  }
}
