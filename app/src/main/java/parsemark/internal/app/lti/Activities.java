package parsemark.internal.app.lti;

import java.time.Instant;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.courses.RosterStore;
import parsemark.internal.db.lti.LtiLinkStore;
import parsemark.internal.db.lti.LtiOutbox;

/**
 * Ties a course's activities to their exercises and columns, and queues the marks for them. A
 * change locks all students, so none may be locked before it.
 */
record Activities(Handle db, long courseId, Instant now) {
  /** Without a column, a link keeps the one that it has for the same exercise. */
  void tie(String resourceLinkId, long exerciseId, @Nullable String column) {
    if (isTied(resourceLinkId, exerciseId, column)) {
      return;
    }
    // A mark that is being stored now would neither see the link nor be seen from here.
    RosterStore.lockAll(db, courseId);
    if (!isTied(resourceLinkId, exerciseId, column)) {
      long link = LtiLinkStore.put(db, courseId, resourceLinkId, exerciseId, column);
      LtiOutbox.resendLink(db, link, now);
    }
  }

  /** Ties an activity that the LMS lists, unless a launch has said what it opens. */
  void tieIfNew(long exerciseId, LmsColumns.Column column) {
    RosterStore.lockAll(db, courseId);
    if (LtiLinkStore.find(db, courseId, column.resourceLinkId()).isEmpty()) {
      tie(column.resourceLinkId(), exerciseId, column.address());
    }
  }

  /** Sends a link's marks to a column that was looked up, unless another link does so already. */
  void move(long link, @Nullable String old, String column) {
    RosterStore.lockAll(db, courseId);
    boolean superseded = old != null && LtiLinkStore.deleteIfServed(db, link, column);
    if (!superseded && LtiLinkStore.replaceColumn(db, link, old, column)) {
      LtiOutbox.resendLink(db, link, now);
    }
  }

  private boolean isTied(String resourceLinkId, long exerciseId, @Nullable String column) {
    return LtiLinkStore.find(db, courseId, resourceLinkId)
        .filter(link -> link.exerciseId() == exerciseId)
        .filter(link -> column == null || column.equals(link.columnUrl()))
        .isPresent();
  }
}
