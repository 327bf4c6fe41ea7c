package parsemark.internal.checker.notation.machines;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.shape.WrittenItem;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;

/** States that are LR(0) items, with moves on a grammar's symbols. */
public record ItemStates(Notation notation) implements MachineSyntax {
  @Override
  public boolean statesAreItems() {
    return true;
  }

  @Override
  public String state(Span text) {
    return spell(notation.items().item(text, false));
  }

  @Override
  public List<String> targets(Span text) {
    return text.isEmpty() ? List.of(state(text)) : listed(text, Set.of());
  }

  @Override
  public List<String> listed(Span text, Set<String> known) {
    return notation.items().items(text, false).stream().map(this::spell).toList();
  }

  @Override
  public Optional<Symbol> findLabel(Span text) {
    return notation.symbols().find(text, Context.RULE);
  }

  @Override
  public Symbol label(Span text) {
    return notation.symbols().symbol(text, Context.RULE);
  }

  private String spell(WrittenItem written) {
    return written.hasDot()
        ? notation.writer().item(written.item(), written.lookaheads())
        : notation.writer().item(written);
  }
}
