package parsemark.internal.checker.task.grammars;

import java.util.List;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Rows;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Topic;
import parsemark.internal.checker.task.Work;

/** The kinds whose answer is a grammar of the student's own. */
public final class GrammarKinds {
  public static final List<Kind> ALL =
      List.of(
          Kind.named("grammar", Topic.GRAMMARS, "grammars")
              .on(Subject.GRAMMAR, GrammarTask::new)
              .options(
                  GrammarTask.ACCEPTS,
                  GrammarTask.REJECTS,
                  GrammarTask.REQUIRE,
                  GrammarTask.COMPARE,
                  GrammarTask.SOLUTION)
              .redrawnBy((original, options) -> new ExamplesRedraw(options))
              .gives(Work.SUBJECT)
              .rows(Rows.OWN_STATES)
              .traits(Kind.Trait.DESIGN, Kind.Trait.COSTLY)
              .build());

  private GrammarKinds() {}
}
