package parsemark.internal.checker.explain;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A faulty method that students are known to use. */
public enum Misconception {
  FIRST_STOPS_AT_NULLABLE,
  EMPTY_LEAKS_INTO_FIRST,
  EMPTY_IN_FOLLOW,
  END_MARKER_FORGOTTEN,
  FOLLOW_STOPS_AT_NULLABLE,
  FOLLOW_PARTLY_INHERITED,
  OWN_FIRST_IN_FOLLOW,
  SELECT_IGNORES_FOLLOW,
  PUSH_NOT_MIRRORED,
  CLOSURE_INCOMPLETE,
  EMPTY_SHIFTED,
  LOOKAHEAD_NOT_ITERATED,
  STATES_MERGED,
  STATE_DUPLICATED,
  NOT_MINIMISED,
  MINIMISED_UNASKED,
  REDUCE_ON_WRONG_LOOKAHEADS,
  LOOKAHEADS_OF_ANOTHER_METHOD,
  RULES_COUNTED_FROM_ZERO,
  DERIVED_IN_OTHER_ORDER,
  REACHABILITY_CHECKED_FIRST;

  public static Optional<Misconception> ofCode(String code) {
    return Arrays.stream(values()).filter(known -> known.code().equals(code)).findFirst();
  }

  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A few words, for a chart. */
  public Message title() {
    return Message.of("misconceptions." + code() + ".title");
  }

  /** Advice that holds for every grammar, and so gives no part of an answer away. */
  public Message hint() {
    return Message.of("misconceptions." + code());
  }
}
