package parsemark.internal.app.accounts;

import io.javalin.http.UploadedFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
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

  /** Holds the names of the files that came with the form. The files cannot travel on. */
  private static final String FILES = CARRIER + "-files";

  /** The names of password fields. That of an answer has a dot, whatever its task is called. */
  private static final Pattern PASSWORD = Pattern.compile("[a-z-]*password");

  /**
   * The names of buttons and hidden fields, up to any dot. A request does not tell them from the
   * others, so {@code UnsentFormTest} holds this list to the templates.
   */
  static final Set<String> NOT_TYPED =
      Set.of(
          "account",
          "action",
          "change",
          "confirmed",
          "course",
          "do",
          "draft",
          "entry",
          "id",
          "key",
          "layout",
          "line",
          "link",
          "of",
          "packed",
          "page",
          "revision",
          "role",
          "seen",
          "sheet",
          "unreadable",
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
    call.http().uploadedFiles().stream()
        .map(UploadedFile::filename)
        .filter(name -> !name.isEmpty())
        .forEach(name -> fields.add(Map.entry(FILES, name)));
    return new UnsentForm(action, call.form(prefix + FormStamp.AUTHOR), fields);
  }

  private static boolean isCarried(String field) {
    return !FormStamp.NAMES.contains(field) && !PASSWORD.matcher(field).matches();
  }

  /** The names of the files that were chosen, and must be chosen again. */
  public List<String> lostFiles() {
    return fields.stream()
        .filter(field -> field.getKey().equals(FILES))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** What the person typed, for copying by hand, each under its field's name in words. */
  public List<Map.Entry<String, String>> typed() {
    return fields.stream()
        .filter(field -> !field.getValue().isBlank())
        .filter(field -> !field.getKey().startsWith(CARRIER))
        .filter(field -> !NOT_TYPED.contains(field.getKey().split("\\.", 2)[0]))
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
