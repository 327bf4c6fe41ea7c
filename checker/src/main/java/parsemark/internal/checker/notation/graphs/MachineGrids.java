package parsemark.internal.checker.notation.graphs;

import java.util.List;
import java.util.stream.Stream;
import parsemark.internal.checker.notation.layout.Grid;
import parsemark.internal.checker.notation.layout.GridReader;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.verdicts.YesNo;

/**
 * Reads transition tables, in which an arrow marks the start state's row and a star a final one.
 */
final class MachineGrids {
  private static final List<String> NAME_COLUMNS = List.of("dfa", "nfa", "name", "subset", "state");

  private final MachineSyntax syntax;
  private final MachineDraft draft;

  MachineGrids(MachineSyntax syntax, MachineDraft draft) {
    this.syntax = syntax;
    this.draft = draft;
  }

  GridReader.Found find(List<Span> lines) {
    return new GridReader(cell -> syntax.findLabel(cell).isPresent(), this::isRowLabel).read(lines);
  }

  private boolean isRowLabel(Span cell) {
    Span state = StateLabel.of(cell).state();
    if (state.isEmpty() || cell.contains(":") || WrittenMove.in(cell).isPresent()) {
      return false;
    }
    if (MachineDraft.isName(state)) {
      return !state.isIgnoreCase("state") && !state.isIgnoreCase("states");
    }
    if (state.contains("=") && !state.contains("->")) {
      // On a line of its own this only names a state.
      return Stream.of("|", "\t", "  ").anyMatch(cell.wholeLine()::contains)
          && state.split("=").stream().anyMatch(MachineDraft::isSet);
    }
    try {
      return !syntax.state(state).isEmpty();
    } catch (UnreadableException noState) {
      return false;
    }
  }

  void read(Grid grid) {
    if (isListOfMoves(grid)) {
      Stream.concat(Stream.of(grid.columns().get(0)), grid.rows().stream().map(Grid.Row::label))
          .map(Span::wholeLine)
          .forEach(this::listedMove);
    } else {
      grid.rows().forEach(this::row);
    }
  }

  /** Lines such as {@code p 0 q} look like a table, but its corner would be a state. */
  private boolean isListOfMoves(Grid grid) {
    return grid.columns().size() == 2
        && WrittenMove.bare(grid.columns().get(0).wholeLine())
            .filter(move -> draft.uses(move.from()))
            .isPresent();
  }

  private void listedMove(Span line) {
    WrittenMove move =
        WrittenMove.bare(line)
            .orElseThrow(() -> line.error("machines.line-expected", line.shown()));
    draft.move(move.from(), move.label(), move.to());
  }

  private void row(Grid.Row row) {
    Span line = row.label().wholeLine();
    // A star and a blank at the start of a line were taken for a bullet.
    Span marked = line.before(line.offsetOf(row.label()) + row.label().length());
    StateLabel label = StateLabel.of(marked.contains("|") ? row.label() : marked);
    Span state = draft.naming(label.state());
    mark(state, label);
    for (Grid.Cell cell : row.cells()) {
      if (cell.text().withoutTrailing("-").isEmpty()) {
        continue;
      }
      StateLabel role = StateLabel.inWords(cell.heading());
      if (role.isOnlyWords() && isNoSymbol(cell)) {
        mark(state, saysYes(cell.text()) ? role : new StateLabel(state, false, false));
      } else if (NAME_COLUMNS.stream().anyMatch(cell.heading()::startsWithIgnoreCase)
          && syntax.findLabel(cell.heading()).isEmpty()) {
        name(state, StateLabel.of(cell.text()));
      } else {
        draft.move(state, cell.heading(), cell.text());
      }
    }
  }

  private boolean isNoSymbol(Grid.Cell cell) {
    return syntax.findLabel(cell.heading()).isEmpty() || YesNo.of(cell.text()).isPresent();
  }

  private static boolean saysYes(Span cell) {
    return cell.is("*")
        || YesNo.of(cell).orElseThrow(() -> cell.error("topdown-notation.yes-or-no", cell.shown()));
  }

  private void name(Span state, StateLabel other) {
    boolean set = MachineDraft.isSet(state);
    draft.definitions.add(
        new MachineDraft.Definition(set ? other.state() : state, set ? state : other.state()));
    mark(state, other);
  }

  private void mark(Span state, StateLabel label) {
    if (label.isStart()) {
      draft.start(state);
    }
    if (label.isFinal()) {
      draft.finalStates.add(state);
    }
  }
}
