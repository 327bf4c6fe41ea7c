package parsemark.internal.app.layout;

import static org.assertj.core.api.Assertions.assertThat;

import gg.jte.Content;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import parsemark.internal.app.web.Templates;
import parsemark.internal.checker.explain.Language;

class PageTextTest {
  @Test
  void markdownRunsAndLoadsNothing() {
    Document page =
        Jsoup.parse(
            Markdown.html(
                "# Sets\n<b>x</b> ![a tree](https://example.org/t.png) [y](javascript:y)"));
    assertThat(page.select("h1, b, img, [href^=javascript]")).isEmpty();
    assertThat(page.text()).contains("<b>x</b>");
    assertThat(page.select("a[href$=t.png]").text()).isEqualTo("Picture: a tree");
  }

  @Test
  void deepNestingInMarkdownIsBounded() {
    assertThat(Markdown.html(">".repeat(40_000) + " deep")).contains("deep");
    assertThat(Markdown.html("*".repeat(20_000) + "deep" + "*".repeat(20_000))).contains("deep");
    assertThat(Markdown.html("![".repeat(5_000) + "deep" + "](x)".repeat(5_000))).contains("deep");
  }

  @Test
  void numbersPluralsAndTimesFollowThePagesLanguage() {
    Map<String, String> entries =
        Map.of(
            "workspace.marked.points",
                "{0, number} von {1, plural, one {# Punkt} other {# Punkten}}",
            "page.percent", "{0, number} %",
            "page.time", "d. MMMM uuuu, HH:mm");
    Instant due = Instant.parse("2031-03-01T12:00:00Z");
    Content time = page -> page.writeContent(Display.time(due, ZoneId.of("Europe/Berlin")));
    String html =
        Templates.html(
            "workspace/score.jte",
            Map.of("points", 2.5, "most", 5.0, "facts", time),
            Language.of(Locale.GERMAN, entries::get));
    assertThat(Jsoup.parse(html).text()).isEqualTo("50 % 2,5 von 5 Punkten 1. März 2031, 13:00");
    assertThat(Display.outOf(2.5, 5)).as("outside a page").isEqualTo("2.5 of 5");
  }

  @Test
  void onlyAFullMarkLooksFull() {
    assertThat(Display.outOf(2.999, 3)).isEqualTo("2.99 of 3");
    assertThat(Display.outOf(0.1 + 0.2, 0.3)).isEqualTo("0.3 of 0.3");
    assertThat(Display.percent(0.9996)).isEqualTo("99%");
    assertThat(Display.percent(1)).isEqualTo("100%");
  }
}
