package parsemark.internal.checker.notation.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.driver.Comments;
import parsemark.internal.checker.notation.grammars.Guesses;
import parsemark.internal.checker.notation.grammars.RuleLayout;
import parsemark.internal.checker.notation.graphs.Remarks;
import parsemark.internal.checker.notation.graphs.StateWords;
import parsemark.internal.checker.notation.shape.RuleMentions;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;

/** Recognises the lines that stand beside a parsing table and are no part of it. */
public final class TableNotes {
  private static final List<String> SETS = List.of("FIRST", "FOLLOW");

  private TableNotes() {}

  /** A title, a rule of the grammar, or one of the sets that the table is built from. */
  static boolean isWorking(Span line, Notation notation) {
    Span word = StateWords.firstWord(line);
    boolean set =
        SETS.stream().anyMatch(word::startsWithIgnoreCase)
            && line.contains("=")
            && !line.after(word.length()).startsWith(",");
    return set
        || isTitleWithAside(line, notation)
        || (notation.symbols().isHeading(line) && !Remarks.isFactInWords(line, notation.symbols()))
        || listsRules(line, notation)
        || (isRule(line, notation)
            && notation.rules().rules(line).stream().allMatch(notation.grammar()::has));
  }

  /**
   * Like "The table (with FOLLOW(A) = {a}):", whose colon says that the answer is still to come.
   */
  private static boolean isTitleWithAside(Span line, Notation notation) {
    Span title = line.before(line.indexOf(" ("));
    return line.endsWith("):")
        && notation.symbols().isHeading(title)
        && !Remarks.isFactInWords(title, notation.symbols());
  }

  /** Whether it lists rules of the grammar. Their numbers must be right, as cells rely on them. */
  public static boolean listsRules(Span line, Notation notation) {
    Span list = Comments.withoutTitle(line, notation.symbols());
    Span word = RuleMentions.word(list);
    list = word.length() > 1 && RuleMentions.isFiller(word) ? list.after(word.length()) : list;
    if (line.charAt(Arrow.nameEnd(line, 0)) == '[' || !list.contains("->")) {
      return false;
    }
    Map<Span, Rule> numbered = new LinkedHashMap<>();
    try {
      List<RuleLayout.Entry> entries =
          new RuleLayout(List.of(list), notation.symbols().spellings(), new Guesses()).entries();
      for (RuleLayout.Entry entry : entries) {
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

  /** Whether it is a legend like "r1 is A -> a and r2 is A -> b" that agrees with the grammar. */
  static boolean explainsReductions(Span line, Notation notation) {
    return line.withoutTrailing(".").split(" and ").stream()
        .flatMap(part -> part.split(", ").stream())
        .allMatch(part -> explainsReduction(part, notation));
  }

  private static boolean explainsReduction(Span line, Notation notation) {
    List<Span> names = new StateWords(notation.symbols()).names(line);
    return names.size() == 1
        && names.get(0).startsWithIgnoreCase("r")
        && new RuleMentions(notation)
            .written(line)
            .map(RuleMentions.Mention::rule)
            .filter(
                rule -> notation.rules().byNumber(names.get(0).after(1)).equals(Optional.of(rule)))
            .isPresent();
  }

  static boolean isRule(Span line, Notation notation) {
    int arrow = RuleMentions.arrow(line);
    return arrow >= 0
        && notation.rules().isWritten(line.before(arrow + 3))
        && !line.before(arrow).contains(":");
  }
}
