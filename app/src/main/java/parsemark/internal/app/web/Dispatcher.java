package parsemark.internal.app.web;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import parsemark.internal.checker.explain.Language;
import parsemark.internal.db.Database;
import parsemark.internal.db.courses.Course;

/** The way of every request: headers, caller, access rule, body, action, and any error. */
public final class Dispatcher {
  private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
  private static final List<String> WITHOUT_PAGES = List.of("/healthz", "/metrics", "/assets/");

  private final Routes routes;
  private final AccessCheck gate;
  private final BodyReader intake;
  private final SentForms forms;
  private final Authenticator tokens;
  private final Clock clock;

  public Dispatcher(Routes routes, Database db, Authenticator tokens, Clock clock) {
    this.routes = routes;
    this.gate = new AccessCheck(db);
    this.intake = new BodyReader(clock);
    this.forms = new SentForms(db, clock);
    this.tokens = tokens;
    this.clock = clock;
    routes.get("/assets/<name>", Access.PUBLIC, new Assets()::serve);
  }

  List<Routes.Route> routes() {
    return routes.all();
  }

  /** Answers a request that matches no route. The API asks for a token even so. */
  void refuse(Context http, HttpResponseException refusal) {
    Access access = isApi(http) ? Access.SIGNED_IN : Access.CROSS_SITE;
    Routes.Action action =
        call -> {
          throw refusal;
        };
    dispatch(http, new Routes.Route("GET", "", access, action));
  }

  void dispatch(Context http, Routes.Route route) {
    long began = System.nanoTime();
    Authenticator authenticator = isApi(http) ? tokens : routes.sessions();
    Call call =
        new Call(
            http,
            authenticator,
            isPage(http) ? routes.languages() : any -> Language.ENGLISH,
            clock.instant());
    attempt(call, same -> answer(call, route, authenticator));
    routes.answered(
        new AnsweredRequest(
            route.method(),
            route.path(),
            call.findCourse().map(Course::slug).orElse(null),
            http.statusCode(),
            call.refusal(),
            Duration.ofNanos(System.nanoTime() - began)));
  }

  private void answer(Call call, Routes.Route route, Authenticator authenticator) throws Exception {
    Context http = call.http();
    try (BodyReader.Upload upload = intake.new Upload(call)) {
      setHeaders(http);
      upload.receive(!isApi(http));
      Runnable action = () -> attempt(call, same -> run(call, route, authenticator));
      if (isPage(http)) {
        forms.answer(call, authenticator, action);
      } else {
        action.run();
      }
    }
  }

  private void run(Call call, Routes.Route route, Authenticator authenticator) throws Exception {
    if (!route.access().isPublic() && call.findCaller().isEmpty()) {
      authenticator.challenge(call);
      return;
    }
    if (!route.method().equals("GET") && route.access().level() != Access.Level.CROSS_SITE) {
      authenticator.checkOrigin(call);
    }
    gate.admit(call, route);
    route.action().handle(call);
  }

  private void setHeaders(Context http) {
    SecurityHeaders.setOnAll(http);
    if (isPage(http)) {
      SecurityHeaders.setOnPage(http, routes.frameAncestors());
    }
  }

  private void attempt(Call call, Routes.Action step) {
    try {
      step.handle(call);
    } catch (Exception | StackOverflowError | OutOfMemoryError failure) {
      fail(call, Problems.of(failure));
    }
  }

  private void fail(Call call, Problem problem) {
    call.refusedWith(problem);
    Context http = call.http().status(problem.status()).removeHeader("Content-Disposition");
    problem
        .retryAfter()
        .ifPresent(wait -> http.header("Retry-After", "" + wait.plusMillis(999).toSeconds()));
    if (isPage(http)) {
      try {
        routes.errorPage().accept(call, problem);
        return;
      } catch (RuntimeException failure) {
        LOG.error("The error page failed", failure);
      }
    }
    Problems.send(call, problem);
  }

  private static boolean isApi(Context http) {
    return http.path().startsWith("/api/");
  }

  private static boolean isPage(Context http) {
    return !isApi(http) && WITHOUT_PAGES.stream().noneMatch(http.path()::startsWith);
  }
}
