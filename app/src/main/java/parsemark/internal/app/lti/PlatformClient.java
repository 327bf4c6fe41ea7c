package parsemark.internal.app.lti;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Lazy;

/** The only way out of the server: requests of bounded time and size, to allowed origins alone. */
final class PlatformClient {
  private static final int MAX_BYTES = 4 << 20;

  private final boolean allowPrivate;
  private final Duration timeLimit;
  private final Lazy<HttpClient> client =
      new Lazy<>(
          () ->
              HttpClient.newBuilder()
                  .version(HttpClient.Version.HTTP_1_1)
                  .followRedirects(HttpClient.Redirect.NEVER)
                  .build());

  /** A GET, or with a body a POST. */
  record Request(String address, Map<String, String> headers, @Nullable String body) {
    static Request get(String address, String accept) {
      return new Request(address, Map.of("Accept", accept), null);
    }

    static Request post(String address, String mediaType, String body) {
      return new Request(address, Map.of("Accept", "*/*", "Content-Type", mediaType), body);
    }

    Request withToken(String token) {
      Map<String, String> more = new HashMap<>(headers);
      more.put("Authorization", "Bearer " + token);
      return token.isEmpty() ? this : new Request(address, more, body);
    }
  }

  PlatformClient(boolean allowPrivate, Duration timeLimit) {
    this.allowPrivate = allowPrivate;
    this.timeLimit = timeLimit;
  }

  Reply send(Request request, Set<String> origins) {
    String origin = Addresses.origin(request.address());
    if (!origins.contains(origin)) {
      throw PlatformException.refused(
          "The LMS names the address “%s”, which is not among its registered ones. The administrator can add it to the platform."
              .formatted(origin));
    }
    HttpRequest built = build(request, checked(URI.create(request.address())));
    CompletableFuture<HttpResponse<String>> pending =
        client.get().sendAsync(built, info -> new Bounded());
    try {
      HttpResponse<String> response = pending.get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
      return new Reply(response.statusCode(), response.headers(), response.body());
    } catch (TimeoutException slow) {
      throw PlatformException.outage("The LMS at " + origin + " did not answer in time.");
    } catch (ExecutionException failed) {
      throw failed.getCause() instanceof PlatformException cause
          ? cause
          : PlatformException.outage("The LMS at " + origin + " cannot be reached.");
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw PlatformException.outage("The server stopped while it was waiting for the LMS.");
    } finally {
      pending.cancel(true);
    }
  }

  private static HttpRequest build(Request request, URI address) {
    try {
      HttpRequest.Builder builder =
          HttpRequest.newBuilder(address).header("User-Agent", "Parsemark");
      request.headers().forEach(builder::header);
      return (request.body() == null
              ? builder
              : builder.POST(HttpRequest.BodyPublishers.ofString(request.body())))
          .build();
    } catch (IllegalArgumentException unusable) {
      throw PlatformException.refused("The LMS gave a token that cannot be sent in a header.");
    }
  }

  /**
   * The client connects to what is checked here, since the JVM caches the answer of the look-up.
   */
  private URI checked(URI address) {
    if (allowPrivate) {
      return address;
    }
    try {
      if (!address.getScheme().equalsIgnoreCase("https")
          || Stream.of(InetAddress.getAllByName(address.getHost()))
              .anyMatch(Addresses::isPrivate)) {
        throw PlatformException.refused(
            "%s is a private address or has no TLS. For an LMS on this machine or network, start Parsemark with --lti-allow-private."
                .formatted(Addresses.origin(address.toString())));
      }
    } catch (UnknownHostException unknown) {
      throw PlatformException.outage("The name " + address.getHost() + " cannot be looked up.");
    }
    return address;
  }

  /** Gathers a body, and hangs up on one that grows too large. */
  private static final class Bounded implements HttpResponse.BodySubscriber<String> {
    private final HttpResponse.BodySubscriber<String> text =
        HttpResponse.BodySubscribers.ofString(UTF_8);
    private Runnable hangUp = () -> {};
    private long size;

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
      hangUp = subscription::cancel;
      text.onSubscribe(subscription);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
      size += buffers.stream().mapToLong(ByteBuffer::remaining).sum();
      if (size > MAX_BYTES) {
        text.onError(PlatformException.refused("The LMS's answer is larger than 4 MB."));
        hangUp.run();
      } else {
        text.onNext(buffers);
      }
    }

    @Override
    public void onError(Throwable failure) {
      text.onError(failure);
    }

    @Override
    public void onComplete() {
      text.onComplete();
    }

    @Override
    public CompletionStage<String> getBody() {
      return text.getBody();
    }
  }
}
