package parsemark.internal.checker.notation.machines;

import java.util.Optional;
import parsemark.internal.checker.notation.layout.Grid;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.verdicts.YesNo;

/** Reads tables of moves, in which an arrow marks the start state's row and a star a final one. */
record MachineTables(MachineSyntax syntax, MachineDraft draft) {
  boolean isRowLabel(Span cell) {
    Span state = StateLabel.of(cell).state();
    if (state.isEmpty() || cell.contains(":") || WrittenMove.in(cell).isPresent()) {
      return false;
    }
    if (state.isName()) {
      return !Term.STATE.is(state);
    }
    if (state.contains("=") && !state.contains("->")) {
      // On a line of its own this only names a state.
      return cell.wholeLine().containsAny("|", "\t", "  ")
          && state.split("=").stream().anyMatch(MachineDraft::isSet);
    }
    try {
      return !syntax.state(state).isEmpty();
    } catch (UnreadableException noState) {
      return false;
    }
  }

  /** Lines such as {@code p 0 q} look like a table, but its corner would be a state. */
  void take(Grid table) {
    Optional<WrittenMove> first =
        WrittenMove.bare(table.columns().get(0).wholeLine())
            .filter(move -> table.columns().size() == 2 && joinsStates(move, table));
    first.ifPresent(draft::move);
    for (Grid.Row row : table.rows()) {
      Span line = row.label().wholeLine();
      if (first.isPresent()) {
        draft.move(
            WrittenMove.bare(line)
                .orElseThrow(() -> line.error("machines.line-expected", line.shown())));
      } else {
        row(row, line);
      }
    }
  }

  /** A state that is neither the start nor final may be known only from the lines below. */
  private boolean joinsStates(WrittenMove move, Grid table) {
    return draft.uses(move.from())
        || (isIn(table, move.from()) && (draft.uses(move.to()) || isIn(table, move.to())));
  }

  private static boolean isIn(Grid table, Span state) {
    String name = state.toString();
    return table.rows().stream()
        .anyMatch(
            row ->
                row.label().is(name)
                    || row.cells().stream().anyMatch(cell -> cell.text().is(name)));
  }

  private void row(Grid.Row row, Span line) {
    // A star and a blank at the start of a line were taken for a bullet.
    Span marked = line.through(row.label());
    StateLabel label = StateLabel.of(marked.contains("|") ? row.label() : marked);
    Span state = draft.naming(label.state());
    mark(state, label);
    row.cells().stream()
        .filter(cell -> !cell.text().isOnly("-"))
        .forEach(cell -> cell(state, cell.heading(), cell.text()));
  }

  private void cell(Span state, Span heading, Span text) {
    StateLabel role = StateLabel.inWords(heading);
    boolean isLabel = syntax.findLabel(heading).isPresent();
    if (role.isOnlyWords() && (!isLabel || YesNo.of(text).isPresent())) {
      if (text.is("*")
          || YesNo.of(text)
              .orElseThrow(() -> text.error("topdown-notation.yes-or-no", text.shown()))) {
        mark(state, role);
      }
    } else if (Term.NAME_COLUMN.is(heading) && !isLabel) {
      StateLabel other = StateLabel.of(text);
      boolean set = MachineDraft.isSet(state);
      draft.define(set ? other.state() : state, set ? state : other.state());
      mark(state, other);
    } else {
      draft.move(state, heading, text);
    }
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
