package parsemark.internal.exercises.document;

import java.util.Optional;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.task.Mark;

/**
 * How the instructor turns a task's errors into its score.
 *
 * @param deduction the points that each cause costs; 0 under any other rule
 */
public record Scoring(Rule rule, double deduction) {
  public static final Scoring SHARE = new Scoring(Rule.SHARE, 0);

  /** A copy of the question may have few causes, so work below this share gains nothing. */
  private static final double FAIR_ATTEMPT = 0.5;

  public enum Rule {
    /** The checker's score: the share of the facts that are right. */
    SHARE,
    ALL_OR_NOTHING,
    DEDUCTION
  }

  /** A deduction that is given alone chooses its rule. */
  static Scoring read(Fields task, int mostPoints) {
    Optional<Double> deduction = task.number("deduction", 0, mostPoints);
    Rule rule =
        task.choice("scoring", Rule.class)
            .orElse(deduction.isPresent() ? Rule.DEDUCTION : Rule.SHARE);
    if (rule != Rule.DEDUCTION && deduction.isPresent()) {
      throw task.errorAt(
          "deduction", "A 'deduction' goes only with 'scoring: deduction'. Remove one of the two.");
    }
    if (rule == Rule.DEDUCTION && deduction.orElse(0.0) == 0) {
      throw task.errorAt(
          deduction.isPresent() ? "deduction" : "scoring",
          "Give as 'deduction' the points that each error costs, a number above 0.");
    }
    return new Scoring(rule, deduction.orElse(0.0));
  }

  /** The score from 0 to 1 of a task that is worth so many points. */
  public double score(Mark mark, double points) {
    return switch (rule) {
      case SHARE -> mark.score();
      case ALL_OR_NOTHING -> mark.score() == 1 ? 1 : 0;
      case DEDUCTION -> deducted(mark, points);
    };
  }

  private double deducted(Mark mark, double points) {
    long causes = mark.findings().stream().filter(finding -> !finding.carried()).count();
    if (causes == 0) {
      return mark.score();
    }
    // Causes are listed first, so omitted findings may be causes only if all the others are.
    long all = causes + (causes == mark.findings().size() ? mark.omitted() : 0);
    double left = Math.max(0, 1 - all * deduction / points);
    return mark.score() < FAIR_ATTEMPT ? Math.min(left, mark.score()) : left;
  }

  /** What students are told of it; nothing for the usual rule. */
  public Optional<Message> inWords() {
    return switch (rule) {
      case SHARE -> Optional.empty();
      case ALL_OR_NOTHING -> Optional.of(Message.of("scoring.all-or-nothing"));
      case DEDUCTION -> Optional.of(Message.of("scoring.deduction", deduction));
    };
  }
}
