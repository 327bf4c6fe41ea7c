package parsemark.internal.checker.notation.itemsets;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;

/**
 * Reads lines of goto calls and names, as {@code goto(I0, a) = goto(I2, a) = I3} and {@code I3 =
 * goto(I0, a)}. A call leads to the name that it equals, or else to the header before it, or else
 * to the state that is named next.
 */
final class GotoChains {

  private final StateWords words;
  private final AutomatonSketch sketch;

  GotoChains(StateWords words, AutomatonSketch sketch) {

    this.words = words;
    this.sketch = sketch;
  }

  boolean isLoneCall(Span text) {
    List<GotoCall> calls = GotoCall.in(text, words);
    return calls.size() == 1 && calls.get(0).text().length() == text.length();
  }

  /** Reads the line, unless it has no call. */
  boolean read(Span line) {
    return read(line, false);
  }

  /** Reads text after a state's items, where a call that equals no name leads to that state. */
  boolean readAfterItems(Span text) {
    return read(text, true);
  }

  private boolean read(Span line, boolean inState) {
    List<GotoCall> calls = GotoCall.in(line, words);
    if (calls.isEmpty()) {
      return false;
    }
    boolean headed = header(line.upTo(calls.get(0).text()).withoutNumber()) || inState;
    List<GotoCall> chain = new ArrayList<>();
    for (int i = 0; i < calls.size(); i++) {
      Span gap = line.behind(calls.get(i).text());
      boolean last = i + 1 == calls.size();
      gap = last ? gap : gap.before(gap.offsetOf(calls.get(i + 1).text()));
      chain.add(calls.get(i));
      if (gap.startsWith("≠") || gap.startsWith("!=")) {
        throw gap.error("states.unknown-line", line.shown());
      }
      Span value = value(gap);
      Span target = value == null ? null : target(value);
      if (value != null && target != null) {
        Span more = value.behind(target);
        if (last
            && more.startsWithOneOf(",/")
            && words.isState(more.after(1).withoutTrailing(",;."))) {
          throw more.error("states.unknown-line", line.shown());
        }
        chain.forEach(call -> sketch.move(call.source(), call.symbol(), target, call.text()));
        chain.clear();
        headed = header(more);
      } else if (value != null && isNothing(value)) {
        chain.clear();
      } else if (last || !gap.is("=")) {
        settle(chain, headed);
        headed |= header(gap);
      }
    }
    return true;
  }

  private void settle(List<GotoCall> chain, boolean headed) {
    for (GotoCall call : chain) {
      if (headed) {
        sketch.enter(call.source(), call.symbol(), call.text());
      } else {
        sketch.await(call);
      }
    }
    chain.clear();
  }

  /** What follows the equals sign or arrow after a call, if one does. */
  private @Nullable Span value(Span gap) {
    Span rest = gap.startsWith(")") ? gap.after(1) : gap;
    String arrow = Arrow.at(rest, 0);
    if (arrow.isEmpty()) {
      return Span.isWordPart(rest.charAt(0)) && !words.names(rest).isEmpty() ? rest : null;
    }
    return rest.after(arrow.length());
  }

  /** The name that a value starts with, after any words such as "state" or "same as". */
  private @Nullable Span target(Span value) {
    List<Span> all = words.in(value);
    for (Span word : all) {
      if (words.isName(word)) {
        return StateWords.merged(value, word);
      }
    }
    boolean lone = all.size() == 1 && value.withoutTrailing(",;:.").length() == all.get(0).length();
    return lone && !isNothing(value) && !Term.CLOSURE.is(value.letters()) ? all.get(0) : null;
  }

  private static boolean isNothing(Span value) {
    Span bare = value.withoutTrailing(",;.");
    return Term.BLANK_CELL.is(bare) || Term.EMPTY.is(bare) || Term.NO_MOVE.is(bare);
  }

  /** Opens the state that the text between two calls names. All else there must say nothing. */
  private boolean header(Span text) {
    if (text.isEmpty()) {
      return false;
    }
    List<Span> all = words.in(text);
    List<Span> names = all.stream().filter(words::isName).toList();
    boolean secondTarget = !names.isEmpty() && Term.OR.is(all.get(0));
    if (text.contains("->")
        || secondTarget
        || (names.size() > 1 && !text.contains(":"))
        || (all.size() == 1 && names.isEmpty() && words.symbols.isSymbol(all.get(0)))) {
      throw text.error("states.unknown-line", text.shown());
    }
    if (!names.isEmpty()) {
      sketch.open(names.get(names.size() - 1), false);
    }
    return !names.isEmpty();
  }
}
