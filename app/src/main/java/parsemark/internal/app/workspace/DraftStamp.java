package parsemark.internal.app.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Json;
import parsemark.internal.app.web.Problem;

/**
 * The hidden field in which a sheet's page says how its texts stand to the draft. {@code drafts.js}
 * keeps it up to date.
 *
 * @param page tells this page from the student's other tabs and devices
 * @param edits counts the changes made on the page, which puts its requests in order
 * @param saved how many of those the server has confirmed
 * @param base by task id, the hash of the text that the page had then; absent for a blank
 * @param asked the tasks under which the page shows another version
 */
public record DraftStamp(
    String page, int edits, int saved, Map<String, String> base, Set<String> asked) {
  public static final String FIELD = "draft";

  private static final Pattern PAGE = Pattern.compile("\\w{1,64}");

  /** For a page that shows what the server holds. */
  static DraftStamp of(Call call, DraftView view) {
    return new DraftStamp(call.pageId(), 0, 0, view.shown().hashes(), view.others().keySet());
  }

  /** For a page that shows the posted texts again because they could not be saved. */
  static DraftStamp unsaved(Call call, Optional<DraftStamp> posted) {
    return new DraftStamp(
        call.pageId(), 1, 0, posted.map(DraftStamp::base).orElse(Map.of()), Set.of());
  }

  /** Empty for a program that knows nothing of versions. Its texts replace the draft's. */
  static Optional<DraftStamp> postedIn(Call call) {
    String text = call.form(FIELD);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    JsonNode json = Json.parse(text.getBytes(StandardCharsets.UTF_8));
    String page = json.path("page").asText();
    if (!PAGE.matcher(page).matches()) {
      throw Problem.malformed("The field \"draft\" does not name its page.");
    }
    Map<String, String> base = new HashMap<>();
    json.path("base")
        .properties()
        .forEach(task -> base.put(task.getKey(), task.getValue().asText()));
    Set<String> asked = new HashSet<>();
    json.path("asked").forEach(task -> asked.add(task.asText()));
    return Optional.of(
        new DraftStamp(page, json.path("edits").asInt(), json.path("saved").asInt(), base, asked));
  }

  public String json() {
    return Json.text(this);
  }
}
