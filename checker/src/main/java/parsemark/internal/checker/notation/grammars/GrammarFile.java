package parsemark.internal.checker.notation.grammars;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.notation.grammars.Word.Category;
import parsemark.internal.checker.notation.text.Span;

/**
 * The rules and declarations of a text in one {@link Dialect}. A subclass cuts the words into rules
 * and drops what only its tool needs; the right sides are then parsed and rewritten alike.
 */
abstract class GrammarFile {
  /** A rule with its operators. */
  record Definition(Span left, String arrow, List<Word> words, Part.Choice body, BodyParser use) {}

  final Dialect dialect;
  final Words in;
  final Guesses guesses;
  final List<Definition> definitions = new ArrayList<>();

  /** The tokens that are declared or defined. */
  final Set<String> tokens = new LinkedHashSet<>();

  /** The token that a literal stands for, by the literal as {@link #key} spells it. */
  final Map<String, String> aliases = new LinkedHashMap<>();

  @Nullable Span start;

  GrammarFile(String text, Dialect dialect, Guesses guesses) {
    this.dialect = dialect;
    this.guesses = guesses;
    in = new Words(FileScanner.words(text, dialect), dialect);
  }

  /** Reads the next rule or declaration. */
  abstract void statement();

  GrammarFile read() {
    while (!in.atEnd()) {
      statement();
    }
    return this;
  }

  /** Whether a name that is neither declared nor defined deserves a warning. */
  boolean declaresTokens() {
    return false;
  }

  /** To Bison, {@code '+'} and {@code "+"} are two tokens. */
  String key(Word literal) {
    return dialect == Dialect.YACC ? literal.text().toString() : '"' + literal.name() + '"';
  }

  void define(Span left, String arrow, List<Word> words) {
    define(left, arrow, words, BodyParser.Style.QUOTES);
  }

  void define(Span left, String arrow, List<Word> words, BodyParser.Style style) {
    if (left.length() > Span.MAX_NAME) {
      throw left.error("notation.bad-name", left.shown(), Span.MAX_NAME);
    }
    BodyParser parser = new BodyParser(dialect, style, left, words);
    definitions.add(new Definition(left, arrow, words, parser.parse(), parser));
    GrammarReader.requireFewRules(definitions.size(), left);
  }

  /** A scanner's rule. One that is only a literal lets the other rules use that for the token. */
  void defineToken(Span name, List<Word> words) {
    tokens.add(name.toString());
    if (words.size() == 1 && words.get(0).is(Category.LITERAL)) {
      aliases.putIfAbsent(key(words.get(0)), name.toString());
    }
  }

  /** Drops the actions that end an alternative, which add no rule. */
  static List<Word> withoutFinalActions(List<Word> words) {
    return IntStream.range(0, words.size())
        .filter(
            at ->
                !words.get(at).is(Category.CODE)
                    || (at + 1 < words.size() && !words.get(at + 1).isOneOf("|)")))
        .mapToObj(words::get)
        .toList();
  }

  /** The rules as they were written, without comments and code; none if they are plain already. */
  List<String> original() {
    boolean rewritten =
        definitions.stream()
            .anyMatch(
                rule ->
                    rule.use().operators.stream().anyMatch(sign -> sign.isOneOf("([{*+?~."))
                        || rule.words().stream().anyMatch(word -> word.is(Category.CODE)));
    return rewritten ? definitions.stream().map(GrammarFile::written).toList() : List.of();
  }

  private static String written(Definition rule) {
    StringBuilder line = new StringBuilder(rule.left() + " " + rule.arrow());
    Word before = Word.NONE;
    for (Word word : rule.words()) {
      line.append(before.touches(word) && !before.equals(Word.NONE) ? "" : " ");
      line.append(word.is(Category.CODE) ? "{…}" : word.text());
      before = word;
    }
    return line.toString();
  }
}
