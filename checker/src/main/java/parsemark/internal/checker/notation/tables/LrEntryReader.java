package parsemark.internal.checker.notation.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.shape.RuleMentions;
import parsemark.internal.checker.notation.shape.StateNames;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Cursor;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;

/** Reads the contents of one cell of an LR table. Immutable. */
final class LrEntryReader {
  /** An action or else the name of the state to shift or go to, which may not be declared yet. */
  record Entry(@Nullable LrAction action, Span text) {}

  private enum Verb {
    SHIFT,
    REDUCE,
    ACCEPT,
    NONE
  }

  private static final String MARKS = "/,;|";
  private static final String BREAK = "<br>";

  private final Notation notation;
  private final RuleMentions mentions;

  private final boolean eShifts;

  /** A reader for which {@code e4} is an error routine or, as in Portuguese, a shift. */
  LrEntryReader(Notation notation, boolean eShifts) {
    this.eShifts = eShifts;
    this.notation = notation;
    this.mentions = notation.mentions();
  }

  /**
   * The entries of a cell; none for a mark such as {@code -}.
   *
   * @param isRow whether a text is the very name of a row, which then is no verb
   */
  List<Entry> entries(Span cell, Predicate<Span> isRow) {
    List<Entry> entries = new ArrayList<>(1);
    cell.unwrapped("{}").split(BREAK).forEach(line -> split(line, isRow, entries));
    return entries;
  }

  private void split(Span text, Predicate<Span> isRow, List<Entry> entries) {
    int start = 0;
    boolean inRule = false;
    for (int at = 0; at < text.length(); at = Math.max(start, text.next(at))) {
      inRule |= Arrow.at(text, at).length() > 1;
      if (separates(text, start, at, inRule)) {
        entry(text.sub(start, at).trim(), isRow).ifPresent(entries::add);
        start = text.skipSpaces(at + 1);
        inRule = false;
      }
    }
    entry(text.after(start), isRow).ifPresent(entries::add);
  }

  /** Whether a mark or blank ends the entry that began at {@code start}: another one follows. */
  private boolean separates(Span text, int start, int at, boolean inRule) {
    char c = text.charAt(at);

    boolean mark = MARKS.indexOf(c) >= 0;
    char before = text.charAt(at - 1);
    boolean mayEnd = inRule ? !Span.isSpace(before) : Span.isDigit(before) || before == ')';
    if (!mark && !(Span.isSpace(c) && mayEnd)) {
      return false;
    }
    Span rest = text.sub(text.skipSpaces(at + 1), text.length());
    boolean rule = Arrow.startsRule(rest);
    Span word = rest.letters();
    boolean verb = verb(word) != null && !(inRule && isSymbols(rest));
    boolean number = !inRule && c == '/' && Span.isDigit(rest.charAt(0));
    boolean numberedRule =
        !mark && !inRule && rule && verb(text.sub(start, at).letters()) != Verb.SHIFT;
    return !numberedRule && (rule || verb || number);
  }

  private boolean isSymbols(Span text) {
    Span word = text.sub(0, Span.MAX_NAME).until("/", ",", ";", "|", " ", "\t");
    return notation.symbols().findString(word.withoutTrailing(")"), Context.RULE).isPresent();
  }

  private static @Nullable Verb verb(Span word) {
    if (Term.SHORT_SHIFT.is(word) || Term.SHIFT.is(word) || Term.GOTO.is(word)) {
      return Verb.SHIFT;
    }
    if (Term.SHORT_REDUCE.is(word) || Term.REDUCE.is(word)) {
      return Verb.REDUCE;
    }
    if (Term.SHORT_ACCEPT.is(word) || Term.ACCEPT.is(word)) {
      return Verb.ACCEPT;
    }
    return Term.SHORT_ERROR.is(word) || Term.ERROR.is(word) ? Verb.NONE : null;
  }

  private Optional<Entry> entry(Span typed, Predicate<Span> isRow) {
    Optional<RuleMentions.Mention> mention = mentions.written(typed);
    if (mention.isPresent()) {
      return Optional.of(reduction(writtenRule(mention.get(), typed), typed));
    }
    Span text = typed.withoutTrailing(",;./");
    if (text.isOnly("-_∅·") || Term.ERROR_MARK.is(text)) {
      return Optional.empty();
    }
    Span word = text.length() == 1 ? text : text.letters();
    Span rest = text.behind(word);
    Verb verb = verb(word);
    if (verb == null || isRow.test(text)) {
      boolean runTogether = text.startsWithOneOf("sSg") && word.length() == 2 && !isRow.test(text);
      return Optional.of(target(runTogether ? text.after(1) : text, text, isRow));
    }
    return switch (verb) {
      case SHIFT -> {
        Span state = new Cursor(rest).skip(Term.BEFORE_TARGET, ",:_").rest();
        yield Optional.of(target(state, text, name -> true));
      }
      case REDUCE -> Optional.of(reduction(numberedRule(rest, text), text));
      case ACCEPT -> {
        requireNoMore(rest, text);
        yield Optional.of(new Entry(new LrAction.Accept(), text));
      }
      case NONE -> {
        requireNoMore(rest.after(rest.skipDigits(0)), text);
        yield eShifts && word.length() == 1 && rest.isNumber()
            ? Optional.of(new Entry(null, rest))
            : Optional.empty();
      }
    };
  }

  private Rule writtenRule(RuleMentions.Mention mention, Span text) {
    Span word = mention.before().letters();
    if (!word.isEmpty() && verb(word) != Verb.REDUCE) {
      throw notAnEntry(text);
    }
    requireNoMore(mention.after(), text);
    RuleMentions.number(mention.before().behind(word))
        .ifPresent(
            number -> notation.rules().requireNumberOf(List.of(mention.rule()), number, text));
    return mention.rule();
  }

  private Rule numberedRule(Span rest, Span text) {
    Span number = RuleMentions.number(rest).orElseThrow(() -> notAnEntry(text));
    Rule rule = notation.rules().rule(number);
    Span more = rest.behind(number);
    if (!more.is("(" + rule.left().name() + ")")) {
      requireNoMore(more, text);
    }
    return rule;
  }

  /** To reduce by the start rule is to accept. */
  private Entry reduction(Rule rule, Span text) {
    boolean accepts = rule.equals(notation.grammar().startRule());
    return new Entry(accepts ? new LrAction.Accept() : new LrAction.Reduce(rule), text);
  }

  private static Entry target(Span typed, Span text, Predicate<Span> isRow) {
    Span name = typed.unwrapped("()[]");
    boolean numbered = StateNames.isNumbered(name) && name.letters().length() < 2;
    if (!numbered
        && !(StateNames.isName(name) && (isRow.test(name) || Term.STATE.is(name.letters())))) {
      throw notAnEntry(text);
    }
    return new Entry(null, name);
  }

  private static void requireNoMore(Span rest, Span text) {
    if (!rest.isOnly(")],;.!")) {
      throw notAnEntry(text);
    }
  }

  private static UnreadableException notAnEntry(Span text) {
    return text.error("lr-table.not-an-entry", text.shown());
  }
}
