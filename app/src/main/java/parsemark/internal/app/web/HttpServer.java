package parsemark.internal.app.web;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.LocalConnector;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import parsemark.internal.checker.explain.Language;

/** Puts the route table on a socket. */
public final class HttpServer implements AutoCloseable {
  private static final int MAX_THREADS = 320;
  private static final int MAX_CONNECTIONS = 10_000;
  private static final int ACCEPT_BACKLOG = 4096;
  private static final int DRAIN_MILLIS = 20_000;
  private static final int MAX_HEADER_BYTES = 32 << 10;

  private final Javalin javalin;

  public HttpServer(Dispatcher dispatcher, String host, int port) {
    javalin =
        Javalin.start(
            config -> {
              configure(config);
              config.jetty.addConnector((server, http) -> connector(server, http, host, port));
              route(config, dispatcher);
            });
  }

  /** Starts and stops a server that has no socket, after which a real one starts quickly. */
  public static void preload() {
    Javalin.start(
            config -> {
              configure(config);
              config.jetty.addConnector((server, http) -> new LocalConnector(server));
              config.routes.get("/{any}", http -> {});
            })
        .stop();
  }

  static void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.maxRequestSize = BodyReader.MAX_BODY;
    config.http.prefer405over404 = true;
    config.http.strictContentTypes = true;
    config.jetty.multipartConfig.maxTotalRequestSize(BodyReader.MAX_BODY, SizeUnit.BYTES);
    config.jetty.multipartConfig.maxInMemoryFileSize(BodyReader.MAX_BODY, SizeUnit.BYTES);
    config.jetty.modifyServletContextHandler(
        forms -> forms.setMaxFormContentSize(BodyReader.MAX_BODY));
    config.jetty.threadPool = new QueuedThreadPool(MAX_THREADS);
    config.jetty.modifyServer(
        server -> {
          server.insertHandler(new GracefulHandler());
          server.setStopTimeout(DRAIN_MILLIS);
          server.setErrorHandler(HttpServer::refuseUnread);
          server.addBean(new NetworkConnectionLimit(MAX_CONNECTIONS, server));
        });
  }

  private static ServerConnector connector(
      Server server, HttpConfiguration http, String host, int port) {
    http.setRequestHeaderSize(MAX_HEADER_BYTES);
    http.setHeaderCacheCaseSensitive(true);
    ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
    connector.setHost(host);
    connector.setPort(port);
    connector.setAcceptQueueSize(ACCEPT_BACKLOG);
    return connector;
  }

  static void route(JavalinConfig config, Dispatcher dispatcher) {
    for (Routes.Route route : dispatcher.routes()) {
      config.routes.addHttpHandler(
          HandlerType.findOrCreate(route.method()),
          route.path(),
          http -> dispatcher.dispatch(http, route));
    }
    config.routes.exception(
        HttpResponseException.class, (refusal, http) -> dispatcher.refuse(http, refusal));
  }

  /** Answers what Jetty refuses itself: broken HTTP, and requests that come while it drains. */
  private static boolean refuseUnread(Request request, Response response, Callback callback) {
    Problem problem = Problems.ofStatus(response.getStatus());
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, Problems.MEDIA_TYPE);
    problem
        .retryAfter()
        .ifPresent(wait -> response.getHeaders().put(HttpHeader.RETRY_AFTER, wait.toSeconds()));
    response.write(true, ByteBuffer.wrap(Problems.json(problem, Language.ENGLISH)), callback);
    return true;
  }

  public int port() {
    return javalin.port();
  }

  /** Stops taking requests, and waits for those under way. */
  @Override
  public void close() {
    javalin.stop();
  }
}
