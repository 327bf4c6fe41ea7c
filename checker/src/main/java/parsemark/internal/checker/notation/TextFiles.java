package parsemark.internal.checker.notation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.UnreadableException;

/** Decodes a text file as editors and spreadsheets save it: Unicode, or else Windows-1252. */
public final class TextFiles {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final char UNDEFINED = '\uFFFD';
  private static final String PUNCTUATION = "\u00A0‘’“”–—•·…«»´";
  private static final int MAX_ACCENTED = 3;
  private static final String BOM = "\uFEFF";

  /** UTF-32 comes first, since its little-endian mark starts like that of UTF-16. */
  private static final List<Charset> MARKED =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);

  private static final List<String> DOCUMENTS = List.of("%PDF-", "{\\rtf", "PK\3\4");

  private TextFiles() {}

  /**
   * The text, without a byte-order mark and with {@code \n} ending its lines.
   *
   * @throws UnreadableException if the file is not text, or is in none of these encodings
   */
  public static String decode(byte[] bytes) {
    Optional<Charset> unicode = unicode(bytes);
    String text = decode(bytes, unicode.orElse(WINDOWS));
    if (unicode.isEmpty()) {
      requireWestern(text);
    } else if (!isValid(bytes, unicode.get())) {
      throw error(text, Math.max(0, text.indexOf(UNDEFINED)), "notation.damaged");
    }
    return text;
  }

  /**
   * The text in a given encoding, with U+FFFD for what is not valid in it.
   *
   * @throws UnreadableException if the file is not text
   */
  public static String decode(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    if (DOCUMENTS.stream().anyMatch(head(bytes)::startsWith)
        || text.chars().anyMatch(TextFiles::isBinary)) {
      throw new UnreadableException(Place.START, Message.of("notation.not-text"));
    }
    return text.substring(text.startsWith(BOM) ? 1 : 0).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The form of Unicode that the file is in, even if damaged; none if it is in a code page. */
  public static Optional<Charset> unicode(byte[] bytes) {
    return marked(head(bytes))
        .or(() -> wide(bytes))
        .or(() -> Optional.of(UTF_8).filter(utf8 -> isValid(bytes, utf8) || isMostlyUtf8(bytes)));
  }

  private static String head(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, 8), ISO_8859_1);
  }

  private static boolean isMostlyUtf8(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    long bad = text.chars().filter(c -> c == UNDEFINED).count();
    return text.chars().filter(c -> c >= 0x80).count() >= 2 * bad;
  }

  private static Optional<Charset> marked(String head) {
    return MARKED.stream()
        .filter(charset -> head.startsWith(new String(BOM.getBytes(charset), ISO_8859_1)))
        .findFirst();
  }

  /** UTF-16 without a mark shows by the zero beside each ASCII character. */
  private static Optional<Charset> wide(byte[] bytes) {
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    boolean wide = bytes.length % 2 == 0 && 8L * Math.abs(zeros[0] - zeros[1]) > bytes.length;
    return wide ? Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE) : Optional.empty();
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
    return !charset
        .newDecoder()
        .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), true)
        .isError();
  }

  private static boolean isBinary(int c) {
    return c < '\t' || (c > '\r' && c < 0x1A);
  }

  /** Any bytes decode as Windows-1252, so text that looks like another code page is refused. */
  private static void requireWestern(String text) {
    int run = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      run = c < 0x80 || PUNCTUATION.indexOf(c) >= 0 ? 0 : run + 1;
      boolean signs =
          run > 1 && !(Character.isLetter(c) && Character.isLetter(text.charAt(at - 1)));
      if (c == UNDEFINED || run > MAX_ACCENTED || signs) {
        throw error(text, at, "notation.other-encoding");
      }
    }
  }

  private static UnreadableException error(String text, int index, String key) {
    int line = 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
    Place place = new Place(line, index - text.lastIndexOf('\n', index - 1));
    return new UnreadableException(place, Message.of(key));
  }
}
