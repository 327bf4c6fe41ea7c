package parsemark.internal.app.authoring;

import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Routes;

/** The pages where exercises are written, or taken from the library. */
public final class AuthoringFeature {
  private AuthoringFeature() {}

  public static void install(Services services, Routes routes) {
    new EditorPages(services).addTo(routes);
    new LibraryAndArchivePages(services).addTo(routes);
  }
}
