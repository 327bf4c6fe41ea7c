package parsemark.internal.app.api;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import parsemark.internal.app.services.Eraser;
import parsemark.internal.app.teaching.Students;
import parsemark.internal.app.teaching.Students.Details;
import parsemark.internal.app.teaching.Tokens;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Body;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Routes;
import parsemark.internal.db.Database;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.RosterStore;
import parsemark.internal.db.courses.Student;

/** A course's students and tokens. */
final class RosterApi {
  private final Database db;
  private final Eraser eraser;
  private final Students students;
  private final Tokens tokens;

  RosterApi(Database db, Eraser eraser) {
    this.db = db;
    this.eraser = eraser;
    students = new Students(db);
    tokens = new Tokens(db);
  }

  void addTo(Routes routes, String course) {
    routes.post(course + "/tokens", Access.INSTRUCTORS, this::issue);
    routes.get(course + "/tokens", Access.INSTRUCTORS, this::listTokens);
    routes.delete(course + "/tokens/{id}", Access.INSTRUCTORS, this::revoke);
    routes.put(course + "/students", Access.INSTRUCTORS, this::put);
    routes.get(course + "/students", Access.STAFF, this::listStudents);
    routes.delete(course + "/students", Access.INSTRUCTORS, this::erase);
    routes.get(course + "/students/export", Access.INSTRUCTORS, students::export);
  }

  private void issue(Call call) {
    Body body = call.body("name", "role", "expiresAt");
    Instant expires = body.optionalTime("expiresAt").orElse(null);
    call.json(201, tokens.issue(call, body.text("name"), body.text("role"), expires));
  }

  private void listTokens(Call call) {
    call.json(Map.of("items", tokens.all(call.course())));
  }

  private void revoke(Call call) {
    tokens.revoke(call.course(), call.path("id"));
    call.http().status(204);
  }

  private void put(Call call) {
    Course course = call.course();
    Body body = call.body("student", "name", "email", "lmsId");
    Details details =
        new Details(
            body.text("student"),
            body.optionalText("name").orElse(null),
            body.optionalText("email").orElse(null),
            body.optionalText("lmsId").orElse(null));
    boolean created = db.write(handle -> Students.put(handle, course, details));
    call.json(
        created ? 201 : 200,
        students.find(course, details.student()).map(Details::of).orElse(details));
  }

  private void listStudents(Call call) {
    Paging paging = Paging.of(call);
    long courseId = call.course().id();
    List<Student> rows =
        db.read(handle -> RosterStore.page(handle, courseId, paging.after(), paging.rows()));
    call.json(paging.page(rows, Student::id, Details::of));
  }

  private void erase(Call call) {
    eraser.erase(students.queried(call));
    call.http().status(204);
  }
}
