package parsemark.internal.checker.testing;

import java.util.List;
import java.util.Random;

/** Damages a text as slips of the hand and bad pastes do. */
public final class Mutations {
  private static final List<String> PIECES =
      List.of(
          ("' \" '' $ $$ \\ \\\\ { } [ ] ( ) < > | , ; : = . • -> => --> ::= - + * ** ` _ ^ & # % %% /* */ //"
                  + " ε ∅ ∪ ⊢ <br> \\{ \\text{ \\begin{tabular} \\to _{ 0 1. 99999999999 S S' I0 goto( r s"
                  + " \t \n \r \0 \u0301 \uD835 𝛆 \u200B")
              .split(" ", -1));

  private Mutations() {}

  /** The text after one to four random changes. */
  public static String of(String original, Random random) {
    StringBuilder text = new StringBuilder(original);
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 30));
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      switch (random.nextInt(7)) {
        case 0 -> text.delete(from, to);
        case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
        case 2 -> text.replace(from, to, piece);
        case 3 -> text.insert(from, " ".repeat(random.nextInt(3)) + piece + " ");
        case 4 -> text.insert(from, "\n" + piece + (random.nextBoolean() ? "\n" : ""));
        case 5 -> text.replace(from, random.nextBoolean() ? text.length() : to, "");
        default -> text.insert(from, piece);
      }
    }
    return text.toString();
  }
}
