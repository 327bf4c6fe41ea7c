package parsemark.internal.app.lti;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.accounts.OneTimeLinks;
import parsemark.internal.app.accounts.OneTimeSecret;
import parsemark.internal.app.layout.Frame;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Names;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Routes;
import parsemark.internal.db.lti.LtiPlatform;
import parsemark.internal.db.lti.LtiPlatformStore;

/** The administrator's pages: platforms, invitations to register, and the tool's keys. */
public final class PlatformPages {
  private static final String PATH = "/admin/lti";

  /** What an LMS's administrator needs, and what is registered. */
  public record View(
      String baseUrl,
      String customParameters,
      List<LtiPlatform> platforms,
      List<LtiPlatformStore.Invitation> invitations,
      Map<String, Instant> keys) {}

  private final Services services;
  private final Frames frames;
  private final Platforms platforms;
  private final ToolKeys keys;
  private final DynamicRegistration registration;

  PlatformPages(
      Services services, Platforms platforms, ToolKeys keys, DynamicRegistration registration) {
    this.services = services;
    this.platforms = platforms;
    this.keys = keys;
    this.registration = registration;
    frames = new Frames(services);
  }

  void addTo(Routes routes) {
    routes.get(PATH, Access.ADMINISTRATOR, this::overview);
    routes.post(
        PATH + "/invitation", Access.ADMINISTRATOR, Frames.orAgain(this::invite, this::overview));
    routes.post(PATH + "/invitation/withdraw", Access.ADMINISTRATOR, this::withdraw);
    routes.post(PATH + "/keys", Access.ADMINISTRATOR, this::rotate);
    routes.get(PATH + "/platform", Access.ADMINISTRATOR, call -> form(call, stored(call)));
    routes.post(
        PATH + "/platform",
        Access.ADMINISTRATOR,
        Frames.orAgain(this::save, call -> form(call, typed(call))));
  }

  private void overview(Call call) {
    Map<String, Instant> signing = new LinkedHashMap<>();
    keys.current().forEach(key -> signing.put(key.kid(), key.signsFrom()));
    String custom =
        Lti.VARIABLES.entrySet().stream()
            .map(Object::toString)
            .sorted()
            .collect(Collectors.joining("\n"));
    List<LtiPlatformStore.Invitation> invitations =
        services.db().read(db -> LtiPlatformStore.openInvitations(db, call.arrived()));
    call.render(
        "lti/admin.jte",
        Map.of(
            "frame",
            frames.of(call, "LMS platforms").crumb("Administration", "/admin"),
            "call",
            call,
            "view",
            new View(services.baseUrl(), custom, platforms.all(), invitations, signing)));
  }

  private void invite(Call call) {
    String address = call.form("address").strip();
    String link =
        registration.invite(
            address.isEmpty()
                ? null
                : Addresses.origin(Addresses.require("The LMS's address", address)),
            call.arrived());
    new OneTimeSecret(
            "Registration link",
            link,
            "Paste it into the LMS's form for dynamic registration. It works once, within 7 days.",
            PATH)
        .show(call, frames);
  }

  private void withdraw(Call call) {
    boolean found =
        services.db().write(db -> LtiPlatformStore.deleteInvitation(db, call.form("link")));
    frames.redirect(call, PATH, OneTimeLinks.withdrawal(found));
  }

  private void rotate(Call call) {
    boolean atOnce = call.form("when").equals("now");
    keys.rotate(atOnce);
    done(
        call,
        atOnce
            ? "The old keys are gone, and a new one signs."
            : "A new key is published. It signs from tomorrow.");
  }

  private void form(Call call, LtiPlatform platform) {
    Frame frame =
        frames
            .of(call, platform.id() == 0 ? "Register a platform by hand" : "Edit a platform")
            .crumb("Administration", "/admin")
            .crumb("LMS platforms", PATH);
    call.render("lti/platform.jte", Map.of("frame", frame, "platform", platform));
  }

  private static long id(Call call) {
    return call.query("id")
        .filter(text -> text.matches("[0-9]{1,18}"))
        .map(Long::parseLong)
        .orElse(0L);
  }

  private LtiPlatform stored(Call call) {
    return id(call) == 0 ? typed(call) : platforms.get(id(call));
  }

  private static LtiPlatform typed(Call call) {
    UnaryOperator<String> field =
        name ->
            call.form(name)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    return new LtiPlatform(
        id(call),
        field.apply("name"),
        field.apply("issuer"),
        field.apply("clientId"),
        field.apply("authUrl"),
        field.apply("tokenUrl"),
        field.apply("jwksUrl"),
        Person.brief(field.apply("audience")),
        field.apply("origins"),
        field.apply("deployments"),
        !call.form("anyDeployment").isEmpty());
  }

  private void save(Call call) {
    if (call.form("do").equals("remove")) {
      if (call.form("sure").isEmpty()) {
        throw Problem.malformed("Tick the box to confirm that the platform is to be removed.");
      }
      platforms.delete(id(call));
      done(call, "The platform is removed. Its courses and marks are kept.");
      return;
    }
    LtiPlatform platform = typed(call);
    Names.opaque("The name", platform.name());
    Names.opaque("The issuer", platform.issuer());
    Names.opaque("The client id", platform.clientId());
    Addresses.require("The authorization URL", platform.authUrl());
    Addresses.require("The token URL", platform.tokenUrl());
    Addresses.require("The key set URL", platform.jwksUrl());
    platform.origins().lines().forEach(origin -> Addresses.require("Each further address", origin));
    if (platform.deployments().isEmpty() && !platform.anyDeployment()) {
      throw Problem.malformed("Give a deployment id, or admit every deployment.");
    }
    platforms.save(platform);
    done(call, "“" + platform.name() + "” is saved.");
  }

  private void done(Call call, String outcome) {
    frames.redirect(call, PATH, Notice.success(outcome));
  }
}
