package parsemark.internal.checker.notation.graphs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import parsemark.internal.checker.notation.driver.Driver;
import parsemark.internal.checker.notation.driver.Remarks;
import parsemark.internal.checker.notation.layout.Drawing;
import parsemark.internal.checker.notation.layout.Grid;
import parsemark.internal.checker.notation.layout.GridReader;
import parsemark.internal.checker.notation.text.Span;

/** Reads an automaton of any sort from lines, tables of moves and drawings, in any mixture. */
public record GraphReader(Remarks remarks, Graph graph) {
  public void read(List<Span> typed) {
    Drawing drawing = new Drawing(typed, remarks.symbols(), graph::unfolded);
    List<Grid> tables = new ArrayList<>();
    new Driver(remarks, graph).read(outsideTables(graph.arranged(drawing.lines()), tables));
    tables.forEach(graph::takeTable);
    takeArcs(drawing.arcs());
  }

  /** Finds the tables among the lines that may be rows, and gives all other lines. */
  private List<Span> outsideTables(List<Span> lines, List<Grid> tables) {
    List<Span> others = new ArrayList<>(lines.size());
    int start = 0;
    for (int end = 0; end <= lines.size(); end++) {
      if (end == lines.size()
          || !(remarks.isComment(lines.get(end)) || graph.mayBeRow(lines.get(end)))) {
        GridReader.Found found =
            new GridReader(graph::isLabel, graph::isState).read(lines.subList(start, end));
        tables.addAll(found.grids());
        others.addAll(
            graph.hasHeaders() && !found.grids().isEmpty() ? withLoneNames(found) : found.others());
        others.addAll(lines.subList(end, Math.min(end + 1, lines.size())));
        start = end + 1;
      }
    }
    return others;
  }

  private static List<Span> withLoneNames(GridReader.Found found) {
    Stream<Span> names =
        found.grids().stream()
            .flatMap(table -> table.rows().stream().map(Grid.Row::label))
            .filter(label -> label.length() == label.wholeLine().length());
    return Stream.concat(found.others().stream(), names)
        .sorted(Comparator.comparingInt(Span::line))
        .toList();
  }

  /** Only an edge from a node that is no state may lack a label. */
  private void takeArcs(List<Drawing.Arc> arcs) {
    Set<Span> states = new HashSet<>();
    for (Drawing.Arc arc : arcs) {
      states.add(arc.to().id());
      if (!arc.label().isEmpty()) {
        states.add(arc.from().id());
      }
    }
    for (Drawing.Arc arc : arcs) {
      Span from = arc.from().id();
      if (arc.label().isEmpty() && states.contains(from)) {
        throw from.error("machines.unlabelled-edge", from.shown(), arc.to().id().shown());
      }
      graph.takeArc(arc);
    }
  }
}
