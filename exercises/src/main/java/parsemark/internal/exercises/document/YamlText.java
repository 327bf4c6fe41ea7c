package parsemark.internal.exercises.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.exercises.document.ExerciseException.Reason;

/** Reads YAML into nodes from the parser's events, so that nothing is ever converted or built. */
final class YamlText {
  private static final Set<String> NOTHING = Set.of("", "~", "null", "Null", "NULL");
  private static final Pattern ANCHOR_AND_TAG = Pattern.compile("^([&!]\\S*(\\s+#.*)?\\s*){1,2}");
  private static final int MAX_CHARACTERS = 5_000_000;

  /** A long text counts as several values, so that aliases cannot multiply it. */
  private static final int CHARACTERS_PER_VALUE = MAX_CHARACTERS / Node.MAX_VALUES;

  private static final String QUOTE_IT =
      " Put quotes around a value that holds punctuation, and write a grammar as an indented block"
          + " under 'grammar: |'.";

  private record Anchored(Node node, long values) {}

  private final Parser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long values;

  /** The parser counts places in code points. */
  private final int[] source;

  private YamlText(String text, Parser parser) {
    source = text.codePoints().toArray();
    this.parser = parser;
  }

  /** No-break spaces, which come with text copied from a web page, count as spaces. */
  static Node read(String copied) {
    String text = copied.replace('\u00A0', ' ');
    LoaderOptions limits = new LoaderOptions();
    limits.setCodePointLimit(MAX_CHARACTERS);
    try {
      return new YamlText(text, new ParserImpl(new StreamReader(text), limits)).document();
    } catch (MarkedYAMLException error) {
      throw malformed(error.getProblem() + "." + QUOTE_IT, place(error.getProblemMark()));
    } catch (ReaderException error) {
      throw malformed(
          "it holds the control character U+%04X.".formatted(error.getCodePoint()),
          placeOf(text, text.indexOf(error.getCodePoint())));
    } catch (YAMLException | IllegalArgumentException error) {
      throw malformed(error.getMessage() + ".", null);
    }
  }

  private Node document() {
    parser.getEvent();
    if (parser.getEvent().is(Event.ID.StreamEnd)) {
      throw ExerciseException.bad("The file is empty.", Place.START);
    }
    Node root = value(0);
    parser.getEvent();
    Event next = parser.getEvent();
    if (!next.is(Event.ID.StreamEnd)) {
      throw ExerciseException.bad(
          "A second document starts here. A file holds one exercise.", place(next.getStartMark()));
    }
    return root;
  }

  private Node value(int depth) {
    NodeEvent event = (NodeEvent) parser.getEvent();
    Place place = place(event.getStartMark());
    if (event instanceof AliasEvent) {
      Anchored target = anchors.get(event.getAnchor());
      if (target == null) {
        throw malformed("a value that starts with * names an anchor." + QUOTE_IT, place);
      }
      values += target.values();
      Node.checkSize(depth, values, place);
      return target.node();
    }
    long before = values++;
    Node.checkSize(depth, values, place);
    refuseTag(event, place);
    Node node =
        event instanceof ScalarEvent scalar
            ? scalar(scalar, place)
            : event.is(Event.ID.SequenceStart) ? sequence(depth, place) : mapping(depth, place);
    if (event.getAnchor() != null) {
      anchors.put(event.getAnchor(), new Anchored(node, values - before));
    }
    return node;
  }

  /** YAML would silently drop the {@code !} of {@code input: ! a}. */
  private static void refuseTag(NodeEvent event, @Nullable Place place) {
    String tag =
        event instanceof ScalarEvent scalar
            ? scalar.getTag()
            : ((CollectionStartEvent) event).getTag();
    if (tag != null && !tag.equals("tag:yaml.org,2002:str")) {
      throw malformed("a value that starts with ! is read as a tag." + QUOTE_IT, place);
    }
  }

  private Node scalar(ScalarEvent event, @Nullable Place place) {
    String text = event.getValue();
    values += text.length() / CHARACTERS_PER_VALUE;
    return new Node.Scalar(text, event.isPlain() && NOTHING.contains(text), lines(event), place);
  }

  private List<String> lines(ScalarEvent event) {
    Mark start = event.getStartMark();
    Mark end = event.getEndMark();
    if (start.getLine() == end.getLine()) {
      return List.of();
    }
    String written = new String(source, start.getIndex(), end.getIndex() - start.getIndex());
    return Folding.lines(ANCHOR_AND_TAG.matcher(written).replaceFirst(""), event.getScalarStyle());
  }

  private Node sequence(int depth, @Nullable Place place) {
    List<Node> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(value(depth + 1));
    }
    parser.getEvent();
    return new Node.Sequence(items, place);
  }

  private Node mapping(int depth, @Nullable Place place) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      Node key = value(depth + 1);
      if (!(key instanceof Node.Scalar name)) {
        throw malformed("the name of a field must be a word." + QUOTE_IT, key.place());
      }
      Node.put(entries, name.text(), new Node.Entry(value(depth + 1), name.place()));
    }
    parser.getEvent();
    return new Node.Mapping(entries, place);
  }

  private static ExerciseException malformed(String cause, @Nullable Place place) {
    return new ExerciseException(Reason.MALFORMED, "This is not valid YAML: " + cause, null, place);
  }

  private static @Nullable Place place(@Nullable Mark mark) {
    return mark == null ? null : new Place(mark.getLine() + 1, mark.getColumn() + 1);
  }

  private static Place placeOf(String text, int index) {
    String before = text.substring(0, Math.max(0, index));
    int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
    return new Place(line, before.length() - before.lastIndexOf('\n'));
  }
}
