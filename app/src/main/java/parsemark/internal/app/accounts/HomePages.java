package parsemark.internal.app.accounts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import parsemark.internal.app.layout.Frame;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Routes;
import parsemark.internal.db.Database;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.CourseStore;

/** The start page: a welcome, or one's courses. */
final class HomePages {
  private final Database db;
  private final Frames frames;
  private final Visitors visitors;

  HomePages(Services services, Visitors visitors) {
    db = services.db();
    frames = new Frames(services);
    this.visitors = visitors;
  }

  void addTo(Routes routes) {
    routes.get("/", Access.PUBLIC, this::home);
    routes.post("/courses", Access.SIGNED_IN, Frames.orAgain(this::create, this::home));
  }

  private void home(Call call) {
    Optional<Viewer> viewer = Viewer.find(call);
    boolean demo = visitors.course().isPresent();
    if (viewer.isEmpty()) {
      Frame frame = frames.of(call, call.say("accounts.welcome.title"));
      call.render("accounts/welcome.jte", Map.of("frame", frame, "demo", demo));
      return;
    }
    List<Course> others =
        viewer.get().isAdministrator()
            ? db.read(CourseStore::all).stream()
                .filter(course -> viewer.get().roleIn(course.id()).isEmpty())
                .toList()
            : List.of();
    call.render(
        "accounts/home.jte",
        Map.of(
            "frame", frames.of(call, call.say("accounts.home.title")),
            "call", call,
            "viewer", viewer.get(),
            "others", others,
            "demo", demo));
  }

  private void create(Call call) {
    CourseForm form = CourseForm.of(call);
    String slug = call.form("slug").strip();
    Viewer viewer = Viewer.of(call);
    Course course = db.write(handle -> form.create(handle, slug, viewer, call.arrived()));
    frames.redirect(call, Frames.manage(course), Notice.success(call.say("accounts.home.created")));
  }
}
