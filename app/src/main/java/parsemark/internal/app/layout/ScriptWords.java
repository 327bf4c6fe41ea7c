package parsemark.internal.app.layout;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import parsemark.internal.app.web.Json;
import parsemark.internal.app.web.Templates;
import parsemark.internal.checker.explain.Language;
import parsemark.internal.checker.explain.Message;

/**
 * The bundle {@code scripts}, worded for {@code words.js}, which only fills in up to three
 * arguments. A text with a plural is worded by its template and passed in a data attribute.
 */
public final class ScriptWords {
  private static final String BUNDLE = "scripts";
  private static final Map<Language, String> WORDED = new ConcurrentHashMap<>();

  private ScriptWords() {}

  /** A JSON object of the texts by name, in the page's language. */
  public static String json() {
    return WORDED.computeIfAbsent(Templates.language(), ScriptWords::word);
  }

  private static String word(Language language) {
    Map<String, String> texts = new TreeMap<>();
    for (String name : Language.namesIn(BUNDLE)) {
      texts.put(name, language.text(Message.of(BUNDLE + "." + name, "{0}", "{1}", "{2}")));
    }
    return Json.text(texts);
  }
}
