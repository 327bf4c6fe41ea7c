package parsemark.internal.checker.notation.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.shape.RuleMentions;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;

/** Reads the contents of one cell of an LR table. Immutable. */
public final class LrEntryReader {
  /** An action or else the name of the state to shift or go to, which may not be declared yet. */
  record Entry(@Nullable LrAction action, Span text) {}

  private enum Verb {
    SHIFT("s sh shift d desplazar desplaza décaler empilhar g go goto ir 移进 移入"),
    REDUCE("r re red reduce reduction reducir reduzir réduire riduci 归约 规约"),
    ACCEPT(
        "a ac acc accept accepted accepts aceptar acepta aceitar aceita aceito accetta accepter ok akz допуск 接受"),
    NONE("e err error erro none null nan");

    private final String words;

    Verb(String words) {
      this.words = words;
    }
  }

  private static final Map<String, Verb> VERBS = new HashMap<>();

  static {
    for (Verb verb : Verb.values()) {
      Stream.of(verb.words.split(" ", -1)).forEach(word -> VERBS.put(word, verb));
    }
  }

  private static final Set<String> FILLERS = Set.of("and", "go", "to", "goto", "state");
  private static final String MARKS = "/,;|";
  private static final String BREAK = "<br>";

  private final Notation notation;
  private final RuleMentions mentions;

  private final boolean eShifts;

  /** A reader for which {@code e4} is an error routine or, as in Portuguese, a shift. */
  LrEntryReader(Notation notation, boolean eShifts) {
    this.eShifts = eShifts;
    this.notation = notation;
    this.mentions = new RuleMentions(notation);
  }

  /**
   * The entries of a cell; none for a mark such as {@code -}.
   *
   * @param isRow whether a text is the very name of a row, which then is no verb
   */
  List<Entry> entries(Span cell, Predicate<Span> isRow) {
    List<Entry> entries = new ArrayList<>(1);
    cell.inside('{', '}').orElse(cell).split(BREAK).forEach(line -> split(line, isRow, entries));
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
    boolean rule = Arrow.afterName(rest).filter(arrow -> !arrow.isWeak()).isPresent();
    Span word = RuleMentions.word(rest);
    boolean verb = verb(word) != null && !(inRule && isSymbols(rest));
    boolean number = !inRule && c == '/' && Span.isDigit(rest.charAt(0));
    boolean numberedRule =
        !mark && !inRule && rule && verb(RuleMentions.word(text.sub(start, at))) != Verb.SHIFT;
    return !numberedRule && (rule || verb || number);
  }

  private boolean isSymbols(Span text) {
    int end = 0;
    while (end < Math.min(text.length(), Span.MAX_NAME)
        && (MARKS + " \t").indexOf(text.charAt(end)) < 0) {
      end++;
    }
    Span word = text.before(end);
    return notation.symbols().findString(word.withoutTrailing(")"), Context.RULE).isPresent();
  }

  private static @Nullable Verb verb(Span word) {
    return word.isEmpty() ? null : VERBS.get(word.toString().toLowerCase(Locale.ROOT));
  }

  private Optional<Entry> entry(Span typed, Predicate<Span> isRow) {
    Optional<RuleMentions.Mention> mention = mentions.written(typed);
    if (mention.isPresent()) {
      return Optional.of(reduction(writtenRule(mention.get(), typed), typed));
    }
    Span text = typed.withoutTrailing(",;./");
    if (text.withoutTrailing("-_∅·").isEmpty()) {
      return Optional.empty();
    }
    Span word = RuleMentions.word(text);
    Span rest = text.after(word.length());
    Verb verb = text.is("✓") ? Verb.ACCEPT : verb(word);
    if (verb == null || isRow.test(text)) {
      boolean runTogether =
          "sSg".indexOf(text.charAt(0)) >= 0 && word.length() == 2 && !isRow.test(text);
      return Optional.of(target(runTogether ? text.after(1) : text, text, isRow));
    }
    return switch (verb) {
      case SHIFT -> Optional.of(target(withoutFillers(rest), text, name -> true));
      case REDUCE -> Optional.of(reduction(numberedRule(rest, text), text));
      case ACCEPT -> {
        requireNoMore(text.is("✓") ? word : rest, text);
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
    Span word = RuleMentions.word(mention.before());
    if (!word.isEmpty() && verb(word) != Verb.REDUCE) {
      throw notAnEntry(text);
    }
    requireNoMore(mention.after(), text);
    Optional<Span> number = RuleMentions.number(mention.before().after(word.length()));
    if (number.isPresent() && !notation.rules().rule(number.get()).equals(mention.rule())) {
      throw number.get().error("notation.other-number", number.get().shown(), text.shown());
    }
    return mention.rule();
  }

  private Rule numberedRule(Span rest, Span text) {
    Span number = RuleMentions.number(rest).orElseThrow(() -> notAnEntry(text));
    Rule rule = notation.rules().rule(number);
    Span more = rest.after(rest.offsetOf(number) + number.length());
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

  private static Span withoutFillers(Span text) {
    Span rest = text;
    while (true) {
      rest = ",:_".indexOf(rest.charAt(0)) >= 0 ? rest.after(1) : rest;
      Span word = RuleMentions.word(rest);
      if (!FILLERS.contains(word.toString().toLowerCase(Locale.ROOT))) {
        return rest;
      }
      rest = rest.after(word.length());
    }
  }

  private static Entry target(Span typed, Span text, Predicate<Span> isRow) {
    Span name = typed.inside('(', ')').or(() -> typed.inside('[', ']')).orElse(typed);
    boolean numbered = isNumberedState(name) && RuleMentions.word(name).length() < 2;
    if (!numbered
        && !(isStateName(name) && (isRow.test(name) || name.startsWithIgnoreCase("state")))) {
      throw notAnEntry(text);
    }
    return new Entry(null, name);
  }

  /** Whether the text is like {@code 7}, {@code I7}, {@code State 7}, {@code 7a} or {@code 3,6}. */
  public static boolean isNumberedState(Span text) {
    Span name = text.withoutTrailing(":.");
    int at = RuleMentions.word(name).length();
    at = name.skipSpaces(name.charAt(at) == '_' ? at + 1 : at);
    at += RuleMentions.word(name.sub(at, name.length())).length() == 1 ? 1 : 0;
    int end = name.skipDigits(at);
    while (end > at && ",-_".indexOf(name.charAt(end)) >= 0 && Span.isDigit(name.charAt(end + 1))) {
      end = name.skipDigits(end + 1);
    }
    return end > at
        && (end == name.length() || (end + 1 == name.length() && Span.isNamePart(name.last())));
  }

  /** Whether the text can name a state at all: by a number, or by one word. */
  static boolean isStateName(Span text) {
    return text.isNumber()
        || isNumberedState(text)
        || (!text.isEmpty() && text.chars().allMatch(c -> Span.isNamePart((char) c)));
  }

  private static void requireNoMore(Span rest, Span text) {
    if (!rest.withoutTrailing(")],;.!").isEmpty()) {
      throw notAnEntry(text);
    }
  }

  private static UnreadableException notAnEntry(Span text) {
    return text.error("lr-table.not-an-entry", text.shown());
  }
}
