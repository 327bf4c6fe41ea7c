package parsemark.internal.checker.notation.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Cursor;
import parsemark.internal.checker.notation.text.Span;

/** Reads the lines of a Mermaid flowchart or state diagram into a drawing. */
final class Mermaid {
  private static final Pattern HEADER =
      Pattern.compile("(?:graph|flowchart)(?: [A-Z]{2})?;?|stateDiagram(?:-v2)?");
  private static final Pattern DECORATION =
      Pattern.compile("(?:%%|(?:direction|classDef|style|linkStyle|subgraph) ).*+|end");
  private static final Pattern CLASS = Pattern.compile("class ([\\w, ]+) (\\w++);?");
  private static final Pattern DESCRIPTION =
      Pattern.compile("state \"([^\"]*+)\" as (\\w++)|(\\w++) *+:(.++)");
  private static final String OUTSIDE = "[*]";

  /** A node as one statement writes it, with the label of the edge that leads to it. */
  private record Mention(Span edge, Span id, Span label, boolean doubled) {}

  private final Drawing drawing;
  private boolean inDiagram;

  Mermaid(Drawing drawing) {
    this.drawing = drawing;
  }

  /** Reads the line if it is Mermaid's. Without a header, only an edge with a quoted node is. */
  boolean take(Span line, Spellings own) {
    if (HEADER.matcher(line).matches() && !own.isString(line.firstWord())) {
      inDiagram = true;
      return true;
    }
    if (inDiagram
        && (DECORATION.matcher(line).matches() || takeClass(line) || takeDescription(line))) {
      return true;
    }
    List<Mention> path =
        inDiagram || (line.contains("[\"") && line.contains("-->"))
            ? path(new Cursor(line))
            : List.of();
    for (int i = 0; i < path.size(); i++) {
      add(path.get(i), i == 0 ? null : path.get(i - 1).id());
    }
    return !path.isEmpty();
  }

  private void add(Mention mention, @Nullable Span from) {
    Drawing.Node node = drawing.node(mention.id(), Map.of());
    if (mention.doubled()) {
      node.makeDoubleCircle();
    }
    if (!mention.label().isEmpty()) {
      label(node, mention.label());
    }
    if (from != null && mention.id().is(OUTSIDE)) {
      drawing.node(from, Map.of()).makeDoubleCircle();
    } else if (from != null) {
      drawing.arcs().add(new Drawing.Arc(drawing.node(from, Map.of()), mention.edge(), node));
    }
  }

  private void label(Drawing.Node node, Span text) {
    node.attributes().put("label", List.of(text));
    drawing.declare(node);
  }

  /** A class with a name such as "final" marks its nodes so. */
  private boolean takeClass(Span line) {
    Matcher statement = CLASS.matcher(line);
    if (statement.matches() && Term.FINAL_STATE.is(statement.group(2))) {
      line.sub(statement.start(1), statement.end(1))
          .names()
          .forEach(id -> drawing.node(id, Map.of()).makeDoubleCircle());
    }
    return statement.matches();
  }

  /** A line such as "start: A" describes no node, since no edge has named one so. */
  private boolean takeDescription(Span line) {
    Matcher found = DESCRIPTION.matcher(line);
    if (!found.matches()) {
      return false;
    }
    boolean alias = found.start(1) >= 0;
    Span id = line.sub(found.start(alias ? 2 : 3), found.end(alias ? 2 : 3));
    if (alias || drawing.hasNode(id)) {
      label(
          drawing.node(id, Map.of()),
          line.sub(found.start(alias ? 1 : 4), found.end(alias ? 1 : 4)).trim());
    }
    return alias || drawing.hasNode(id);
  }

  /** The nodes of a line such as {@code A((p)) -- a --> B -->|b| C}; none if it is another line. */
  private static List<Mention> path(Cursor in) {
    List<Mention> path = new ArrayList<>();
    Span edge = in.take(0);
    while (edge != null) {
      Span id = in.peek(OUTSIDE) ? in.take(OUTSIDE.length()) : in.word();
      if (id.isEmpty()) {
        return List.of();
      }
      int depth = 0;
      while (in.matchOneOf("[({")) {
        depth++;
      }
      Span label = depth == 0 ? in.take(0) : nodeText(in, depth);
      boolean doubled = (in.match(":::") && Term.FINAL_STATE.is(in.word())) || depth == 3;
      edge =
          !path.isEmpty() && edge.isEmpty() && in.match(":") ? in.take(in.rest().length()) : edge;
      path.add(new Mention(edge, id, label, doubled));
      edge = link(in);
    }
    boolean bare = path.size() == 1 && path.get(0).label().isEmpty() && !path.get(0).doubled();
    return in.skip(";").atEnd() && !bare ? path : List.of();
  }

  /** The text of a node, after so many opening brackets, without those that close them. */
  private static Span nodeText(Cursor in, int depth) {
    String rest = in.rest().toString();
    int end = in.peek("\"") ? rest.indexOf('"', 1) + 1 : in.rest().indexOfAny(")", "]", "}");
    Span text = in.take(end).trim().unwrapped("\"\"");
    for (int closed = 0; closed < depth; closed++) {
      in.matchOneOf(")]}");
    }
    return text;
  }

  /** The label of the link that comes next, which is blank if it has none; null without a link. */
  private static @Nullable Span link(Cursor in) {
    if (in.match("-->") || in.match("--->") || in.match("==>") || in.match("-.->")) {
      return in.match("|") ? until("|", in) : in.take(0);
    }
    return in.peek("--") && in.rest().indexOf("-->", 3) > 0 && in.match("--")
        ? until("-->", in)
        : null;
  }

  /** A label is never blank, so a closer that starts it is a terminal. */
  private static Span until(String closer, Cursor in) {
    Span label = in.take(in.rest().indexOf(closer, in.rest().next(0))).trim();
    in.match(closer);
    return label.unwrapped("\"\"");
  }
}
