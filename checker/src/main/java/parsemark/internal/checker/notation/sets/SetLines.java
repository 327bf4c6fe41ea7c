package parsemark.internal.checker.notation.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.driver.Comments;
import parsemark.internal.checker.notation.graphs.StateWords;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;

/** Prepares the lines of an answer about sets: joins a wrapped set, and takes remarks off. */
final class SetLines {
  private static final List<String> REMARKS =
      List.of(
          "<-", "//", ";;", "because", "since", "from", "by", "via", "rule", "using", "due", "as");

  private SetLines() {}

  static List<Span> of(List<Span> lines, SymbolReader symbols) {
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
        whole.add(withoutRemark(line, symbols));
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
  private static Span withoutRemark(Span line, SymbolReader symbols) {
    for (int at = line.indexOf("}"); at >= 0; at = line.indexOf("}", at + 1)) {
      int start = line.skipSpaces(at + 1);
      if (",([".indexOf(line.charAt(start)) >= 0) {
        start = line.skipSpaces(start + 1);
      }
      Span rest = line.after(start);
      for (String word : REMARKS) {
        if (rest.startsWithIgnoreCase(word + " ") && !symbols.isTerminal(word)) {
          return line.before(at + 1);
        }
      }
    }
    if (line.last() == '}') {
      return line;
    }
    Span text = line.before(Comments.mark(line, symbols));
    text = text.last() == '}' ? text : line;
    Span aside = Comments.aside(text);
    Span set = text.before(text.offsetOf(aside));
    if (set.last() == '}' && citesRule(aside.after(1), symbols)) {
      return set;
    }
    int end = text.lastIndexOf("}") + 1;
    boolean remark =
        text.after(end)
            .inside('(', ')')
            .filter(words -> isProse(words, symbols) || givesReason(words, symbols))
            .isPresent();
    return end > 0 && remark ? text.before(end) : text;
  }

  /** A sentence that argues from a rule or an inclusion, and does not start like an addition. */
  private static boolean citesRule(Span aside, SymbolReader symbols) {
    Span word = StateWords.firstWord(aside);
    return Comments.startsWithWord(aside, symbols)
        && !StateWords.isJoiner(word)
        && !word.isIgnoreCase("plus")
        && Stream.of("->", "=>", "⊆", "∈").anyMatch(aside::contains);
  }

  private static boolean isProse(Span aside, SymbolReader symbols) {
    return symbols.isHeading(aside)
        && aside.words().stream().noneMatch(word -> symbols.isTerminal(word.toString()));
  }

  /** A rule, or a sentence about a nonterminal, may name terminals without adding them. */
  private static boolean givesReason(Span aside, SymbolReader symbols) {
    Span subject = StateWords.firstWord(aside);
    Span rest = aside.after(subject.length());
    return !aside.contains("=")
        && symbols.find(subject, Context.RULE).filter(Symbol::isNonterminal).isPresent()
        && (rest.startsWith("->") || symbols.isHeading(StateWords.firstWord(rest)));
  }
}
