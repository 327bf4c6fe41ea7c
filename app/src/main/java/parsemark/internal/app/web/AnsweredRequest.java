package parsemark.internal.app.web;

import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A request that has been answered, with nothing in it that the caller chose: no path, query,
 * header or body, since any of them may hold a secret or an answer.
 *
 * @param route its pattern in the route table; empty when none matched
 * @param course the slug of its course
 * @param problem the code of its refusal
 */
public record AnsweredRequest(
    String method,
    String route,
    @Nullable String course,
    int status,
    @Nullable String problem,
    Duration took) {
  private static final Set<String> ROUTINE = Set.of("/healthz", "/metrics", "/assets/<name>");

  /** Whether it is a probe or fetches a static file. */
  public boolean isRoutine() {
    return ROUTINE.contains(route);
  }
}
