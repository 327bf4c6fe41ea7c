package parsemark.internal.app.web;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Message;

/**
 * Reads request bodies before any action runs. Large ones share a part of the heap and wait for
 * their share of it; those of unknown callers have a part of their own.
 */
final class BodyReader {
  static final int MAX_BODY = 4 << 20;

  private static final int SMALL_BODY = 64 << 10;
  private static final int MAX_FORM_FIELDS = 20_000;
  private static final int WAIT_SECONDS = 20;

  /** Parsing, marking and storing a body take many times its size. */
  private static final int HEAP_PER_BYTE = 32;

  private final Clock clock;
  private final Semaphore known;
  private final Semaphore unknown = new Semaphore(MAX_BODY, true);

  BodyReader(Clock clock) {
    this.clock = clock;
    long part = Math.min(Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE, Integer.MAX_VALUE);
    known = new Semaphore((int) Math.max(2 * MAX_BODY, part), true);
  }

  /** One request's body, which holds its share of the heap until it is closed. */
  final class Upload implements AutoCloseable {
    private final Call call;
    private final Context http;
    private final long announced;
    private Duration waited = Duration.ZERO;
    private @Nullable Runnable release;

    Upload(Call call) {
      this.call = call;
      http = call.http();
      boolean chunked = http.header("Transfer-Encoding") != null;
      announced = chunked ? MAX_BODY : http.req().getContentLengthLong();
    }

    /**
     * Reads and decodes all that an action may ask for. An answer that is still being sent when the
     * deadline passes is late; one that waits for the server is not.
     */
    void receive(boolean forms) {
      call.takesRoomBy(this::awaitShare);
      try {
        if (http.queryString() != null) {
          http.queryParamMap();
        }
        if (announced > MAX_BODY) {
          throw tooLarge();
        } else if (forms && (http.isFormUrlencoded() || http.isMultipartFormData())) {
          readForm();
        } else if (announced > 0) {
          readContent();
        }
      } catch (IOException broken) {
        throw undecodable();
      } catch (HttpResponseException refusal) {
        throw refusal.getStatus() == 413 ? tooLarge() : refusal;
      } catch (IllegalArgumentException unknownCharset) {
        throw undecodable();
      }
      call.arrivedAt(clock.instant().minus(waited));
    }

    private void readContent() throws IOException {
      InputStream in = http.req().getInputStream();
      byte[] head = in.readNBytes((int) Math.min(announced, SMALL_BODY + 1));
      if (head.length <= SMALL_BODY) {
        call.received(head);
        return;
      }
      awaitShare(announced);
      byte[] rest = in.readNBytes(MAX_BODY + 1 - head.length);
      if (head.length + rest.length > MAX_BODY) {
        throw tooLarge();
      }
      call.received(ByteBuffer.allocate(head.length + rest.length).put(head).put(rest).array());
    }

    private void readForm() {
      awaitShare(announced);
      try {
        if (http.isFormUrlencoded()) {
          limitFields(http.bodyAsBytes());
        }
        http.formParamMap();
      } catch (Problem | HttpResponseException refusal) {
        throw refusal;
      } catch (Exception broken) { // Javalin throws checked exceptions without declaring them.
        throw undecodable();
      }
    }

    /** A request takes one share at most, so that none waits while holding another. */
    private void awaitShare(long size) {
      if (size <= SMALL_BODY || release != null) {
        return;
      }
      int bytes = (int) Math.min(size, MAX_BODY);
      Instant began = clock.instant();
      Semaphore pool = call.findCaller().isPresent() ? known : unknown;
      try {
        if (!pool.tryAcquire(bytes, WAIT_SECONDS, TimeUnit.SECONDS)) {
          throw Problem.unavailable(Message.of("requests.busy-with-large"));
        }
      } catch (InterruptedException stopping) {
        Thread.currentThread().interrupt();
        throw Problems.ofStatus(503);
      }
      release = () -> pool.release(bytes);
      waited = Duration.between(began, clock.instant());
    }

    /** A client that is cut off while it sends may never read why, so more is let in first. */
    private Problem tooLarge() {
      Problem problem = Problem.tooLarge(Message.of("requests.over-4-mb"));
      try {
        if (http.header("Expect") == null) {
          http.req().getInputStream().skipNBytes(4L * MAX_BODY);
        }
        return problem;
      } catch (IOException ended) {
        return problem;
      }
    }

    @Override
    public void close() {
      if (release != null) {
        release.run();
      }
    }
  }

  private static Problem undecodable() {
    return Problem.malformed(Message.of("requests.cut-short"));
  }

  private static void limitFields(byte[] form) {
    int fields = 0;
    for (byte each : form) {
      if (each == '&' && ++fields > MAX_FORM_FIELDS) {
        throw Problem.tooLarge(Message.of("requests.many-fields", MAX_FORM_FIELDS));
      }
    }
  }
}
