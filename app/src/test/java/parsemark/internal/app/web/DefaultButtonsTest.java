package parsemark.internal.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.app.workspace.Seminar;
import parsemark.internal.db.accounts.Account;

/**
 * Enter in a field presses its form's first button. So where there are several, the first must be
 * the one that looks pressed, or a harmless hidden one, and a dangerous one needs a confirmation.
 */
class DefaultButtonsTest {
  private static final String TAKES_ENTER = "input:not([type=hidden]), select";

  @Test
  void enterNeverDoesWhatTheFormDoesNotShow(@TempDir Path folder) {
    try (Seminar seminar = new Seminar(folder)) {
      seminar.publish(Seminar.SETS);
      Map<String, Object> mark = Map.of("student", "ada", "points", 1, "comment", "By hand");
      seminar.server().admin().put("/api/v1" + Seminar.SHEET + "/overrides", mark);
      People people = new People(seminar.server());
      people.account("root", Account.Standing.ADMINISTRATOR);
      Visit root = people.signIn("root");

      List<Element> forms =
          seminar.server().routes().stream()
              .filter(route -> route.method().equals("GET") && !route.path().startsWith("/api/"))
              .map(route -> route.path().replace("{course}", "parsing"))
              .map(path -> path.replace("{exercise}", "week-1"))
              .filter(path -> !path.contains("{") && !path.contains("<"))
              .map(path -> Jsoup.parse(root.get(path + "?student=ada&account=ada").text()))
              .flatMap(page -> page.select("form[method=post]:has(" + TAKES_ENTER + ")").stream())
              .toList();
      assertThat(forms).hasSizeGreaterThan(12).allMatch(DefaultButtonsTest::isSafe);
    }
  }

  private static boolean isSafe(Element form) {
    Elements buttons = form.select("button:not([type=button])");
    Element first = buttons.first();
    if (first.hasClass("danger")) {
      return buttons.size() == 1 && !form.select("input[required]").isEmpty();
    }
    return buttons.size() == 1 || first.hasClass("primary") || first.hasAttr("hidden");
  }
}
