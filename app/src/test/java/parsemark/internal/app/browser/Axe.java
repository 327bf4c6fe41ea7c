package parsemark.internal.app.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/**
 * Runs axe-core in a page. Its own Java binding opens a second page and loads the script twice for
 * every check, which takes several times as long as the check.
 */
final class Axe {
  private static final String SOURCE =
      source() + "\n;axe.configure({allowedOrigins: ['<unsafe_all_origins>']});";
  private static final String RUN =
      """
      async runOnly => {
        const {violations} = await axe.run({runOnly, resultTypes: ['violations']});
        return violations.flatMap(rule => rule.nodes.slice(0, 3).map(
            node => `${rule.id}: ${node.html} ${node.failureSummary}`));
      }
      """;

  private Axe() {}

  static List<?> violationsOfTags(Page page, List<String> tags) {
    return run(page, Map.of("type", "tag", "values", tags));
  }

  static List<?> violationsOfRules(Page page, List<String> rules) {
    return run(page, Map.of("type", "rule", "values", rules));
  }

  private static List<?> run(Page page, Map<String, Object> only) {
    for (Frame frame : page.frames()) {
      if (frame.evaluate("typeof window.axe").equals("undefined")) {
        frame.evaluate(SOURCE);
      }
    }
    return (List<?>) page.evaluate(RUN, only);
  }

  private static String source() {
    try (InputStream script = Axe.class.getResourceAsStream("/axe.min.js")) {
      return new String(script.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
