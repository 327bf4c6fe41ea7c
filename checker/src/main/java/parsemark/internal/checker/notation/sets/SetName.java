package parsemark.internal.checker.notation.sets;

import java.util.Locale;
import java.util.Optional;
import parsemark.internal.checker.notation.text.Span;

/** The sets that an answer may speak of, known by how their names begin in many languages. */
public enum SetName {
  SELECT(
      "sel", "pred", "first+", "first^+", "guid", "dir", "look", "la", "ps", "steuer", "выб",
      "виб"),
  FIRST("first", "fi", "fst", "prim", "prem", "inic", "iniz", "erst", "перв", "перш"),
  FOLLOW("fol", "fo", "flw", "sig", "seg", "suiv", "next", "след", "слід", "наст"),
  NULLABLE("null", "anul", "annul", "erasab", "vanish"),
  GENERATING("gen", "productiv", "terminating"),
  REACHABLE("reach", "access");

  /** A shorter name than this must match whole. */
  private static final int PREFIX = 3;

  private static final int MAX_LENGTH = 40;

  private final String names;

  SetName(String... names) {
    this.names = " " + String.join(" ", names) + " ";
  }

  /** The set that one word names. */
  static Optional<SetName> of(CharSequence word) {
    String name = word.toString().toLowerCase(Locale.ROOT);
    for (SetName set : values()) {
      int from = 1;
      for (int to = set.names.indexOf(' ', from); to > 0; to = set.names.indexOf(' ', from)) {
        int length = to - from;
        if (name.regionMatches(0, set.names, from, length)
            && (length >= PREFIX || length == name.length())) {
          return Optional.of(set);
        }
        from = to + 1;
      }
    }
    return Optional.empty();
  }

  /** The set that a short title such as "Follow sets:" or "First(X)" is about. */
  static Optional<SetName> inTitle(Span title) {
    if (title.length() > MAX_LENGTH || title.contains("=") || title.contains("{")) {
      return Optional.empty();
    }
    return title.words().stream().map(SetName::of).flatMap(Optional::stream).findFirst();
  }
}
