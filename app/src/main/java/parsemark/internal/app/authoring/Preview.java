package parsemark.internal.app.authoring;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.grading.PublishingReview;
import parsemark.internal.app.workspace.Worksheet;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.GrammarClass;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.GrammarOverview;
import parsemark.internal.exercises.SampleScores;
import parsemark.internal.exercises.Sheet;
import parsemark.internal.exercises.Solution;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.variants.Variants;
import parsemark.internal.exercises.variants.Variety;

/** As much as can be said of an exercise that is still being written. */
public final class Preview {
  private static final int SAMPLES = 3;
  private static final int MAX_STATES_FOR_CONFLICTS = 500;

  private @Nullable Fault fault;
  private @Nullable Exercise exercise;
  private List<Sheet.NumberedRule> rules = List.of();
  private final List<Membership> classes = new ArrayList<>();
  private @Nullable GrammarOverview overview;
  private @Nullable Worksheet sheet;
  private @Nullable PublishingReview review;
  private List<Solution> solutions = List.of();
  private final List<Sample> samples = new ArrayList<>();
  private @Nullable Variety variety;
  private List<SampleScores> scores = List.of();

  /** Why the exercise cannot be published, and the text that a line and a column refer to. */
  public record Fault(ExerciseException error, String text) {}

  /**
   * Whether the grammar is in a class.
   *
   * @param conflicts null when its table is beyond the limits
   */
  public record Membership(String name, @Nullable Integer conflicts, List<String> examples) {}

  /** A variant's rules, as students see them unless they are hidden, or else its automaton. */
  public record Sample(List<Sheet.NumberedRule> rules, @Nullable String automaton) {
    static Sample of(Exercise variant) {
      List<Sheet.NumberedRule> shown = variant.sheet().rules();
      return new Sample(
          !shown.isEmpty()
              ? shown
              : variant.analysis().map(own -> Worksheet.numbered(own.grammar())).orElse(List.of()),
          variant.document().automaton());
    }
  }

  Preview(ExerciseForm form, ZoneId zone, Function<ExerciseDocument, PublishingReview> reviewing) {
    if (!form.has(ExerciseForm.YAML) && !form.has("grammar") && !form.has("automaton")) {
      return;
    }
    ExerciseDocument document = null;
    try {
      document = FormReader.read(form, zone);
      compile(document);
      review = sheet == null ? null : reviewing.apply(document);
    } catch (ExerciseException error) {
      boolean inGrammar = error.reason() == ExerciseException.Reason.UNREADABLE_GRAMMAR;
      fault =
          new Fault(
              error,
              inGrammar && document != null ? material(document) : form.value(ExerciseForm.YAML));
    }
  }

  private static String material(ExerciseDocument document) {
    String grammar = document.grammar();
    return grammar != null ? grammar : Objects.requireNonNullElse(document.automaton(), "");
  }

  private void compile(ExerciseDocument document) {
    Exercise whole;
    try {
      whole = Exercise.of(document);
    } catch (ExerciseException error) {
      // A task that cannot be set need not hide how the grammar was read.
      if (error.task() != null && document.grammar() != null) {
        describe(Exercise.of(document.onGrammarOf(document, List.of())));
      }
      throw error;
    }
    describe(whole);
    if (!whole.tasks().isEmpty()) {
      sheet = Worksheet.of(whole, Map.of());
      solutions = whole.solutions(false);
      Variants.check(whole);
      for (int seed = 1; document.variants() && seed <= SAMPLES; seed++) {
        samples.add(Sample.of(Exercise.of(Variants.make(whole, Variants.seed("sample " + seed)))));
      }
      variety = document.variants() ? Variety.of(whole) : null;
      scores = SampleScores.of(whole);
    }
  }

  private void describe(Exercise read) {
    exercise = read;
    Analysis analysis = read.analysis().orElse(null);
    if (analysis == null) {
      return;
    }
    rules = Worksheet.numbered(analysis.grammar());
    GrammarOverview found = read.analyze();
    overview = found;
    Integer states = found.states().get("lr1");
    boolean small = states != null && states <= MAX_STATES_FOR_CONFLICTS;
    for (GrammarClass each : GrammarClass.values()) {
      Integer conflicts = found.conflicts().get(each.title());
      boolean shown = small && conflicts != null && conflicts > 0;
      classes.add(
          new Membership(
              each.title(), conflicts, shown ? Conflicts.in(analysis, each) : List.of()));
    }
  }

  public @Nullable Fault fault() {
    return fault;
  }

  /** Null until the grammar or the automaton can be read. */
  public @Nullable Exercise exercise() {
    return exercise;
  }

  public List<Sheet.NumberedRule> rules() {
    return rules;
  }

  public @Nullable GrammarOverview overview() {
    return overview;
  }

  public List<Membership> classes() {
    return classes;
  }

  /** The student's view; null until there are tasks and all can be set. */
  public @Nullable Worksheet sheet() {
    return sheet;
  }

  /** What publishing would do; null until it can be published. */
  public @Nullable PublishingReview review() {
    return review;
  }

  public List<Solution> solutions() {
    return solutions;
  }

  public List<SampleScores> scores() {
    return scores;
  }

  /** Null without variants. */
  public @Nullable Variety variety() {
    return variety;
  }

  /** Variants such as students would get. */
  public List<Sample> samples() {
    return samples;
  }
}
