package parsemark.internal.checker.notation.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import parsemark.internal.checker.notation.text.Span;

/** The nodes and edges that Graphviz or Mermaid draws among the lines of an answer. */
public final class Drawing {
  /**
   * A node, with Graphviz's names for its attributes.
   *
   * @param attributes each in the parts that were typed on one line or between one pair of quotes
   */
  public record Node(Span id, Map<String, List<Span>> attributes) {
    public List<Span> label() {
      return attributes.getOrDefault("label", List.of());
    }

    public boolean isDoubleCircle() {
      return has("shape", "double") || has("peripheries", "2");
    }

    private boolean has(String name, String start) {
      return attributes.getOrDefault(name, List.of()).stream()
          .anyMatch(value -> value.startsWith(start));
    }

    void makeDoubleCircle() {
      attributes.put("shape", List.of(new Span("doublecircle", id.line())));
    }
  }

  /** An edge, whose label may be blank. */
  public record Arc(Node from, Span label, Node to) {}

  private final Map<String, Node> nodes = new HashMap<>();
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
    Graphviz graphviz = new Graphviz(this);
    Mermaid mermaid = new Mermaid(this);
    for (int row = 0; row < typed.size(); ) {
      Span line = typed.get(row);
      int taken = graphviz.take(typed.subList(row, typed.size()), own);
      if (taken == 0 && !mermaid.take(line, own)) {
        lines.add(line);
      }
      row += Math.max(1, taken);
    }
  }

  /** The lines that are no part of the drawing, with the unfolded nodes in their places. */
  public List<Span> lines() {
    return lines;
  }

  public List<Arc> arcs() {
    return arcs;
  }

  /** The node of this name, which has the given attributes if it is new. */
  Node node(Span id, Map<String, List<Span>> defaults) {
    return nodes.computeIfAbsent(id.toString(), any -> new Node(id, new HashMap<>(defaults)));
  }

  boolean hasNode(Span id) {
    return nodes.containsKey(id.toString());
  }

  void declare(Node node) {
    lines.addAll(unfolded.apply(node));
  }
}
