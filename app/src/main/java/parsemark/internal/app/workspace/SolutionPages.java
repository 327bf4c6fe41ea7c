package parsemark.internal.app.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.drawing.Drawing;
import parsemark.internal.app.drawing.Flaws;
import parsemark.internal.app.drawing.Graphviz;
import parsemark.internal.app.grading.WorkQueues;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Routes;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.task.Diagram;
import parsemark.internal.exercises.Solution;

/** Worked solutions: for staff always, for students in practice and after closing. */
final class SolutionPages {
  private final WorkQueues queues;
  private final Frames frames;
  private final PersonalSheets personalSheets;

  SolutionPages(Services services, PersonalSheets personalSheets) {
    queues = services.grading().queues();
    frames = new Frames(services);
    this.personalSheets = personalSheets;
  }

  void addTo(Routes routes) {
    routes.get(WorkspaceFeature.EXERCISE + "/solution", Access.MEMBERS, this::show);
    routes.get(WorkspaceFeature.EXERCISE + "/solution/download", Access.STAFF, this::download);
  }

  private void show(Call call) {
    PersonalSheet personal = personalSheets.of(call);
    if (!personalSheets.showsSolutions(call, personal.published())) {
      throw Problem.forbidden(Message.of("workspace.solution.not-yet"));
    }
    Supplier<List<Solution>> solving = () -> personal.exercise().solutions(true);
    call.render(
        "workspace/solutions.jte",
        Map.of(
            "frame",
            frames.exercise(call, personal.published().stored()),
            "personal",
            personal,
            "solutions",
            call.isStaff()
                ? queues.forStaff(solving)
                : queues.forStudent(personal.person(), solving),
            "staff",
            call.isStaff()));
  }

  private void download(Call call) {
    PersonalSheet personal = personalSheets.of(call);
    String task = call.query("task").orElse("");
    Solution solution =
        queues.forStaff(() -> personal.exercise().solutions(false)).stream()
            .filter(each -> each.id().equals(task))
            .findFirst()
            .orElseThrow(() -> Problem.notFound("The exercise has no such task."));
    String name = personal.published().stored().slug() + "-" + task;
    switch (call.query("format").orElse("text")) {
      case "text" ->
          call.download(
              name + ".txt", "text/plain; charset=utf-8", solution.text().getBytes(UTF_8));
      case "graphviz" ->
          call.download(
              name + ".dot",
              "text/vnd.graphviz; charset=utf-8",
              Graphviz.of(diagram(solution)).getBytes(UTF_8));
      case "svg" -> {
        Drawing drawing =
            Drawing.of(diagram(solution))
                .orElseThrow(() -> Problem.notFound("This automaton is too large to draw."));
        call.render(
            "drawing/svg.jte",
            Map.of("drawing", drawing, "flaws", Flaws.NONE, "label", call.say(solution.title())));
        call.download(
            name + ".svg",
            "image/svg+xml",
            Objects.requireNonNull(call.http().result()).getBytes(UTF_8));
      }
      default -> throw Problem.malformed("The format is text, svg or graphviz.");
    }
  }

  private static Diagram diagram(Solution solution) {
    return Optional.ofNullable(solution.diagram())
        .orElseThrow(() -> Problem.notFound("This task has no automaton."));
  }
}
