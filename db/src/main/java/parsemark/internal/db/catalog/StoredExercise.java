package parsemark.internal.db.catalog;

/** An exercise of a course, with the number, title and points of its newest revision. */
public record StoredExercise(
    long id,
    long courseId,
    String slug,
    int revision,
    String title,
    double maxPoints,
    boolean keepLast,
    boolean archived) {}
