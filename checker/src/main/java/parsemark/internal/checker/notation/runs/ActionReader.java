package parsemark.internal.checker.notation.runs;

import java.util.List;
import java.util.Optional;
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
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;

/** Reads the action of a step for the rule and the known verb in it. Other words are remarks. */
final class ActionReader {

  private final Notation notation;
  private final RuleMentions mentions;
  private final TraceStyle style;

  ActionReader(Notation notation, TraceStyle style) {
    this.notation = notation;
    this.mentions = notation.mentions();
    this.style = style;
  }

  StepAction read(Span typed) {
    Span text = withoutTarget(withoutCell(typed));
    Optional<Rule> backwards = style == TraceStyle.LR ? backwards(text) : Optional.empty();
    if (backwards.isPresent()) {
      return applying(backwards.get());
    }
    Optional<RuleMentions.Mention> mention = mentions.written(text);
    if (mention.isPresent()) {
      Verb verb = verb(mention.get().before());
      boolean contradicts = verb == Verb.CONSUME && style != TraceStyle.PUSHDOWN;
      return contradicts
          ? new StepAction(verb, null, mention.get().rule())
          : applying(mention.get().rule());
    }
    Verb verb = verb(text);
    Span rest = text.after(text.letters().length());
    if (verb == Verb.CONSUME) {
      return consuming(rest);
    }
    boolean numbersRule = verb == Verb.APPLY || (style == TraceStyle.LL && verb == null);
    Optional<Span> number =
        RuleMentions.number(verb == null ? text : rest).filter(any -> numbersRule);
    return number
        .map(found -> applying(notation.rules().rule(found)))
        .orElseGet(() -> new StepAction(verb, null, null));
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

  /**
   * An automaton's move may read a terminal and apply a rule at once, so "match" says too little.
   */
  private StepAction consuming(Span rest) {
    if (style == TraceStyle.PUSHDOWN) {
      return StepAction.UNNAMED;
    }
    Symbol symbol =
        notation
            .symbols()
            .find(rest.unwrapped("()"), Context.INPUT)
            .filter(named -> style == TraceStyle.LL || !StateNames.isNumbered(rest))
            .orElse(null);
    boolean accepts = style == TraceStyle.LL && Symbol.END.equals(symbol);
    return accepts ? StepAction.ACCEPT : new StepAction(Verb.CONSUME, symbol, null);
  }

  /** To reduce by the start rule is to accept. */
  private StepAction applying(Rule rule) {
    boolean accepts = style == TraceStyle.LR && rule.equals(notation.grammar().startRule());
    return accepts ? StepAction.ACCEPT : StepAction.applying(rule);
  }
}
