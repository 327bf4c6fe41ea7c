package parsemark.internal.app.grading;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.checker.explain.Warning;

/**
 * What publishing a document would do.
 *
 * @param summary a sentence on what students get
 * @param warnings the effects that its author may not have meant
 */
public record PublishingReview(String summary, List<Warning> warnings) {
  /** The codes of the warnings whose effect the author can choose. */
  public static final String ARCHIVED = "archived";

  public static final String OVERRIDES = "overrides-scaled";
  public static final String PENALTIES = "penalties-kept";

  /** A text, followed by the warnings' messages. */
  public static String withWarnings(String text, List<Warning> warnings) {
    return Stream.concat(
            Stream.of(text), warnings.stream().map(warning -> warning.message().text()))
        .collect(Collectors.joining(" "));
  }

  public boolean warnsOf(String code) {
    return warnings.stream().anyMatch(warning -> warning.code().equals(code));
  }
}
