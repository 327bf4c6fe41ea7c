package parsemark.internal.checker.notation.grammars;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import parsemark.internal.checker.notation.grammars.GrammarFile.Definition;
import parsemark.internal.checker.notation.grammars.Word.Category;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Span;

/** Decides whether a text that parses as EBNF also shows that its operators are no terminals. */
final class EbnfEvidence {
  private final EbnfFile file;
  private final Terminals terminals;
  private final List<Word> operators;
  private final Set<String> quoted;

  /** The names without a rule, which can only be terminals. */
  private final Set<String> bare = new HashSet<>();

  private final Set<String> lefts = new HashSet<>();

  EbnfEvidence(EbnfFile file, Terminals terminals) {
    this.file = file;
    this.terminals = terminals;
    operators = noted(use -> use.operators);
    quoted =
        file.in.all().stream()
            .filter(word -> word.is(Category.LITERAL) && !word.name().isEmpty())
            .map(Word::name)
            .collect(Collectors.toSet());
    file.definitions.forEach(rule -> lefts.add(rule.left().toString()));
    file.definitions.stream()
        .flatMap(EbnfFile::namesIn)
        .filter(name -> !lefts.contains(name) && !file.tokens.contains(name) && !isMarker(name))
        .forEach(bare::add);
  }

  void warnOfOperators() {
    operators.stream()
        .filter(sign -> sign.isOneOf("([{*+?"))
        .forEach(sign -> file.guesses.add("read-as-ebnf", sign.name()));
  }

  /** An operator that is quoted nowhere may be a terminal, even though EBNF was asked for. */
  void warnOfDoubts() {
    noted(use -> use.doubtful).stream()
        .filter(sign -> !quoted.contains(sign.name()))
        .forEach(sign -> file.guesses.add("perhaps-terminal", sign.name()));
    noted(use -> use.strays).stream()
        .filter(
            sign ->
                sign.isOneOf(file.terminated ? "(*+?," : "(*+?")
                    || !(quoted.isEmpty() || sign.is("$")))
        .forEach(sign -> file.guesses.add("sign-as-terminal", sign.name()));
  }

  private List<Word> noted(Function<BodyParser, List<Word>> list) {
    return file.definitions.stream().flatMap(rule -> list.apply(rule.use()).stream()).toList();
  }

  private static boolean isMarker(String name) {
    return Term.EMPTY_STRING.spellings().contains(name)
        || Term.EMPTY.spellings().contains(name)
        || Term.END_OF_INPUT.spellings().contains(name);
  }

  boolean isConvincing() {
    Word last = file.in.peek(-1);
    if (file.definitions.isEmpty()
        || noted(use -> use.strays).stream().anyMatch(sign -> !sign.is("$"))
        || (file.terminated && terminals.isTerminal(last.name()) && !quoted.contains(last.name()))
        || operators.stream().anyMatch(sign -> terminals.isTerminal(sign.name()))) {
      return false;
    }
    boolean quotesWords =
        quoted.stream()
            .anyMatch(
                name ->
                    Span.isWordPart(name.charAt(0))
                        && !lefts.contains(name)
                        && !bare.contains(name)
                        && !isMarker(name));
    boolean letters = bare.stream().anyMatch(name -> name.length() == 1);
    boolean tokensOnly = bare.stream().allMatch(EbnfEvidence::isTokenName);
    if (operators.isEmpty()) {
      return !quoted.isEmpty() && !letters && (quotesWords || tokensOnly) && hasEbnfLayout();
    }
    boolean groups = file.definitions.stream().anyMatch(rule -> rule.use().groups);
    List<Word> doubtful = noted(use -> use.doubtful);
    if (quoted.isEmpty()) {
      boolean characters =
          !arrow().equals("->") && operators.stream().anyMatch(sign -> sign.is(Category.PATTERN));
      boolean named = !bare.isEmpty() || !file.tokens.isEmpty() || characters;
      return named
          && tokensOnly
          && doubtful.isEmpty()
          && (groups || operators.stream().anyMatch(sign -> sign.isOneOf("*+?")));
    }
    if (operators.stream().anyMatch(sign -> quoted.contains(sign.name()))) {
      return groups
          || doubtful.stream()
              .allMatch(
                  sign -> tokensOnly && (sign.is("-") || (sign.is("(") && quoted.contains("("))));
    }
    if (groups) {
      return quotesWords || !letters;
    }
    boolean quotesOperators =
        quoted.stream().anyMatch(name -> name.length() == 1 && "()[]{}*+?".contains(name));
    boolean declared = file.terminated && !arrow().equals("->");
    boolean formal =
        declared
            && !letters
            && (!arrow().equals(":") || operators.stream().anyMatch(sign -> sign.is(",")));
    return doubtful.stream().allMatch(sign -> formal && (quotesWords || tokensOnly) && sign.is("("))
        && (!letters || quotesOperators || (quotesWords && declared))
        && (quotesWords || tokensOnly || quotesOperators || declared || opensWithLiteral());
  }

  private String arrow() {
    return file.definitions.get(0).arrow();
  }

  private static boolean isTokenName(String name) {
    return name.length() > 1
        && name.chars().noneMatch(Character::isLowerCase)
        && !Span.isDigit(name.charAt(0));
  }

  /** What typed rules do not have. Rules with a colon and a semicolon are left to yacc's reader. */
  private boolean hasEbnfLayout() {
    String arrow = arrow();
    return (file.terminated && (arrow.equals("=") || arrow.equals("::=")))
        || (!file.tokens.isEmpty() && (!file.terminated || !arrow.equals(":")))
        || (file.in.all().get(0).text().startsWith("[") && arrow.equals("::="));
  }

  /** As in <code>{ "," item }</code>. */
  private boolean opensWithLiteral() {
    for (Definition rule : file.definitions) {
      for (int at = 1; at < rule.words().size(); at++) {
        if (rule.words().get(at - 1).isOneOf("[{") && rule.words().get(at).is(Category.LITERAL)) {
          return true;
        }
      }
    }
    return false;
  }
}
