package parsemark.internal.app.roster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Base64;
import java.util.Optional;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;
import parsemark.internal.app.web.Problem;
import parsemark.internal.checker.notation.TextFiles;
import parsemark.internal.checker.notation.text.UnreadableException;

/**
 * A roster's bytes. They travel with the preview's form, so that they can be read in another way.
 */
public final class RosterFile {
  private static final int MAX_BYTES = 3 << 20;

  private final byte[] bytes;
  private final Optional<Charset> unicode;
  private final byte[] sample;

  private RosterFile(byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw Problem.tooLarge(
          "A roster has at most 3 MB. Leave out the columns that are not needed.");
    }
    this.bytes = bytes;
    unicode = TextFiles.unicode(bytes);
    sample = unicode.orElse(UTF_8).equals(UTF_8) ? Encoding.sample(bytes) : new byte[0];
  }

  public static RosterFile of(InputStream content) throws IOException {
    return new RosterFile(content.readNBytes(MAX_BYTES + 1));
  }

  public static RosterFile of(String pasted) {
    return new RosterFile(pasted.getBytes(UTF_8));
  }

  /** The value for a form's field, which is smaller than the file and safe from the browser. */
  public String pack() {
    try (InputStream packed = new DeflaterInputStream(new ByteArrayInputStream(bytes))) {
      return Base64.getUrlEncoder().encodeToString(packed.readAllBytes());
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  public static RosterFile unpack(String packed) {
    try (InputStream content =
        new InflaterInputStream(new ByteArrayInputStream(Base64.getUrlDecoder().decode(packed)))) {
      return of(content);
    } catch (IOException | IllegalArgumentException damaged) {
      throw Problem.malformed("The roster did not arrive whole. Choose its file again.");
    }
  }

  /** False for plain ASCII, and for UTF-16 and UTF-32, which cannot be mistaken. */
  public boolean dependsOnEncoding() {
    return sample.length > 0;
  }

  Encoding likelyEncoding() {
    return unicode.isPresent() ? Encoding.UTF_8 : Encoding.guess(sample);
  }

  public String example(Encoding encoding) {
    return encoding.example(sample);
  }

  String text(Encoding encoding) {
    try {
      return TextFiles.decode(
          bytes, dependsOnEncoding() ? encoding.charset() : unicode.orElse(UTF_8));
    } catch (UnreadableException notText) {
      throw Problem.malformed(notText.getMessage() + " In a spreadsheet, save the roster as CSV.");
    }
  }
}
