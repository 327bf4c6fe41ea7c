package parsemark.internal.app.web;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.Map;
import java.util.Objects;
import parsemark.internal.checker.explain.Language;

/** Renders the templates of {@code src/main/jte}, each in the language of its reader. */
public final class Templates {
  private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(ContentType.Html);

  /** Set only while a template is rendered, so that none has to pass the language on. */
  private static final ThreadLocal<Language> RENDERING = new ThreadLocal<>();

  private Templates() {}

  public static String html(String template, Map<String, ?> parameters, Language language) {
    StringOutput html = new StringOutput();
    RENDERING.set(language);
    try {
      ENGINE.render(template, Map.<String, Object>copyOf(parameters), html);
    } finally {
      RENDERING.remove();
    }
    return html.toString();
  }

  /** The language of the template that this thread is rendering, and otherwise English. */
  public static Language language() {
    return Objects.requireNonNullElse(RENDERING.get(), Language.ENGLISH);
  }
}
