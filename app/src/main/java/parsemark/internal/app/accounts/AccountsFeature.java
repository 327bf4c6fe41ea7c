package parsemark.internal.app.accounts;

import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Routes;

/** Accounts, sessions and roles. */
public final class AccountsFeature {
  private AccountsFeature() {}

  public static void install(Services services, Routes routes) {
    PageGuard guard = new PageGuard(services);
    routes.useSessions(guard);
    routes.useErrorPage(guard::showError);

    Visitors visitors = new Visitors(services);
    PasswordLinkPages passwordLinks = new PasswordLinkPages(services);
    visitors.addTo(routes);
    passwordLinks.addTo(routes);
    new HomePages(services, visitors).addTo(routes);
    new SignInPages(services).addTo(routes);
    new JoinPages(services).addTo(routes);
    new AdminPages(services).addTo(routes);
    services.onStart(passwordLinks::offerSetup);
  }
}
