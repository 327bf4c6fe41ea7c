package parsemark.internal.app.workspace;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.web.Call;

/** Takes the texts that a sheet's script sends, and answers with what was changed elsewhere. */
record DraftExchange(PersonalSheets personalSheets, Drafts drafts) {
  /**
   * One task of the answer.
   *
   * @param sent the hash of the text that came
   * @param hash that of the text that the page is to show
   * @param text that text; null if it is the one that came
   * @param others the HTML that asks about the other versions; empty if there are none
   */
  record Task(String sent, String hash, @Nullable String text, String others) {}

  void answer(Call call) {
    Drafts.Edit edit = Drafts.Edit.postedIn(call, personalSheets.of(call));
    DraftView draft = drafts.save(edit);
    if (edit.stamp().isEmpty()) {
      call.http().status(204);
      return;
    }
    Set<String> ids = new LinkedHashSet<>(draft.versions().keySet());
    ids.addAll(edit.typed().texts().keySet());
    Map<String, Task> tasks = new LinkedHashMap<>();
    ids.forEach(id -> tasks.put(id, task(edit, draft, id)));
    call.json(tasks);
  }

  private static Task task(Drafts.Edit edit, DraftView draft, String id) {
    String sent = Answers.hash(edit.typed().to(id));
    String text = draft.shown().to(id);
    String hash = Answers.hash(text);
    List<String> others = draft.othersOf(id);
    return new Task(
        sent,
        hash,
        hash.equals(sent) ? null : text,
        others.isEmpty()
            ? ""
            : edit.call()
                .html(
                    "workspace/otherVersions.jte",
                    Map.of("personal", edit.personal(), "task", id, "texts", others)));
  }
}
