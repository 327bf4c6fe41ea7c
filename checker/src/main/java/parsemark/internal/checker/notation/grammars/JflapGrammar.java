package parsemark.internal.checker.notation.grammars;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.shape.WrittenRule;
import parsemark.internal.checker.notation.text.Folding;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Names;

/**
 * Reads a JFLAP grammar file, in which capitals are nonterminals and other characters terminals.
 */
final class JflapGrammar {
  private final Names terminals;
  private final List<WrittenRule> rules = new ArrayList<>();
  private @Nullable Span left;

  JflapGrammar(Terminals terminals) {
    this.terminals = new Names(terminals.names());
  }

  static boolean isFile(String text) {
    String start = text.stripLeading();
    return start.startsWith("<?xml")
        || start.startsWith("<!")
        || (start.startsWith("<structure>") && text.contains("</structure>"));
  }

  Draft read(String text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    if (text.contains("<!DOCTYPE")) {
      throw new UnreadableException(Place.START, Message.of("notation.jflap-doctype"));
    }
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text.stripLeading()));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          element(xml);
        }
      }
    } catch (XMLStreamException malformed) {
      throw new UnreadableException(
          place(malformed.getLocation()), Message.of("notation.jflap-xml"));
    }
    return new Draft(rules, List.of(), Optional.empty());
  }

  private static Place place(@Nullable Location location) {
    return location == null ? Place.START : new Place(Math.max(1, location.getLineNumber()), 1);
  }

  private void element(XMLStreamReader xml) throws XMLStreamException {
    String name = xml.getLocalName();
    if (!List.of("type", "left", "right").contains(name)) {
      return;
    }
    int line = place(xml.getLocation()).line();
    Span text = Folding.fold(new Span(xml.getElementText(), line)).trim();
    if (name.equals("type") && !text.is("grammar")) {
      throw text.error("notation.jflap-type", text.shown());
    }
    if (name.equals("left")) {
      if (text.length() != 1 || !Character.isUpperCase(text.charAt(0))) {
        throw text.error("notation.left-side", text.shown());
      }
      left = text;
    } else if (name.equals("right")) {
      if (left == null) {
        throw text.error("notation.left-side", "");
      }
      rules.add(
          new WrittenRule(new Rule(Symbol.nonterminal(left.toString()), symbols(text)), left));
      GrammarReader.requireFewRules(rules.size(), left);
      left = null;
    }
  }

  private List<Symbol> symbols(Span right) {
    List<Symbol> symbols = new ArrayList<>();
    int at = right.is("λ") || right.is("ε") ? right.length() : 0;
    while (at < right.length()) {
      int known = terminals.longest(right, at);
      int end = Math.max(known, at + Character.charCount(Character.codePointAt(right, at)));
      String name = right.sub(at, end).toString();
      boolean variable = known == at && Character.isUpperCase(right.charAt(at));
      symbols.add(variable ? Symbol.nonterminal(name) : Symbol.terminal(name));
      at = right.skipSpaces(end);
    }
    return symbols;
  }
}
