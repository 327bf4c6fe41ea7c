package parsemark.internal.app.grading;

import java.time.Clock;
import parsemark.internal.db.Database;

/** The operations that the API, the pages and LTI share. */
public record Grading(
    Catalog catalog,
    Assignments assignments,
    Submitting submitting,
    Submissions submissions,
    StaleMarks staleMarks,
    Disclosure disclosure,
    Penalties penalties,
    PublishingReviews reviews,
    WorkQueues queues) {

  public static Grading on(Database db, Clock clock, Marks marks) {
    WorkQueues queues = new WorkQueues();
    ExerciseCache compiled = new ExerciseCache(db);
    Assignments assignments = new Assignments(db, compiled, queues);
    Disclosure disclosure = new Disclosure(db, compiled);
    Penalties penalties = new Penalties(db, marks);
    Submissions submissions = new Submissions(db, assignments, disclosure, queues);
    return new Grading(
        new Catalog(db, clock, compiled, disclosure, queues, marks),
        assignments,
        new Submitting(db, clock, assignments, submissions, disclosure, queues, marks),
        submissions,
        new StaleMarks(db, submissions),
        disclosure,
        penalties,
        new PublishingReviews(db, compiled, disclosure, penalties),
        queues);
  }
}
