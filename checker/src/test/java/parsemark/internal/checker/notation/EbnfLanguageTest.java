package parsemark.internal.checker.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Earley;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.grammars.GrammarReader;

/** A rule without recursion is a regular expression, so Java's own can judge its rewriting. */
class EbnfLanguageTest {
  private record Expression(String ebnf, String regex) {
    Expression in(String ebnfForm, String regexForm) {
      return new Expression(ebnfForm.formatted(ebnf), regexForm.formatted(regex));
    }
  }

  @Test
  void rewritingKeepsTheLanguage() {
    Random random = new Random(14);
    GrammarReader reader =
        new GrammarReader(Conventions.DEFAULT).operators(GrammarReader.Operators.EBNF);
    for (int round = 0; round < 150; round++) {
      Expression rule = expression(random, 4);
      Earley parser = new Earley(reader.read("s = " + rule.ebnf() + " ;").grammar());
      Pattern regex = Pattern.compile(rule.regex());
      for (int code = 1; code < 32; code++) {
        String word = Integer.toBinaryString(code).substring(1);
        List<Symbol> input =
            word.chars().mapToObj(Character::toString).map(Symbol::terminal).toList();
        assertThat(parser.accepts(input, new Budget("work.marking", Budget.REQUEST_STEPS)))
            .as("%s on %s", rule.ebnf(), word)
            .isEqualTo(regex.matcher(word).matches());
      }
    }
  }

  private static Expression expression(Random random, int depth) {
    if (depth == 0 || random.nextInt(8) == 0) {
      String digit = Integer.toString(random.nextInt(2));
      return new Expression("'" + digit + "'", digit);
    }
    Expression one = expression(random, depth - 1);
    Expression other = expression(random, depth - 1);
    return switch (random.nextInt(10)) {
      case 0 -> one.in("[ %s ]", "(?:%s)?");
      case 1 -> one.in("{ %s }", "(?:%s)*");
      case 2 -> one.in("( %s )+", "(?:%s)+");
      case 3 -> one.in("( %s )?", "(?:%s)?");
      case 4 -> one.in("( 2 * ( %s ) )", "(?:%1$s)(?:%1$s)");
      case 5, 6 -> one.in("( %s | " + other.ebnf() + " )", "(?:%s|" + other.regex() + ")");
      default -> one.in("%s , " + other.ebnf(), "%s" + other.regex());
    };
  }
}
