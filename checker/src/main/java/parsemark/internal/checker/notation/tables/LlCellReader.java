package parsemark.internal.checker.notation.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import parsemark.internal.checker.explain.Formulas;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.shape.RuleReader;
import parsemark.internal.checker.notation.text.Brackets;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.SymbolReader;

/**
 * Reads the rules in a cell of an LL(1) table: written out, by number or by their right sides. As
 * any separator may be a terminal, a reading that gives rules of the grammar is preferred.
 */
final class LlCellReader {
  private static final List<String> SEPARATORS = List.of(",", "/", ";", "|");

  private final Grammar grammar;
  private final SymbolReader symbols;
  private final RuleReader rules;
  private final Formulas formulas;

  LlCellReader(Notation notation) {
    grammar = notation.grammar();
    symbols = notation.symbols();
    rules = notation.rules();
    formulas = notation.writer().formulas();
  }

  List<Rule> read(Symbol left, Span cell) {
    List<Rule> found = new ArrayList<>();
    for (Span part : cell.split("<br>")) {
      boolean blank =
          part.isEmpty()
              || Term.BLANK_CELL.is(part)
              || (Term.ERROR_MARK.is(part) && !symbols.isSymbol(part))
              || Term.ERROR.is(part)
              || Term.RECOVER.is(part);
      if (!blank || (!part.isEmpty() && known(left, List.of(part)).isPresent())) {
        found.addAll(readPart(left, part));
      }
    }
    return found;
  }

  private List<Rule> readPart(Symbol left, Span text) {
    if (isAmbiguous(left, text)) {
      throw text.error("topdown-notation.number-or-terminal", text.shown(), formulas.symbol(left));
    }
    Span bare = text.withoutTrailing(",;");
    Span inner = bare.unwrapped("{}");
    List<Span> apart = atArrows(inner);
    return known(left, List.of(text))
        .or(() -> known(left, apart))
        .or(() -> separated(left, inner))
        .orElseGet(() -> asWritten(left, text, apart));
  }

  /** Blanks separate only numbers, since {@code a b} is one right side. */
  private Optional<List<Rule>> separated(Symbol left, Span text) {
    boolean numbers = text.words().stream().allMatch(word -> rules.byNumber(word).isPresent());
    return numbers
        ? known(left, text.words())
        : SEPARATORS.stream()
            .filter(text::contains)
            .flatMap(mark -> known(left, text.split(mark)).stream())
            .findFirst();
  }

  private boolean isAmbiguous(Symbol left, Span text) {
    Optional<Rule> numbered = rules.byNumber(text).filter(rule -> rule.left().equals(left));
    return numbered.isPresent()
        && rules.find(left, text).filter(rule -> !rule.equals(numbered.get())).isPresent();
  }

  /** The rules, if every part reads and gives rules of the grammar. */
  private Optional<List<Rule>> known(Symbol left, List<Span> parts) {
    List<Rule> found = new ArrayList<>();
    try {
      for (Span part : parts) {
        List<Rule> more = part.isEmpty() ? List.of() : one(left, part);
        if (more.isEmpty() || !more.stream().allMatch(grammar::has)) {
          return Optional.empty();
        }
        found.addAll(more);
      }
    } catch (UnreadableException notThisWay) {
      return Optional.empty();
    }
    return Optional.of(found);
  }

  /** An entry that is no rule of the grammar is still read, so that it can be marked. */
  private List<Rule> asWritten(Symbol left, Span text, List<Span> apart) {
    List<Span> parts = apart;
    if (apart.size() == 1) {
      parts =
          Stream.of(",", "/")
              .filter(mark -> !symbols.isTerminal(mark) && text.contains(mark))
              .findFirst()
              .map(text::split)
              .orElse(List.of(text));
    }
    return parts.stream()
        .filter(part -> !part.isEmpty())
        .flatMap(part -> one(left, part).stream())
        .toList();
  }

  private List<Rule> one(Symbol left, Span text) {
    Optional<Rule> own = rules.find(left, text);
    if (own.isPresent()) {
      return List.of(own.get());
    }
    Span aside = Brackets.aside(text);
    Optional<Rule> cited = aside.inside('(', ')').flatMap(rules::byNumber);
    Span written = text.upTo(aside);
    if (cited.isPresent() && rules.isWritten(written)) {
      List<Rule> named = rules.rules(written);
      if (!symbols.isString(aside)) {
        rules.requireNumberOf(named, aside, text);
      }
      if (named.equals(List.of(cited.get()))) {
        return named;
      }
    }
    if (rules.isWritten(text)) {
      return rules.rules(text);
    }
    if (text.startsWith("->")) {
      return List.of(rules.withLeft(left, text.after(2)));
    }
    Span number = Term.SHORT_RULE.is(text.letters()) ? text.behind(text.letters()) : text;
    Optional<Rule> numbered = rules.byNumber(number);
    boolean noSuchNumber = text.isNumber() && !symbols.isString(text);
    return List.of(
        numbered.orElseGet(() -> noSuchNumber ? rules.rule(text) : rules.withLeft(left, text)));
  }

  /** Cuts before the left side of each arrow but the first, and drops the separator there. */
  private List<Span> atArrows(Span text) {
    List<Span> parts = new ArrayList<>();
    int start = 0;
    int first = text.indexOf("->");
    for (int at = first < 0 ? -1 : text.indexOf("->", first + 2);
        at >= 0;
        at = text.indexOf("->", at + 2)) {
      int name = start + text.sub(start, at).offsetOf(text.sub(start, at).trim().lastWord());
      Span part = text.sub(start, name).trim();
      parts.add(part.endsWithOneOf(",/;|") ? part.withoutLast() : part);
      start = name;
    }
    parts.add(text.after(start));
    return parts;
  }
}
