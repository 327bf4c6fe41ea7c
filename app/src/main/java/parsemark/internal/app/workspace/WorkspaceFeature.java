package parsemark.internal.app.workspace;

import java.util.Map;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Routes;

/** The pages where exercises are answered. */
public final class WorkspaceFeature {
  public static final String COURSE = "/courses/{course}";
  public static final String EXERCISE = COURSE + "/exercises/{exercise}";

  private WorkspaceFeature() {}

  public static void install(Services services, Routes routes) {
    PersonalSheets personalSheets = new PersonalSheets(services);
    Frames frames = new Frames(services);
    routes.get(COURSE, Access.MEMBERS, new CoursePage(services)::show);
    routes.get(
        COURSE + "/example",
        Access.MEMBERS,
        call ->
            call.render(
                "workspace/example.jte",
                Map.of(
                    "frame",
                    frames.inCourse(call, call.say("workspace.example.title")),
                    "marked",
                    ExampleSheet.marked())));
    routes.get(
        COURSE + "/submissions/{submission}",
        Access.MEMBERS,
        new SubmissionPage(services, personalSheets)::show);
    new SheetPages(services, personalSheets).addTo(routes);
    new SolutionPages(services, personalSheets).addTo(routes);
  }
}
