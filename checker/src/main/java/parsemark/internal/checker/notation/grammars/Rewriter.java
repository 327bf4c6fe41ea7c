package parsemark.internal.checker.notation.grammars;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.grammars.GrammarFile.Definition;
import parsemark.internal.checker.notation.grammars.Word.Category;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.shape.WrittenRule;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;

/**
 * Turns a file's rules into plain ones. Each group, option, repetition and mid-rule action becomes
 * a helper nonterminal. Repetitions recur on the right, so that an LL(1) grammar stays one.
 */
final class Rewriter {
  /** A longer string gets a helper before it is copied, so nesting cannot multiply the work. */
  private static final int MAX_COPIED = 4;

  private static final int MAX_SYMBOLS = 500_000;
  private static final int MAX_STEM = 80;

  /** What a helper stands for. Equal ones are shared. */
  private record Helper(String role, List<List<Symbol>> alternatives) {}

  private final GrammarFile file;
  private final Conventions conventions;
  private final Terminals terminals;
  private final Set<String> lefts = new HashSet<>();
  private final Set<String> named = new HashSet<>();
  private final Set<String> taken = new HashSet<>();
  private final Set<Symbol> allTokens = new LinkedHashSet<>();
  private final Map<Helper, Symbol> helpers = new HashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final List<WrittenRule> rules = new ArrayList<>();
  private Span left = Word.NONE.text();
  private int size;

  Rewriter(GrammarFile file, Conventions conventions, Terminals terminals) {
    this.file = file;
    this.conventions = conventions;
    this.terminals = terminals;
    for (Definition rule : file.definitions) {
      lefts.add(rule.left().toString());
      EbnfFile.namesIn(rule).forEach(named::add);
      rule.words().forEach(word -> taken.add(word.name()));
    }
    taken.addAll(lefts);
    taken.addAll(file.tokens);
  }

  Draft draft() {
    for (Definition rule : file.definitions) {
      left = rule.left();
      int first = rules.size();
      List<WrittenRule> own =
          written(Symbol.nonterminal(left.toString()), alternatives(rule.body()));
      rules.addAll(first, own);
    }
    GrammarReader.requireFewRules(rules.size(), left);
    Map<String, Symbol> aliases = new LinkedHashMap<>();
    file.aliases.forEach(
        (literal, token) -> {
          String text = new Word(Category.LITERAL, new Span(literal, 1), true).name();
          boolean byName = isKnownByName(token);
          aliases.put(byName ? text : token, Symbol.terminal(byName ? token : text));
        });
    return new Draft(
        rules,
        List.of(),
        Optional.ofNullable(file.start),
        aliases,
        file.dialect == Dialect.ANTLR ? "EOF" : null);
  }

  /** A token that the rules only ever write as a literal keeps that spelling, except in Bison. */
  private boolean isKnownByName(String token) {
    return file.dialect == Dialect.YACC || named.contains(token);
  }

  private List<WrittenRule> written(Symbol symbol, List<List<Symbol>> alternatives) {
    GrammarReader.requireFewRules(rules.size() + alternatives.size(), left);
    return alternatives.stream()
        .map(right -> new WrittenRule(new Rule(symbol, right), left))
        .toList();
  }

  /** A group or an option that is a whole alternative needs no helper. */
  private List<List<Symbol>> alternatives(Part part) {
    if (part instanceof Part.AnyToken any) {
      Set<Symbol> excluded = any.except().stream().map(this::symbol).collect(Collectors.toSet());
      List<List<Symbol>> others =
          allTokens().stream().filter(token -> !excluded.contains(token)).map(List::of).toList();
      spend(allTokens.size());
      file.guesses.add("wildcard", left);
      return others;
    }
    List<List<Symbol>> alternatives = new ArrayList<>();
    if (part instanceof Part.Repeat option && option.least() == 0 && option.most() == 1) {
      alternatives.addAll(alternatives(option.part()));
      if (!alternatives.contains(List.<Symbol>of())) {
        alternatives.add(List.of());
      }
    } else if (part instanceof Part.Choice choice) {
      for (List<Part> parts : choice.alternatives()) {
        alternatives.addAll(
            parts.size() == 1
                ? alternatives(parts.get(0))
                : List.of(parts.stream().flatMap(each -> string(each).stream()).toList()));
        GrammarReader.requireFewRules(alternatives.size(), left);
      }
    } else {
      alternatives.add(string(part));
    }
    return alternatives;
  }

  private List<Symbol> string(Part part) {
    if (part instanceof Part.Atom atom) {
      Symbol symbol = atom.word().is(Category.CODE) ? action() : symbol(atom.word());
      return symbol.equals(Symbol.EMPTY) ? List.of() : List.of(symbol);
    }
    if (part instanceof Part.Repeat repeat) {
      return repeated(alternatives(repeat.part()), repeat.least(), repeat.most());
    }
    List<List<Symbol>> alternatives = alternatives(part);
    return alternatives.size() == 1 ? alternatives.get(0) : List.of(helper("group", alternatives));
  }

  private List<Symbol> repeated(List<List<Symbol>> alternatives, int least, int most) {
    if (least == 0 && (most == 1 || most == Part.Repeat.ANY)) {
      return List.of(helper(most == 1 ? "opt" : "list", alternatives));
    }
    boolean small = alternatives.size() == 1 && alternatives.get(0).size() <= MAX_COPIED;
    List<Symbol> once = small ? alternatives.get(0) : List.of(helper("group", alternatives));
    List<Symbol> rest =
        most == Part.Repeat.ANY ? List.of(helper("list", List.of(once))) : List.of();
    for (int copies = least; most != Part.Repeat.ANY && copies < most; copies++) {
      rest = List.of(helper("opt", List.of(concat(once, rest))));
    }
    spend(least * once.size());
    return concat(Collections.nCopies(least, once).stream().flatMap(List::stream).toList(), rest);
  }

  private void spend(int symbols) {
    size += symbols;
    if (size > MAX_SYMBOLS) {
      throw left.error("notation.rewritten-too-long", MAX_SYMBOLS);
    }
  }

  private Symbol helper(String role, List<List<Symbol>> written) {
    boolean optional = !role.equals("group");
    List<List<Symbol>> alternatives =
        written.stream().filter(right -> !optional || !right.isEmpty()).distinct().toList();
    Helper helper = new Helper(role, alternatives);
    Symbol known = helpers.get(helper);
    if (known != null) {
      return known;
    }
    boolean single = alternatives.size() == 1 && alternatives.get(0).size() == 1;
    String inside = single ? alternatives.get(0).get(0).name() : "";
    boolean readable = single && Arrow.nameEnd(new Span(inside, 1), 0) == inside.length();
    Symbol symbol = fresh(readable ? inside : left.toString(), role);
    helpers.put(helper, symbol);
    List<List<Symbol>> rights = new ArrayList<>(alternatives);
    if (role.equals("list")) {
      rights.replaceAll(right -> concat(right, List.of(symbol)));
    }
    if (optional) {
      rights.add(List.of());
    }
    rules.addAll(written(symbol, rights));
    return symbol;
  }

  /** As in yacc, no two actions share a rule. */
  private Symbol action() {
    Symbol symbol = fresh(left.toString(), "action");
    file.guesses.add("action-rule", symbol);
    rules.addAll(written(symbol, List.of(List.of())));
    return symbol;
  }

  /** A new name such as {@code item_list}, {@code call_opt2} or {@code <toy_list>}. */
  private Symbol fresh(String after, String role) {
    String bare = after.replaceAll("[<>']", "").replace(' ', '_');
    String stem = bare.substring(0, Math.min(bare.length(), MAX_STEM)) + "_" + role;
    String name;
    do {
      int count = counts.merge(stem, 1, Integer::sum);
      name = stem + (count == 1 ? "" : count);
      name = left.startsWith("<") ? "<" + name + ">" : name;
    } while (!taken.add(name));
    return Symbol.nonterminal(name);
  }

  private static List<Symbol> concat(List<Symbol> first, List<Symbol> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private boolean looksLikeRule(String name) {
    return switch (file.dialect) {
      case YACC, CUP -> false;
      case ANTLR -> !Character.isUpperCase(name.charAt(0));
      case LARK, EBNF ->
          name.length() == 1
              ? Character.isUpperCase(name.charAt(0))
              : name.chars().anyMatch(Character::isLowerCase) && !Term.FAMILIAR_TERMINAL.is(name);
    };
  }

  /** The tokens that the file defines or uses. */
  private Set<Symbol> allTokens() {
    if (allTokens.isEmpty()) {
      Set<String> spelled = Set.copyOf(file.aliases.values());
      file.definitions.stream()
          .flatMap(rule -> rule.words().stream())
          .filter(word -> word.isSymbol() && !word.is("EOF"))
          .map(this::symbol)
          .filter(Symbol::isTerminal)
          .forEach(allTokens::add);
      file.tokens.stream()
          .filter(token -> !spelled.contains(token))
          .map(Symbol::terminal)
          .forEach(allTokens::add);
      file.aliases
          .keySet()
          .forEach(
              literal ->
                  allTokens.add(symbol(new Word(Category.LITERAL, new Span(literal, 1), true))));
    }
    return allTokens;
  }

  private Symbol symbol(Word word) {
    String name = word.name();
    if (word.is(Category.LITERAL)) {
      String token = file.aliases.get(file.key(word));
      return name.isEmpty()
          ? Symbol.EMPTY
          : Symbol.terminal(token != null && isKnownByName(token) ? token : name);
    }
    if (lefts.contains(name)) {
      return Symbol.nonterminal(name);
    }
    if (file.tokens.contains(name)) {
      return Symbol.terminal(name);
    }
    if (file.dialect == Dialect.EBNF && !terminals.isTerminal(name)) {
      if (name.equals(conventions.empty())
          || Term.EMPTY_STRING.spellings().contains(name)
          || Term.EMPTY.spellings().contains(name)) {
        if (name.length() > 1) {
          file.guesses.add("read-as-empty", name);
        }
        return Symbol.EMPTY;
      }
      if (name.equals(conventions.end())) {
        return Symbol.END;
      }
    }
    if (file.declaresTokens()) {
      file.guesses.add("undeclared-token", name);
    } else if (word.is(Category.NAME) && !terminals.isTerminal(name) && looksLikeRule(name)) {
      file.guesses.add("no-rule", name);
    }
    return Symbol.terminal(name);
  }
}
