package parsemark.internal.checker.notation.runs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.Pushdown;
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
  private final Verbs verbs;

  ActionReader(Notation notation, TraceStyle style) {
    this.notation = notation;
    this.mentions = notation.mentions();
    this.style = style;
    this.verbs = new Verbs(notation.symbols(), style);
  }

  /** The action that the cells of a row name together. */
  StepAction read(List<Span> cells) {
    StepAction action = StepAction.UNNAMED;
    for (Span cell : cells) {
      Span text = notation.symbols().isTerminal('/') ? cell.trim() : cell.until("//");
      // A bare number after another action is a state or a function, not a rule.
      if (!text.isEmpty() && !(text.isNumber() && action.verb() != null)) {
        requireOneAction(text);
        StepAction more = read(text).and(target(text));
        if (more.rule() != null && action.rule() != null && !more.rule().equals(action.rule())) {
          throw text.error("notation.one-rule", cells.get(0).through(text).shown());
        }
        if (verbs.of(text) != null && text.words().size() <= 2 && conflicts(action, more)) {
          throw text.error("trace.two-actions", cells.get(0).through(text).shown());
        }
        action = action.and(more);
      }
    }
    if (action.equals(StepAction.UNNAMED) && cells.stream().anyMatch(verbs::saysFailure)) {
      return StepAction.ERROR;
    }
    if (action.equals(StepAction.UNNAMED) && style != TraceStyle.PUSHDOWN) {
      cells.forEach(this::requireNoOtherVerb);
    }
    return action.verb() == null ? new StepAction(null, action.symbol(), action.rule()) : action;
  }

  /** To accept may follow the last move on its line. */
  private static boolean conflicts(StepAction first, StepAction second) {
    boolean thenAccepts = second.verb() == Verb.ACCEPT && !first.endsRun();
    return first.verb() != null
        && second.verb() != null
        && first.verb() != second.verb()
        && !thenAccepts;
  }

  /** Words that name no known action may name a wrong one, so they are not passed over. */
  private void requireNoOtherVerb(Span cell) {
    if (cell.names().stream().noneMatch(verbs::isKnown)
        && notation.remarks().isTitle(cell.letters())) {
      throw cell.error(
          "trace.not-an-action-" + style.name().toLowerCase(Locale.ROOT), cell.shown());
    }
  }

  /** Refuses "shift/reduce" and "reduce 1 or 2", unless they only describe a conflict. */
  private void requireOneAction(Span text) {
    SymbolReader symbols = notation.symbols();
    List<Span> listed = text.split(",");
    if (listed.size() == 2
        && listed.stream().allMatch(part -> part.isName() && verbs.of(part) != null)
        && conflicts(read(listed.get(0)), read(listed.get(1)))) {
      throw text.error("trace.two-actions", text.shown());
    }
    Span sign =
        text.words().stream()
            .filter(word -> Term.OR.is(word) && !symbols.isString(word))
            .findFirst()
            .orElse(
                text.contains("/") && !symbols.isTerminal('/')
                    ? text.after(text.indexOf("/")).sub(0, 1)
                    : text.none());
    if (sign.isEmpty() || text.names().stream().anyMatch(Term.PARSER_PART::is)) {
      return;
    }
    StepAction first = read(text.upTo(sign));
    Span rest = text.behind(sign);
    StepAction second = read(rest);
    boolean thenAccepts = sign.is("/") && second.verb() == Verb.ACCEPT && !first.endsRun();
    if ((!first.fits(second) && !thenAccepts) || (sign.isName() && rest.isNumber())) {
      throw text.error("trace.two-actions", text.shown());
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
    Optional<Rule> replaced = style == TraceStyle.LL ? poppedAndPushed(text) : Optional.empty();
    if (replaced.isPresent()) {
      return applying(replaced.get());
    }
    Span said = verbs.from(text);
    Verb verb = verbs.of(said);
    Span rest = said.behind(said.letters());
    if (verb == Verb.CONSUME
        || (style == TraceStyle.LL
            && Term.POP.is(said.letters())
            && notation.symbols().isInput(rest))) {
      boolean symbolFirst = rest.isEmpty() && notation.symbols().isInput(text.upTo(said));
      return consuming(symbolFirst ? text.upTo(said) : rest);
    }
    if (verb == Verb.APPLY || (style == TraceStyle.LL && verb == null)) {
      return rule(verb == null ? text : rest, text)
          .map(this::applying)
          .orElseGet(() -> new StepAction(verb, null, null));
    }
    return new StepAction(verb, null, null);
  }

  /** The rule that an action names without a usual arrow, by its two sides or by its number. */
  private Optional<Rule> rule(Span afterVerb, Span text) {
    Span lead = afterVerb.letters();
    boolean worded = Term.BEFORE_RULE.is(lead) && !notation.symbols().isString(lead);
    return RuleMentions.number(afterVerb)
        .or(() -> RuleMentions.numberOfRule(text))
        .map(notation.rules()::rule)
        .or(() -> mentions.paraphrased(worded ? afterVerb.behind(lead) : afterVerb))
        .or(() -> byHandle(afterVerb));
  }

  /** The one rule whose right side "reduce a B" names. One nonterminal may be the left side. */
  private Optional<Rule> byHandle(Span text) {
    List<Symbol> handle = notation.symbols().findString(text, Context.RULE).orElse(List.of());
    if (style != TraceStyle.LR || handle.isEmpty() || notation.symbols().isNonterminal(text)) {
      return Optional.empty();
    }
    List<Rule> rules =
        notation.grammar().augmentedRules().stream()
            .filter(rule -> rule.right().equals(handle))
            .toList();
    if (rules.isEmpty()) {
      throw text.error("notation.rule-expected", text.shown());
    }
    return rules.size() == 1 ? Optional.of(rules.get(0)) : Optional.empty();
  }

  /** The rule in "pop A, push a B", whose symbols may be named in the order of pushing. */
  private Optional<Rule> poppedAndPushed(Span text) {
    Span push = text.names().stream().filter(Term.PUSH::is).findFirst().orElse(null);
    Cursor in = new Cursor(text);
    if (push == null || !in.match(Term.POP)) {
      return Optional.empty();
    }
    Optional<List<Symbol>> pushed =
        notation
            .symbols()
            .findString(text.behind(push), Context.RULE)
            .filter(any -> !text.behind(push).isEmpty());
    return notation
        .symbols()
        .nonterminal(in.word())
        .flatMap(left -> pushed.flatMap(right -> inEitherOrder(left, right)));
  }

  private StepAction withRule(RuleMentions.Mention mention, Span text) {
    Verb verb = verbs.of(mention.before());
    if (verb == Verb.ERROR) {
      return StepAction.ERROR;
    }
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
    boolean joined = words.size() == 1 && verbs.of(last) == Verb.CONSUME;
    Span name = joined ? last.behind(last.letters()) : last;
    boolean named =
        (verbs.of(text) == Verb.CONSUME && words.size() <= 2)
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
    if (style == TraceStyle.LL
        && in.rest().isName()
        && (in.rest().length() == 1 || (in.rest().length() > 2 && symbols.isMisspelt(in.rest())))) {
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

  /** Nothing if the grammar has a rule for each order. */
  private Optional<Rule> inEitherOrder(Symbol left, List<Symbol> right) {
    Rule written = new Rule(left, right);
    Rule mirrored = new Rule(left, Pushdown.mirror(right));
    if (!notation.grammar().has(mirrored)) {
      return Optional.of(written);
    }
    return Optional.of(mirrored)
        .filter(any -> mirrored.equals(written) || !notation.grammar().has(written));
  }

  /** The rule in {@code M[A, a] -> A -> a B}, or its number in {@code M[A, a] = 2}. */
  private Span withoutCell(Span text) {
    Span number = text.lastWord();
    boolean numbered =
        style == TraceStyle.LL && number.isNumber() && !notation.symbols().isString(number);
    int sign =
        numbered && text.upTo(number).endsWith("=") ? text.lastIndexOf("=") : Arrow.indexIn(text);
    boolean cell = sign > 0 && text.contains("[") && text.before(sign).endsWith("]");
    return cell ? Arrow.skip(text.after(sign)) : text;
  }

  /** The arrow in "shift a -> state 3" is no rule's. */
  private Span withoutTarget(Span text) {
    int arrow = Arrow.indexIn(text);
    if (arrow < 0 || verbs.of(text) != Verb.CONSUME) {
      return text;
    }
    Span left = text.before(arrow).lastWord();
    boolean rule = notation.symbols().isNonterminal(left);
    return rule ? text : text.before(arrow);
  }

  /** A reduction may be written in its own direction: "reduce a B -> A". */
  private Optional<Rule> backwards(Span text) {
    int arrow = Arrow.indexIn(text);
    if (arrow < 0 || verbs.of(text) != Verb.APPLY) {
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

  /** To reduce by the start rule is to accept. */
  private StepAction applying(Rule rule) {
    boolean accepts = style == TraceStyle.LR && rule.equals(notation.grammar().startRule());
    return accepts ? StepAction.ACCEPT : StepAction.applying(rule);
  }
}
