package parsemark.internal.app.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Option;
import parsemark.internal.checker.task.registry.Kinds;

/** The API's description: {@code openapi.yaml}, with a schema added for each kind of task. */
final class OpenApi {
  private OpenApi() {}

  static JsonNode document() throws IOException {
    try (InputStream file = OpenApi.class.getResourceAsStream("/openapi.yaml")) {
      JsonNode document = new YAMLMapper().readTree(file);
      ObjectNode task = document.withObject("/components/schemas/Task");
      ArrayNode names = task.withObject("/properties/kind").putArray("examples");
      ArrayNode byKind = task.putArray("allOf");
      for (Kind kind : Kinds.ALL) {
        names.add(kind.name());
        describe(kind, byKind.addObject());
      }
      return document;
    }
  }

  private static void describe(Kind kind, ObjectNode schema) {
    schema.withObject("/if/properties/kind").put("const", kind.name());
    ObjectNode task = schema.putObject("then").put("title", kind.title().text());
    for (Option<?> option : kind.options()) {
      describe(option, task.withObjectProperty("properties").putObject(option.name()));
      if (option.is(Option.Trait.REQUIRED)) {
        task.withArrayProperty("required").add(option.name());
      }
    }
  }

  /**
   * Choices are examples, since other spellings such as {@code LALR(1)} are read too, and an
   * exercise is returned as it was written. For a list, one value will do.
   */
  private static void describe(Option<?> option, ObjectNode schema) {
    schema.put("title", option.label());
    boolean flag = option.type() == Option.Type.FLAG;
    ObjectNode value = schema;
    if (option.type().isList()) {
      schema.putArray("type").add("array").add("string");
      value = schema.putObject("items");
    }
    if (flag) {
      value.putArray("type").add("boolean").add("string");
      option.preset().map(Boolean::valueOf).ifPresent(preset -> schema.put("default", preset));
      return;
    }
    value.put("type", "string");
    option.preset().ifPresent(preset -> schema.put("default", preset));
    if (option.choices().isEmpty()) {
      schema.put("description", option.hint());
    } else {
      option.choices().forEach(value.putArray("examples")::add);
    }
  }
}
