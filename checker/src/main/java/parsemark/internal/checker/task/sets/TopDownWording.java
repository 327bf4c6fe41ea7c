package parsemark.internal.checker.task.sets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.FirstSets;
import parsemark.internal.checker.explain.Argument.Series;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Formulas;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.sets.SetRow;
import parsemark.internal.checker.task.Earlier;

/** Puts symbols, rules and messages in the course's notation. */
public final class TopDownWording {
  private static final int MAX_SYMBOLS = 40;
  private static final int MAX_RULES = 4;

  public final Notation notation;
  public final Formulas formulas;
  private final PlainWriter writer;

  public TopDownWording(Grammar grammar) {
    notation = Notation.of(grammar);
    writer = notation.writer();
    formulas = writer.formulas();
  }

  public String of(Symbol symbol) {
    return writer.symbol(symbol);
  }

  public String of(Rule rule) {
    return writer.rule(rule);
  }

  public String of(SetRow row) {
    return row.rule() == null ? of(row.nonterminal()) : of(row.onlyRule());
  }

  public String set(Collection<Symbol> symbols) {
    return writer.set(symbols);
  }

  /** The symbol as the element of a finding, which is never quoted. */
  public String nameOf(Symbol symbol) {
    return notation.grammar().conventions().name(symbol);
  }

  public String nameOf(SetRow row) {
    return row.rule() == null ? nameOf(row.nonterminal()) : of(row.onlyRule());
  }

  /** The first few of the rules, for a sentence. */
  public Series some(List<Rule> rules) {
    return Series.of(rules.stream().limit(MAX_RULES + 1).map(this::shown).toList(), MAX_RULES);
  }

  /** The sets whose union a right side starts with; the last is {@code behind} if it can vanish. */
  String firstTerms(Rule rule, FirstSets first, String behind) {
    boolean withEmpty = notation.grammar().conventions().emptyInFirst();
    List<String> terms = new ArrayList<>();
    for (Symbol symbol : rule.right()) {
      String term = symbol.isNonterminal() ? "FIRST(" + of(symbol) + ")" : set(List.of(symbol));
      if (!first.isNullable(symbol)) {
        terms.add(term);
        return String.join(" ∪ ", terms);
      }
      terms.add(withEmpty ? "(" + term + " - " + set(List.of(Symbol.EMPTY)) + ")" : term);
    }
    terms.add(behind);
    return String.join(" ∪ ", terms);
  }

  /** A text of the tasks. Symbols, strings, rules and rows among the arguments are written out. */
  public Message say(String key, Object... arguments) {
    return formulas.say("topdown." + key, Stream.of(arguments).map(this::shown).toArray());
  }

  /** One of the reasons why something is in a set, or is not. */
  public Message why(String key, Object... arguments) {
    return formulas.say("topdown-reasons." + key, Stream.of(arguments).map(this::shown).toArray());
  }

  /** Other plain notation on the grammar's symbols, for a message. */
  public Formula term(String plain) {
    return formulas.term(plain);
  }

  /** Cuts long rules and strings short. */
  private Object shown(Object argument) {
    if (argument instanceof Rule rule) {
      return formulas.of(Formula.Kind.RULE, of(rule.left()) + " -> " + shortened(rule.right()));
    } else if (argument instanceof SetRow row) {
      return shown(row.rule() == null ? row.nonterminal() : row.onlyRule());
    } else if (argument instanceof List<?> string) {
      return formulas.of(Formula.Kind.STRING, shortened(string));
    }
    return argument;
  }

  private String shortened(List<?> string) {
    return writer.string(string.stream().limit(MAX_SYMBOLS).map(Symbol.class::cast).toList())
        + (string.size() > MAX_SYMBOLS ? " …" : "");
  }

  /** The explanation, after a sentence that says what is wrong. */
  public static Explanation after(Message what, Explanation why) {
    return new Explanation(what.and(why.message()), why.misconception(), why.witness());
  }

  /** The explanation of a mere consequence, for which no faulty method is to blame. */
  public static Explanation consequence(Explanation why, Message origin) {
    return new Explanation(why.message().and(origin), null, why.witness());
  }

  /** The explanation and what to do next: mend the earlier task, the method, or this one fact. */
  public static Explanation advised(
      Explanation why, @Nullable Earlier<?> source, String otherwise) {
    if (source != null) {
      return consequence(why, Message.of("topdown.next.carried", source.taskId()));
    }
    Misconception named = why.misconception();
    Message next = Message.of("topdown.next." + (named == null ? otherwise : named.code()));
    return new Explanation(why.message().and(next), named, why.witness());
  }
}
