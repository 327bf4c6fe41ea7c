package parsemark.internal.exercises.result;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Language;
import parsemark.internal.checker.explain.Message;

/**
 * The stored form of a message and its arguments.
 *
 * <pre>
 * message   ["lr.lacks-item", argument, …]
 * formula   {"ITEM": "[A -> a . B]"}, perhaps with "keepsQuotes": true
 * series    {"series": [argument, …]}, perhaps with "cut": true
 * number    3
 * text      "LL(1)"
 * </pre>
 *
 * <p>A text in the place of a message is a sentence that release 0.1.0 stored.
 */
final class TypedJson {
  private static final String SERIES = "series";
  private static final String CUT = "cut";
  private static final String KEEPS_QUOTES = "keepsQuotes";

  private TypedJson() {}

  static Module module() {
    return new SimpleModule()
        .addSerializer(Argument.class, new Writer())
        .addDeserializer(Argument.class, new Reader<>(TypedJson::argument))
        .addDeserializer(Message.class, new Reader<>(TypedJson::message));
  }

  private static void write(Argument argument, JsonGenerator out) throws IOException {
    if (argument instanceof Message message) {
      out.writeStartArray();
      out.writeString(message.key());
      writeAll(message.arguments(), out);
      out.writeEndArray();
    } else if (argument instanceof Formula formula) {
      out.writeStartObject();
      out.writeStringField(formula.kind().name(), formula.plain());
      endWith(KEEPS_QUOTES, formula.keepsQuotes(), out);
    } else if (argument instanceof Argument.Series series) {
      out.writeStartObject();
      out.writeArrayFieldStart(SERIES);
      writeAll(series.items(), out);
      out.writeEndArray();
      endWith(CUT, series.cut(), out);
    } else if (argument instanceof Argument.Numeral number) {
      out.writeNumber(number.digits());
    } else {
      out.writeString(((Argument.Text) argument).text());
    }
  }

  private static void writeAll(List<Argument> arguments, JsonGenerator out) throws IOException {
    for (Argument argument : arguments) {
      write(argument, out);
    }
  }

  private static void endWith(String flag, boolean set, JsonGenerator out) throws IOException {
    if (set) {
      out.writeBooleanField(flag, true);
    }
    out.writeEndObject();
  }

  /** A key that no bundle has must not keep the rest of a mark from being shown. */
  private static Message message(JsonNode stored) {
    if (stored.isTextual()) {
      return Message.verbatim(stored.asText());
    }
    String key = stored.path(0).asText();
    List<Argument> arguments = stored.valueStream().skip(1).map(TypedJson::argument).toList();
    return Language.ENGLISH.has(key)
        ? new Message(key, arguments)
        : Message.of("sheet.unknown-message", key, arguments);
  }

  private static Argument argument(JsonNode stored) {
    if (stored.isArray()) {
      return message(stored);
    } else if (stored.has(SERIES)) {
      List<Argument> items = stored.path(SERIES).valueStream().map(TypedJson::argument).toList();
      return new Argument.Series(items, stored.has(CUT));
    } else if (stored.isObject()) {
      String kind = stored.fieldNames().next();
      return new Formula(
          Formula.Kind.valueOf(kind), stored.path(kind).asText(), stored.has(KEEPS_QUOTES));
    }
    return stored.isNumber()
        ? new Argument.Numeral(stored.asDouble())
        : new Argument.Text(stored.asText());
  }

  private static final class Writer extends JsonSerializer<Argument> {
    @Override
    public void serialize(Argument argument, JsonGenerator out, SerializerProvider context)
        throws IOException {
      write(argument, out);
    }
  }

  private static final class Reader<T> extends JsonDeserializer<T> {
    private final Function<JsonNode, T> fromTree;

    Reader(Function<JsonNode, T> fromTree) {
      this.fromTree = fromTree;
    }

    @Override
    public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
      return fromTree.apply(context.readTree(in));
    }
  }
}
