package parsemark.internal.checker.testing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Ways to rewrite an answer in plain notation as people type it, without changing its meaning. */
public final class Styles {
  private static final String ALL = ".*";
  private static final String SETS = "first.*|follow|select";
  private static final String ITEMS = "closure|goto|viable-prefix|.*automaton";
  private static final String RULES = "grammar|reduced-grammar";
  private static final String LR_TABLES = "(lr0|slr1|lalr1|lr1)-table";
  private static final String MACHINES = "item-nfa|.*-dfa";
  private static final Pattern CELL = Pattern.compile("\\w+\\[(\\S+), (\\S+)\\] = (.*)");

  /** A rewriting that suits the kinds whose names match. */
  record Style(String name, String kinds, BiFunction<String, Random, String> rewrite) {}

  /** In the order in which they combine: structure, then signs, then wrapping. */
  static final List<Style> EVERY =
      List.of(
          swap("set names", SETS, "(?m)^FIRST", "First", "first", "PRIM", "Primeros"),
          swap("follow names", SETS, "(?m)^FOLLOW", "Follow", "SIG", "follow"),
          swap(
              "select names",
              SETS,
              "(?m)^SELECT",
              "PRED",
              "Predict",
              "SELECTION",
              "FIRST+",
              "Guida"),
          swap("no names", "first|follow", "(?m)^\\w+\\((\\S+)\\) =", "$1:", "$1 ="),
          swap(
              "set brackets",
              SETS + "|nullable|generating|reachable|symbols",
              "(?m)\\{ (.+) \\}$",
              "{$1}",
              "[$1]",
              "$1",
              "{ $1, }",
              "{$1};"),
          swap("empty set", SETS + "|nullable", "(?m)\\{ \\}$", "∅", "{}"),
          swap("rows on a line", SETS + "|symbols", "\\}\n", "}; ", "}, "),
          swap(
              "lookaheads",
              ITEMS,
              ", \\{ (\\S+), (\\S+) \\}\\]",
              ", $1/$2]",
              ", $1 $2]",
              ", {$1,$2}]"),
          swap("one lookahead", ITEMS, ", \\{ (\\S+) \\}\\]", ", $1]"),
          swap("ε items", ITEMS, "-> \\.([\\],])", "-> . ε$1", "-> ε .$1"),
          swap("items on a line", ITEMS, "\\]\n *\\[", "], [", "] ["),
          swap("item brackets", ITEMS + "|item-nfa", "(?m)^( *)\\[([^\\]]*)\\]$", "$1$2", "$1($2)"),
          swap("dots", ITEMS + "|item-nfa", " \\.", " •", " ·", " @", " \\\\cdot "),
          swap(
              "transitions",
              ITEMS,
              "goto\\((\\w+), (\\S+)\\) = (\\w+)",
              "GOTO( $1, $2 ) = $3",
              "$1 --$2--> $3",
              "δ($1, $2) = $3",
              "($1, $2, $3)",
              "$1 -> $3 [label = \"$2\"];"),
          swap(
              "headers",
              ITEMS,
              "(?m)^I(\\d+):",
              "(I$1)",
              "State $1",
              "Stato $1:",
              "Item set $1",
              "I_{$1}:",
              "I$1 ="),
          swap(
              "moves",
              MACHINES,
              " --(\\S+)--> ",
              " -$1-> ",
              " -- $1 --> ",
              " \\\\xrightarrow{$1} "),
          swap("shifts", LR_TABLES, "(?m)= s(\\d+)$", "= S$1", "= s($1)", "= shift $1"),
          swap("reductions", LR_TABLES, "(?m)= r\\((.*)\\)$", "= reduce $1", "= $1"),
          swap("accept", LR_TABLES, "(?m)= acc$", "= accept", "= r0", "= ACC"),
          swap("gotos", LR_TABLES, "(?m)= (\\d+)$", "= g$1", "= goto $1", "= s$1"),
          swap("right sides", "ll1-table", "\\] = \\S+ -> ", "] = "),
          new Style("grid", ".*-table", Styles::grid),
          swap("bottom", "pda.*", "h0", "h₀", "h_0"),
          swap("turnstiles", "pda-trace", "\\)\n", ") ⊢\n", ") ⊢ ", ")\n⊢ "),
          swap(
              "columns",
              "ll1-trace|lr-trace",
              "(?m)^(.*?) ?\\| (.*) \\| (.*)$",
              "| $1 | $2 | $3 |",
              "$1\t$2\t$3",
              "$1    $2    $3",
              "$1 | $2"),
          swap("steps", "derivation", " => ", " ⇒ ", "\n⇒ ", " \\\\Rightarrow ", " -> "),
          swap(
              "alternatives",
              RULES,
              "(?m)^(\\S+) -> (.*)\n\\1 ->",
              "$1 -> $2 |",
              "$1 -> $2\n  |",
              "$1 -> $2 \\\\mid"),
          swap("verdicts", "classify", ": ", " = ", " - ", "? "),
          swap(
              "arrows",
              ALL,
              " -> (?!I\\d)",
              " → ",
              " ⟶ ",
              " –> ",
              " \\\\to ",
              " \\\\rightarrow ",
              "->"),
          swap(
              "other arrows",
              RULES + "|" + ITEMS + "|first-rules|select|.*-table|.*-trace",
              " -> (?!I\\d)",
              " ::= ",
              " := ",
              " --> ",
              " => "),
          swap("weak arrows", RULES + "|" + ITEMS, " -> (?!I\\d)", " : ", " = "),
          swap(
              "empty",
              ALL,
              "ε",
              "ϵ",
              "𝛆",
              "Є",
              "λ",
              "eps",
              "epsilon",
              "\\\\epsilon ",
              "\\$\\\\varepsilon\\$",
              "''",
              "%empty"),
          swap(
              "end",
              ALL,
              "(?<=[ ,{/])\\$(?![\\\\\\w])",
              "\\\\\\$",
              "#",
              "eof",
              "EOF",
              "\\$end",
              "⊥"),
          swap("primes", ALL, "(?<=\\b[A-Z])'", "’", "′"),
          swap("quotes", ALL, "(?<= )(id|num|[+*])(?=[ ,])", "'$1'", "\"$1\"", "‘$1’"),
          swap("escapes", ALL, "(?<= )([*+])(?= )", "\\\\$1"),
          swap("unspaced", ALL, "(?<=\\b[A-D]|[(+*]) (?=[A-DS(+*])|(?<= [.•·@]) (?=\\w)", ""),
          swap("tight commas", ALL, ", ", ",", " , "),
          swap("full width", ALL, ", ", "，"),
          swap("no-break spaces", ALL, " ", "\u00A0"),
          new Style("numbers", SETS + "|pda|" + RULES, Styles::numbered),
          swap(
              "bullets",
              SETS + "|" + RULES + "|" + ITEMS + "|" + MACHINES + "|pda|classify|symbols",
              "(?m)^ *(?=[\\w\\[])",
              "- ",
              "* ",
              "• "),
          swap("title", ALL, "\\A", "My answer:\n", "## Solution\n\n"),
          swap("fence", ALL, "(?s)\\A(.*)\\z", "```\n$1\n```"),
          swap("line ends", ALL, "\n", "\r\n", "\n\n", " \n", "\r"));

  private Styles() {}

  /** Rewrites an answer in a few of the styles that suit its kind. */
  public static String mix(String kind, String plain, Random random) {
    String text = plain;
    for (Style style : EVERY) {
      if (kind.matches(style.kinds()) && random.nextInt(4) == 0) {
        text = style.rewrite().apply(text, random);
      }
    }
    return text;
  }

  /** The answer with the quotes taken off its terminals. */
  public static String unquoted(String plain) {
    return plain.replaceAll("'([^\\s\\w'])'", "$1");
  }

  private static Style swap(String name, String kinds, String regex, String... replacements) {
    Pattern pattern = Pattern.compile(regex);
    return new Style(
        name,
        kinds,
        (text, random) ->
            pattern.matcher(text).replaceAll(replacements[random.nextInt(replacements.length)]));
  }

  private static String numbered(String text, Random random) {
    String format = List.of("%d. %s", "%d) %s", "(%d) %s").get(random.nextInt(3));
    List<String> lines = new ArrayList<>();
    text.lines().forEach(line -> lines.add(format.formatted(lines.size() + 1, line)));
    return String.join("\n", lines);
  }

  private static String grid(String text, Random random) {
    Map<String, Map<String, String>> rows = new LinkedHashMap<>();
    Set<String> columns = new LinkedHashSet<>();
    String between = random.nextBoolean() ? " / " : "<br>";
    for (Matcher cell = CELL.matcher(text); cell.find(); ) {
      columns.add(cell.group(2));
      rows.computeIfAbsent(cell.group(1), any -> new LinkedHashMap<>())
          .merge(cell.group(2), cell.group(3), (first, second) -> first + between + second);
    }
    String delimiter = List.of(" | ", "\t", ",", ";").get(random.nextInt(4));
    String frame = delimiter.equals(" | ") ? "|" : "";
    String none = random.nextBoolean() ? "" : "-";
    UnaryOperator<String> quote =
        cell -> delimiter.length() == 1 && cell.contains(delimiter) ? '"' + cell + '"' : cell;
    List<List<String>> table = new ArrayList<>(List.of(new ArrayList<>(List.of(""))));
    table.get(0).addAll(columns);
    rows.forEach(
        (label, cells) -> {
          List<String> row = new ArrayList<>(List.of(label));
          columns.forEach(column -> row.add(cells.getOrDefault(column, none)));
          table.add(row);
        });
    return table.stream()
        .map(row -> row.stream().map(quote).collect(Collectors.joining(delimiter, frame, frame)))
        .collect(Collectors.joining("\n"));
  }
}
