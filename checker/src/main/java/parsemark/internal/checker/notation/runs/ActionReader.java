package parsemark.internal.checker.notation.runs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.runs.StepAction.Verb;
import parsemark.internal.checker.notation.shape.RuleMentions;
import parsemark.internal.checker.notation.shape.StateNames;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Cursor;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;

/** Reads the action of a step: its verb in any known language, its rule, symbol and state. */
final class ActionReader {

  private final Notation notation;
  private final RuleMentions mentions;
  private final TraceStyle style;

  ActionReader(Notation notation, TraceStyle style) {
    this.notation = notation;
    this.mentions = notation.mentions();
    this.style = style;
  }

  /** The action that the cells of a row name together. */
  StepAction read(List<Span> cells) {
    StepAction action = StepAction.UNNAMED;
    for (Span cell : cells) {
      Span text = notation.symbols().isTerminal('/') ? cell.trim() : cell.until("//");
      // A bare number after another action is a state or a function, not a rule.
      if (!text.isEmpty() && !(text.isNumber() && action.verb() != null)) {
        StepAction more = read(text).and(target(text));
        if (more.rule() != null && action.rule() != null && !more.rule().equals(action.rule())) {
          throw text.error("notation.one-rule", cells.get(0).through(text).shown());
        }
        action = action.and(more);
      }
    }
    if (action.equals(StepAction.UNNAMED) && style != TraceStyle.PUSHDOWN) {
      cells.forEach(this::requireNoOtherVerb);
    }
    return action.verb() == null ? new StepAction(null, action.symbol(), action.rule()) : action;
  }

  /** Words that name no known action may name a wrong one, so they are not passed over. */
  private void requireNoOtherVerb(Span cell) {
    boolean known =
        cell.names().stream()
            .anyMatch(
                word ->
                    verb(word) != null
                        || Stream.of(
                                Term.POP,
                                Term.PUSH,
                                Term.GOTO,
                                Term.GOTO_TABLE,
                                Term.NO_ACTION,
                                Term.NUMBERED_TITLE)
                            .anyMatch(term -> term.is(word)));
    if (!known && notation.remarks().isTitle(cell.letters())) {
      throw cell.error(
          "trace.not-an-action-" + style.name().toLowerCase(Locale.ROOT), cell.shown());
    }
  }

  private StepAction read(Span typed) {
    Span text = withoutTarget(withoutCell(typed));
    Optional<Rule> backwards = style == TraceStyle.LR ? backwards(text) : Optional.empty();
    if (backwards.isPresent()) {
      return applying(backwards.get());
    }
    Optional<RuleMentions.Mention> mention = mentions.written(text);
    if (mention.isPresent()) {
      return withRule(mention.get(), text);
    }
    Span said = fromVerb(text);
    Verb verb = verb(said);
    Span rest = said.behind(said.letters());
    if (verb == Verb.CONSUME
        || (style == TraceStyle.LL
            && Term.POP.is(said.letters())
            && notation.symbols().isInput(rest))) {
      return consuming(rest);
    }
    boolean numbersRule = verb == Verb.APPLY || (style == TraceStyle.LL && verb == null);
    return RuleMentions.number(verb == null ? text : rest)
        .filter(any -> numbersRule)
        .map(found -> applying(notation.rules().rule(found)))
        .orElseGet(() -> new StepAction(verb, null, null));
  }

  /** The text from its first verb on, as in "pop a and advance". A verb after "no" says nothing. */
  private Span fromVerb(Span text) {
    return verb(text) != null
        ? text
        : text.names().stream()
            .takeWhile(word -> !Term.NOT.is(word))
            .filter(
                word ->
                    word.length() > 2 && verb(word) != null && !notation.symbols().isString(word))
            .findFirst()
            .map(text::from)
            .orElse(text);
  }

  private StepAction withRule(RuleMentions.Mention mention, Span text) {
    Verb verb = verb(mention.before());
    if (style == TraceStyle.PUSHDOWN) {
      return applying(mention.rule());
    }
    if (verb == Verb.CONSUME) {
      return new StepAction(verb, null, mention.rule());
    }
    mentions.requireOwnNumber(
        mention,
        verb == null ? mention.before() : mention.before().behind(mention.before().letters()),
        text);
    return applying(mention.rule());
  }

  /**
   * The state in "s3", "shift 3" or "…, go to 3". A number that is a terminal may be meant as that.
   */
  private StepAction target(Span text) {
    List<Span> words = text.names();
    Span last = words.isEmpty() ? text : words.get(words.size() - 1);
    boolean joined = words.size() == 1 && verb(last) == Verb.CONSUME;
    Span name = joined ? last.behind(last.letters()) : last;
    boolean named =
        (verb(text) == Verb.CONSUME && words.size() <= 2)
            || words.stream().anyMatch(word -> Term.GOTO.is(word) && word.length() > 1);
    boolean state =
        style == TraceStyle.LR
            && named
            && text.behind(last).isOnly(").")
            && !text.upTo(last).endsWithOneOf("[,")
            && StateNames.isNumbered(name)
            && !notation.symbols().isString(name)
            && !notation.symbols().isTerminal("goto");
    return new StepAction(null, null, null, state ? name.toString() : null);
  }

  /** A pushdown automaton may read and apply a rule in one move, so its "match" is not judged. */
  private StepAction consuming(Span rest) {
    if (style == TraceStyle.PUSHDOWN) {
      return StepAction.UNNAMED;
    }
    Symbol symbol = consumed(rest).orElse(null);
    boolean accepts = style == TraceStyle.LL && Symbol.END.equals(symbol);
    return accepts ? StepAction.ACCEPT : new StepAction(Verb.CONSUME, symbol, null);
  }

  /** The symbol in "a", "(a)" or "the terminal a, then advance". */
  private Optional<Symbol> consumed(Span text) {
    SymbolReader symbols = notation.symbols();
    Cursor in = new Cursor(text);
    while (!symbols.isSymbol(in.rest()) && (in.match(Term.BEFORE_SYMBOL) || in.match(":"))) {
      // These only lead up to the symbol.
    }
    Span first = in.atEnd() ? in.rest() : in.rest().words().get(0);
    if (style == TraceStyle.LL && in.rest().length() == 1 && in.rest().isName()) {
      return Optional.of(symbols.symbol(in.rest(), Context.INPUT));
    }
    Span next = in.rest().behind(first);
    boolean goesOn =
        first.endsWithOneOf(",;")
            || Term.CLAUSE_START.is(next.letters())
            || Term.GOTO.is(next.letters());
    return Stream.of(
            in.rest().unwrapped("()"),
            goesOn ? first : in.rest(),
            first.endsWithOneOf(",;") ? first.withoutLast() : in.rest())
        .filter(name -> style == TraceStyle.LL || !StateNames.isNumbered(name))
        .flatMap(name -> symbols.find(name, Context.INPUT).stream())
        .findFirst();
  }

  /** The rule in {@code M[A, a] -> A -> a B}. */
  private static Span withoutCell(Span text) {
    int arrow = Arrow.indexIn(text);
    boolean cell = arrow > 0 && text.contains("[") && text.before(arrow).endsWith("]");
    return cell ? Arrow.skip(text.after(arrow)) : text;
  }

  /** The arrow in "shift a -> state 3" is no rule's. */
  private Span withoutTarget(Span text) {
    int arrow = Arrow.indexIn(text);
    if (arrow < 0 || verb(text) != Verb.CONSUME) {
      return text;
    }
    Span left = text.before(arrow).lastWord();
    boolean rule = notation.symbols().isNonterminal(left);
    return rule ? text : text.before(arrow);
  }

  /** A reduction may be written in its own direction: "reduce a B -> A". */
  private Optional<Rule> backwards(Span text) {
    int arrow = Arrow.indexIn(text);
    if (arrow < 0 || verb(text) != Verb.APPLY) {
      return Optional.empty();
    }
    Grammar grammar = notation.grammar();
    Span handle = text.sub(text.letters().length(), arrow);
    return notation
        .rules()
        .find(Arrow.skip(text.after(arrow)), handle)
        .filter(
            rule ->
                rule.right().size() != 1
                    || !grammar.has(new Rule(rule.right().get(0), List.of(rule.left()))));
  }

  /** The verdict in a closing line such as "The input is accepted." */
  StepAction verdict(Span line) {
    boolean denied = line.words().stream().anyMatch(Term.NOT::is);
    return line.words().stream()
        .map(word -> new StepAction(verb(word), null, null))
        .filter(action -> action.endsRun() && !denied)
        .findFirst()
        .orElse(StepAction.UNNAMED);
  }

  private @Nullable Verb verb(Span text) {
    Span word = text.letters();
    boolean bottomUp = style == TraceStyle.LR;
    if (Term.MATCH.is(word) || Term.SHIFT.is(word) || (bottomUp && word.isIgnoreCase("s"))) {
      return Verb.CONSUME;
    }
    if (Term.EXPAND.is(word) || Term.REDUCE.is(word) || (bottomUp && word.isIgnoreCase("r"))) {
      return Verb.APPLY;
    }
    if (Term.ERROR.is(word) || Term.REJECT.is(word)) {
      return Verb.ERROR;
    }
    return Term.ACCEPT.is(word) ? Verb.ACCEPT : null;
  }

  /** To reduce by the start rule is to accept. */
  private StepAction applying(Rule rule) {
    boolean accepts = style == TraceStyle.LR && rule.equals(notation.grammar().startRule());
    return accepts ? StepAction.ACCEPT : StepAction.applying(rule);
  }
}
