package parsemark.internal.checker.notation.graphs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import parsemark.internal.checker.notation.text.Span;

/**
 * Reads a finite automaton from a Graphviz file. A double circle is final, and an edge without a
 * label, from a node that is no state, points at the start.
 */
final class GraphvizMachine {
  private static final Set<String> FRAME = Set.of("{", "}", ";", ",", "strict");

  private record Node(Span id, Map<String, Span> attributes) {}

  private record Edge(Node from, Node to, Map<String, Span> attributes) {}

  private final List<Span> tokens = new ArrayList<>();
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  private final Map<String, Span> nodeDefaults = new HashMap<>();
  private int at;

  private GraphvizMachine() {}

  static boolean opens(Span line) {
    return line.startsWith("digraph") || line.startsWith("strict digraph");
  }

  static void read(List<Span> lines, MachineDraft draft) {
    GraphvizMachine file = new GraphvizMachine();
    lines.forEach(file::scan);
    while (file.at < file.tokens.size()) {
      file.statement();
    }
    file.fill(draft);
  }

  private void scan(Span line) {
    for (int from = 0; from < line.length() && !line.has("//", from); ) {
      int end = from + (line.has("->", from) ? 2 : 1);
      if (line.charAt(from) == '"') {
        while (end < line.length() && line.charAt(end) != '"') {
          end++;
        }
        end++;
      }
      while (isIdPart(line.charAt(from)) && isIdPart(line.charAt(end))) {
        end++;
      }
      tokens.add(line.sub(from, end));
      from = line.skipSpaces(end);
    }
  }

  private static boolean isIdPart(char c) {
    return Span.isNamePart(c) || c == '.';
  }

  private void statement() {
    Span first = next();
    if (first.is("digraph") || first.is("subgraph")) {
      at += take("{") ? 0 : 1;
    } else if (take("=")) {
      next();
    } else if (first.is("node")) {
      nodeDefaults.putAll(attributes());
    } else if (first.is("edge") || first.is("graph")) {
      attributes();
    } else if (!FRAME.contains(first.toString())) {
      path(first);
    }
  }

  private void path(Span first) {
    List<Node> path = new ArrayList<>(List.of(node(first)));
    while (take("->")) {
      path.add(node(next()));
    }
    Map<String, Span> attributes = attributes();
    if (path.size() == 1) {
      path.get(0).attributes().putAll(attributes);
    }
    for (int i = 1; i < path.size(); i++) {
      edges.add(new Edge(path.get(i - 1), path.get(i), attributes));
    }
  }

  private Node node(Span token) {
    if (!token.startsWith("\"") && !isIdPart(token.charAt(0))) {
      throw token.error("machines.state-expected", token.shown());
    }
    Span id = unquoted(token);
    return nodes.computeIfAbsent(id.toString(), any -> new Node(id, new HashMap<>(nodeDefaults)));
  }

  /** Those attributes of a list in brackets, if one comes next, that bear on the automaton. */
  private Map<String, Span> attributes() {
    Map<String, Span> attributes = new HashMap<>();
    for (boolean open = take("["); open && !take("]"); ) {
      String name = next().toString();
      if (take("=") && List.of("label", "shape", "peripheries").contains(name)) {
        attributes.put(name, unquoted(next()));
      }
    }
    return attributes;
  }

  private void fill(MachineDraft draft) {
    Set<Span> states = new HashSet<>();
    for (Edge edge : edges) {
      states.add(edge.to().id());
      if (!label(edge.attributes(), edge.from().id().before(0)).isEmpty()) {
        states.add(edge.from().id());
      }
    }
    for (Edge edge : edges) {
      Span from = edge.from().id();
      Span label = label(edge.attributes(), from.before(0));
      if (!label.isEmpty()) {
        draft.move(state(edge.from()), label, state(edge.to()));
      } else if (states.contains(from)) {
        throw from.error("machines.unlabelled-edge", from.shown(), edge.to().id().shown());
      } else {
        draft.start(state(edge.to()));
      }
    }
    for (Node node : nodes.values()) {
      boolean doubled =
          String.valueOf(node.attributes().get("shape")).startsWith("double")
              || String.valueOf(node.attributes().get("peripheries")).equals("2");
      if (doubled && states.contains(node.id())) {
        draft.finalStates.add(draft.naming(state(node)));
      }
    }
  }

  private static Span state(Node node) {
    return label(node.attributes(), node.id());
  }

  private static Span label(Map<String, Span> attributes, Span otherwise) {
    Span label = attributes.getOrDefault("label", otherwise);
    return label.isEmpty() ? otherwise : label;
  }

  private static Span unquoted(Span token) {
    return token.inside('"', '"').orElse(token);
  }

  private boolean take(String token) {
    boolean found = at < tokens.size() && tokens.get(at).is(token);
    at += found ? 1 : 0;
    return found;
  }

  private Span next() {
    if (at >= tokens.size()) {
      throw tokens.get(tokens.size() - 1).error("machines.graph-unfinished");
    }
    return tokens.get(at++);
  }
}
