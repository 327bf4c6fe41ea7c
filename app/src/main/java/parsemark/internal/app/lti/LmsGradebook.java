package parsemark.internal.app.lti;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import parsemark.internal.app.web.Json;
import parsemark.internal.db.lti.LtiOutbox;
import parsemark.internal.db.lti.LtiPlatform;

/** Posts scores to a platform's gradebook. */
record LmsGradebook(PlatformServices services) {
  private static final String MEDIA = "application/vnd.ims.lis.v1.score+json";
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSX", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  /** The score without its time, so that two equal marks give equal text. */
  static ObjectNode score(LtiOutbox.Delivery delivery) {
    ObjectNode score = Json.object().put("userId", delivery.subject());
    if (delivery.score() == null) {
      return score.put("activityProgress", "Initialized").put("gradingProgress", "NotReady");
    }
    double maximum = LmsColumns.maximum(delivery.maxPoints());
    score
        .put("scoreGiven", delivery.score() * maximum)
        .put("scoreMaximum", maximum)
        .put("activityProgress", "Completed")
        .put("gradingProgress", "FullyGraded");
    if (delivery.comment() != null && !delivery.comment().isBlank()) {
      score.put("comment", delivery.comment());
    }
    if (delivery.submittedAt() != null) {
      score.putObject("submission").put("submittedAt", STAMP.format(delivery.submittedAt()));
    }
    // Canvas would count every score as one more of the student's attempts.
    score.putObject("https://canvas.instructure.com/lti/submission").put("new_submission", false);
    return score;
  }

  /** False when the platform has no such column. */
  boolean post(LtiPlatform platform, String column, ObjectNode score, Instant now) {
    String body = Json.text(score.deepCopy().put("timestamp", STAMP.format(now)));
    Reply reply =
        services.call(
            platform,
            Lti.SCORE_SCOPE,
            PlatformClient.Request.post(Addresses.below(column, "scores"), MEDIA, body));
    // Moodle's 409 and Canvas's 400 on a timestamp do not prove that the mark is there.
    if (reply.status() == 409
        || (reply.status() == 400 && reply.body().toLowerCase(Locale.ROOT).contains("timestamp"))) {
      throw reply.failure("the score", PlatformException.Outlook.RETRY);
    }
    // Moodle gives its reason only in the status line, which the HTTP client drops.
    boolean wordless = reply.body().strip().equals("[]");
    if (wordless && reply.status() == 400) {
      throw PlatformException.refused(
          "The LMS answered the score with status 400. Moodle does so for somebody who is not a graded student of the course: one who has left, or a teacher in a student's role.");
    }
    if (wordless && reply.status() == 500) {
      throw new PlatformException(
          PlatformException.Outlook.RETRY,
          "The LMS answered the score with status 500. Moodle does so while the grade or its column is locked.",
          Duration.ZERO);
    }
    if (reply.status() == 404 && !reply.isWebPage()) {
      return false;
    }
    reply.orFail("the score");
    return true;
  }
}
