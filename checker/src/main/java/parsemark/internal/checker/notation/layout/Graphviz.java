package parsemark.internal.checker.notation.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import parsemark.internal.checker.notation.text.Cursor;
import parsemark.internal.checker.notation.text.Span;

/** Reads Graphviz into a drawing: a whole file, or single statements among other lines. */
final class Graphviz {
  private static final Pattern GRAPH = Pattern.compile("(strict )?digraph.*+");
  private static final Pattern SETTING = Pattern.compile("(rankdir|size|label) ?=[^>]*+");

  /** A node or an edge up to the bracket of its attributes, and the name of the first. */
  private static final Pattern STATEMENT =
      Pattern.compile("(?:[\\w\"']++|[^\\[]{1,250}->[^\\[]{1,250}+) *+\\[ *+(?:(\\w++) *+=|\").*+");

  /** Text that starts a statement of a file. Any other is left to the answer's other shapes. */
  private static final Pattern IN_FILE =
      Pattern.compile(
          "(?:[{}\"/]|(?:strict )?(?:di|sub)graph\\b).*+|(?U)[\\w'.]++(?:(?:(?: *+--?>|,)? *+[\\w'.]++)*+ *+(?:(?:[;}]|//).*+)?| *+(?:(?:--?> *+[\\w'.]++ *+)*+(?:\\[|--?> *+\")|=).*+)");

  private final Drawing drawing;
  private final Map<String, List<Span>> nodeDefaults = new HashMap<>();

  Graphviz(Drawing drawing) {
    this.drawing = drawing;
  }

  /** Reads what starts at the first of the lines, and says how many of them that takes. */
  int take(List<Span> lines, Spellings own) {
    Span line = lines.get(0);
    boolean file = GRAPH.matcher(line).matches();
    if (file || startsStatement(line, own)) {
      return 1 + read(new Cursor(lines), file);
    }
    return SETTING.matcher(line).matches() && !own.isString(line.firstWord()) ? 1 : 0;
  }

  private static boolean startsStatement(Span line, Spellings own) {
    Matcher statement = STATEMENT.matcher(line);
    return line.contains("[")
        && statement.matches()
        && (statement.start(1) < 0
            ? !line.contains("-->")
            : !own.isString(line.sub(statement.start(1), statement.end(1))));
  }

  /** Reads a file to its last brace, or else one statement, and says over how many more lines. */
  private int read(Cursor in, boolean file) {
    int depth = 0;
    do {
      if (file && !IN_FILE.matcher(in.rest()).matches()) {
        drawing.lines().add(in.take(in.rest().length()));
      } else if (in.peek("//")) {
        in.take(in.rest().length());
      } else if (in.peek("{") || in.peek("}")) {
        depth += in.take(1).is("{") ? 1 : -1;
      } else {
        statement(in);
      }
      in.skip(";,");
    } while (file && !in.atEnd() && (depth > 0 || in.peek("{")));
    if (in.isWithinLine()) {
      drawing.lines().add(in.take(in.rest().length()));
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
    List<Drawing.Node> path = new ArrayList<>(List.of(node(first)));
    while (in.match("-->") || in.match("->")) {
      path.add(node(id(in)));
    }
    Map<String, List<Span>> attributes = attributes(in);
    if (path.size() == 1 && !attributes.isEmpty()) {
      path.get(0).attributes().putAll(attributes);
      drawing.declare(path.get(0));
    }
    for (int i = 1; i < path.size(); i++) {
      Span label = attributes.getOrDefault("label", List.of(first.none())).get(0);
      drawing.arcs().add(new Drawing.Arc(path.get(i - 1), label, path.get(i)));
    }
  }

  private Drawing.Node node(Span id) {
    return drawing.node(id, nodeDefaults);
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
