package parsemark.internal.checker.notation.token;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Message;

/** Finds the name that a misspelt one was probably meant to be. */
public final class Suggestions {
  private static final int MAX_LENGTH = 40;

  private Suggestions() {}

  /** The first of the closest names, if any is close. Case counts for less than a letter. */
  public static Optional<String> closest(String typed, Collection<String> names) {
    if (typed.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    String lower = typed.toLowerCase(Locale.ROOT);
    Optional<String> best = Optional.empty();
    int least = typed.length() < 2 ? 1 : typed.length() < 6 ? 2 : 3;
    for (String name : names) {
      if (Math.abs(name.length() - typed.length()) < least) {
        int distance = distance(lower, name.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          best = Optional.of(name);
        }
      }
    }
    return best;
  }

  /** The refusal without its list of symbols, and without a suggestion of any but these names. */
  public static Message onlyOf(Predicate<String> open, Message refusal) {
    List<Argument> kept =
        refusal.arguments().stream()
            .filter(part -> !tells(part, open))
            .map(part -> part instanceof Message inner ? onlyOf(open, inner) : part)
            .toList();
    return kept.size() == refusal.arguments().size()
        ? new Message(refusal.key(), kept)
        : (Message) kept.get(0);
  }

  private static boolean tells(Argument part, Predicate<String> open) {
    return part instanceof Message advice
        && (advice.key().equals("notation.symbols-are")
            || (advice.key().equals("notation.did-you-mean")
                && !open.test(advice.arguments().get(0).text())));
  }

  /**
   * The number of insertions, deletions, replacements and swaps that lead from one to the other.
   */
  private static int distance(String a, String b) {
    int[][] steps = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          steps[i][j] = i + j;
          continue;
        }
        int replace = steps[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        steps[i][j] = Math.min(replace, 1 + Math.min(steps[i - 1][j], steps[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          steps[i][j] = Math.min(steps[i][j], steps[i - 2][j - 2] + 1);
        }
      }
    }
    return steps[a.length()][b.length()];
  }
}
