package parsemark.internal.checker.notation.sets;

import java.util.ArrayList;
import java.util.List;
import parsemark.internal.checker.notation.driver.Prose;
import parsemark.internal.checker.notation.driver.Remarks;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Brackets;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;

/** Prepares the lines of an answer about sets: joins a wrapped set, and takes remarks off. */
final class SetLines {

  private SetLines() {}

  static List<Span> of(List<Span> lines, Remarks remarks) {
    List<Span> whole = new ArrayList<>();
    int at = 0;
    while (at < lines.size()) {
      int last = at;
      boolean open = lines.get(at).last() == ',' && isOpen(lines.get(at));
      while (last + 1 < lines.size() && runsOn(lines.get(last), lines.get(last + 1), open)) {
        last++;
      }
      Span line = last == at ? lines.get(at) : joined(lines.subList(at, last + 1));
      if (Dictionaries.hasEntry(line)) {
        whole.addAll(Dictionaries.rows(line));
      } else if (!line.startsWith("//") && !line.is("{") && !line.is("}")) {
        whole.add(withoutRemark(line, remarks));
      }
      at = last + 1;
    }
    return whole;
  }

  /** A line may break inside a set, at a union, or between an equals sign and its set. */
  private static boolean runsOn(Span line, Span next, boolean open) {
    return (open && line.last() == ',' && goesOn(next))
        || line.last() == '∪'
        || next.startsWith("∪")
        || (line.last() == '=' && next.startsWith("{"));
  }

  private static boolean isOpen(Span line) {
    return line.lastIndexOf("{") > line.lastIndexOf("}");
  }

  private static boolean goesOn(Span line) {
    return !line.contains("{") && Arrow.afterName(line).isEmpty() && !line.contains(") =");
  }

  /** Places in the joined line count from where its first part was typed. */
  private static Span joined(List<Span> parts) {
    Place start = parts.get(0).place();
    return new Span(" ".repeat(start.column() - 1) + String.join(" ", parts), start.line()).trim();
  }

  /** A remark gives a reason after a closed set. Anything else there may be part of the answer. */
  private static Span withoutRemark(Span line, Remarks remarks) {
    for (int at : line.indexesOf("}")) {
      int start = line.skipSpaces(at + 1);
      if (",([".indexOf(line.charAt(start)) >= 0) {
        start = line.skipSpaces(start + 1);
      }
      Span rest = line.after(start);
      Span word = rest.before(rest.sub(0, Span.MAX_NAME).indexOf(" "));
      if (Term.BEFORE_REASON.is(word)
          && !remarks.symbols().isTerminal(word.lower())
          && !(word.isName() && (listsMore(rest) || remarks.prose(rest).adds()))) {
        return line.before(at + 1);
      }
    }
    if (line.last() == '}') {
      return line;
    }
    Span uncommented = line.before(remarks.commentStart(line));
    return withoutAside(uncommented.last() == '}' ? uncommented : line, remarks);
  }

  private static Span withoutAside(Span text, Remarks remarks) {
    Span aside = Brackets.aside(text);
    Span set = text.upTo(aside);
    if (set.last() == '}' && citesRule(aside.after(1), remarks)) {
      return set;
    }
    int end = text.lastIndexOf("}") + 1;
    boolean remark =
        text.after(end)
            .inside('(', ')')
            .filter(words -> isProse(words, remarks) || givesReason(words, remarks))
            .filter(words -> !amends(words, text.before(end), remarks))
            .isPresent();
    return end > 0 && remark ? text.before(end) : text;
  }

  /** Whether a further set is listed, as in <code>{ a } by rule 1, { b } by rule 2</code>. */
  private static boolean listsMore(Span reason) {
    Span before = reason.until("{");
    return reason.contains("{") && (before.last() == ',' || Term.ADDS.is(before.lastWord()));
  }

  /** Whether the aside adds to the set before it, or takes a member away as "without ε" does. */
  private static boolean amends(Span aside, Span statement, Remarks remarks) {
    Prose prose = remarks.prose(aside);
    List<Span> words = aside.words();
    if (words.size() != 2 || !Term.REMOVES.is(words.get(0))) {
      return prose.adds();
    }
    Span set = statement.after(statement.lastIndexOf("{"));
    return remarks
        .symbols()
        .find(words.get(1), Context.FIRST)
        .filter(
            removed ->
                remarks.symbols().tokens(set, Context.FIRST).stream()
                    .anyMatch(token -> removed.equals(token.symbol())))
        .isPresent();
  }

  /** A sentence that argues from a rule or an inclusion, and does not start like an addition. */
  private static boolean citesRule(Span aside, Remarks remarks) {
    Span word = aside.firstWord();
    return remarks.startsWithWord(aside)
        && !Term.ADDS.is(word)
        && !Term.linksStates(word)
        && aside.containsAny("->", "=>", "⊆", "∈");
  }

  private static boolean isProse(Span aside, Remarks remarks) {
    return remarks.isTitle(aside)
        && aside.words().stream().noneMatch(word -> remarks.symbols().isTerminal(word.toString()));
  }

  /** A rule, or a sentence about a nonterminal, may name terminals without adding them. */
  private static boolean givesReason(Span aside, Remarks remarks) {
    Span subject = aside.firstWord();
    Span rest = aside.after(subject.length());
    return !aside.contains("=")
        && remarks.symbols().isNonterminal(subject)
        && (rest.startsWith("->") || remarks.isTitle(rest.firstWord()));
  }
}
