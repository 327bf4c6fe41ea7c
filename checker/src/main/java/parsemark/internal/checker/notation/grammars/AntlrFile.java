package parsemark.internal.checker.notation.grammars;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import parsemark.internal.checker.notation.grammars.Word.Category;

/** The parser rules of an ANTLR 4 file. Its lexer rules are terminals. */
final class AntlrFile extends GrammarFile {
  private static final Set<String> DECLARATIONS =
      Set.of("grammar", "parser", "lexer", "import", "mode");
  private static final Set<String> BLOCKS =
      Set.of("@", "options", "tokens", "channels", "catch", "finally");
  private static final Set<String> MODIFIERS = Set.of("public", "private", "protected");

  AntlrFile(String text, Guesses guesses) {
    super(text, Dialect.ANTLR, guesses);
  }

  @Override
  void statement() {
    Word first = in.peek();
    boolean keyword = !in.peek(1).is(":");
    if (first.is(";") || (keyword && MODIFIERS.contains(first.name()))) {
      in.take();
    } else if (keyword && DECLARATIONS.contains(first.name())) {
      if (first.is("import")) {
        guesses.add("import-ignored", in.peek(1).name());
      }
      in.takeUntil(word -> word.is(";"));
    } else if (keyword && BLOCKS.contains(first.name())) {
      in.takeUntil(word -> word.is(Category.CODE));
      in.take();
    } else {
      rule(keyword && in.match("fragment"));
    }
  }

  private void rule(boolean fragment) {
    Word left = in.take();
    if (!left.is(Category.NAME)) {
      throw in.unexpected(left);
    }
    in.takeUntil(word -> word.isOneOf(":;|") || word.is(Category.LITERAL));
    in.expect(":");
    List<Word> words = in.takeUntil(word -> word.is(";"));
    if (!Character.isUpperCase(left.text().charAt(0))) {
      define(left.text(), ":", symbols(new Words(words, dialect)));
    } else if (!fragment
        && words.stream().noneMatch(word -> word.is("skip") || word.is("channel"))) {
      defineToken(left.text(), words.stream().takeWhile(word -> !word.is("->")).toList());
    }
  }

  /** A right side without its labels, arguments, options, actions and predicates. */
  private List<Word> symbols(Words body) {
    List<Word> kept = new ArrayList<>();
    while (!body.atEnd()) {
      Word word = body.take();
      if (word.is("#")
          || (word.is(Category.NAME) && (body.peek().is("=") || body.peek().is("+=")))) {
        body.take();
      } else if (word.is(Category.CODE)) {
        if (body.match("?")) {
          guesses.add("predicate-ignored", word.text().shown());
        }
      } else if (word.text().startsWith("<assoc")) {
        guesses.add("precedence-ignored", word.text());
      } else if (word.is(Category.NOTE)
          && word.text().startsWith("[")
          && !body.peek(-2).is(Category.NAME)) {
        throw body.unexpected(word);
      } else if (!word.is(Category.NOTE)) {
        kept.add(word);
      }
    }
    return kept;
  }
}
