package parsemark.internal.app.operations;

import io.prometheus.metrics.core.metrics.CounterWithCallback;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import io.prometheus.metrics.model.snapshots.Unit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import parsemark.internal.app.services.Settings;
import parsemark.internal.app.web.AnsweredRequest;
import parsemark.internal.app.web.BearerTokens;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.db.Database;

/** Counts and times requests for Prometheus. */
final class Metrics {
  private final Settings settings;
  private final PrometheusRegistry registry = new PrometheusRegistry();
  private final Histogram requests =
      Histogram.builder()
          .name("parsemark_request_duration_seconds")
          .help("Time taken to answer requests")
          .labelNames("method", "route", "status")
          .classicOnly()
          .withoutExemplars()
          .register(registry);

  Metrics(Settings settings, Database db) {
    this.settings = settings;
    Runtime java = Runtime.getRuntime();
    gauge("parsemark_heap_used_bytes", "Heap in use", () -> java.totalMemory() - java.freeMemory());
    gauge("parsemark_heap_max_bytes", "Limit of the heap", java::maxMemory);
    gauge("parsemark_threads", "Live threads", Thread::activeCount);
    CounterWithCallback.builder()
        .name("parsemark_database_reopenings_total")
        .help("Times that H2's file was opened again after a failure")
        .callback(report -> report.call((double) db.reopenings()))
        .register(registry);
  }

  private void gauge(String name, String help, DoubleSupplier value) {
    GaugeWithCallback.builder()
        .name(name)
        .help(help)
        .callback(report -> report.call(value.getAsDouble()))
        .register(registry);
  }

  void count(AnsweredRequest exchange) {
    requests
        .labelValues(exchange.method(), exchange.route(), Integer.toString(exchange.status()))
        .observe(Unit.nanosToSeconds(exchange.took().toNanos()));
  }

  /** Checks its own token, so that metrics can be read while the database is down. */
  void serve(Call call) throws IOException {
    String sent = BearerTokens.sentWith(call).orElse("");
    if (Stream.of(settings.metricsToken(), settings.adminToken())
        .filter(Objects::nonNull)
        .noneMatch(token -> Secrets.match(sent, token))) {
      throw BearerTokens.missing(call);
    }
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    PrometheusTextFormatWriter.create().write(text, registry.scrape());
    call.http().contentType(PrometheusTextFormatWriter.CONTENT_TYPE).result(text.toByteArray());
  }
}
