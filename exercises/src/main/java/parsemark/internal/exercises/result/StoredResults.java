package parsemark.internal.exercises.result;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The marks of a sheet's tasks as they are stored: JSON in which no message is worded yet. */
public final class StoredResults {
  private static final ObjectMapper JSON = new ObjectMapper().registerModule(TypedJson.module());

  private StoredResults() {}

  /** Text that any database can hold: NUL and lone surrogates are escaped. */
  public static String write(List<TaskResult> tasks) {
    try {
      return new String(JSON.writeValueAsBytes(tasks), StandardCharsets.UTF_8);
    } catch (JsonProcessingException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Reads what this or any earlier release wrote. */
  public static List<TaskResult> read(String stored) {
    try {
      return List.of(JSON.readValue(stored, TaskResult[].class));
    } catch (JsonProcessingException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
