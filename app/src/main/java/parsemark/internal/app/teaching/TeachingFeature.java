package parsemark.internal.app.teaching;

import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Routes;

/** What staff do to run a course. */
public final class TeachingFeature {
  private static final String COURSE = "/courses/{course}/manage";
  private static final String EXERCISE = COURSE + "/exercises/{exercise}";

  private TeachingFeature() {}

  public static void install(Services services, Routes routes) {
    StaffPages pages = new StaffPages(services);
    new CoursePages(pages).addTo(routes, COURSE);
    new TransferPages(pages).addTo(routes, COURSE);
    new CourseDeletionPages(pages).addTo(routes, COURSE + "/delete");
    new TokenPages(pages).addTo(routes, COURSE + "/tokens");
    new PeoplePages(pages).addTo(routes, COURSE + "/people");
    new StudentPages(pages).addTo(routes, COURSE + "/student");
    new MarkPages(pages).addTo(routes, EXERCISE);
    new ExtensionPages(pages).addTo(routes, EXERCISE + "/extensions");
    new RegradePages(pages).addTo(routes, EXERCISE + "/regrade");
  }
}
