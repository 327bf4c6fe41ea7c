package parsemark.internal.exercises;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.document.ExerciseException.Reason;
import parsemark.internal.exercises.document.TaskSpec;
import parsemark.internal.exercises.policy.Policy;
import parsemark.internal.exercises.result.GrammarView;
import parsemark.internal.exercises.result.Result;

/**
 * An exercise with its grammar read and its references computed. It is immutable and safe to share
 * between threads, so it is worth caching. Whatever is refused throws {@link ExerciseException}.
 */
public final class Exercise {
  public static final int MAX_ANSWER_BYTES = 1 << 20;

  /** What setting all tasks, or writing all their solutions, may cost: two requests' worth. */
  private static final long SETTING_STEPS = 2 * Budget.REQUEST_STEPS;

  /** Holds the solutions of one exercise to 20 million characters. */
  private static final long STEPS_PER_CHARACTER = 6;

  private final ExerciseDocument document;
  private final ExerciseSubject subject;
  private final List<CompiledTask> tasks;
  private final List<CompiledTask> markingOrder;
  private final @Nullable GrammarView grammar;
  private final List<Warning> warnings;
  private final Lazy<Sheet> blankSheet = new Lazy<>(() -> sheet(Map.of()));

  private Exercise(ExerciseDocument document) {
    this.document = document;
    subject = ExerciseSubject.of(document);
    Budget budget = new Budget("work.setting", SETTING_STEPS);
    TaskCompiler compiler = new TaskCompiler(subject.subject());
    tasks = document.tasks().stream().map(spec -> set(spec, compiler, budget)).toList();
    markingOrder = MarkingOrder.of(tasks);
    grammar = subject.view().orElse(null);
    warnings = Warnings.of(document, subject, tasks);
  }

  /** Reads the grammar and sets the tasks. There need be none, but then nothing can be marked. */
  public static Exercise of(ExerciseDocument document) {
    return new Exercise(document);
  }

  /** Compiles YAML or JSON. */
  public static Exercise read(String text) {
    return of(ExerciseDocument.read(text));
  }

  private static CompiledTask set(TaskSpec spec, TaskCompiler compiler, Budget budget) {
    return CompiledTask.naming(spec.id(), () -> budget.covering(() -> compiler.set(spec)));
  }

  /** This exercise, unless it has no tasks and so cannot be published, marked or solved. */
  public Exercise requireTasks() {
    if (tasks.isEmpty()) {
      throw ExerciseException.bad("The exercise needs 'tasks', such as '- kind: first'.");
    }
    return this;
  }

  public ExerciseDocument document() {
    return document;
  }

  public Policy policy() {
    return document.policy();
  }

  public Conventions conventions() {
    return subject.conventions();
  }

  /** The grammar as it was read, hidden or not; null in an exercise on an automaton. */
  public @Nullable GrammarView grammar() {
    return grammar;
  }

  /** What the tasks are set on, but for those that are based on an answer. */
  public Subject subject() {
    return subject.subject();
  }

  public Optional<Analysis> analysis() {
    return subject.analysis();
  }

  public Optional<FiniteAutomaton> automaton() {
    return subject.automaton();
  }

  /** What the instructor should know. A warning may give an answer away. */
  public List<Warning> warnings() {
    return warnings;
  }

  public List<CompiledTask> tasks() {
    return tasks;
  }

  /** Whether even short answers to it may take long to mark. */
  public boolean isCostly() {
    return tasks.stream().anyMatch(task -> task.kind().is(Kind.Trait.COSTLY));
  }

  /** Whether a task asks for a grammar's symbols, so that no editor or refusal may list them. */
  public boolean asksForSymbols() {
    return tasks.stream().anyMatch(task -> task.kind().is(Kind.Trait.ASKS_FOR_SYMBOLS));
  }

  public double maxPoints() {
    return document.maxPoints();
  }

  /** Whether both are set on the same rules or automaton, however those were typed. */
  public boolean hasSameGrammarAs(Exercise other) {
    return subject.isSameAs(other.subject);
  }

  /**
   * A text for the document's grammar and one for its automaton. Exercises that share one give away
   * each other's answers, whatever their notation and the order of their rules.
   */
  public static Set<String> subjectsOf(ExerciseDocument document) {
    return ExerciseSubject.of(document).fingerprints();
  }

  /** Marks answers by task id. A task with no answer is blank. */
  public Result mark(Map<String, String> answers) {
    requireTasks();
    answers.forEach(this::accept);
    return Result.of(grammar, warnings, new SheetMarker(this, answers).results(markingOrder));
  }

  /**
   * Shows one answer as it was read.
   *
   * @param answers the task's answer and, when it is {@code basedOn} another, that one's too
   */
  public AnswerAsRead reading(String taskId, Map<String, String> answers) {
    answers.forEach(this::accept);
    CompiledTask task = task(taskId);
    return CompiledTask.naming(taskId, () -> new UnmarkedAnswers(this, answers).reading(task));
  }

  private void accept(String taskId, String answer) {
    if (answer.length() > MAX_ANSWER_BYTES / 3
        && answer.getBytes(StandardCharsets.UTF_8).length > MAX_ANSWER_BYTES) {
      throw ExerciseException.inTask(
          Reason.ANSWER_TOO_LARGE, task(taskId).id(), Message.of("sheet.answer-too-long"));
    }
    task(taskId);
  }

  public CompiledTask task(String id) {
    for (CompiledTask task : tasks) {
      if (task.id().equals(id)) {
        return task;
      }
    }
    List<String> ids = tasks.stream().map(CompiledTask::id).toList();
    String shown = "%.64s".formatted(id);
    throw new ExerciseException(
        Reason.UNKNOWN_TASK, Message.of("sheet.unknown-task", shown, ids), shown, null);
  }

  /** What a student sees before writing anything. */
  public Sheet sheet() {
    return blankSheet.get();
  }

  /** The sheet in which each {@code basedOn} task has the form of the student's own grammar. */
  public Sheet sheet(Map<String, String> answers) {
    return SheetBuilder.of(this, subject, new UnmarkedAnswers(this, answers));
  }

  /** The grammar that a student may see in a task: their own, or the exercise's unless hidden. */
  public Optional<Grammar> grammarSeenIn(String taskId, Map<String, String> answers) {
    return new UnmarkedAnswers(this, answers).grammarSeenIn(task(taskId));
  }

  /** The reference answers in plain notation, by task id. */
  public Map<String, String> solve() {
    List<String> texts = forEachTask(CompiledTask::answer, String::length);
    Map<String, String> answers = new LinkedHashMap<>();
    for (int i = 0; i < tasks.size(); i++) {
      answers.put(tasks.get(i).id(), texts.get(i));
    }
    return answers;
  }

  /** The reference answers with their tables and diagrams and, if {@code worked}, their steps. */
  public List<Solution> solutions(boolean worked) {
    return forEachTask(task -> task.solution(worked), Solution::length);
  }

  private <T> List<T> forEachTask(Function<CompiledTask, T> write, ToLongFunction<T> length) {
    Budget budget = new Budget("work.solutions", SETTING_STEPS);
    return requireTasks().tasks.stream()
        .map(
            task ->
                CompiledTask.naming(
                    task.id(),
                    () -> {
                      T written = write.apply(task);
                      budget.spend(length.applyAsLong(written) * STEPS_PER_CHARACTER);
                      return written;
                    }))
        .toList();
  }

  /** Whether a student may see the solutions. Those of a hidden grammar wait for the closing. */
  public boolean showsSolutions(Policy theirs, Instant now) {
    return theirs.showsSolutions(now) && (document.showGrammar() || theirs.hasClosed(now));
  }

  /** The grammar's classes, conflicts and automaton sizes. */
  public GrammarOverview analyze() {
    Analysis analysis = analysis().orElse(null);
    if (analysis == null || grammar == null) {
      throw ExerciseException.bad("Only an exercise with a 'grammar' can be analysed.");
    }
    return GrammarOverview.of(analysis, grammar, warnings);
  }
}
