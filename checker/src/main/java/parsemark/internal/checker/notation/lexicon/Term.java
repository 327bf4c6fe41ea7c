package parsemark.internal.checker.notation.lexicon;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** A notion that is written with a sign or a word. The lexicon's files list and explain them. */
@SuppressWarnings("ImmutableEnumChecker") // The collections are filled once.
public enum Term {
  ACCEPT,
  ACTION_TABLE,
  ADDS,
  ALL_STATES,
  AND,
  ANSWER,
  ANY_LOOKAHEAD,
  ARROW,
  AS_FOLLOWS,
  AUTOMATON_PART,
  AUTOMATON_TITLE,
  BECAUSE,
  BEFORE_REASON,
  BEFORE_RULE,
  BEFORE_SYMBOL,
  BEFORE_TARGET,
  BLANK_CELL,
  CLAUSE_START,
  CLOSURE,
  COMMENT,
  DEAD_STATE,
  DERIVATION_ORDER,
  DOT,
  DOUBT,
  DROPPED_RULES,
  EACH,
  ELSEWHERE,
  EMPTY,
  EMPTY_STRING,
  EMPTY_STRING_ELSEWHERE,
  END_OF_INPUT,
  EQUALS,
  ERROR,
  ERROR_MARK,
  EXPAND,
  FAMILIAR_TERMINAL,
  FINAL_STATE,
  FIRST,
  FOLLOW,
  FROM,
  GENERATING,
  GOTO,
  GOTO_TABLE,
  HTML_STYLE,
  IN_MOVE,
  IN_SET_LABEL,
  IN_STATE_LABEL,
  IN_VERDICT,
  IS,
  ITEM_NOTE,
  LALR1,
  LATEX_BAR,
  LATEX_DOUBLE_LAYOUT,
  LATEX_LAYOUT,
  LATEX_STYLE,
  LIKEWISE,
  LINK_IN_MOVE,
  LL1,
  LOOP,
  LR0,
  LR1,
  MATCH,
  MEANS,
  MOVE,
  NAME_COLUMN,
  NO,
  NONTERMINALS,
  NOT,
  NOTHING,
  NO_ACTION,
  NO_ITEMS,
  NO_MOVE,
  NULLABLE,
  NUMBERED_TITLE,
  OF,
  ON,
  OPERATOR,
  OPPOSITE_SET,
  OR,
  PARSER_PART,
  POP,
  PUSH,
  RARE_DOT,
  REACHABLE,
  RECOVER,
  REDUCE,
  REJECT,
  RELATION,
  REMOVES,
  ROUND,
  RULE,
  SAME_STATE,
  SELECT,
  SET_IN_WORKING,
  SET_OPERATOR,
  SHIFT,
  SHORT_ACCEPT,
  SHORT_ERROR,
  SHORT_NO,
  SHORT_REDUCE,
  SHORT_RULE,
  SHORT_SHIFT,
  SHORT_YES,
  SLR1,
  STACK_BOTTOM,
  START_DECLARATION,
  START_STATE,
  START_STATE_NAME,
  START_SYMBOL,
  STATE,
  TERMINALS,
  TO,
  TURNSTILE,
  UNCHANGED,
  VIABLE,
  YES;

  private final Set<String> spellings = Lexicon.spellings(name());
  private final Set<String> words = new HashSet<>();
  private final BitSet signs = new BitSet();
  private final List<Predicate<String>> stems = new ArrayList<>();

  Term() {
    for (String spelling : spellings) {
      String word = spelling.toLowerCase(Locale.ROOT).replace("…", "");
      boolean openStart = spelling.startsWith("…");
      if (spelling.endsWith("…")) {
        stems.add(text -> openStart ? text.contains(word) : text.startsWith(word));
      } else if (openStart) {
        stems.add(text -> text.endsWith(word));
      } else {
        words.add(word);
        if (spelling.length() == 1) {
          signs.set(spelling.charAt(0));
        }
      }
    }
  }

  /** Whether the whole text spells this term, in any case. */
  public boolean is(CharSequence text) {
    String word = text.toString().toLowerCase(Locale.ROOT);
    return words.contains(word)
        || (!stems.isEmpty() && stems.stream().anyMatch(stem -> stem.test(word)));
  }

  /** Whether the character is one of this term's signs. */
  public boolean is(char sign) {
    return signs.get(sign);
  }

  /** The spellings in their own case, in the order of the files. */
  public Set<String> spellings() {
    return spellings;
  }

  /** Whether the word only stands between states and symbols, as those of "from 1 on a go to 2". */
  public static boolean linksStates(CharSequence word) {
    return STATE.is(word) || MOVE.is(word) || FROM.is(word) || IN_MOVE.is(word);
  }
}
