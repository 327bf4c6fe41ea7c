package parsemark.internal.app.web;

import java.util.List;
import java.util.Map;

/**
 * The hidden fields that every form of a page sends back.
 *
 * @param csrf the browser's token
 * @param id tells this showing of the page from all others, so that a repeated form is recognised
 * @param from the address of the page
 * @param author the id of the account that the page was shown to; empty if anyone may send it
 */
public record FormStamp(String csrf, String id, String from, String author) {
  public static final String CSRF = "csrf";
  public static final String ID = "form.id";
  public static final String FROM = "form.from";
  public static final String AUTHOR = "form.author";
  public static final List<String> NAMES = List.of(CSRF, ID, FROM, AUTHOR);

  public static final FormStamp NONE = new FormStamp("", "", "/", "");

  /** The stamp of the page that answers a request. */
  public static FormStamp of(Call call, String csrf, String author) {
    return new FormStamp(csrf, call.pageId(), call.pageAddress(), author);
  }

  public FormStamp by(String account) {
    return new FormStamp(csrf, id, from, account);
  }

  public List<Map.Entry<String, String>> fields() {
    return List.of(
        Map.entry(CSRF, csrf), Map.entry(ID, id), Map.entry(FROM, from), Map.entry(AUTHOR, author));
  }
}
