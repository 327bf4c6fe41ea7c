package parsemark.internal.app.accounts;

import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Routes;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.accounts.AccountStore;
import parsemark.internal.db.accounts.MemberStore;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.db.courses.StudentStore;
import parsemark.internal.db.erasure.ErasureStore;

/** Lets anyone be a student of the demo course for a day. Only the newest visitors are kept. */
final class Visitors {
  static final int KEPT = 1000;

  private final Services services;

  Visitors(Services services) {
    this.services = services;
  }

  void addTo(Routes routes) {
    routes.get("/demo", Access.PUBLIC, this::visit);
  }

  Optional<Course> course() {
    return services.settings().demo()
        ? services.db().read(db -> CourseStore.find(db, "demo")).filter(Course::practice)
        : Optional.empty();
  }

  private void visit(Call call) {
    Course course = course().orElseThrow(() -> Problem.notFound(Message.of("accounts.no-demo")));
    Optional<Viewer> viewer = Viewer.find(call);
    if (viewer.flatMap(known -> known.roleIn(course.id())).isEmpty()) {
      Optional<Account> own = viewer.filter(Viewer::hasPassword).map(Viewer::account);
      long accountId = services.db().write(db -> seat(db, course, own, call));
      if (own.isEmpty()) {
        new Sessions(services).start(call, accountId, course.id(), false);
      }
    }
    call.redirect("/courses/" + course.slug());
  }

  /** Someone who is signed in stays so, and takes part under their own account. */
  private static long seat(Handle db, Course course, Optional<Account> own, Call call) {
    Instant now = call.arrived();
    ErasureStore.dropVisitors(db, now.minus(Sessions.SHORT_LIFE), KEPT - 1);
    Account account =
        own.or(
                () ->
                    AccountStore.create(
                        db, null, call.say("accounts.visitor"), Account.Standing.VISITOR, now))
            .orElseThrow();
    long student = StudentStore.enrol(db, course.id(), "visitor:" + account.id()).studentId();
    MemberStore.putStudent(db, course.id(), account.id(), student);
    return account.id();
  }
}
