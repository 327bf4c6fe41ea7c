package parsemark.internal.app.grading;

import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.exercises.Exercise;

/** An exercise of a course, with its newest revision compiled. */
public record PublishedExercise(StoredExercise stored, Exercise exercise) {}
