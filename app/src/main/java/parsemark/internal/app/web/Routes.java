package parsemark.internal.app.web;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import parsemark.internal.checker.explain.Language;

/**
 * The route table. Every route says who may call it. Paths under {@code /api/} take bearer tokens
 * and answer errors as problem+json; all others take sessions and answer errors as pages.
 */
public final class Routes {
  private final List<Route> routes = new ArrayList<>();
  private final List<Consumer<AnsweredRequest>> observers = new CopyOnWriteArrayList<>();
  private Authenticator sessions = call -> Optional.empty();
  private BiConsumer<Call, Problem> errorPage = Problems::send;
  private Supplier<? extends Collection<String>> frameAncestors = List::of;
  private Function<Call, Language> languages = call -> Language.ENGLISH;

  /** Answers a request that has passed its route's access rule. */
  @FunctionalInterface
  public interface Action {
    void handle(Call call) throws Exception;
  }

  /** One row of the table. */
  public record Route(String method, String path, Access access, Action action) {}

  public void get(String path, Access access, Action action) {
    routes.add(new Route("GET", path, access, action));
  }

  public void post(String path, Access access, Action action) {
    routes.add(new Route("POST", path, access, action));
  }

  public void put(String path, Access access, Action action) {
    routes.add(new Route("PUT", path, access, action));
  }

  public void delete(String path, Access access, Action action) {
    routes.add(new Route("DELETE", path, access, action));
  }

  public List<Route> all() {
    return List.copyOf(routes);
  }

  public void useSessions(Authenticator authenticator) {
    sessions = authenticator;
  }

  /** Sets what shows a problem outside the API. The status is already set. */
  public void useErrorPage(BiConsumer<Call, Problem> page) {
    errorPage = page;
  }

  /** Sets the origins that may frame pages. It is asked for every page, so it should cache. */
  public void useFrameAncestors(Supplier<? extends Collection<String>> origins) {
    frameAncestors = origins;
  }

  /**
   * Sets what chooses the language of a page. It is asked for error pages too, so must not fail.
   */
  public void useLanguages(Function<Call, Language> choice) {
    languages = choice;
  }

  /** Adds an observer, which is told of every request once it has been answered. */
  public void observe(Consumer<AnsweredRequest> observer) {
    observers.add(observer);
  }

  void answered(AnsweredRequest exchange) {
    observers.forEach(observer -> observer.accept(exchange));
  }

  Function<Call, Language> languages() {
    return languages;
  }

  Authenticator sessions() {
    return sessions;
  }

  BiConsumer<Call, Problem> errorPage() {
    return errorPage;
  }

  Collection<String> frameAncestors() {
    return frameAncestors.get();
  }
}
