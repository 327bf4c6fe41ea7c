package parsemark.internal.app;

import java.io.PrintStream;
import java.time.Clock;
import parsemark.internal.app.accounts.AccountsFeature;
import parsemark.internal.app.api.ApiFeature;
import parsemark.internal.app.authoring.AuthoringFeature;
import parsemark.internal.app.grading.Demo;
import parsemark.internal.app.lti.LtiFeature;
import parsemark.internal.app.operations.OperationsFeature;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.services.Settings;
import parsemark.internal.app.teaching.TeachingFeature;
import parsemark.internal.app.web.BearerTokens;
import parsemark.internal.app.web.Dispatcher;
import parsemark.internal.app.web.HttpServer;
import parsemark.internal.app.web.Routes;
import parsemark.internal.app.workspace.WorkspaceFeature;
import parsemark.internal.db.Database;

/** A running server: the one place where the features are wired together. */
public final class Server implements AutoCloseable {
  private final Services services;
  private final Routes routes = new Routes();
  private final HttpServer http;

  /** Starts a server, which closes the database when it stops. */
  public Server(Settings settings, Database db, Clock clock, PrintStream console) {
    services = new Services(settings, db, clock, console);
    if (settings.demo()) {
      Demo.stock(db, services.grading().catalog(), clock.instant());
    }
    OperationsFeature.install(services, routes);
    ApiFeature.install(services, routes);
    AccountsFeature.install(services, routes);
    TeachingFeature.install(services, routes);
    WorkspaceFeature.install(services, routes);
    AuthoringFeature.install(services, routes);
    LtiFeature.install(services, routes);

    BearerTokens tokens = new BearerTokens(db, clock, settings.adminToken());
    Dispatcher dispatcher = new Dispatcher(routes, db, tokens, clock);
    http = new HttpServer(dispatcher, settings.host(), settings.port());
    services.started(http.port());
    console.println("Parsemark is ready at " + services.baseUrl());
  }

  public int port() {
    return http.port();
  }

  public Services services() {
    return services;
  }

  public Routes routes() {
    return routes;
  }

  /** Finishes the requests under way, then stops. */
  @Override
  public void close() {
    Database db = services.db();
    try (db) {
      http.close();
      services.stopped();
    }
  }
}
