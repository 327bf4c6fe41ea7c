package parsemark.internal.app.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.drawing.Drawing;
import parsemark.internal.app.drawing.Flaws;
import parsemark.internal.app.drawing.Graphviz;
import parsemark.internal.app.grading.Lanes;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Routes;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.task.Diagram;
import parsemark.internal.exercises.Solution;

/** Worked solutions: for staff always, for students in practice and after closing. */
final class SolutionPages {
  private final Lanes lanes;
  private final Frames frames;
  private final Desks desks;

  SolutionPages(Services services, Desks desks) {
    lanes = services.grading().lanes();
    frames = new Frames(services);
    this.desks = desks;
  }

  void addTo(Routes routes) {
    routes.get(WorkspaceFeature.EXERCISE + "/solution", Access.MEMBERS, this::show);
    routes.get(WorkspaceFeature.EXERCISE + "/solution/download", Access.STAFF, this::download);
  }

  private void show(Call call) {
    Desk desk = desks.of(call);
    if (!desks.showsSolutions(call, desk.published())) {
      throw Problem.forbidden(Message.of("workspace.solution.not-yet"));
    }
    Supplier<List<Solution>> solving = () -> desk.exercise().solutions(true);
    call.render(
        "workspace/solutions.jte",
        Map.of(
            "frame",
            frames.exercise(call, desk.published().stored()),
            "desk",
            desk,
            "solutions",
            call.isStaff() ? lanes.forStaff(solving) : lanes.forStudent(desk.person(), solving),
            "staff",
            call.isStaff()));
  }

  private void download(Call call) {
    Desk desk = desks.of(call);
    String task = call.query("task").orElse("");
    Solution solution =
        lanes.forStaff(() -> desk.exercise().solutions(false)).stream()
            .filter(each -> each.id().equals(task))
            .findFirst()
            .orElseThrow(() -> Problem.notFound("The exercise has no such task."));
    String name = desk.published().stored().slug() + "-" + task;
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
