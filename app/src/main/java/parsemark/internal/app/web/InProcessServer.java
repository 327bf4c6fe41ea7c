package parsemark.internal.app.web;

import io.javalin.Javalin;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.server.LocalConnector;

/** A server that only this process can call, as the holder of one token. */
public final class InProcessServer implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 60;
  private static final int STATUS_AT = "HTTP/1.1 ".length();

  private final Javalin javalin;
  private final String token;

  public InProcessServer(Dispatcher dispatcher, String token) {
    this.token = token;
    javalin =
        Javalin.start(
            config -> {
              HttpServer.configure(config);
              config.jetty.addConnector((server, http) -> new LocalConnector(server));
              HttpServer.route(config, dispatcher);
            });
  }

  /** Sends the body as JSON, and returns the status of the reply. */
  public int send(String method, String path, Object body) throws IOException {
    byte[] json = Json.bytes(body);
    byte[] head =
        "%s %s HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer %s\r\nContent-Length: %s\r\n\r\n"
            .formatted(method, path, token, json.length)
            .getBytes(StandardCharsets.US_ASCII);
    ByteBuffer request = ByteBuffer.allocate(head.length + json.length).put(head).put(json).flip();
    LocalConnector connector = (LocalConnector) javalin.jettyServer().server().getConnectors()[0];
    LocalConnector.LocalEndPoint connection = connector.connect();
    try (connection) {
      connection.addInput(request);
      String reply = connection.getResponse(false, PATIENCE_SECONDS, TimeUnit.SECONDS);
      return Integer.parseInt(reply, STATUS_AT, STATUS_AT + 3, 10);
    } catch (Exception failure) {
      throw new IOException("No reply to " + method + " " + path, failure);
    }
  }

  @Override
  public void close() {
    javalin.stop();
  }
}
