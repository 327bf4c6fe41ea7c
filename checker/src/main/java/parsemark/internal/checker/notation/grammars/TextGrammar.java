package parsemark.internal.checker.notation.grammars;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.grammars.RuleLayout.Entry;
import parsemark.internal.checker.notation.layout.Lines;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.shape.WrittenRule;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.SymbolReader;

/** Reads a grammar that a person typed, in any of the usual notations. */
final class TextGrammar {
  private final Conventions conventions;
  private final Terminals terminals;
  private final Guesses guesses;
  private final boolean mayBeEbnf;
  private final boolean listsLetters;
  private final Set<String> lefts = new LinkedHashSet<>();

  /** The names that stand in a right side beside others, and so cannot mean ε. */
  private final Set<String> accompanied = new HashSet<>();

  TextGrammar(Conventions conventions, Terminals terminals, boolean mayBeEbnf, Guesses guesses) {
    this.mayBeEbnf = mayBeEbnf;
    this.conventions = conventions;
    this.terminals = terminals;
    this.guesses = guesses;
    listsLetters =
        terminals.names().stream()
            .anyMatch(name -> name.length() == 1 && Character.isLetter(name.charAt(0)));
  }

  Draft read(String text) {
    RuleLayout layout = new RuleLayout(Lines.of(text, terminals), terminals, guesses);
    if (mayBeEbnf) {
      suspectEbnf(layout.entries());
    }
    List<Entry> entries =
        new Alternatives(terminals, guesses, this::isEmptySpelling).of(layout.entries());
    entries.forEach(entry -> lefts.add(entry.left().toString()));
    WordSplitter splitter =
        new WordSplitter(
            lefts, terminals.names(), entries.stream().map(Entry::right).toList(), guesses);
    List<List<Span>> rights =
        entries.stream().map(entry -> names(entry.right(), splitter)).toList();
    List<WrittenRule> rules = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Rule rule = new Rule(Symbol.nonterminal(entry.left().toString()), symbols(rights.get(i)));
      rules.add(new WrittenRule(rule, entry.right().isEmpty() ? entry.left() : entry.right()));
    }
    return new Draft(rules, numbers(entries), layout.start());
  }

  /** A student is told to write plain rules, and an instructor how to ask for EBNF. */
  private void suspectEbnf(List<Entry> entries) {
    boolean anyPair =
        terminals.complete()
            || entries.stream()
                .anyMatch(entry -> entry.left().startsWith("<") || hasLiteral(entry.right()));
    for (Entry entry : entries) {
      for (Span sign : EbnfSuspects.in(entry.left(), entry.right(), anyPair)) {
        if (terminals.names().stream().noneMatch(name -> name.contains(sign))) {
          if (terminals.complete()) {
            throw sign.error("notation.plain-rules-asked", sign.toString());
          }
          guesses.add("perhaps-ebnf", sign);
        }
      }
    }
  }

  private static boolean hasLiteral(Span right) {
    return right.words().stream().anyMatch(word -> word.next(0) > 2);
  }

  private List<Span> names(Span right, WordSplitter splitter) {
    if (isEmptySpelling(right.toString()) && !terminals.isTerminal(right.toString())) {
      return List.of(right);
    }
    List<Span> names = splitter.split(right);
    if (names.size() > 1) {
      names.forEach(name -> accompanied.add(name.toString()));
    }
    boolean guessed = false;
    for (int i = 0; i < names.size(); i++) {
      Span name = names.get(i);
      boolean known = lefts.contains(name.toString()) || terminals.isTerminal(name.toString());
      boolean joined = i > 0 && names.get(i - 1).touches(name);
      guessed |=
          joined && Span.isNamePart(names.get(i - 1).last()) && Span.isWordPart(name.charAt(0));
      if (!known && !splitter.isSpaced() && name.length() > 1 && name.next(0) == 1) {
        guesses.add("token-guessed", name.shown());
      }
    }
    if (guessed && !terminals.complete()) {
      String spaced = names.stream().limit(20).map(Span::shown).collect(Collectors.joining(" "));
      guesses.add("word-split", "“%s” as “%s”".formatted(right.shown(), spaced));
    }
    return names;
  }

  private boolean isEmptySpelling(String name) {
    return name.equals(conventions.empty())
        || Term.EMPTY.spellings().contains(name)
        || Term.EMPTY_STRING.spellings().contains(name);
  }

  private List<Symbol> symbols(List<Span> names) {
    List<Symbol> symbols = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Symbol symbol = symbol(names.get(i), names.size() == 1, i == names.size() - 1);
      if (!symbol.equals(Symbol.EMPTY)) {
        symbols.add(symbol);
      }
    }
    return symbols;
  }

  private Symbol symbol(Span span, boolean alone, boolean last) {
    String name = span.toString();
    if (span.length() > 2 && span.quoteEnd(0) == span.length()) {
      return Symbol.terminal(unquoted(span));
    }
    if (lefts.contains(name)) {
      return Symbol.nonterminal(name);
    }
    if (isEmpty(name, alone)) {
      return Symbol.EMPTY;
    }
    if (name.equals(conventions.end()) && alone && !terminals.isTerminal(name)) {
      throw span.error("notation.end-alone", name, conventions.empty());
    }
    if (name.equals(conventions.end()) && last && !alone) {
      return Symbol.END;
    }
    if (lefts.contains("<" + name + ">") && terminals.rulesOut(name)) {
      return Symbol.nonterminal("<" + name + ">");
    }
    if (alone
        && (span.is("&") || span.is("?"))
        && !accompanied.contains(name)
        && !terminals.isTerminal(name)) {
      guesses.add("perhaps-empty", name);
    }
    return terminals.isTerminal(name) || terminals.aliases().containsKey(name)
        ? Symbol.terminal(name)
        : undeclared(span);
  }

  /** A capital without a rule is a nonterminal only where the terminals are listed without it. */
  private Symbol undeclared(Span span) {
    String name = span.toString();
    boolean capital =
        Character.isUpperCase(span.charAt(0)) && span.withoutTrailing("'0123456789").length() == 1;
    if (capital && (terminals.complete() || listsLetters)) {
      return Symbol.nonterminal(name);
    }
    if (terminals.complete()) {
      List<Symbol> known =
          new ArrayList<>(terminals.names().stream().map(Symbol::terminal).toList());
      lefts.forEach(left -> known.add(Symbol.nonterminal(left)));
      throw new SymbolReader(known, conventions).unknown(span);
    }
    if (capital
        || (name.length() > 2
            && Arrow.nameEnd(span, 0) == name.length()
            && (name.startsWith("<") || name.endsWith("'")))) {
      guesses.add("no-rule", name);
    } else if (span.is("->") || span.is("::=")) {
      guesses.add("sign-as-terminal", name);
    }
    return Symbol.terminal(name);
  }

  /** Only ε itself vanishes beside other symbols: the λ of {@code λ x . E} is a terminal. */
  private boolean isEmpty(String name, boolean alone) {
    if (alone
        && (name.equals(conventions.empty()) || (name.equals("e") && terminals.rulesOut(name)))) {
      return true;
    }
    if (terminals.isTerminal(name) || !isEmptySpelling(name)) {
      return false;
    }
    if (name.equals("ε") || name.equals("''") || name.equals("\"\"") || name.equals("%empty")) {
      return true;
    }
    boolean empty = alone && !accompanied.contains(name);
    if (!name.equals(conventions.end())
        && (!empty || Character.isLetter(name.charAt(name.length() - 1)))) {
      guesses.add(empty ? "read-as-empty" : "sign-as-terminal", name);
    }
    return empty;
  }

  private static String unquoted(Span span) {
    boolean escaped = span.length() == 4 && span.charAt(1) == '\\' && span.charAt(2) == span.last();
    return span.sub(escaped ? 2 : 1, span.length() - 1).toString();
  }

  /**
   * The alternatives of line 2 are 2.1, 2.2 and so on. Numbers count only if all lines have one.
   */
  private List<String> numbers(List<Entry> entries) {
    List<String> numbers = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= entries.size(); end++) {
      if (end == entries.size()
          || !entries.get(end).continued()
          || !entries.get(end).number().isEmpty()) {
        String number = entries.get(start).number().toString();
        number = number.isEmpty() && start == 0 && end == 1 ? "0" : number;
        for (int i = start; i < end; i++) {
          numbers.add(
              end - start == 1 || number.isEmpty() ? number : number + "." + (i - start + 1));
        }
        start = end;
      }
    }
    boolean any = entries.stream().anyMatch(entry -> !entry.number().isEmpty());
    boolean sound = !numbers.contains("") && Set.copyOf(numbers).size() == numbers.size();
    if (any && !sound) {
      guesses.add("numbers-ignored", "");
    }
    return any && sound ? numbers : List.of();
  }
}
