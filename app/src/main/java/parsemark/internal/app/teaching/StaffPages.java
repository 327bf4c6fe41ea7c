package parsemark.internal.app.teaching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jdbi.v3.core.Handle;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.accounts.OneTimeLinks;
import parsemark.internal.app.accounts.OneTimeSecret;
import parsemark.internal.app.grading.Catalog;
import parsemark.internal.app.layout.Frame;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Call;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.MemberStore;
import parsemark.internal.db.catalog.StoredExercise;

/** What the staff's pages have in common. */
record StaffPages(Services services, Database db, Frames frames, Students students) {
  private static final int ROWS_PER_WRITE = 100;

  StaffPages(Services services) {
    this(services, services.db(), new Frames(services), new Students(services.db()));
  }

  Catalog catalog() {
    return services.grading().catalog();
  }

  /** The path's exercise, archived or not. */
  StoredExercise exercise(Call call) {
    return catalog().stored(call.course(), call.path("exercise"));
  }

  /**
   * Shows a template of {@code teaching}, which gets a {@link StaffView} besides its own values.
   */
  void show(Call call, String template, Frame frame, Map<String, ?> values) {
    Map<String, Object> parameters = new HashMap<>(values);
    parameters.put("staffView", new StaffView(call, frame));
    call.render("teaching/" + template + ".jte", parameters);
  }

  /** Goes on to a page, to say there that something has been done. */
  void done(Call call, String location, String what) {
    frames.redirect(call, location, Notice.success(what));
  }

  void handOver(Call call, OneTimeSecret handover) {
    handover.show(call, frames);
  }

  /** Gives out a password link for a member of the path's course. */
  void handOverReset(Call call, MemberStore.Member member, String back) {
    String path = db.write(handle -> OneTimeLinks.reset(handle, call, member));
    handOver(call, OneTimeSecret.reset(member.account(), url(path), back));
  }

  /** Short transactions, so that a long roster does not hold up submissions. */
  <T, R> List<R> inBatches(List<T> items, BiFunction<Handle, T, R> write) {
    List<R> results = new ArrayList<>();
    for (int from = 0; from < items.size(); from += ROWS_PER_WRITE) {
      List<T> batch = items.subList(from, Math.min(items.size(), from + ROWS_PER_WRITE));
      results.addAll(
          db.write(handle -> batch.stream().map(item -> write.apply(handle, item)).toList()));
    }
    return results;
  }

  String url(String path) {
    return services.baseUrl() + path;
  }
}
