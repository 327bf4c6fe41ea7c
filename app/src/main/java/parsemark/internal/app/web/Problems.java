package parsemark.internal.app.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import parsemark.internal.checker.analysis.TooLargeException;
import parsemark.internal.checker.explain.Language;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.task.SetupException;
import parsemark.internal.db.sql.UnavailableException;
import parsemark.internal.exercises.document.ExerciseException;

/** Turns any failure into a {@link Problem}, and a problem into RFC 9457 JSON. */
public final class Problems {
  static final String MEDIA_TYPE = "application/problem+json";

  private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

  private Problems() {}

  /** What to tell the caller of a failure. One that is the server's own fault is logged. */
  public static Problem of(Throwable failure) {

    if (failure instanceof Problem problem) {
      return problem;
    } else if (failure instanceof ExerciseException refused) {
      return new Problem(status(refused.reason()), refused.code(), refused.message())
          .with("task", refused.task())
          .with("line", refused.line())
          .with("column", refused.column());
    } else if (failure instanceof TooLargeException tooLarge) {
      return new Problem(422, "too-much-work", tooLarge.reason());
    } else if (failure instanceof SetupException unfit) {
      return new Problem(422, "bad-exercise", unfit.reason());
    } else if (failure instanceof UnreadableException unreadable) {
      return new Problem(422, "unreadable", unreadable.reason())
          .with("line", unreadable.place().line())
          .with("column", unreadable.place().column());
    } else if (failure instanceof HttpResponseException refusal) {
      return ofStatus(refusal.getStatus());
    } else if (failure instanceof UnavailableException || failure instanceof OutOfMemoryError) {
      LOG.warn("Refused a request: {}", rootCause(failure).toString());
      return Problem.unavailable(
          failure instanceof UnavailableException unavailable && unavailable.mayBeStored()
              ? Message.of("requests.maybe-stored")
              : Message.of("requests.no-database"));
    }
    LOG.error("A request failed", failure);
    return ofStatus(500);
  }

  private static int status(ExerciseException.Reason reason) {
    return switch (reason) {
      case MALFORMED -> 400;
      case ANSWER_TOO_LARGE -> 413;
      default -> 422;
    };
  }

  static Problem ofStatus(int status) {
    return switch (status) {
      case 404 -> Problem.notFound(Message.of("requests.nothing-here"));
      case 405 -> new Problem(405, "method-not-allowed", Message.of("requests.other-methods"));
      case 413, 414, 431 -> new Problem(status, "too-large", Message.of("requests.too-large"));
      case 500 -> new Problem(500, "internal", Message.of("requests.failed"));
      case 503 -> Problem.unavailable(Message.of("requests.stopping"));
      default -> new Problem(status, "malformed", Message.of("requests.not-http"));
    };
  }

  private static Throwable rootCause(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return root;
  }

  /** Answers with the problem as JSON. */
  public static void send(Call call, Problem problem) {
    call.http()
        .status(problem.status())
        .contentType(MEDIA_TYPE)
        .result(json(problem, call.language()));
  }

  static byte[] json(Problem problem, Language language) {
    ObjectNode body =
        Json.object()
            .put("title", HttpStatus.forStatus(problem.status()).getMessage())
            .put("status", problem.status())
            .put("code", problem.code())
            .put("detail", language.text(problem.message()));
    problem.members().forEach(body::putPOJO);
    return Json.bytes(body);
  }
}
