package parsemark.internal.checker.notation.tables;

import java.util.List;
import java.util.Optional;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.grammars.RuleListReader;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.shape.RuleMentions;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;

/** Recognises the lines that stand beside a parsing table and are no part of it. */
final class TableNotes {

  private TableNotes() {}

  /** A rule of the grammar, or one of the sets that the table is built from. */
  static boolean isWorking(Span line, Notation notation) {
    Span word = line.firstWord();
    boolean set =
        (Term.FIRST.is(word) || Term.FOLLOW.is(word))
            && line.contains("=")
            && !line.after(word.length()).startsWith(",");
    return set
        || new RuleListReader(notation).copiesRules(line)
        || (isRule(line, notation)
            && notation.rules().rules(line).stream().allMatch(notation.grammar()::has));
  }

  /** Whether it is a legend like "r1 is A -> a and r2 is A -> b" that agrees with the grammar. */
  static boolean explainsReductions(Span line, Notation notation) {
    String and =
        line.words().stream()
            .filter(Term.AND::is)
            .map(word -> " " + word + " ")
            .findFirst()
            .orElse(", ");
    return line.withoutTrailing(".").split(and).stream()
        .flatMap(part -> part.split(", ").stream())
        .allMatch(part -> explainsReduction(part, notation));
  }

  private static boolean explainsReduction(Span line, Notation notation) {
    List<Span> names = line.names().stream().filter(Span::hasDigit).toList();
    if (names.size() != 1 || !names.get(0).startsWithOneOf("rR")) {
      return false;
    }
    Optional<Rule> rule = notation.mentions().written(line).map(RuleMentions.Mention::rule);
    return rule.isPresent() && rule.equals(notation.rules().byNumber(names.get(0).after(1)));
  }

  static boolean isRule(Span line, Notation notation) {
    int arrow = Arrow.indexIn(line);
    return arrow >= 0
        && notation.rules().isWritten(line.before(arrow + 3))
        && !line.before(arrow).contains(":");
  }
}
