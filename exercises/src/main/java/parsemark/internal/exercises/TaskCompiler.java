package parsemark.internal.exercises;

import java.util.HashMap;
import java.util.Map;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.task.SetupException;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.exercises.document.TaskSpec;

/**
 * Sets the tasks of an exercise in their order. A task that is based on another is set on that
 * one's model answer, so that the reference answers, handed back together, earn full marks.
 */
public final class TaskCompiler {
  private final Subject subject;
  private final Map<String, CompiledTask> earlier = new HashMap<>();
  private final Map<String, Subject> models = new HashMap<>();

  public TaskCompiler(Subject subject) {
    this.subject = subject;
  }

  public Subject subjectOf(TaskSpec spec) {
    return spec.basedOn() == null ? subject : models.computeIfAbsent(spec.basedOn(), this::model);
  }

  /** The model answer is read from its text, which numbers its rules as a student's would be. */
  private Subject model(String id) {
    CompiledTask base = earlier.get(id);
    if (base == null || !base.kind().givesSubject()) {
      throw new SetupException(
          "'basedOn' must name an earlier task of the kind " + Kinds.givingSubjects() + ".");
    }
    return base.subjectOf(base.answer());
  }

  /** Sets the next task, or throws {@link SetupException} with the cause. */
  public CompiledTask set(TaskSpec spec) {
    Subject on = subjectOf(spec);
    try {
      CompiledTask task = CompiledTask.on(on, spec);
      earlier.put(spec.id(), task);
      return task;
    } catch (SetupException error) {
      if (spec.basedOn() == null) {
        throw error;
      }
      throw new SetupException(Message.of("setup.tried-on-model", error.reason(), spec.basedOn()));
    }
  }
}
