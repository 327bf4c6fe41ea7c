package parsemark.internal.app.accounts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.app.layout.Words;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.FormStamp;
import parsemark.internal.app.web.LocalAddresses;
import parsemark.internal.checker.explain.Language;

/**
 * A form that the server could not take. Its fields travel on as hidden ones until it can be sent
 * again, so nothing typed is lost.
 *
 * @param action the address on this site that it was posted to
 * @param author the id of the account that filled it in, which alone may send it
 */
public record UnsentForm(String action, String author, List<Map.Entry<String, String>> fields) {
  /** The field that carries the action through the sign-in form, and the prefix of the others. */
  public static final String CARRIER = "unsent";

  private static final String ANSWER = "answer.";
  private static final String LABELS = "accounts.field.";

  /** The names of buttons and hidden fields. */
  private static final Set<String> NOT_TYPED =
      Set.of(
          "action",
          "change",
          "do",
          "draft",
          "id",
          "key",
          "link",
          "revision",
          "sheet",
          "when",
          "which");

  /** The form that this request posted. Passwords are left out. */
  static UnsentForm postedIn(Call call) {
    return of(call, LocalAddresses.of(call), "");
  }

  /** The form that came along with the sign-in form, if one did. */
  static Optional<UnsentForm> carriedIn(Call call) {
    return Optional.of(call.form(CARRIER))
        .filter(LocalAddresses::isLocal)
        .map(action -> of(call, action, CARRIER + "."));
  }

  private static UnsentForm of(Call call, String action, String prefix) {
    List<Map.Entry<String, String>> fields = new ArrayList<>();
    call.http()
        .formParamMap()
        .forEach(
            (name, values) -> {
              if (name.startsWith(prefix) && isCarried(name.substring(prefix.length()))) {
                values.forEach(v -> fields.add(Map.entry(name.substring(prefix.length()), v)));
              }
            });
    return new UnsentForm(action, call.form(prefix + FormStamp.AUTHOR), fields);
  }

  private static boolean isCarried(String field) {
    return !FormStamp.NAMES.contains(field) && !field.toLowerCase(Locale.ROOT).contains("password");
  }

  /** What the person typed, for copying by hand, each under its field's name in words. */
  public List<Map.Entry<String, String>> typed() {
    return fields.stream()
        .filter(field -> !field.getValue().isBlank())
        .filter(field -> !NOT_TYPED.contains(field.getKey()) && !field.getKey().startsWith(CARRIER))
        .map(field -> Map.entry(inWords(field.getKey()), field.getValue()))
        .toList();
  }

  /** The fields of the staff's forms have no messages: "policy.due" becomes "Policy: due". */
  private static String inWords(String name) {
    if (name.startsWith(ANSWER)) {
      return Words.say("accounts.unsent.answer", name.substring(ANSWER.length()));
    } else if (Language.ENGLISH.has(LABELS + name)) {
      return Words.say(LABELS + name);
    }
    String words = name.replaceFirst("\\.", ": ").replace('.', ' ');
    return words.isEmpty()
        ? words
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }
}
