package parsemark.internal.checker.notation.grammars;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.shape.WrittenRule;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.SymbolReader;

/** Reads rules over an exercise's own symbols, laid out in any way that a grammar may be. */
public final class RuleListReader {
  private static final List<String> DROPPED =
      List.of("removed", "removed rules", "useless", "useless rules");

  private final Notation notation;

  public RuleListReader(Notation notation) {
    this.notation = notation;
  }

  /** The rules in the order written. They need not be the grammar's, and ∅ is none at all. */
  public List<WrittenRule> read(String text) {
    SymbolReader symbols = notation.symbols();
    List<Span> lines = notation.lines(text);
    Map<Rule, WrittenRule> rules = new LinkedHashMap<>();
    if (lines.size() == 1 && isNothing(lines.get(0))) {
      return List.of();
    }
    int from = 0;
    for (int to = 1; to <= lines.size(); to++) {
      if (to == lines.size() || symbols.isHeading(lines.get(to))) {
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
    boolean titled = symbols.isHeading(first);
    if (titled && DROPPED.stream().anyMatch(first.withoutTrailing(":")::isIgnoreCase)) {
      return;
    }
    List<WrittenRule> section = new ArrayList<>();
    List<Span> content = lines.subList(titled ? 1 : 0, lines.size());
    for (RuleLayout.Entry entry :
        new RuleLayout(content, symbols.spellings(), new Guesses()).entries()) {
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
    return line.withoutTrailing("{}∅Ø").isEmpty()
        || line.isIgnoreCase("none")
        || line.isIgnoreCase("empty");
  }
}
