package parsemark.internal.app.workspace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A draft as one page sees it. A task has one version, unless it was changed in two places. Then
 * each page goes on with its own and is shown the others, until the student chooses.
 *
 * @param versions by task id, the texts in the order in which they were first saved; none is blank
 * @param shown the version of each task that stands in the page's text box
 */
public record DraftView(Map<String, List<String>> versions, Answers shown) {
  /** The values of the buttons under another version go on with ".HASH.TASK". */
  public static final String TAKE = "take";

  public static final String DISCARD = "discard";

  /** As a page that has just been opened sees it. */
  static DraftView of(Answers first, Map<String, List<String>> others) {
    Map<String, List<String>> versions = new LinkedHashMap<>();
    first.texts().forEach((task, text) -> versions.put(task, new ArrayList<>(List.of(text))));
    others.forEach(
        (task, texts) -> versions.computeIfAbsent(task, none -> new ArrayList<>()).addAll(texts));
    return seenFrom(first, versions);
  }

  /** The page keeps its own text of a task while that is a version, and else gets the first. */
  private static DraftView seenFrom(Answers own, Map<String, List<String>> texts) {
    Map<String, List<String>> versions = new LinkedHashMap<>();
    Map<String, String> shown = new LinkedHashMap<>();
    texts.forEach(
        (task, all) -> {
          Map<String, String> byHash = new LinkedHashMap<>();
          all.forEach(text -> byHash.putIfAbsent(Answers.hash(text), text));
          byHash.remove(Answers.BLANK);
          if (!byHash.isEmpty()) {
            List<String> distinct = List.copyOf(byHash.values());
            versions.put(task, distinct);
            shown.put(task, byHash.getOrDefault(Answers.hash(own.to(task)), distinct.get(0)));
          }
        });
    return new DraftView(versions, new Answers(shown));
  }

  /**
   * Takes in what a page sends. A changed text replaces the version that it was typed over. If that
   * version has changed too, the text becomes a further one.
   *
   * @param base by task id, the hash of the text that was typed over
   */
  DraftView merge(Answers typed, Map<String, String> base) {
    Set<String> tasks = new LinkedHashSet<>(versions.keySet());
    tasks.addAll(typed.texts().keySet());
    Map<String, List<String>> merged = new LinkedHashMap<>();
    for (String task : tasks) {
      List<String> texts = new ArrayList<>(versionsOf(task));
      String before = base.getOrDefault(task, Answers.BLANK);
      if (!before.equals(Answers.hash(typed.to(task)))) {
        texts.replaceAll(text -> Answers.hash(text).equals(before) ? typed.to(task) : text);
        texts.add(typed.to(task));
      }
      merged.put(task, texts);
    }
    return seenFrom(typed, merged);
  }

  /** Follows a button under another version. One that has changed since is left to ask about. */
  DraftView choose(String button) {
    String[] parts = button.split("\\.", 3);
    if (parts.length < 3 || !List.of(TAKE, DISCARD).contains(parts[0])) {
      return this;
    }
    String task = parts[2];
    for (String other : othersOf(task)) {
      if (Answers.hash(other).equals(parts[1])) {
        boolean takes = parts[0].equals(TAKE);
        List<String> texts = new ArrayList<>(versionsOf(task));
        texts.remove(takes ? shown.to(task) : other);
        Map<String, List<String>> left = new LinkedHashMap<>(versions);
        left.put(task, texts);
        return seenFrom(takes ? shown.with(task, other) : shown, left);
      }
    }
    return this;
  }

  /** The draft as another page would open on it. */
  DraftView opened() {
    return seenFrom(Answers.NONE, versions);
  }

  /** The versions that are not in the text boxes, for the tasks that have any. */
  public Map<String, List<String>> others() {
    Map<String, List<String>> others = new LinkedHashMap<>();
    versions.keySet().forEach(task -> others.put(task, othersOf(task)));
    others.values().removeIf(List::isEmpty);
    return others;
  }

  public List<String> othersOf(String task) {
    return versionsOf(task).stream().filter(text -> !text.equals(shown.to(task))).toList();
  }

  private List<String> versionsOf(String task) {
    return versions.getOrDefault(task, List.of());
  }
}
