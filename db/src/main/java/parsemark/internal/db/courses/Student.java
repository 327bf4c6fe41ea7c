package parsemark.internal.db.courses;

import org.jspecify.annotations.Nullable;

/**
 * One person in one course.
 *
 * @param externalId the opaque id that the API calls {@code student}
 */
public record Student(
    long id,
    long courseId,
    String externalId,
    @Nullable String name,
    @Nullable String email,
    @Nullable String lmsId) {}
