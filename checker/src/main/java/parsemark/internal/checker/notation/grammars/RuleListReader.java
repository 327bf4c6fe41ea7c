package parsemark.internal.checker.notation.grammars;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.shape.WrittenRule;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.SymbolReader;

/** Reads rules over an exercise's own symbols, laid out in any way that a grammar may be. */
public final class RuleListReader {

  private final Notation notation;

  public RuleListReader(Notation notation) {
    this.notation = notation;
  }

  /** The rules in the order written. They need not be the grammar's, and ∅ is none at all. */
  public List<WrittenRule> read(String text) {
    List<Span> lines = notation.lines(text);
    Map<Rule, WrittenRule> rules = new LinkedHashMap<>();
    if (lines.size() == 1 && isNothing(lines.get(0))) {
      return List.of();
    }
    int from = 0;
    for (int to = 1; to <= lines.size(); to++) {
      if (to == lines.size() || notation.remarks().isTitle(lines.get(to))) {
        addSection(lines.subList(from, to), rules);
        from = to;
      }
    }
    if (rules.isEmpty() && !lines.isEmpty()) {
      throw lines.get(0).error("notation.no-rules");
    }
    return List.copyOf(rules.values());
  }

  /** A section that restates a rule is a later stage of the working, and replaces the earlier. */
  private void addSection(List<Span> lines, Map<Rule, WrittenRule> rules) {
    SymbolReader symbols = notation.symbols();
    Span first = lines.get(0);
    boolean titled = notation.remarks().isTitle(first);
    if (titled && Term.DROPPED_RULES.is(first.withoutTrailing(":"))) {
      return;
    }
    List<WrittenRule> section = new ArrayList<>();
    List<Span> content = lines.subList(titled ? 1 : 0, lines.size());
    for (RuleLayout.Entry entry : new RuleLayout(content, symbols, new Guesses()).entries()) {
      for (Rule rule : notation.rules().alternatives(entry.left(), entry.right())) {
        section.add(new WrittenRule(rule, entry.right().isEmpty() ? entry.left() : entry.right()));
      }
    }
    if (section.stream().map(WrittenRule::rule).anyMatch(rules::containsKey)) {
      rules.clear();
    }
    section.forEach(written -> rules.putIfAbsent(written.rule(), written));
  }

  private static boolean isNothing(Span line) {
    return line.isOnly("{}∅Ø")
        || (line.length() > 2 && Term.NOTHING.is(line))
        || Term.EMPTY.is(line);
  }

  /**
   * Whether a line lists rules of the grammar. Their numbers must be right, as cells rely on them.
   */
  public boolean copiesRules(Span line) {
    Span list = notation.remarks().withoutTitle(line);
    Span word = list.letters();
    list = word.length() > 1 && Term.BEFORE_RULE.is(word) ? list.behind(word) : list;
    if (line.charAt(Arrow.nameEnd(line, 0)) == '[' || !list.contains("->")) {
      return false;
    }
    Map<Span, Rule> numbered = new LinkedHashMap<>();
    try {
      for (RuleLayout.Entry entry :
          new RuleLayout(List.of(list), notation.symbols(), new Guesses()).entries()) {
        List<Rule> rules = notation.rules().alternatives(entry.left(), entry.right());
        if (!rules.stream().allMatch(notation.grammar()::has)) {
          return false;
        }
        numbered.put(entry.number(), rules.get(0));
      }
    } catch (UnreadableException noRules) {
      return false;
    }
    numbered.forEach(
        (number, rule) -> {
          if (notation.rules().byNumber(number).filter(known -> !known.equals(rule)).isPresent()) {
            throw number.error("notation.other-number", number.shown(), line.shown());
          }
        });
    return !numbered.isEmpty();
  }
}
