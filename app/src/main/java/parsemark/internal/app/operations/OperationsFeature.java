package parsemark.internal.app.operations;

import java.util.Optional;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Routes;
import parsemark.internal.db.Database;

/** What operators watch: health, metrics and the request log. */
public final class OperationsFeature {
  private OperationsFeature() {}

  public static void install(Services services, Routes routes) {
    Metrics metrics = new Metrics(services.settings(), services.db());
    routes.get("/healthz", Access.PUBLIC, call -> health(call, services.db()));
    routes.get("/metrics", Access.PUBLIC, metrics::serve);
    routes.observe(metrics::count);
    routes.observe(new RequestLog(services.console(), services.clock())::write);
  }

  /** Asks nothing of the database, so that it answers at once whatever state that is in. */
  private static void health(Call call, Database db) {
    Optional<String> trouble = db.trouble();
    if (trouble.isPresent()) {
      throw Problem.unavailable(trouble.get());
    }
    call.http().result("ok\n");
  }
}
