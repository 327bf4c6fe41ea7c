package parsemark.internal.app.api;

import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Routes;
import parsemark.internal.db.courses.Role;

/** The routes of the grading API. */
public final class ApiFeature {
  private static final String COURSE = "/api/v1/courses/{course}";
  private static final String EXERCISE = COURSE + "/exercises/{exercise}";
  private static final Access ANY_TOKEN = Access.of(Role.STAFF_TOKEN, Role.SUBMIT_TOKEN);

  private ApiFeature() {}

  public static void install(Services services, Routes routes) {
    routes.get("/api/v1/openapi.json", Access.PUBLIC, call -> call.json(OpenApi.document()));

    CheckerApi checker = new CheckerApi(services.grading().queues());
    routes.post("/api/v1/grade", Access.STAFF, checker::grade);
    routes.post("/api/v1/solve", Access.STAFF, checker::solve);
    routes.post("/api/v1/analyze", Access.STAFF, checker::analyze);

    CourseApi courses = new CourseApi(services.db(), services.eraser());
    routes.put(COURSE, Access.INSTRUCTORS, courses::put);
    routes.delete(COURSE, Access.ADMINISTRATOR, courses::delete);

    ExerciseApi exercises = new ExerciseApi(services.db(), services.grading());
    routes.get(COURSE + "/exercises", Access.STAFF, exercises::list);
    routes.put(EXERCISE, Access.INSTRUCTORS, exercises::put);
    routes.get(EXERCISE, Access.STAFF, exercises::get);
    routes.delete(EXERCISE, Access.INSTRUCTORS, exercises::archive);
    routes.get(EXERCISE + "/sheet", ANY_TOKEN, exercises::sheet);

    SubmissionApi submissions = new SubmissionApi(services.db(), services.grading());
    routes.post(EXERCISE + "/submissions", ANY_TOKEN, submissions::submit);
    routes.get(EXERCISE + "/submissions", ANY_TOKEN, submissions::list);
    routes.get(EXERCISE + "/grades", ANY_TOKEN, submissions::grades);
    routes.get("/api/v1/submissions/{id}", ANY_TOKEN, submissions::get);

    RegradeApi regrades = new RegradeApi(services);
    routes.post(EXERCISE + "/regrade", Access.INSTRUCTORS, regrades::regrade);
    routes.post(EXERCISE + "/regrade/penalties", Access.INSTRUCTORS, regrades::lowerPenalties);

    new RosterApi(services.db(), services.eraser()).addTo(routes, COURSE);
    new TeachingApi(services).addTo(routes, COURSE, EXERCISE);
  }
}
