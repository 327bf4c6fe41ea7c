package parsemark.internal.checker.notation.sets;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.shape.RuleReader;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.notation.token.Token;

/**
 * Reads the rows of a FIRST, FOLLOW or SELECT task. Other sets, and rows that were not asked for,
 * are working. Of several values for a row the last counts, as in the rounds of a fixpoint.
 */
public final class SetRowsReader {
  /** How many rows may lie between a union and the sets that it comes down to. */
  private static final int MAX_DEPTH = 100;

  private final Notation notation;
  private final Grammar grammar;
  private final SymbolReader symbols;
  private final SetName name;
  private final Set<SetRow> asked;
  private final boolean perRule;
  private final Map<List<Symbol>, List<Rule>> rulesByRight;

  /** How plainly a statement answers a row. A plainer one is never overruled. */
  private enum Standing {
    IN_PASSING,
    BY_OTHER_NAME,
    OUTRIGHT
  }

  private record Value(Standing standing, Span set) {}

  public SetRowsReader(Notation notation, SetName name, List<SetRow> asked) {
    this.notation = notation;
    grammar = notation.grammar();
    symbols = notation.symbols();
    this.name = name;
    this.asked = new LinkedHashSet<>(asked);
    perRule = asked.get(0).rule() != null;
    rulesByRight =
        perRule ? grammar.rules().stream().collect(Collectors.groupingBy(Rule::right)) : Map.of();
  }

  /** The rows that were asked for and written, in the order of the question. */
  public Map<SetRow, WrittenSet> read(String text) {
    List<Span> lines = notation.lines(text);
    SetGrids grids = new SetGrids(lines, notation.remarks(), this::isRow, name);
    List<Span> others = SetLines.of(grids.others, notation.remarks());
    Map<SetRow, WrittenSet> rows;
    try {
      rows = rows(others, List.of(), grids);
    } catch (UnreadableException refusal) {
      SetProse prose = new SetProse(others, notation, name, this::rowOf);
      if (prose.isEmpty()) {
        throw refusal;
      }
      rows = rows(prose.statements, prose.claims, grids);
      prose.settle(rows, rows.size() == asked.size());
    }
    if (rows.isEmpty()) {
      throw UnreadableException.atStart(
          lines, "topdown-notation.no-rows", name, perRule ? "A -> a B" : "A");
    }
    return rows;
  }

  private Map<SetRow, WrittenSet> rows(
      List<Span> statements, List<SetStatements.Claim> inPassing, SetGrids grids) {
    Answer answer = new Answer();
    new SetStatements(notation.remarks(), this::isRow).read(statements).forEach(answer::add);
    inPassing.forEach(answer::add);
    for (SetGrids.Entry cell : grids.entries) {
      answer.add(new SetStatements.Claim(null, cell.row(), true, cell.value(), null));
    }
    return answer.rows();
  }

  private boolean isRow(Span label) {
    return rowOf(label).isPresent();
  }

  private Optional<SetRow> rowOf(Span label) {
    if (!perRule) {
      return symbols.nonterminal(label).map(SetRow::of);
    }
    try {
      RuleReader rules = notation.rules();
      Optional<Rule> rule =
          rules.isWritten(label) ? Optional.of(rules.rule(label)) : rules.byNumber(label);
      return rule.filter(grammar::has).map(SetRow::of);
    } catch (UnreadableException notARule) {
      return Optional.empty();
    }
  }

  /** The claims of one answer, as they are gathered. */
  private final class Answer {
    private final Map<SetRow, Value> values = new HashMap<>();
    private final Map<SetRow, SetStatements.Claim> unfinished = new LinkedHashMap<>();
    private final Map<Span, WrittenSet> read = new HashMap<>();
    private final Map<Span, Set<Symbol>> mentioned = new HashMap<>();
    private final Map<SetRow, WrittenSet> united = new HashMap<>();
    private final Map<String, Span> strangers = new LinkedHashMap<>();
    private final Map<String, Span> otherNames = new LinkedHashMap<>();

    void add(SetStatements.Claim claim) {
      Span called = claim.name();
      Optional<SetName> known = called == null ? Optional.of(name) : SetName.of(called);
      if (known.isPresent() && known.get() != name) {
        return;
      }
      Standing standing = known.isPresent() ? Standing.OUTRIGHT : Standing.BY_OTHER_NAME;
      if (called != null && known.isEmpty()) {
        if (claim.leads()) {
          otherNames.putIfAbsent(called.lower(), called);
        } else if (!otherNames.containsKey(called.lower())) {
          return;
        }
      }
      Optional<SetRow> row = rowOf(claim.row());
      if (row.isPresent()) {
        put(row.get(), claim, claim.leads() ? standing : Standing.IN_PASSING);
      } else {
        addOther(claim);
      }
    }

    private void put(SetRow row, SetStatements.Claim claim, Standing standing) {
      Span set = claim.value();
      Value before = values.get(row);
      if (set == null) {
        if (claim.leads()) {
          if (addsTo(row, claim)) {
            values.remove(row);
          }
          unfinished.put(row, claim);
        }
      } else if (before == null || before.standing().compareTo(standing) <= 0) {
        if (before != null && before.standing() == Standing.OUTRIGHT && asked.contains(row)) {
          requireWhole(before.set(), set);
        }
        values.put(row, new Value(standing, set));
      }
    }

    /** A value that shares nothing with the one before may replace it or add to it. */
    private void requireWhole(Span earlier, Span later) {
      Set<Symbol> first = symbolsIn(earlier);
      Set<Symbol> second = symbolsIn(later);
      if (!first.isEmpty() && !second.isEmpty() && Collections.disjoint(first, second)) {
        throw later.error("topdown-notation.only-additions", later.shown(), earlier.shown());
      }
    }

    private Set<Symbol> symbolsIn(Span text) {
      return mentioned.computeIfAbsent(
          text,
          any ->
              symbols.tokens(text, Context.FIRST).stream()
                  .map(Token::symbol)
                  .filter(symbol -> symbol != null && !symbol.isNonterminal())
                  .collect(Collectors.toSet()));
    }

    /** A string of symbols is working, unless it tells which rule is meant. */
    private void addOther(SetStatements.Claim claim) {
      Span label = claim.row();
      Optional<List<Symbol>> string = symbols.findString(label, Context.RULE);
      if (string.isPresent()) {
        List<Rule> rules = rulesByRight.getOrDefault(string.get(), List.of());
        if (rules.size() == 1 || name == SetName.FIRST) {
          rules.stream()
              .limit(Span.MAX_NAME)
              .forEach(rule -> put(SetRow.of(rule), claim, Standing.IN_PASSING));
        }
      } else if (notation.rules().isWritten(label) || Span.isDigit(label.charAt(0))) {
        List<Rule> rules = notation.rules().rules(label);
        if (perRule && !rules.stream().allMatch(rule -> grammar.has(rule) && rules.size() == 1)) {
          throw label.error(
              rules.size() > 1 ? "notation.one-rule" : "topdown-notation.no-such-rule",
              label.shown());
        }
      } else {
        strangers.putIfAbsent(label.toString(), label);
      }
    }

    Map<SetRow, WrittenSet> rows() {
      refuseDoubts();
      Map<SetRow, WrittenSet> rows = new LinkedHashMap<>();
      for (SetRow row : asked) {
        setOf(row, 0).ifPresent(set -> rows.put(row, set));
      }
      return rows;
    }

    private WrittenSet written(Span text) {
      Context context = name == SetName.FIRST ? Context.FIRST : Context.INPUT;
      return read.computeIfAbsent(text, set -> WrittenSet.read(notation, set, context));
    }

    /** A union with other rows is an answer when those have one. In a cycle, none has. */
    private Optional<WrittenSet> setOf(SetRow row, int depth) {
      Value value = values.get(row);
      SetStatements.Claim claim = unfinished.get(row);
      if (value != null || claim == null || united.containsKey(row)) {
        return Optional.ofNullable(value != null ? written(value.set()) : united.get(row));
      }
      SetUnion union =
          union(claim).filter(any -> depth < MAX_DEPTH).orElseThrow(() -> unfinished(claim));
      Set<Symbol> members = new LinkedHashSet<>();
      union.sets().forEach(set -> members.addAll(written(set).members()));
      for (Span label : union.rows()) {
        members.addAll(
            rowOf(label)
                .flatMap(other -> setOf(other, depth + 1))
                .orElseThrow(() -> unfinished(claim))
                .members());
      }
      WrittenSet set = new WrittenSet(members, claim.row().place());
      united.put(row, set);
      return Optional.of(set);
    }

    private static Optional<SetUnion> union(SetStatements.Claim claim) {
      Span called = claim.name();
      Span working = claim.working();
      return called == null || working == null ? Optional.empty() : SetUnion.of(working, called);
    }

    /** A step like <code>FOLLOW(A) = FOLLOW(A) ∪ { a }</code> outdates the value before it. */
    private boolean addsTo(SetRow row, SetStatements.Claim claim) {
      SetUnion union = union(claim).orElse(null);
      return union != null
          && !union.sets().isEmpty()
          && union.rows().stream().anyMatch(label -> rowOf(label).equals(Optional.of(row)));
    }

    private UnreadableException unfinished(SetStatements.Claim claim) {
      return claim.row().error("topdown-notation.no-value", name, claim.row().shown());
    }

    /**
     * Refuses unknown rows, and sets under two unknown names. If all rows that were asked for are
     * there, one unknown row is taken for the added start symbol.
     */
    private void refuseDoubts() {
      boolean complete =
          asked.stream().allMatch(row -> values.containsKey(row) || unfinished.containsKey(row))
              && !grammar.isAlreadyAugmented();
      Optional<Span> stranger = strangers.values().stream().skip(complete ? 1 : 0).findFirst();
      if (stranger.isPresent()) {
        throw symbols.unknown(stranger.get());
      }
      if (otherNames.size() > 1
          && values.values().stream()
              .anyMatch(value -> value.standing() == Standing.BY_OTHER_NAME)) {
        Span second = List.copyOf(otherNames.values()).get(1);
        throw second.error("topdown-notation.which-name", second.shown(), name);
      }
    }
  }
}
