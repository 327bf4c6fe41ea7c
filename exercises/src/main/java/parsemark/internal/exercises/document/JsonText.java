package parsemark.internal.exercises.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.exercises.document.ExerciseException.Reason;

/**
 * Reads JSON, with any comments, into nodes. A field whose value is {@code null} counts as absent.
 */
final class JsonText {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();
  private static final Pattern SPACE_OR_COMMENT = Pattern.compile("\\s+|(//|#).*|(?s)/\\*.*?\\*/");

  private final JsonParser parser;
  private int values;

  private JsonText(JsonParser parser) {
    this.parser = parser;
  }

  static Node read(String text) {
    try (JsonParser parser = JSON.createParser(text)) {
      return new JsonText(parser).document();
    } catch (JsonProcessingException error) {
      String cause = error.getOriginalMessage();
      int detail = cause.indexOf(" (start marker");
      throw malformed(detail < 0 ? cause : cause.substring(0, detail), error.getLocation());
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  static String withoutLeadingComments(String text) {
    Matcher skipped = SPACE_OR_COMMENT.matcher(text);
    int start = 0;
    while (skipped.region(start, text.length()).lookingAt()) {
      start = skipped.end();
    }
    return text.substring(start);
  }

  static Node withoutPlaces(JsonNode tree) {
    if (!tree.isObject()) {
      return new Node.Scalar("", true, null);
    }
    try (JsonParser parser = tree.traverse()) {
      return new JsonText(parser).document();
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  private Node document() throws IOException {
    parser.nextToken();
    Node root = value(0);
    if (parser.nextToken() != null) {
      throw malformed("more text follows the closing brace", parser.currentTokenLocation());
    }
    return root;
  }

  private Node value(int depth) throws IOException {
    Place place = place(parser.currentTokenLocation());
    Node.checkSize(depth, ++values, place);
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      Map<String, Node.Entry> entries = new LinkedHashMap<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        Place at = place(parser.currentTokenLocation());
        if (parser.nextToken() != JsonToken.VALUE_NULL) {
          Node.put(entries, key, new Node.Entry(value(depth + 1), at));
        }
      }
      return new Node.Mapping(entries, place);
    }
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      List<Node> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(depth + 1));
      }
      return new Node.Sequence(items, place);
    }
    return new Node.Scalar(parser.getText(), false, place);
  }

  private static ExerciseException malformed(String cause, @Nullable JsonLocation at) {
    return new ExerciseException(
        Reason.MALFORMED, "This is not valid JSON: " + cause + ".", null, place(at));
  }

  private static @Nullable Place place(@Nullable JsonLocation at) {
    return at == null || at.getLineNr() < 1 ? null : new Place(at.getLineNr(), at.getColumnNr());
  }
}
