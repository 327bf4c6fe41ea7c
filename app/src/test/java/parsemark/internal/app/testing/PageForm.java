package parsemark.internal.app.testing;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/** A form as it stands on a page that is open in a browser without scripts. */
public final class PageForm {
  private final Visit visit;
  private final String action;
  private final Map<String, String> fields = new LinkedHashMap<>();

  public PageForm(Visit visit, Document page, String selector) {
    this.visit = visit;
    FormElement form = (FormElement) page.selectFirst(selector);
    action = form.hasAttr("action") ? form.attr("action") : form.select("[name=form.from]").val();
    form.formData().forEach(field -> fields.put(field.key(), field.value()));
    for (Element box : form.select("textarea[name]")) {
      fields.put(box.attr("name"), box.wholeText());
    }
  }

  public static PageForm on(Visit visit, String path, String selector) {
    return new PageForm(visit, visit.page(path), selector);
  }

  /** Sets fields from names and values in turn. */
  public PageForm fill(String... namesAndValues) {
    for (int at = 0; at < namesAndValues.length; at += 2) {
      fields.put(namesAndValues[at], namesAndValues[at + 1]);
    }
    return this;
  }

  public Map<String, String> fields() {
    return fields;
  }

  public Client.Reply post() {
    return postTo(action);
  }

  public Client.Reply postTo(String address) {
    return visit.client().postForm(address, fields);
  }

  /** Posts the form, and returns the page that it redirects to, which must have the status. */
  public Document send(int status) {
    return Jsoup.parse(visit.get(post().expect(303).header("Location")).expect(status).text());
  }
}
