package parsemark.internal.checker.notation.grammars;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parsemark.internal.checker.notation.grammars.Word.Category;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Span;

/** Rules in ISO's, Wirth's or the W3C's EBNF, or in ANTLR's or Lark's without any declaration. */
final class EbnfFile extends GrammarFile {
  private static final int MAX_WORDS_IN_NAME = 8;

  private record Text(Span left, List<Word> words, boolean lexical) {}

  private final List<Text> texts = new ArrayList<>();
  private final boolean quotes;
  private String arrow = "";
  private boolean amongTerminals;

  /** Whether a sign ends every rule. */
  boolean terminated;

  EbnfFile(String text, Guesses guesses) {
    super(text, Dialect.EBNF, guesses);
    quotes = in.all().stream().anyMatch(word -> word.is(Category.LITERAL));
  }

  @Override
  void statement() {
    if (startsSection()) {
      amongTerminals |= in.peek(1).is("terminals");
      in.take();
      in.takeUntil(Word::first);
      return;
    }
    in.skip(numberLength());
    int length = nameLength(0);
    if (length == 0) {
      throw in.peek().text().error("notation.not-a-rule", in.peek().text().wholeLine().shown());
    }
    Word left = joined(IntStream.range(0, length).mapToObj(in::peek).toList());
    in.skip(length);
    String own = in.take().name();
    arrow = arrow.isEmpty() ? own : arrow;
    List<Word> words = in.takeUntil(word -> startsRule() || startsSection());
    texts.add(new Text(left.text(), words, amongTerminals));
    GrammarReader.requireFewRules(texts.size(), left.text());
  }

  private boolean startsSection() {
    return in.peek().first()
        && in.peek().is("@")
        && (in.peek(1).is("terminals") || in.peek(1).is("pass"));
  }

  private boolean startsRule() {
    boolean mayStart = in.peek().first() || (quotes && in.peek(-1).isOneOf(";."));
    return mayStart && nameLength(numberLength()) > 0;
  }

  /** How many words a number before a rule has: {@code [4a]}, {@code (4)} or {@code 4.}. */
  private int numberLength() {
    if (in.peek().is(Category.PATTERN) && Span.isDigit(in.peek().text().charAt(1))) {
      return in.peek().text().contains("-") ? 0 : 1;
    }
    int digits = in.peek().isOneOf("[(") ? 1 : 0;
    boolean number =
        Span.isDigit(in.peek(digits).text().charAt(0)) && in.peek(digits + 1).isOneOf("]).");
    return number ? digits + 2 : 0;
  }

  /** How many words the left side has that starts here. ISO's names may have several. */
  private int nameLength(int from) {
    int end = from;
    while (in.peek(end).is(Category.NAME)
        && end < from + MAX_WORDS_IN_NAME
        && (end == from || !in.peek(end).first())) {
      end++;
    }
    Word sign = in.peek(end);
    boolean anyArrow =
        arrow.isEmpty()
            || in.peek(-1).isOneOf(";.")
            || (!arrow.equals(":") && (sign.is("->") || sign.is("::=")));
    boolean isArrow =
        sign.is(arrow) || (anyArrow && Term.ARROW.spellings().contains(sign.text().toString()));
    return isArrow
            && sign.is(Category.SIGN)
            && !sign.is("")
            && (end - from == 1 || (quotes && sign.is("=")))
        ? end - from
        : 0;
  }

  private static Word joined(List<Word> words) {
    String name = words.stream().map(Word::name).collect(Collectors.joining(" ", "<", ">"));
    return words.size() == 1 ? words.get(0) : words.get(0).respelled(Category.NAME, name);
  }

  @Override
  EbnfFile read() {
    super.read();
    Set<String> lefts =
        texts.stream().map(text -> text.left().toString()).collect(Collectors.toSet());
    long ended = texts.stream().filter(EbnfFile::hasTerminator).count();
    terminated = ended > 0 && (ended == texts.size() || (quotes && 2 * ended > texts.size()));
    boolean commas = terminated && quotes;
    BodyParser.Style style =
        commas ? BodyParser.Style.COMMAS : quotes ? BodyParser.Style.QUOTES : BodyParser.Style.BARE;
    boolean phrases =
        commas && in.all().stream().anyMatch(word -> word.is(",")) && arrow.equals("=");
    boolean cased = arrow.equals(":") && !texts.isEmpty() && hasLowerCase(texts.get(0).left());
    for (Text text : texts) {
      List<Word> words = text.words();
      words = terminated && hasTerminator(text) ? words.subList(0, words.size() - 1) : words;
      if (text.lexical() || (cased && text.left().length() > 1 && !hasLowerCase(text.left()))) {
        defineToken(text.left(), words);
      } else {
        define(
            text.left(),
            arrow,
            withPhrases(cased && quotes ? withoutAliases(words, lefts) : words, lefts, phrases),
            style);
      }
      start = cased && !terminated && text.left().is("start") ? text.left() : start;
    }
    return this;
  }

  /** Drops the names that Lark gives to alternatives, as in {@code "-" atom -> negation}. */
  private static List<Word> withoutAliases(List<Word> words, Set<String> lefts) {
    List<Word> kept = new ArrayList<>();
    for (Words in = new Words(words, Dialect.EBNF); !in.atEnd(); ) {
      Word name = in.peek(1);
      if (in.peek().is("->")
          && in.peek(2).first()
          && name.is(Category.NAME)
          && hasLowerCase(name.text())
          && !lefts.contains(name.name())) {
        in.skip(2);
      } else {
        kept.add(in.take());
      }
    }
    return kept;
  }

  private static boolean hasLowerCase(Span name) {
    return name.chars().anyMatch(Character::isLowerCase);
  }

  private static boolean hasTerminator(Text text) {
    return !text.words().isEmpty() && text.words().get(text.words().size() - 1).isOneOf(";.");
  }

  /**
   * Joins the words of a name that has several.
   *
   * @param commas whether symbols are joined by commas, so that other words in a row are one name
   */
  private static List<Word> withPhrases(List<Word> words, Set<String> lefts, boolean commas) {
    List<Word> result = new ArrayList<>();
    Words in = new Words(words, Dialect.EBNF);
    while (!in.atEnd()) {
      List<Word> run = in.takeUntil(word -> !word.is(Category.NAME));
      if (run.isEmpty()) {
        result.add(in.take());
      } else if (lefts.contains(joined(run).name())
          || (commas && run.stream().noneMatch(word -> lefts.contains(word.name())))) {
        result.add(joined(run));
      } else {
        result.addAll(run);
      }
    }
    return result;
  }

  /**
   * Makes a terminal of each rule that describes characters, and drops the rules that only those
   * use.
   */
  void separateTokens() {
    Map<String, List<Definition>> rules =
        definitions.stream().collect(Collectors.groupingBy(rule -> rule.left().toString()));
    List<Definition> lexical = new ArrayList<>();
    for (Definition rule : definitions) {
      Set<String> used = namesIn(rule).filter(rules::containsKey).collect(Collectors.toSet());
      boolean first = rule.left().is(definitions.get(0).left().toString());
      if (rule.use().subtracts && (first || used.contains(rule.left().toString()))) {
        throw rule.left().error("notation.not-context-free", rule.left().shown());
      }
      boolean characters =
          rule.words().stream().anyMatch(word -> word.is(Category.PATTERN))
              || rule.use().operators.stream().anyMatch(sign -> sign.text().startsWith(".."));
      if (rule.use().subtracts
          || (characters && !first && (used.isEmpty() || !hasLowerCase(rule.left())))) {
        lexical.add(rule);
        tokens.add(rule.left().toString());
      }
    }
    Set<String> belowTokens = reached(lexical, rules, Set.of());
    List<Definition> roots =
        definitions.stream()
            .filter(
                rule ->
                    rule.equals(definitions.get(0))
                        || !belowTokens.contains(rule.left().toString()))
            .toList();
    Set<String> needed = reached(roots, rules, tokens);
    definitions.removeIf(rule -> !needed.contains(rule.left().toString()));
    definitions.stream()
        .flatMap(EbnfFile::namesIn)
        .filter(tokens::contains)
        .forEach(name -> guesses.add("read-as-token", name));
  }

  private static Set<String> reached(
      List<Definition> from, Map<String, List<Definition>> rules, Set<String> barred) {
    Set<String> seen = new HashSet<>();
    Deque<String> open =
        new ArrayDeque<>(from.stream().map(rule -> rule.left().toString()).toList());
    while (!open.isEmpty()) {
      String name = open.remove();
      if (!barred.contains(name) && seen.add(name)) {
        rules.getOrDefault(name, List.of()).forEach(rule -> namesIn(rule).forEach(open::add));
      }
    }
    return seen;
  }

  static Stream<String> namesIn(Definition rule) {
    return rule.words().stream().filter(word -> word.is(Category.NAME)).map(Word::name);
  }
}
