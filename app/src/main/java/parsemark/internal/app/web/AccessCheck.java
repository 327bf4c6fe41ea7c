package parsemark.internal.app.web;

import java.util.Collection;
import java.util.Collections;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.db.Database;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.db.courses.Role;

/** Holds a request against its route's access rule. */
record AccessCheck(Database db) {
  /** Finds the path's course and throws unless the caller, who is known by now, may go on. */
  void admit(Call call, Routes.Route route) {
    boolean inCourse = route.path().contains("{course}");
    if (inCourse) {
      db.read(handle -> CourseStore.find(handle, call.path("course"))).ifPresent(call::inCourse);
    }
    Access access = route.access();
    if (access.isPublic()
        || access.level() == Access.Level.SIGNED_IN
        || call.caller().isAdministrator()) {
      return;
    }
    Collection<Role> held = call.caller().roles().values();
    if (inCourse && access.level() == Access.Level.ROLES) {
      // An outsider does not even learn that the course exists.
      Role role = call.caller().roleIn(call.course().id()).orElseThrow(AccessCheck::noSuchCourse);
      held = Collections.singleton(role);
    }
    if (Collections.disjoint(held, access.roles())) {
      throw Problem.forbidden(Message.of("requests.role"));
    }
  }

  static Problem noSuchCourse() {
    return Problem.notFound(Message.of("requests.no-course"));
  }
}
