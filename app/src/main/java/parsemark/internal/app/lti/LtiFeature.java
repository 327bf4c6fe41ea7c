package parsemark.internal.app.lti;

import java.time.Clock;
import java.time.Duration;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Routes;
import parsemark.internal.db.Database;
import parsemark.internal.db.lti.LtiOutbox;

/** LTI 1.3: launches from an LMS, and grades back to it. */
public final class LtiFeature {
  private static final Duration REQUEST_TIME_LIMIT = Duration.ofSeconds(10);
  private static final String MANAGE = "/courses/{course}/manage";

  private LtiFeature() {}

  public static void install(Services services, Routes routes) {
    Database db = services.db();
    Clock clock = services.clock();
    PlatformClient outgoing =
        new PlatformClient(services.settings().ltiAllowPrivate(), REQUEST_TIME_LIMIT);
    Platforms platforms = new Platforms(db, clock);
    ToolKeys keys = new ToolKeys(db, clock);
    PlatformServices platformServices = new PlatformServices(outgoing, keys, clock);
    DynamicRegistration registration = new DynamicRegistration(services, platforms, outgoing);
    Login login = new Login(services, platforms, new LoginCookies(services));
    Launching launching =
        new Launching(
            services, platforms, new LaunchCheck(new PlatformKeys(outgoing, clock), services));

    routes.useFrameAncestors(platforms::origins);
    routes.get(Lti.JWKS, Access.PUBLIC, call -> call.json(keys.publicSet()));
    routes.get(Lti.REGISTER, Access.PUBLIC, registration::register);
    routes.get(Lti.LOGIN, Access.CROSS_SITE, login::begin);
    routes.post(Lti.LOGIN, Access.CROSS_SITE, login::begin);
    routes.post(Lti.LAUNCH, Access.CROSS_SITE, launching::finish);
    new PlatformPages(services, platforms, keys, registration).addTo(routes);
    new Picker(services, platforms, keys).addTo(routes, MANAGE);
    new CourseLmsPage(services, platforms, new RosterSync(db, platformServices))
        .addTo(routes, MANAGE);

    services
        .marks()
        .listen(
            (handle, exercise, student) ->
                LtiOutbox.markChanged(handle, exercise, student, clock.instant()));
    GradeSender sender = new GradeSender(db, clock, platformServices);
    services.onStart(sender::start);
    services.onStop(sender::stop);
  }
}
