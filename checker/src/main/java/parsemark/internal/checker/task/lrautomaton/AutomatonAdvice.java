package parsemark.internal.checker.task.lrautomaton;

import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Argument.Series;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Conventions.Augment;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.items.ItemFault;
import parsemark.internal.checker.task.items.LrConstruction;

/** Words what is wrong with whole states and with transitions. */
final class AutomatonAdvice {
  private final AutomatonFaults faults;
  private final AutomatonReference reference;
  private final LrConstruction construction;

  AutomatonAdvice(AutomatonFaults faults) {
    this.faults = faults;
    reference = faults.reference;
    construction = faults.tally.construction;
  }

  /** A reference state by the student's name for it, or else by the way to it. */
  static Message title(AutomatonFaults faults, int state) {
    DrawnState own = faults.matching.primary(state);
    if (own != null) {
      return own.title();
    }
    Formula prefix = faults.tally.construction.string(faults.reference.prefix(state));
    return state == 0 ? Message.of("lr.start-state") : Message.of("lr.state-after", prefix);
  }

  /** A missing state is reported at the student's state from which it should have been derived. */
  ItemFault.Report missingState(int state, @Nullable DrawnState source) {
    Supplier<Explanation> why =
        () -> {
          if (state == 0) {
            return Explanation.of("lr.no-start-state", kernel(0));
          }
          Message from =
              source == null ? title(faults, reference.sources(state).get(0)) : source.title();
          Formula symbol = construction.symbol(reference.entering(state));
          return Explanation.of("lr.missing-state", from, symbol, kernel(state));
        };
    return report(
        Finding.Type.MISSING, source, kernel(state).text(), () -> why.get().shownBy(way(state)));
  }

  ItemFault.Report merged(int state, DrawnState source, DrawnState merged) {
    Formula symbol = construction.symbol(reference.entering(state));
    return report(
        Finding.Type.MISSING,
        merged,
        kernel(state).text(),
        () ->
            Explanation.of("lr.merged", merged.title(), source.title(), symbol, kernel(state))
                .naming(Misconception.STATES_MERGED)
                .shownBy(way(state)));
  }

  ItemFault.Report extraState(DrawnState drawn) {
    Map<Item, Set<Symbol>> items =
        drawn.kernel.isEmpty() ? drawn.listing.items() : drawn.kernel.items;
    String element = items.isEmpty() ? null : construction.items(items).text();
    return report(Finding.Type.EXTRA, drawn, element, () -> whyNoState(drawn));
  }

  private Explanation whyNoState(DrawnState drawn) {
    DrawnState original = drawn.original;
    if (original != null) {
      boolean unmerged = !original.kernel.items.equals(drawn.kernel.items);
      return Explanation.of(
              unmerged ? "lr.unmerged" : "lr.duplicate", drawn.title(), original.title())
          .naming(Misconception.STATE_DUPLICATED);
    }
    if (drawn.holdsOnlyEmptyRules()) {
      return Explanation.of("lr.empty-state", drawn.title(), construction.symbol(Symbol.EMPTY))
          .naming(Misconception.EMPTY_SHIFTED);
    }
    if (drawn.kernel.isEmpty()) {
      return Explanation.of(drawn.declared ? "lr.no-kernel" : "lr.only-named", drawn.title());
    }
    Message extra =
        Message.of("lr.extra-state", drawn.title(), construction.items(drawn.kernel.items));
    DrawnState.Link parent = drawn.parent;
    if (parent != null && parent.isFaithful()) {
      return Explanation.of(
          extra.and(
              Message.of(
                  "lr.bent-source",
                  parent.source().title(),
                  construction.symbol(parent.symbol()))));
    }
    boolean afterEnd =
        construction.grammar.conventions().augment() == Augment.END
            && drawn.kernel.items.containsKey(new Item(construction.grammar.startRule(), 2));
    return Explanation.of(
        extra.and(afterEnd ? acceptsAtEnd() : Message.of("lr.all-move-together")));
  }

  ItemFault.Report missingMove(DrawnState source, Symbol symbol) {
    return report(
        Finding.Type.MISSING,
        source,
        construction.gotoOf(source.name, symbol),
        () ->
            Explanation.of(
                    Message.of("lr.missing-move", source.title(), construction.symbol(symbol))
                        .and(whereItLeads(source, symbol)))
                .shownBy(way(source.reference)));
  }

  ItemFault.Report wrongMove(DrawnState.Link link) {
    return report(
        Finding.Type.WRONG,
        link,
        () -> {
          String key = link.target().declared ? "lr.wrong-move" : "lr.move-to-nowhere";
          Message wrong = Message.of(key, term(link));
          return Explanation.of(wrong.and(whereItLeads(link.source(), link.symbol())))
              .shownBy(way(link.source().reference));
        });
  }

  private Message whereItLeads(DrawnState source, Symbol symbol) {
    int state = reference.move(source.reference, symbol);
    DrawnState own = faults.matching.primary(state);
    Map<Item, Set<Symbol>> moved =
        construction.closure().moved(reference.items(source.reference), symbol);
    Message gives =
        Message.of(
            "lr.goto-gives",
            source.title(),
            construction.symbol(symbol),
            construction.items(moved));
    return gives.and(
        own == null ? Message.of("lr.new-state") : Message.of("lr.point-at", own.title()));
  }

  ItemFault.Report extraMove(DrawnState.Link link) {
    return report(
        Finding.Type.EXTRA,
        link,
        () -> {
          boolean empty = link.symbol().equals(Symbol.EMPTY);
          boolean shifted =
              empty
                  && link.source().listing.items().keySet().stream()
                      .anyMatch(item -> item.rule().right().isEmpty());
          return Explanation.of(Message.of("lr.extra-move", term(link)).and(whyNoMove(link)))
              .naming(shifted ? Misconception.EMPTY_SHIFTED : null);
        });
  }

  private Message whyNoMove(DrawnState.Link link) {
    DrawnState source = link.source();
    Formula symbol = construction.symbol(link.symbol());
    if (link.symbol().equals(Symbol.EMPTY)) {
      return Message.of("lr.empty-move", symbol);
    }
    if (reference.move(source.reference, link.symbol()) != AutomatonReference.NONE) {
      return Message.of("lr.second-move", symbol).and(whereItLeads(source, link.symbol()));
    }
    if (link.symbol().equals(Symbol.END)
        && construction.grammar.conventions().augment() != Augment.END_SHIFTED) {
      return acceptsAtEnd();
    }
    return Message.of("lr.nothing-to-move", source.title(), symbol);
  }

  private Message acceptsAtEnd() {
    return Message.of("lr.accepts-at-end", construction.symbol(Symbol.END));
  }

  private Series kernel(int state) {
    return construction.items(reference.kernel(state).items);
  }

  private Witness way(int state) {
    return new Witness.Prefix(reference.prefix(state));
  }

  private Formula term(DrawnState.Link link) {
    return construction.formulas.term(text(link));
  }

  private String text(DrawnState.Link link) {
    return construction.move(link.source().name, link.symbol(), link.target().name);
  }

  private ItemFault.Report report(
      Finding.Type type, DrawnState.Link link, Supplier<Explanation> why) {
    return new ItemFault.Report(type, link.source().name, text(link), link.place(), why);
  }

  private static ItemFault.Report report(
      Finding.Type type,
      @Nullable DrawnState at,
      @Nullable String element,
      Supplier<Explanation> why) {
    return at == null
        ? new ItemFault.Report(type, null, element, null, why)
        : new ItemFault.Report(type, at.name, element, at.listing.place(), why);
  }
}
