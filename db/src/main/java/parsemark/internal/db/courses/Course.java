package parsemark.internal.db.courses;

import java.time.ZoneId;

/**
 * A course.
 *
 * @param practice whether visitors may try its exercises
 */
public record Course(long id, String slug, String title, ZoneId timeZone, boolean practice) {}
