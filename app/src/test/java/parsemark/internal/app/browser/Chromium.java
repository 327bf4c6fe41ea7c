package parsemark.internal.app.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.ColorScheme;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Gives a test pages in the Chromium on the PATH, and fails it on a script error, a breach of the
 * content security policy or a missing asset. Register it with {@code @RegisterExtension}.
 */
public final class Chromium implements BeforeEachCallback, AfterEachCallback {
  private static final List<String> WCAG_22_AA =
      List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa");
  private static final List<String> NO_BACKGROUND_TRAFFIC =
      List.of(
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync");

  /** The headless shell is preferred: the full browser builds a window for every context. */
  private static final List<String> PROGRAMS =
      List.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");

  private final List<BrowserContext> contexts = new ArrayList<>();
  private final List<String> complaints = new ArrayList<>();
  private Browser browser;

  /** The one browser of a test run, which JUnit closes at the end. */
  private record Running(Playwright playwright, Browser browser) implements AutoCloseable {
    static Running launch(Path executable) {
      Playwright playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      BrowserType.LaunchOptions options =
          new BrowserType.LaunchOptions()
              .setExecutablePath(executable)
              .setArgs(NO_BACKGROUND_TRAFFIC);
      return new Running(playwright, playwright.chromium().launch(options));
    }

    @Override
    public void close() {
      playwright.close();
    }
  }

  @Override
  public void beforeEach(ExtensionContext test) {
    Optional<Path> executable = findOnPath();
    if (executable.isEmpty()) {
      assertThat(System.getenv("CI")).as("Under CI, Chromium must be on the PATH").isNull();
      System.err.println("Skipped " + test.getDisplayName() + ": no Chromium on the PATH.");
    }
    assumeTrue(executable.isPresent(), "No Chromium on the PATH");
    browser =
        test.getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .getOrComputeIfAbsent(
                Running.class, key -> Running.launch(executable.orElseThrow()), Running.class)
            .browser();
  }

  @Override
  public void afterEach(ExtensionContext test) {
    contexts.forEach(BrowserContext::close);
    contexts.clear();
    List<String> seen = List.copyOf(complaints);
    complaints.clear();
    assertThat(seen).as("errors in the browser's console").isEmpty();
  }

  /** A page with cookies of its own, as for one person. */
  public Page open() {
    return open(new Browser.NewContextOptions());
  }

  public Page openWithoutScripts() {
    return open(new Browser.NewContextOptions().setJavaScriptEnabled(false));
  }

  public Page open(Browser.NewContextOptions options) {
    BrowserContext context = browser.newContext(options.setViewportSize(1280, 860));
    contexts.add(context);
    context.setDefaultTimeout(30_000);
    context.onWebError(error -> complaints.add(error.error()));
    context.onConsoleMessage(
        message -> {
          boolean refusal =
              message.text().startsWith("Failed to load resource")
                  && !(message.text().contains("404") && message.location().contains("/assets/"));
          if (message.type().equals("error") && !refusal) {
            complaints.add(message.text() + " at " + message.location());
          }
        });
    return context.newPage();
  }

  /**
   * Checks the page against WCAG 2.2 AA in light and dark, and that it fits a phone. With {@code
   * -Dscreenshots}, pictures of it go to {@code target/screenshots}.
   */
  public static void assertAccessible(Page page, String name) {
    screenshot(page, name);
    assertThat(Axe.violationsOfTags(page, WCAG_22_AA)).as("accessibility of %s", name).isEmpty();
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    assertThat(Axe.violationsOfRules(page, List.of("color-contrast", "link-in-text-block")))
        .as("accessibility of %s in the dark", name)
        .isEmpty();
    page.setViewportSize(375, 740);
    screenshot(page, name + "-phone");
    assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
        .as("width of %s on a phone", name)
        .isLessThanOrEqualTo(375);
    page.setViewportSize(1280, 860);
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
  }

  public static void screenshot(Page page, String name) {
    if (System.getProperty("screenshots") != null) {
      page.evaluate("scrollTo(0, 0)");
      Path file = Path.of("target", "screenshots", name + ".png");
      page.screenshot(new Page.ScreenshotOptions().setFullPage(true).setPath(file));
    }
  }

  private static Optional<Path> findOnPath() {
    String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1);
    return PROGRAMS.stream()
        .flatMap(name -> Stream.of(folders).map(folder -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
