package parsemark.internal.app.layout;

import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** An instructor's words as HTML that runs no script and loads nothing. */
public final class Markdown {
  private static final int MAX_NESTING = 20;
  private static final Parser PARSER =
      Parser.builder().maxOpenBlockParsers(MAX_NESTING).maxInlineNesting(MAX_NESTING).build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder().escapeHtml(true).sanitizeUrls(true).build();

  private Markdown() {}

  /** Raw HTML shows as text, a picture becomes a link to it, and headings rank below a task's. */
  public static String html(String text) {
    Node document = PARSER.parse(text);
    document.accept(
        new AbstractVisitor() {
          @Override
          public void visit(Heading heading) {
            heading.setLevel(Math.min(6, heading.getLevel() + 2));
            visitChildren(heading);
          }

          @Override
          public void visit(Image image) {
            visitChildren(image);
            Link link = new Link(image.getDestination(), image.getTitle());
            Words.Around words = Words.around("page.picture");
            link.appendChild(new Text(words.before()));
            while (image.getFirstChild() != null) {
              link.appendChild(image.getFirstChild());
            }
            link.appendChild(new Text(words.after()));
            image.insertBefore(link);
            image.unlink();
          }
        });
    return RENDERER.render(document);
  }
}
