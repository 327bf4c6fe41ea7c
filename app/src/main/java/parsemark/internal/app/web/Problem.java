package parsemark.internal.app.web;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Message;

/**
 * A refusal, with a stable code for programs and a detail that names the cause for people. A detail
 * that a student can meet is a {@link Message}; a plain string stays English.
 */
public final class Problem extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final String code;
  private final transient Message detail;
  private final transient Map<String, Object> members = new LinkedHashMap<>();
  private @Nullable Duration retryAfter;

  public Problem(int status, String code, String detail) {
    this(status, code, Message.verbatim(detail));
  }

  public Problem(int status, String code, Message detail) {
    super(null, null, false, false);
    this.status = status;
    this.code = code;
    this.detail = detail;
  }

  public static Problem malformed(Message detail) {
    return new Problem(400, "malformed", detail);
  }

  public static Problem malformed(String detail) {
    return malformed(Message.verbatim(detail));
  }

  public static Problem forbidden(Message detail) {
    return new Problem(403, "forbidden", detail);
  }

  public static Problem forbidden(String detail) {
    return forbidden(Message.verbatim(detail));
  }

  public static Problem notFound(Message detail) {
    return new Problem(404, "not-found", detail);
  }

  public static Problem notFound(String detail) {
    return notFound(Message.verbatim(detail));
  }

  public static Problem tooLarge(Message detail) {
    return new Problem(413, "too-large", detail);
  }

  public static Problem tooLarge(String detail) {
    return tooLarge(Message.verbatim(detail));
  }

  public static Problem rateLimited(Message detail, Duration wait) {
    return new Problem(429, "rate-limited", detail).retryAfter(wait);
  }

  public static Problem unavailable(Message detail) {
    return new Problem(503, "unavailable", detail).retryAfter(Duration.ofSeconds(5));
  }

  public static Problem unavailable(String detail) {
    return unavailable(Message.verbatim(detail));
  }

  /** Adds a member such as {@code task} or {@code line}, unless it is null. */
  public Problem with(String name, @Nullable Object value) {
    if (value != null) {
      members.put(name, value);
    }
    return this;
  }

  private Problem retryAfter(Duration wait) {
    retryAfter = wait;
    return this;
  }

  public Optional<Duration> retryAfter() {
    return Optional.ofNullable(retryAfter);
  }

  public int status() {
    return status;
  }

  public String code() {
    return code;
  }

  public Message message() {
    return detail;
  }

  /** The message in English. */
  public String detail() {
    return detail.text();
  }

  @Override
  public String getMessage() {
    return detail();
  }

  public Map<String, Object> members() {
    return Collections.unmodifiableMap(members);
  }
}
