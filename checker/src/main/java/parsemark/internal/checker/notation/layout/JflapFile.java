package parsemark.internal.checker.notation.layout;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.notation.text.Folding;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;

/**
 * An element of a file that JFLAP saved.
 *
 * @param name its tag or, for one of JFLAP 8's nested structures, its type
 */
public record JflapFile(
    String name, Map<String, String> attributes, Span text, List<JflapFile> children) {
  private static final int MAX_DEPTH = 32;

  public static boolean is(String text) {
    String start = text.stripLeading();
    return start.startsWith("<?xml")
        || start.startsWith("<!")
        || (start.startsWith("<structure") && text.contains("</structure>"));
  }

  /** The root element. */
  public static JflapFile read(String text) {
    if (text.contains("<!DOCTYPE")) {
      throw new UnreadableException(Place.START, Message.of("notation.jflap-doctype"));
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      return element(factory.createXMLStreamReader(new StringReader(text.stripLeading())), 0)
          .children()
          .get(0);
    } catch (XMLStreamException malformed) {
      throw new UnreadableException(
          new Place(line(malformed.getLocation()), 1), Message.of("notation.jflap-xml"));
    }
  }

  private static int line(@Nullable Location location) {
    return location == null ? 1 : Math.max(1, location.getLineNumber());
  }

  /** Reads to the end of the element that has just started or, at depth 0, of the document. */
  private static JflapFile element(XMLStreamReader xml, int depth) throws XMLStreamException {
    if (depth > MAX_DEPTH) {
      throw new XMLStreamException("nested too deeply", xml.getLocation());
    }
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; depth > 0 && i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    String tag = depth > 0 ? xml.getLocalName() : "";
    int line = line(xml.getLocation());
    StringBuilder text = new StringBuilder();
    List<JflapFile> children = new ArrayList<>();
    while (xml.hasNext() && xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        children.add(element(xml, depth + 1));
      } else if (xml.isCharacters()) {
        text.append(xml.getText());
      }
    }
    String name = tag.equals("structure") ? attributes.getOrDefault("type", tag) : tag;
    return new JflapFile(
        name, attributes, Folding.fold(new Span(text.toString(), line)).trim(), children);
  }

  /** This element and those inside it that have one of the names, in the order of the file. */
  public Stream<JflapFile> all(String... names) {
    Stream<JflapFile> inner = children.stream().flatMap(child -> child.all(names));
    return List.of(names).contains(name) ? Stream.concat(Stream.of(this), inner) : inner;
  }

  /** The text of the first such element, which is blank if there is none. */
  public Span text(String... names) {
    return all(names).findFirst().map(JflapFile::text).orElse(text.none());
  }

  /** What the file holds, such as "grammar" or "fa". JFLAP 8 may wrap that in an editor's state. */
  public Span type() {
    return all("type")
        .findFirst()
        .map(JflapFile::text)
        .orElseGet(
            () -> {
              JflapFile inner =
                  all("grammar", "fsa", "pda", "turing", "regex").findFirst().orElse(this);
              return new Span(inner.name, inner.text.line());
            });
  }
}
