package parsemark.internal.checker.notation.grammars;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.grammars.YaccScanner.Category;
import parsemark.internal.checker.notation.grammars.YaccScanner.Word;
import parsemark.internal.checker.notation.shape.WrittenRule;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;

/** Reads the rules, tokens and start symbol of a yacc or Bison file. */
final class YaccGrammar {
  private static final Set<String> PRECEDENCE =
      Set.of("%left", "%right", "%nonassoc", "%precedence");
  private static final Set<String> WITH_ARGUMENT = Set.of("%prec", "%dprec", "%merge", "%expect");

  private record Alternative(Span left, List<Word> right) {}

  private final List<Word> words;
  private final Guesses guesses;
  private final Set<String> tokens = new HashSet<>(Set.of("error"));
  private final Map<String, String> aliases = new HashMap<>();
  private final List<Alternative> alternatives = new ArrayList<>();
  private @Nullable Span start;
  private int at;

  YaccGrammar(String text, Guesses guesses) {
    words = new YaccScanner(text).words();
    this.guesses = guesses;
  }

  /** Whether the text has the sections or declarations of such a file. */
  static boolean isFile(String text) {
    return text.contains("%")
        && text.lines()
            .map(String::strip)
            .anyMatch(
                line ->
                    line.startsWith("%%") || line.startsWith("%token") || line.startsWith("%start"))
        && !text.contains("\\begin{");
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
      YaccGrammar yacc = new YaccGrammar(text, new Guesses());
      List<Word> words = yacc.words;
      return !words.isEmpty()
          && words.get(words.size() - 1).text().is(";")
          && words.stream().noneMatch(YaccGrammar::isForeign)
          && yacc.read().rules().stream()
              .anyMatch(written -> written.rule().left().name().length() > 1 || text.contains("{"));
    } catch (UnreadableException notYacc) {
      return false;
    }
  }

  /** Braces around plain symbols are more likely terminals than an action. */
  private static boolean isForeign(Word word) {
    Span text = word.text();
    boolean symbols = text.endsWith("}") && text.chars().noneMatch(c -> "$;=(".indexOf(c) >= 0);
    return word.category() == Category.NOTE
        || (word.category() == Category.CODE && symbols)
        || text.is("ε");
  }

  Draft read() {
    while (at < words.size()) {
      Word word = words.get(at);
      if (startsRule()) {
        rule();
      } else if (word.category() == Category.DIRECTIVE) {
        declaration();
      } else if (word.category() == Category.CODE || word.text().is(";")) {
        at++;
      } else {
        throw word.text().error("notation.yacc-unexpected", word.text().shown());
      }
    }
    Set<String> lefts = new HashSet<>();
    alternatives.forEach(alternative -> lefts.add(alternative.left().toString()));
    List<WrittenRule> rules = new ArrayList<>();
    for (Alternative alternative : alternatives) {
      List<Symbol> right = alternative.right().stream().map(word -> symbol(word, lefts)).toList();
      Symbol left = Symbol.nonterminal(alternative.left().toString());
      rules.add(new WrittenRule(new Rule(left, right), alternative.left()));
    }
    return new Draft(rules, List.of(), Optional.ofNullable(start));
  }

  private boolean startsRule() {
    int colon = at + 1 < words.size() && words.get(at + 1).text().startsWith("[") ? at + 2 : at + 1;
    return words.get(at).category() == Category.NAME
        && colon < words.size()
        && words.get(colon).text().is(":");
  }

  private void declaration() {
    String directive = words.get(at++).text().toString();
    boolean precedence = PRECEDENCE.contains(directive);
    if (precedence) {
      guesses.add("precedence-ignored", directive);
    }
    String name = "";
    while (!directive.equals("%%")
        && at < words.size()
        && words.get(at).category() != Category.DIRECTIVE
        && !startsRule()) {
      Word word = words.get(at++);
      if (word.category() == Category.NAME && directive.equals("%start")) {
        start = word.text();
      } else if (word.category() == Category.NAME && (precedence || directive.equals("%token"))) {
        name = word.text().is("_") ? name : word.text().toString();
        tokens.add(name);
      } else if (word.text().startsWith("\"") && !name.isEmpty() && !precedence) {
        aliases.put(word.text().toString(), name);
      }
    }
  }

  private void rule() {
    Span left = words.get(at).text();
    at += words.get(at + 1).text().is(":") ? 2 : 3;
    List<Word> right = open(left);
    boolean afterAction = false;
    while (at < words.size() && !startsRule() && !endsRule()) {
      Word word = words.get(at++);
      Span text = word.text();
      if (text.is("|")) {
        right = open(left);
        afterAction = false;
      } else if (word.category() == Category.CODE) {
        afterAction = true;
      } else if (word.category() == Category.NAME || word.category() == Category.LITERAL) {
        if (afterAction) {
          guesses.add("action-skipped", left);
        }
        right.add(word);
      } else {
        annotation(word);
      }
    }
  }

  /** A semicolon before a bar does not end the rule. */
  private boolean endsRule() {
    Span text = words.get(at).text();
    boolean beforeBar = at + 1 < words.size() && words.get(at + 1).text().is("|");
    return text.is("%%") || (text.is(";") && !beforeBar);
  }

  private List<Word> open(Span left) {
    List<Word> right = new ArrayList<>();
    alternatives.add(new Alternative(left, right));
    GrammarReader.requireFewRules(alternatives.size(), left);
    return right;
  }

  private void annotation(Word word) {
    Span text = word.text();
    if (WITH_ARGUMENT.contains(text.toString())) {
      guesses.add("precedence-ignored", text);
      at++;
    } else if (!text.is("%empty")
        && !text.is(";")
        && !text.startsWith("[")
        && !text.startsWith("<")) {
      throw text.error("notation.yacc-unexpected", text.shown());
    }
  }

  private Symbol symbol(Word word, Set<String> lefts) {
    Span text = word.text();
    String name = text.toString();
    if (word.category() == Category.NAME) {
      if (!lefts.contains(name) && !tokens.contains(name) && tokens.size() > 1) {
        guesses.add("undeclared-token", name);
      }
      return lefts.contains(name) ? Symbol.nonterminal(name) : Symbol.terminal(name);
    }
    if (text.length() == 2) {
      throw text.error("notation.yacc-unexpected", name);
    }
    boolean escaped =
        text.length() == 4 && text.charAt(1) == '\\' && !Span.isWordPart(text.charAt(2));
    String literal = text.sub(escaped ? 2 : 1, text.length() - 1).toString();
    return Symbol.terminal(aliases.getOrDefault(name, literal));
  }
}
