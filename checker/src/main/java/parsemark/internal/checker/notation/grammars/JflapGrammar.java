package parsemark.internal.checker.notation.grammars;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.layout.JflapFile;
import parsemark.internal.checker.notation.shape.WrittenRule;
import parsemark.internal.checker.notation.text.Cursor;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Names;

/**
 * Reads a grammar file of JFLAP 7 or 8. Where the file lists no symbols, capitals are nonterminals
 * and other characters terminals.
 */
final class JflapGrammar {
  private final JflapFile file;
  private final Set<String> variables;
  private final Set<String> terminals;
  private final Names names;

  JflapGrammar(JflapFile file, Terminals declared) {
    this.file = file;
    variables = alphabet("variable_alph");
    terminals = alphabet("terminal_alph");
    terminals.addAll(declared.names());
    names = new Names(Stream.concat(variables.stream(), terminals.stream()).toList());
  }

  private Set<String> alphabet(String name) {
    return file.all(name)
        .flatMap(list -> list.all("symbol"))
        .map(symbol -> symbol.text().toString())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  Draft read() {
    Span type = file.type();
    if (!type.is("grammar") && !type.is("structure")) {
      throw type.error("notation.jflap-type", type.shown());
    }
    List<WrittenRule> rules = new ArrayList<>();
    for (JflapFile production : file.all("production").toList()) {
      Span left = production.text("left", "lhs");
      if (!variables.contains(left.toString())
          && (left.length() != 1 || !Character.isUpperCase(left.charAt(0)))) {
        throw left.error("notation.left-side", left.shown());
      }
      rules.add(
          new WrittenRule(
              new Rule(
                  Symbol.nonterminal(left.toString()), symbols(production.text("right", "rhs"))),
              left));
      GrammarReader.requireFewRules(rules.size(), left);
    }
    return new Draft(
        rules,
        List.of(),
        file.all("start_var")
            .map(start -> start.text("value"))
            .filter(name -> !name.isEmpty())
            .findFirst());
  }

  private List<Symbol> symbols(Span right) {
    List<Symbol> symbols = new ArrayList<>();
    for (Cursor in = new Cursor(right); !in.atEnd() && !right.is("λ") && !right.is("ε"); ) {
      int length =
          Math.max(
              names.longest(in.rest(), 0),
              Character.charCount(Character.codePointAt(in.rest(), 0)));
      String name = in.take(length).toString();
      boolean variable =
          variables.contains(name)
              || (!terminals.contains(name) && Character.isUpperCase(name.charAt(0)));
      symbols.add(variable ? Symbol.nonterminal(name) : Symbol.terminal(name));
    }
    return symbols;
  }
}
