package parsemark.internal.exercises.differential;

import static parsemark.internal.exercises.differential.Differential.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import parsemark.internal.exercises.testing.Product;

/** Puts probes to the classes of this tree. Probes that follow each other share their exercise. */
final class ThisTree {
  static final String CRASH = "crash";

  private static final int FRAMES_SHOWN = 4;

  private Product product = new Product("");

  JsonNode ask(Probe probe) {
    try {
      return switch (probe.call()) {
        case GRADE -> on(probe).grade(probe.answers());
        case SOLVE -> on(probe).solve();
        case ANALYZE -> on(probe).analyze();
        case VARIANT -> asPrinted(on(probe).variant(probe.answers().get(Probe.NAME)));
      };
    } catch (RuntimeException | StackOverflowError | AssertionError failure) {
      return JSON.createObjectNode().put(CRASH, describe(failure));
    }
  }

  /** Each answer as it was read, by task id. */
  JsonNode readings(Probe probe) {
    ObjectNode readings = JSON.createObjectNode();
    for (String id : probe.answers().keySet()) {
      try {
        readings.put(id, on(probe).reading(id, probe.answers()));
      } catch (RuntimeException failure) {
        readings.put(id, failure.getClass().getSimpleName());
      }
    }
    return readings;
  }

  private Product on(Probe probe) {
    String text = probe.exercise().toString();
    if (!product.text().equals(text)) {
      product = new Product(text);
    }
    return product;
  }

  /** The command line gives only the sentence of a refusal. */
  private static JsonNode asPrinted(JsonNode reply) {
    return ((ObjectNode) reply).retain("variant", "detail");
  }

  private static String describe(Throwable failure) {
    return failure + " " + List.of(failure.getStackTrace()).stream().limit(FRAMES_SHOWN).toList();
  }
}
