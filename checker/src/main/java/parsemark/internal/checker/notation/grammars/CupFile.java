package parsemark.internal.checker.notation.grammars;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import parsemark.internal.checker.notation.grammars.Word.Category;
import parsemark.internal.checker.notation.text.Span;

/** The rules, terminals and start symbol of a CUP file. */
final class CupFile extends GrammarFile {
  private static final Set<String> DECLARATIONS =
      Set.of(
          "package",
          "import",
          "class",
          "non",
          "nonterminal",
          "action",
          "parser",
          "init",
          "scan",
          "after");

  CupFile(String text, Guesses guesses) {
    super(text, Dialect.CUP, guesses);
    tokens.add("error");
  }

  @Override
  boolean declaresTokens() {
    return tokens.size() > 1;
  }

  @Override
  void statement() {
    if (startsRule()) {
      rule();
    } else if (in.peek().is(";") || in.peek().is(Category.CODE)) {
      in.take();
    } else {
      declaration();
    }
  }

  private boolean startsRule() {
    return in.peek().is(Category.NAME) && in.peek(1).is("::=");
  }

  private void declaration() {
    Word keyword = in.take();
    List<Word> words = in.takeUntil(word -> word.is(";") || word.is(Category.CODE) || startsRule());
    if (keyword.is("terminal")) {
      // A type may stand first, so only what a comma or the end follows is a terminal.
      IntStream.range(0, words.size())
          .filter(at -> at + 1 == words.size() || words.get(at + 1).is(","))
          .forEach(at -> tokens.add(words.get(at).name()));
    } else if (keyword.is("start") && words.size() == 2) {
      start = words.get(1).text();
    } else if (keyword.is("precedence")) {
      guesses.add("precedence-ignored", "precedence");
    } else if (!DECLARATIONS.contains(keyword.name())) {
      throw in.unexpected(keyword);
    }
  }

  /** CUP joins actions that follow each other. */
  private void rule() {
    Span left = in.take().text();
    in.take();
    List<Word> body = new ArrayList<>();
    while (!in.atEnd() && !in.peek().is(";") && !startsRule()) {
      Word word = in.take();
      if (word.is("%prec")) {
        guesses.add("precedence-ignored", "%prec");
        in.take();
      } else if (word.is(":") && in.peek().is(Category.NAME)) {
        in.take();
      } else if (!word.is(Category.CODE) || !in.peek().is(Category.CODE)) {
        body.add(word);
      }
    }
    define(left, "::=", withoutFinalActions(body));
  }
}
