package parsemark.internal.app.grading;

import java.time.Clock;
import parsemark.internal.db.Database;

/** The operations that the API, the pages and LTI share. */
public record Grading(
    Catalog catalog,
    Assignments assignments,
    Submitting submitting,
    Submissions submissions,
    Disclosure disclosure,
    Penalties penalties,
    Reviews reviews,
    Lanes lanes) {

  public static Grading on(Database db, Clock clock, Marks marks) {
    Lanes lanes = new Lanes();
    Compiled compiled = new Compiled(db);
    Assignments assignments = new Assignments(db, compiled, lanes);
    Disclosure disclosure = new Disclosure(db, compiled);
    Penalties penalties = new Penalties(db, marks);
    Submissions submissions = new Submissions(db, assignments, disclosure, lanes);
    return new Grading(
        new Catalog(db, clock, compiled, disclosure, lanes, marks),
        assignments,
        new Submitting(db, clock, assignments, submissions, disclosure, lanes, marks),
        submissions,
        disclosure,
        penalties,
        new Reviews(db, compiled, disclosure, penalties),
        lanes);
  }
}
