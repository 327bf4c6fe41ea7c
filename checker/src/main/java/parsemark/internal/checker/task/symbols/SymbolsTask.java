package parsemark.internal.checker.task.symbols;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.RuleIndex;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.AlphabetReader;
import parsemark.internal.checker.notation.sets.AlphabetReader.Part;
import parsemark.internal.checker.notation.sets.WrittenSet;
import parsemark.internal.checker.task.Fault;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.Shortcut;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.WorkedStep;
import parsemark.internal.checker.task.sets.Differences;
import parsemark.internal.checker.task.sets.TopDownWording;

/** The terminals, the nonterminals and the start symbol. */
final class SymbolsTask implements Task<Map<Part, WrittenSet>> {
  private final Grammar grammar;
  private final RuleIndex rules;
  private final TopDownWording words;
  private final List<Shortcut<Map<Part, WrittenSet>>> shortcuts =
      List.of(Shortcut.blanket(this::everySymbolTwice));

  SymbolsTask(Analysis analysis) {
    grammar = analysis.grammar();
    rules = new RuleIndex(grammar.rules());
    words = new TopDownWording(grammar);
  }

  private Set<Symbol> reference(Part part) {
    return switch (part) {
      case TERMINALS -> new LinkedHashSet<>(grammar.terminals());
      case NONTERMINALS -> new LinkedHashSet<>(grammar.nonterminals());
      case START -> Set.of(grammar.start());
    };
  }

  @Override
  public Message prompt() {
    return words.say("symbols.prompt");
  }

  /** No symbols are on offer, as they are the answer. */
  @Override
  public Form form() {
    return new Form.Sets(
        Stream.of(Part.values()).map(part -> new Form.Row(part.label, part.label)).toList(),
        List.of());
  }

  @Override
  public Map<Part, WrittenSet> read(String text) {
    return AlphabetReader.read(words.notation, text);
  }

  @Override
  public String write(Map<Part, WrittenSet> answer) {
    return answer.entrySet().stream()
        .map(row -> row.getKey().label + " = " + value(row.getKey(), row.getValue().members()))
        .collect(Collectors.joining("\n"));
  }

  private String value(Part part, Set<Symbol> members) {
    return part == Part.START && members.size() == 1
        ? words.of(members.iterator().next())
        : words.set(members);
  }

  @Override
  public Map<Part, WrittenSet> solution() {
    Map<Part, WrittenSet> parts = new EnumMap<>(Part.class);
    Stream.of(Part.values()).forEach(part -> parts.put(part, WrittenSet.of(reference(part))));
    return parts;
  }

  private Map<Part, WrittenSet> everySymbolTwice() {
    WrittenSet all =
        WrittenSet.of(
            Stream.concat(grammar.terminals().stream(), grammar.nonterminals().stream()).toList());
    Map<Part, WrittenSet> parts = solution();
    parts.replaceAll((part, set) -> part == Part.START ? set : all);
    return parts;
  }

  /** A symbol put in the wrong one of the two sets is one fault. */
  @Override
  public void mark(Map<Part, WrittenSet> answer, Scorecard card) {
    Map<Symbol, Fault> misplaced = new HashMap<>();
    for (Part part : Part.values()) {
      WrittenSet written = answer.get(part);
      if (written == null) {
        markLeftOut(part, card);
      } else if (part == Part.START && written.members().size() == 1) {
        markStart(written, card);
      } else {
        markSet(part, written, part == Part.START ? new HashMap<>() : misplaced, card);
      }
    }
  }

  private void markLeftOut(Part part, Scorecard card) {
    Explanation why = Explanation.of(words.why("symbols.no-row", words.term(part.label)));
    if (reference(part).isEmpty()) {
      card.fault(Finding.Type.MISSING, part.label, null, () -> why);
    }
    reference(part)
        .forEach(s -> card.fault(Finding.Type.MISSING, part.label, words.nameOf(s), () -> why));
  }

  private void markStart(WrittenSet written, Scorecard card) {
    Symbol named = written.members().iterator().next();
    if (named.equals(grammar.start())) {
      card.right(1);
    } else {
      Message why = words.why("symbols.start", named, grammar.start());
      card.fault(
              Finding.Type.WRONG, Part.START.label, words.nameOf(named), () -> Explanation.of(why))
          .at(written.place());
    }
  }

  private void markSet(
      Part part, WrittenSet written, Map<Symbol, Fault> misplaced, Scorecard card) {
    Set<Symbol> expected = reference(part);
    Set<Symbol> members = new LinkedHashSet<>(written.members());
    if (part == Part.TERMINALS && !rules.usesOf(Symbol.END).isEmpty()) {
      members.remove(Symbol.END);
    }
    card.right((int) members.stream().filter(expected::contains).count());
    for (Symbol difference : Differences.between(expected, members)) {
      boolean missing = expected.contains(difference);
      Finding.Type type = missing ? Finding.Type.MISSING : Finding.Type.EXTRA;
      Fault fault =
          card.fault(
                  type,
                  part.label,
                  words.nameOf(difference),
                  () -> explain(part, difference, missing))
              .at(written.place());
      Fault first = misplaced.putIfAbsent(difference, fault);
      if (first != null) {
        fault.follows(first);
      }
    }
  }

  private Explanation explain(Part part, Symbol difference, boolean missing) {
    Message what =
        words.say(missing ? "set.missing" : "set.extra", words.term(part.label), difference);
    Message why =
        part == Part.START ? words.why("symbols.one-start", grammar.start()) : nature(difference);
    return TopDownWording.advised(Explanation.of(what.and(why)), null, missing ? "add" : "remove");
  }

  private Message nature(Symbol symbol) {
    if (!rules.of(symbol).isEmpty()) {
      return words.why("symbols.nonterminal", symbol, rules.of(symbol).get(0));
    }
    if (symbol.isNonterminal()) {
      return words.why(
          rules.usesOf(symbol).isEmpty() ? "symbols.added" : "symbols.no-rules", symbol);
    }
    return symbol.isTerminal()
        ? words.why("symbols.terminal", symbol, rules.usesOf(symbol).get(0).rule())
        : words.why("symbols.marker", symbol);
  }

  @Override
  public List<Shortcut<Map<Part, WrittenSet>>> shortcuts() {
    return shortcuts;
  }

  @Override
  public List<WorkedStep> working() {
    return List.of(
        new WorkedStep(words.say("working.nonterminals"), natures(grammar.nonterminals())),
        new WorkedStep(words.say("working.terminals"), natures(grammar.terminals())),
        new WorkedStep(
            words.say("working.start"), List.of(words.why("symbols.one-start", grammar.start()))));
  }

  private List<Message> natures(List<Symbol> symbols) {
    return symbols.stream().map(this::nature).toList();
  }
}
