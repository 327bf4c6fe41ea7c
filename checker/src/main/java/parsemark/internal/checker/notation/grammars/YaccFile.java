package parsemark.internal.checker.notation.grammars;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import parsemark.internal.checker.notation.grammars.Word.Category;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;

/** The rules, tokens and start symbol of a yacc or Bison file. */
final class YaccFile extends GrammarFile {
  private static final Set<String> PRECEDENCE =
      Set.of("%left", "%right", "%nonassoc", "%precedence");
  private static final Set<String> WITH_ARGUMENT = Set.of("%prec", "%dprec", "%merge", "%expect");

  private final Edition edition;
  private final boolean operators;

  /**
   * Starts on a file.
   *
   * @param operators whether its rules may have groups, and the suffixes of EBNF
   */
  YaccFile(String text, Edition edition, boolean operators, Guesses guesses) {
    super(text, Dialect.YACC, guesses);
    this.edition = edition;
    this.operators = operators;
    tokens.add("error");
  }

  /**
   * Whether the text is only the rules of such a file, and nothing in it speaks for another
   * reading.
   */
  static boolean isRules(String text) {
    if (!text.contains(":") || !text.contains(";")) {
      return false;
    }
    try {
      YaccFile yacc = new YaccFile(text, Edition.FIRST, false, new Guesses());
      List<Word> words = yacc.in.all();
      return !words.isEmpty()
          && words.get(words.size() - 1).is(";")
          && words.stream().noneMatch(YaccFile::isForeign)
          && yacc.read().definitions.stream()
              .anyMatch(rule -> rule.left().length() > 1 || text.contains("{"));
    } catch (UnreadableException notYacc) {
      return false;
    }
  }

  /** Braces around plain symbols are more likely terminals than an action. */
  private static boolean isForeign(Word word) {
    Span text = word.text();
    boolean symbols = text.endsWith("}") && text.chars().noneMatch(c -> "$;=(".indexOf(c) >= 0);
    return word.is(Category.NOTE) || (word.is(Category.CODE) && symbols) || text.is("ε");
  }

  @Override
  boolean declaresTokens() {
    return tokens.size() > 1;
  }

  @Override
  void statement() {
    if (startsRule()) {
      rule();
    } else if (in.peek().is(Category.DIRECTIVE)) {
      declaration();
    } else if (in.peek().is(Category.CODE) || in.peek().is(";")) {
      in.take();
    } else {
      throw in.unexpected(in.peek());
    }
  }

  private boolean startsRule() {
    return in.peek().is(Category.NAME)
        && in.peek(in.peek(1).text().startsWith("[") ? 2 : 1).is(":");
  }

  private void declaration() {
    String directive = in.take().name();
    boolean precedence = PRECEDENCE.contains(directive);
    if (precedence) {
      guesses.add("precedence-ignored", directive);
    }
    String name = "";
    for (Word word :
        in.takeUntil(
            next -> directive.equals("%%") || next.is(Category.DIRECTIVE) || startsRule())) {
      if (word.is(Category.NAME) && directive.equals("%start")) {
        start = word.text();
      } else if (word.is(Category.NAME) && (precedence || directive.equals("%token"))) {
        name = word.is("_") ? name : word.name();
        tokens.add(name);
      } else if (word.text().startsWith("\"") && !name.isEmpty() && !precedence) {
        aliases.put(key(unescaped(word)), name);
      }
    }
  }

  private void rule() {
    Span left = in.take().text();
    in.skip(in.peek().is(":") ? 1 : 2);
    List<Word> body = new ArrayList<>();
    while (!in.atEnd() && !startsRule() && !endsRule()) {
      Word word = in.take();
      Span text = word.text();
      if (word.is(Category.LITERAL) && text.length() == 2) {
        throw in.unexpected(word);
      } else if (word.isSymbol()
          || word.is(Category.CODE)
          || word.isOneOf(operators ? "|()*+?" : "|")) {
        body.add(unescaped(word));
      } else if (WITH_ARGUMENT.contains(word.name())) {
        guesses.add("precedence-ignored", text);
        in.take();
      } else if (!text.is("%empty") && !text.is(";") && !text.startsWithOneOf("[<")) {
        throw in.unexpected(word);
      }
    }
    body = new ArrayList<>(withoutFinalActions(body));
    if (!edition.isAtLeast(Edition.SECOND) && body.removeIf(word -> word.is(Category.CODE))) {
      guesses.add("action-skipped", left);
    }
    define(left, ":", body);
  }

  /** C lets a backslash stand before signs that need none. */
  private static Word unescaped(Word word) {
    Span text = word.text();
    boolean escaped =
        word.is(Category.LITERAL)
            && word.name().length() == 2
            && text.charAt(1) == '\\'
            && !Span.isWordPart(text.charAt(2));
    return escaped
        ? word.respelled(Category.LITERAL, text.charAt(0) + text.sub(2, 4).toString())
        : word;
  }

  /** A semicolon before a bar does not end the rule. */
  private boolean endsRule() {
    return in.peek().is("%%") || (in.peek().is(";") && !in.peek(1).is("|"));
  }
}
