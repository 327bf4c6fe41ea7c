package parsemark.internal.checker.notation.grammars;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import parsemark.internal.checker.notation.grammars.RuleLayout.Entry;
import parsemark.internal.checker.notation.text.Span;

/** Splits the right sides of a typed grammar at their bars, which may also be terminals. */
final class Alternatives {
  private final Terminals terminals;
  private final Guesses guesses;
  private final Predicate<String> meansEmpty;

  Alternatives(Terminals terminals, Guesses guesses, Predicate<String> meansEmpty) {
    this.terminals = terminals;
    this.guesses = guesses;
    this.meansEmpty = meansEmpty;
  }

  /** An entry for each alternative. All but a line's first count as continued. */
  List<Entry> of(List<Entry> entries) {
    List<Span> rights = entries.stream().map(Entry::right).toList();
    String mark = usesSlashes(entries, rights) ? "/" : "|";
    boolean bare = terminals.isTerminal(mark) && rights.stream().noneMatch(Alternatives::quotesBar);
    boolean spacedOnly = bare && rights.stream().anyMatch(Alternatives::hasTightBar);
    List<Entry> alternatives = new ArrayList<>();
    for (Entry entry : entries) {
      Span right = entry.right();
      Entry next = entry;
      int start = 0;
      for (int at = right.indexOf(mark); at >= 0; at = right.indexOf(mark, at + 1)) {
        if (isDoubleBar(right, at)) {
          at++;
        } else if (!bare || separatesAnyway(right, at, spacedOnly)) {
          alternatives.add(next.with(right.sub(start, at).trim()));
          GrammarReader.requireFewRules(alternatives.size(), entry.left());
          next = new Entry(right.before(0), entry.left(), right, true);
          start = at + 1;
        }
      }
      alternatives.add(next.with(right.after(start)));
      GrammarReader.requireFewRules(alternatives.size(), entry.left());
    }
    return alternatives;
  }

  /** Where the terminal is never quoted, {@code R|T | T} tells the two bars apart by spacing. */
  private boolean separatesAnyway(Span right, int bar, boolean spacedOnly) {
    if (terminals.complete()) {
      throw right.after(bar).error("notation.bar-or-terminal");
    }
    boolean separates = spacedOnly && right.has(" | ", bar - 1);
    if (!separates) {
      guesses.add("sign-as-terminal", "|");
    }
    return separates;
  }

  /** In a grammar without bars, {@code aB / ε} can be no division. */
  private boolean usesSlashes(List<Entry> entries, List<Span> rights) {
    if (terminals.isTerminal("/") || rights.stream().anyMatch(right -> right.contains("|"))) {
      return false;
    }
    boolean slashes =
        rights.stream()
                .filter(right -> right.contains("/"))
                .flatMap(right -> right.split("/").stream())
                .anyMatch(this::isWholeAlternative)
            || recursOnlyWithSlash(entries);
    if (slashes) {
      guesses.add("slash-separates", "/");
    }
    return slashes;
  }

  /** If {@code E -> E+T/T} is the only rule of E, a division would let it never end. */
  private static boolean recursOnlyWithSlash(List<Entry> entries) {
    return entries.stream()
        .collect(Collectors.groupingBy(entry -> entry.left().toString()))
        .values()
        .stream()
        .filter(rules -> rules.size() == 1 && rules.get(0).right().contains("/"))
        .anyMatch(rules -> hasWord(rules.get(0).right(), rules.get(0).left().toString()));
  }

  private static boolean hasWord(Span text, String word) {
    for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length())) {
      if (!Span.isNamePart(text.charAt(at - 1))
          && !Span.isNamePart(text.charAt(at + word.length()))) {
        return true;
      }
    }
    return false;
  }

  private boolean isWholeAlternative(Span part) {
    boolean glued =
        part.length() < 4
            && !part.contains(" ")
            && Character.isLowerCase(part.charAt(0))
            && part.chars().anyMatch(Character::isUpperCase);
    return glued || meansEmpty.test(part.toString());
  }

  private static boolean quotesBar(Span right) {
    String text = right.toString();
    return text.contains("'|'") || text.contains("\"|\"");
  }

  private static boolean hasTightBar(Span right) {
    return right.words().stream().anyMatch(word -> word.length() > 1 && word.contains("|"));
  }

  private boolean isDoubleBar(Span right, int at) {
    boolean operator = right.has(" || ", at - 1) && !terminals.rulesOut("||");
    if (operator && !terminals.isTerminal("||")) {
      guesses.add("sign-as-terminal", "||");
    }
    return operator || (right.has("||", at) && terminals.isTerminal("||"));
  }
}
