package parsemark.internal.app.operations;

import java.io.PrintStream;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import parsemark.internal.app.web.AnsweredRequest;

/** Prints a line for each request, but for the routine ones that went well. */
record RequestLog(PrintStream out, Clock clock) {
  void write(AnsweredRequest exchange) {
    if (exchange.status() < 400 && exchange.isRoutine()) {
      return;
    }
    String route = exchange.route().isEmpty() ? "- -" : exchange.method() + " " + exchange.route();
    out.println(
        clock.instant().truncatedTo(ChronoUnit.MILLIS)
            + " "
            + route
            + " "
            + exchange.status()
            + " "
            + exchange.took().toMillis()
            + "ms"
            + (exchange.course() == null ? "" : " course=" + exchange.course())
            + (exchange.problem() == null ? "" : " problem=" + exchange.problem()));
  }
}
