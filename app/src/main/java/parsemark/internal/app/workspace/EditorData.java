package parsemark.internal.app.workspace;

import java.util.List;
import java.util.Optional;
import parsemark.internal.app.web.Json;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.task.Form;
import parsemark.internal.exercises.Sheet;

/** What the script of an editor is told. All of it follows from what the sheet shows. */
record EditorData(String shape, Form form, Keys grammar) {
  private static final int MAX_KEYS = 120;

  /**
   * What the keys can type, in plain notation.
   *
   * @param signs the punctuation of free text
   * @param actions the words of a trace
   */
  record Keys(
      List<RuleKeys> rules,
      List<String> nonterminals,
      List<String> terminals,
      String empty,
      String end,
      List<String> signs,
      List<String> actions) {}

  record RuleKeys(String left, List<String> right) {}

  /** Without {@code symbolKeys}, the keys do not list the terminals and the nonterminals. */
  static String json(
      Sheet sheet, Sheet.Question question, Optional<Grammar> seen, boolean symbolKeys) {
    Optional<Grammar> listed = seen.filter(any -> symbolKeys);
    Form form = question.form();
    boolean bottomUp =
        form instanceof Form.Items || form instanceof Form.States || form instanceof Form.Moves;
    List<String> actions =
        form instanceof Form.Steps steps && steps.bottomUp()
            ? List.of("shift", "reduce", "accept", "error")
            : List.of("match", "accept", "error");
    List<String> signs =
        form instanceof Form.Derivation
            ? List.of("⇒")
            : bottomUp ? List.of("→", "•", sheet.end()) : List.of("→", "|", sheet.end());
    Keys keys =
        new Keys(
            seen.map(grammar -> rules(grammar, bottomUp)).orElse(List.of()),
            listed.map(grammar -> written(grammar, grammar.nonterminals())).orElse(List.of()),
            listed.map(grammar -> written(grammar, grammar.terminals())).orElse(List.of()),
            sheet.empty(),
            sheet.end(),
            signs,
            actions);
    return Json.text(new EditorData(form.getClass().getSimpleName(), form, keys));
  }

  private static List<RuleKeys> rules(Grammar grammar, boolean augmented) {
    PlainWriter writer = Notation.of(grammar).writer();
    List<Rule> rules = augmented ? grammar.augmentedRules() : grammar.rules();
    return rules.stream()
        .limit(MAX_KEYS)
        .map(
            rule ->
                new RuleKeys(
                    writer.symbol(rule.left()), rule.right().stream().map(writer::symbol).toList()))
        .toList();
  }

  private static List<String> written(Grammar grammar, List<Symbol> symbols) {
    return symbols.stream().limit(MAX_KEYS).map(Notation.of(grammar).writer()::symbol).toList();
  }
}
