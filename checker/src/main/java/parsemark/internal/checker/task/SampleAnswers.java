package parsemark.internal.checker.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.TooLargeException;

/** Answers in plain notation that show how a task scores. Any task can be asked for them. */
public final class SampleAnswers {
  public static final String BLANK = "";

  /** How many changes to the solution are marked in the search for a slip. */
  private static final int TRIES = 24;

  /** A change to any part of a text that matches. */
  private record Change(Pattern part, String replacement) {
    Change(String part, String replacement) {
      this(Pattern.compile(part, Pattern.MULTILINE), replacement);
    }
  }

  /** A verdict turned round; then a member, an alternative, a step or a line left out. */
  private static final List<Change> CHANGES =
      List.of(
          new Change("(?<=^|: )no$", "yes"),
          new Change("(?<=^|: )yes$", "no"),
          new Change("(?<=\\{ )\\S+, |, \\S+(?=, | }$)|(?<=\\{ )\\S+ (?=}$)", ""),
          new Change(" \\| [^|\\n]+$", ""),
          new Change(" => .+?(?= => )", ""),
          new Change("\\n.+", ""));

  private SampleAnswers() {}

  /** The answers that take no effort, a copy of the question first. One may happen to be right. */
  public static <A> List<String> noEffort(Task<A> task) {
    return Stream.of(Shortcut.Sort.COPY, Shortcut.Sort.BLANKET)
        .flatMap(sort -> of(task, sort).stream())
        .toList();
  }

  /** The question copied or, where that is no answer, a blanket answer such as every symbol. */
  public static Optional<String> copy(Task<?> task) {
    return noEffort(task).stream().findFirst();
  }

  /** The task's shortcuts of one sort. */
  public static <A> List<String> of(Task<A> task, Shortcut.Sort sort) {
    return task.shortcuts().stream()
        .filter(shortcut -> shortcut.sort() == sort)
        .flatMap(shortcut -> shortcut.answer().stream())
        .map(task::write)
        .toList();
  }

  /**
   * The solution with one slip: the first found that keeps half the marks, or else the mildest.
   * There may be none, as when the solution is an empty set.
   */
  public static <A> Optional<String> slip(Task<A> task) {
    Budget budget = Budget.forRequest("work.marking");
    String mildest = null;
    double best = -1;
    try {
      for (String changed : changes(task.write(task.solution()))) {
        Mark mark = task.mark("", changed, new StudentWork(Subject.NONE, true, budget));
        long causes = mark.findings().stream().filter(finding -> !finding.carried()).count();
        if (mark.status() == Mark.Status.INCORRECT && causes == 1 && mark.score() > best) {
          mildest = changed;
          best = mark.score();
        }
        if (best >= 0.5) {
          break;
        }
      }
    } catch (TooLargeException tooLarge) {
      return Optional.ofNullable(mildest);
    }
    return Optional.ofNullable(mildest);
  }

  /** Takes the changes in turn, each from the end of the text, where least is built on a slip. */
  private static List<String> changes(String solution) {
    List<List<MatchResult>> parts =
        CHANGES.stream().map(change -> change.part().matcher(solution).results().toList()).toList();
    List<String> changed = new ArrayList<>();
    for (int back = 1; back <= TRIES; back++) {
      for (int i = 0; i < CHANGES.size() && changed.size() < TRIES; i++) {
        if (back <= parts.get(i).size()) {
          MatchResult part = parts.get(i).get(parts.get(i).size() - back);
          changed.add(
              solution.substring(0, part.start())
                  + CHANGES.get(i).replacement()
                  + solution.substring(part.end()));
        }
      }
    }
    return changed;
  }
}
