package parsemark.internal.exercises.result;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Language;

/**
 * Writes each message as its sentence, for all JSON that leaves the program. Its key and arguments
 * stay inside. The language is the writer's attribute {@code Language.class}, or else English.
 */
public final class WordedJson extends JsonSerializer<Argument> {
  @JsonIgnoreProperties("rowName")
  private interface OnlyStored {}

  private WordedJson() {}

  public static Module module() {
    return new SimpleModule()
        .addSerializer(Argument.class, new WordedJson())
        .setMixInAnnotation(FindingView.class, OnlyStored.class);
  }

  @Override
  public void serialize(Argument message, JsonGenerator out, SerializerProvider context)
      throws IOException {
    Language language =
        context.getAttribute(Language.class) instanceof Language chosen ? chosen : Language.ENGLISH;
    out.writeString(language.text(message));
  }
}
