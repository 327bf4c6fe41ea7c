package parsemark.internal.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import parsemark.internal.app.web.Json;

/** Talks to a server. It keeps cookies and does not follow redirects. */
public final class Client {
  /**
   * A server that stops waits a second for connections that were left open. The build lets this
   * client ask for each to be closed.
   */
  private static final boolean MAY_CLOSE =
      System.getProperty("jdk.httpclient.allowRestrictedHeaders", "").contains("connection");

  private final String baseUrl;
  private final HttpClient http;
  private final Map<String, String> headers;

  /** What the server answered. */
  public record Reply(int status, HttpHeaders headers, String text) {
    public JsonNode json() {
      return Json.read(text, JsonNode.class);
    }

    /** A header's value; empty when it is absent. */
    public String header(String name) {
      return headers.firstValue(name).orElse("");
    }

    /** This reply, after failing the test unless it has the given status. */
    public Reply expect(int expected) {
      if (status != expected) {
        throw new AssertionError("Expected " + expected + " but got " + status + ": " + text);
      }
      return this;
    }
  }

  public Client(String baseUrl) {
    this(
        baseUrl,
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build(),
        MAY_CLOSE ? Map.of("Connection", "close") : Map.of());
  }

  private Client(String baseUrl, HttpClient http, Map<String, String> headers) {
    this.baseUrl = baseUrl;
    this.http = http;
    this.headers = headers;
  }

  /** A client with the same cookies that also sends a header. */
  public Client with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new Client(baseUrl, http, more);
  }

  /** A client for thousands of requests, which is worth the second that it costs at the end. */
  public Client keepingConnections() {
    Map<String, String> others = new HashMap<>(headers);
    others.remove("Connection");
    return new Client(baseUrl, http, others);
  }

  public Client withToken(String token) {
    return with("Authorization", "Bearer " + token);
  }

  public Reply get(String path) {
    return send("GET", path, "");
  }

  public Reply delete(String path) {
    return send("DELETE", path, "");
  }

  public Reply post(String path, Object body) {
    return send("POST", path, body);
  }

  public Reply put(String path, Object body) {
    return send("PUT", path, body);
  }

  public Reply postForm(String path, Map<String, String> fields) {
    String body =
        fields.entrySet().stream()
            .map(field -> encode(field.getKey()) + "=" + encode(field.getValue()))
            .collect(Collectors.joining("&"));
    return with("Content-Type", "application/x-www-form-urlencoded").post(path, body);
  }

  public static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }

  /** Sends a string or bytes as they are, and anything else as JSON. */
  public Reply send(String method, String path, Object body) {
    byte[] bytes =
        body instanceof byte[] raw
            ? raw
            : (body instanceof String text ? text : Json.text(body)).getBytes(UTF_8);
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(baseUrl).resolve(path))
            .timeout(Duration.ofMinutes(2))
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofByteArray(bytes));
    headers.forEach(request::setHeader);
    try {
      HttpResponse<String> reply =
          http.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
      return new Reply(reply.statusCode(), reply.headers(), reply.body());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interrupted);
    }
  }
}
