package parsemark.internal.app.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import parsemark.internal.exercises.result.WordedJson;

/** Reads and writes JSON. Records become objects, and instants RFC 3339 text. */
public final class Json {
  private static final int MAX_DEPTH = 64;
  private static final int MAX_TOKENS = 200_000;

  private static final ObjectMapper OWN =
      JsonMapper.builder()
          .addModule(new JavaTimeModule())
          .addModule(WordedJson.module())
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .build();

  private static final ObjectMapper FOREIGN =
      JsonMapper.builder(
              JsonFactory.builder()
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(MAX_DEPTH)
                          .maxTokenCount(MAX_TOKENS)
                          .build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private Json() {}

  public static ObjectNode object() {
    return OWN.createObjectNode();
  }

  /** Writes a document piece by piece. */
  public static JsonGenerator generator(OutputStream out) throws IOException {
    return OWN.createGenerator(out).disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
  }

  public static byte[] bytes(Object value) {
    try {
      return OWN.writeValueAsBytes(value);
    } catch (JsonProcessingException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The value as text that any database can hold: NUL and lone surrogates are escaped. */
  public static String text(Object value) {
    return new String(bytes(value), StandardCharsets.UTF_8);
  }

  /** Reads what this program wrote. */
  public static <T> T read(String text, Class<T> type) {
    try {
      return OWN.readValue(text, type);
    } catch (JsonProcessingException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Reads what somebody sent, within limits; a fault is a 400 with its place. */
  public static JsonNode parse(byte[] sent) {
    try {
      return FOREIGN.readTree(sent);
    } catch (StreamConstraintsException tooMuch) {
      throw Problem.malformed("The JSON is nested too deeply, or has too many or too long parts.");
    } catch (JsonProcessingException broken) {
      Problem problem = Problem.malformed("The body is not JSON: " + broken.getOriginalMessage());
      JsonLocation at = broken.getLocation();
      throw at == null
          ? problem
          : problem.with("line", at.getLineNr()).with("column", at.getColumnNr());
    } catch (IOException notText) {
      throw Problem.malformed("The body is not UTF-8 text.");
    }
  }
}
