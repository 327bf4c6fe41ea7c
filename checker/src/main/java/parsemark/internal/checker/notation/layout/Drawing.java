package parsemark.internal.checker.notation.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import parsemark.internal.checker.notation.text.Cursor;
import parsemark.internal.checker.notation.text.Rewrite;
import parsemark.internal.checker.notation.text.Span;

/**
 * The nodes and edges that Graphviz or Mermaid statements draw. These may be a whole file, or stand
 * among other lines.
 */
public final class Drawing {
  private static final Pattern GRAPH = Pattern.compile("(strict )?digraph.*+");
  private static final Pattern SETTING =
      Pattern.compile("(graph|flowchart)( [A-Z]{2})?;?|(rankdir|size|label) ?=.*+");

  /** A node or an edge up to the bracket of its attributes, and the name of the first. */
  private static final Pattern STATEMENT =
      Pattern.compile("(?:[\\w\"']++|[^\\[]{1,250}->[^\\[]{1,250}+) *+\\[ *+(?:(\\w++) *+=|\").*+");

  /**
   * A node that has a statement of its own or is the end of an edge.
   *
   * @param attributes each in the parts that were typed on one line or between one pair of quotes
   */
  public record Node(Span id, Map<String, List<Span>> attributes) {
    public List<Span> label() {
      return attributes.getOrDefault("label", List.of());
    }

    public boolean isDoubleCircle() {
      return first(attributes, "shape", id).startsWith("double")
          || first(attributes, "peripheries", id.before(0)).is("2");
    }
  }

  /** An edge, whose label may be blank. */
  public record Arc(Node from, Span label, Node to) {}

  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<String, List<Span>> nodeDefaults = new HashMap<>();
  private final List<Arc> arcs = new ArrayList<>();
  private final List<Span> lines = new ArrayList<>();
  private final Function<Node, List<Span>> unfolded;

  /**
   * Takes the drawing out of some lines.
   *
   * @param unfolded the lines that are to stand in place of a node's statement
   */
  public Drawing(List<Span> typed, Spellings own, Function<Node, List<Span>> unfolded) {
    this.unfolded = unfolded;
    List<Span> all = typed.stream().flatMap(line -> withNodesApart(line).stream()).toList();
    for (int row = 0; row < all.size(); row++) {
      Span line = all.get(row);
      boolean file = GRAPH.matcher(line).matches();
      if (file || startsStatement(line, own)) {
        row += read(new Cursor(all.subList(row, all.size())), file);
      } else if (!SETTING.matcher(line).matches()
          || own.isString(line.firstWord())
          || line.contains("->")) {
        lines.add(line);
      }
    }
  }

  /** The lines that are no part of the drawing, with the unfolded nodes in their places. */
  public List<Span> lines() {
    return lines;
  }

  public List<Arc> arcs() {
    return arcs;
  }

  private static boolean startsStatement(Span line, Spellings own) {
    Matcher statement = STATEMENT.matcher(line);
    return line.contains("[")
        && statement.matches()
        && (statement.start(1) < 0
            || !own.isString(line.sub(statement.start(1), statement.end(1))));
  }

  /** The nodes that a Mermaid edge defines, as in {@code I0 -->|a| I1["…"]}, and then the edge. */
  private static List<Span> withNodesApart(Span line) {
    if (!line.contains("[\"")) {
      return List.of(line);
    }
    String text = line.toString();
    List<Span> parts = new ArrayList<>();
    Rewrite edge = new Rewrite(line);
    int at = 0;
    for (int open = text.indexOf("[\""); open >= 0; open = text.indexOf("[\"", at)) {
      int close = text.indexOf("\"]", open + 2);
      if (close < 0) {
        return List.of(line);
      }
      edge.copy(at, open);
      parts.add(line.sub(at, open).lastWord().through(line.sub(open, close + 2)));
      at = close + 2;
    }
    edge.copy(at, line.length());
    parts.add(edge.done());
    return parts.get(parts.size() - 1).contains("-->") ? parts : List.of(line);
  }

  /** Reads a file to its last brace, or else one statement, and says over how many more lines. */
  private int read(Cursor in, boolean file) {
    int depth = 0;
    do {
      if (in.peek("//")) {
        in.take(in.rest().length());
      } else if (in.peek("{") || in.peek("}")) {
        depth += in.take(1).is("{") ? 1 : -1;
      } else {
        statement(in);
      }
      in.skip(";,");
    } while (file && !in.atEnd() && (depth > 0 || in.peek("{")));
    if (in.isWithinLine()) {
      lines.add(in.take(in.rest().length()));
    }
    return in.atEnd() ? in.row() : in.row() - 1;
  }

  private void statement(Cursor in) {
    in.match("strict ");
    Span first = id(in);
    if (first.is("digraph") || first.is("subgraph")) {
      if (!in.peek("{")) {
        value(in);
      }
    } else if (in.match("=")) {
      value(in);
    } else if (first.is("node")) {
      nodeDefaults.putAll(attributes(in));
    } else if (first.is("edge") || first.is("graph")) {
      attributes(in);
    } else {
      path(first, in);
    }
  }

  private void path(Span first, Cursor in) {
    List<Node> path = new ArrayList<>(List.of(node(first)));
    while (in.match("-->") || in.match("->")) {
      path.add(node(id(in)));
    }
    Map<String, List<Span>> attributes = attributes(in);
    if (path.size() == 1) {
      path.get(0).attributes().putAll(attributes);
      lines.addAll(unfolded.apply(path.get(0)));
    }
    for (int i = 1; i < path.size(); i++) {
      arcs.add(new Arc(path.get(i - 1), first(attributes, "label", first.before(0)), path.get(i)));
    }
  }

  private Node node(Span id) {
    return nodes.computeIfAbsent(id.toString(), any -> new Node(id, new HashMap<>(nodeDefaults)));
  }

  /** The list in brackets, if one comes next. Mermaid writes only the label there. */
  private static Map<String, List<Span>> attributes(Cursor in) {
    Map<String, List<Span>> attributes = new HashMap<>();
    for (boolean open = in.match("["); open && !in.skip(",;").match("]"); ) {
      String name = in.peek("\"") ? "label" : value(in).get(0).toString();
      if (in.match("=") || in.peek("\"")) {
        attributes.put(name, value(in));
      }
    }
    return attributes;
  }

  private static Span first(Map<String, List<Span>> attributes, String name, Span otherwise) {
    return attributes.getOrDefault(name, List.of(otherwise)).get(0);
  }

  private static Span id(Cursor in) {
    if (!in.atEnd() && !in.peek("\"") && !Span.isWordPart(in.peek()) && in.peek() != '.') {
      throw in.rest().error("machines.state-expected", in.rest().sub(0, 1).shown());
    }
    return value(in).get(0);
  }

  /** A word, a sign, or strings that may run over lines and be joined by a plus. */
  private static List<Span> value(Cursor in) {
    List<Span> parts = new ArrayList<>();
    while (in.peek("\"")) {
      quoted(in, parts);
      if (!in.match("+")) {
        return parts;
      }
    }
    Span rest = requireMore(in);
    int end = 0;
    while (Span.isNamePart(rest.charAt(end)) || rest.charAt(end) == '.') {
      end++;
    }
    return List.of(in.take(Math.max(1, end)));
  }

  private static void quoted(Cursor in, List<Span> parts) {
    Span opening = in.rest();
    for (int start = 1; !in.atEnd(); start = 0) {
      Span rest = in.rest();
      int end = start;
      while (end < rest.length() && (rest.charAt(end) != '"' || rest.charAt(end - 1) == '\\')) {
        end++;
      }
      in.take(end + 1);
      if (end < rest.length()) {
        parts.add(rest.sub(start, end).trim());
        return;
      }
      parts.add(rest.after(start).withoutTrailing(";\\"));
    }
    throw opening.error("notation.unclosed-part", "\"", "\"");
  }

  private static Span requireMore(Cursor in) {
    if (in.atEnd()) {
      throw in.rest().error("machines.graph-unfinished");
    }
    return in.rest();
  }
}
