package parsemark.internal.app.web;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.SentFormStore;
import parsemark.internal.db.sql.UnavailableException;

/**
 * Makes every page's form safe to click twice, to reload and to go back to. The reply to a form is
 * stored, so that any server can give it again:
 *
 * <ul>
 *   <li>A repeat of the form is not acted on. It waits for the first, and gets the same reply.
 *   <li>A reply that is a page, such as a refusal or a preview, becomes a redirect to the address
 *       that the form came from, where a GET shows it. Once it is gone, that address shows its own
 *       page again.
 * </ul>
 *
 * A request without a {@link FormStamp}, as from a program, is answered directly.
 */
final class SentForms {
  private static final Duration LIFE = Duration.ofHours(2);

  /** A download leaves its page open, so pressing the button later asks for a new file. */
  private static final Duration DOWNLOAD_REPEATS = Duration.ofSeconds(10);

  /** After this, the server that claimed a form and gave no reply is taken to have died. */
  private static final Duration CLAIM = Duration.ofMinutes(5);

  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final int POLL_MILLIS = 50;

  /** Stands for a reply that there was no room for. */
  private static final String NOT_KEPT = "";

  private static final int BLOCK = 4 << 10;
  private static final int BURST_OF_BLOCKS = 2048;

  private final Database db;
  private final Clock clock;
  private final RateLimit room;

  SentForms(Database db, Clock clock) {
    this.db = db;
    this.clock = clock;
    room = new RateLimit(clock, BURST_OF_BLOCKS, Duration.ofMillis(250));
  }

  /**
   * Answers a request for a page or from a form.
   *
   * @param action answers it afresh, and throws nothing
   */
  void answer(Call call, Authenticator sessions, Runnable action)
      throws IOException, InterruptedException {
    String method = call.http().req().getMethod();
    if (method.equals("POST") && !call.form(FormStamp.ID).isEmpty()) {
      call.isOnPage(call.form(FormStamp.FROM));
      Optional<String> browser = sessions.browserOfForm(call);
      if (browser.isPresent()) {
        take(call, ReplyKey.of(call, browser.get()), sessions, action);
        return;
      }
    } else if (method.equals("GET")) {
      call.isOnPage(LocalAddresses.of(call));
      if (showKept(call, sessions)) {
        return;
      }
    }
    action.run();
  }

  private void take(Call call, ReplyKey ticket, Authenticator sessions, Runnable action)
      throws IOException, InterruptedException {
    String reader = sessions.account(call);
    Instant now = clock.instant();
    if (!db.write(handle -> SentFormStore.claim(handle, ticket.id(), now, now.plus(CLAIM)))) {
      repeat(call, ticket, sessions);
      return;
    }
    action.run();
    FormReply reply = FormReply.of(call, call.startedAccount().orElse(reader));
    if (keep(ticket, reply) && reply.showsPage()) {
      redirectTo(call, ticket);
    }
  }

  /** When the reply cannot be kept, it is sent as it is, so that nothing typed is lost. */
  private boolean keep(ReplyKey ticket, FormReply reply) throws IOException {
    String locked = ticket.lock(reply.pack());
    boolean fits = reply.body().isEmpty() || room.trySpend(reply.reader(), blocks(locked));
    Instant now = clock.instant();
    // What was refused has not been done, so it may be tried again at once.
    Duration repeats =
        reply.refuses() ? Duration.ZERO : reply.downloads() ? DOWNLOAD_REPEATS : LIFE;
    try {
      db.change(
          handle ->
              SentFormStore.finish(
                  handle,
                  ticket.id(),
                  fits ? locked : NOT_KEPT,
                  now.plus(repeats),
                  now.plus(LIFE)));
      return fits;
    } catch (UnavailableException notKept) {
      return false;
    }
  }

  private static int blocks(String stored) {
    return stored.length() / BLOCK + 1;
  }

  private void repeat(Call call, ReplyKey ticket, Authenticator sessions)
      throws IOException, InterruptedException {
    long giveUp = System.nanoTime() + PATIENCE.toNanos();
    Optional<String> stored = stored(ticket);
    while (stored.isEmpty() && System.nanoTime() - giveUp < 0) {
      Thread.sleep(POLL_MILLIS);
      stored = stored(ticket);
    }
    FormReply reply = open(ticket, stored).orElseThrow(SentForms::sentBefore);
    if (reply.downloads() && !reply.mayBeReadBy(sessions.account(call))) {
      throw sentBefore();
    }
    if (reply.once()) {
      db.change(handle -> SentFormStore.setShown(handle, ticket.id(), false));
    }
    reply.repeat(call);
    if (reply.showsPage()) {
      redirectTo(call, ticket);
    }
  }

  private static Problem sentBefore() {
    return new Problem(409, "sent-before", Message.of("requests.sent-before"));
  }

  private static void redirectTo(Call call, ReplyKey ticket) {
    call.http().removeHeader("Retry-After").removeHeader("Refresh").result(new byte[0]);
    call.redirect(LocalAddresses.withReply(call.pageAddress(), ticket.form()));
  }

  private boolean showKept(Call call, Authenticator sessions) throws IOException {
    Optional<ReplyKey> named =
        call.query(LocalAddresses.REPLY)
            .flatMap(form -> sessions.browser(call).map(browser -> new ReplyKey(browser, form)));
    if (named.isEmpty()) {
      return false;
    }
    ReplyKey ticket = named.get();
    Optional<FormReply> page =
        open(ticket, stored(ticket))
            .filter(reply -> reply.showsPage() && reply.mayBeReadBy(sessions.account(call)))
            .filter(
                reply ->
                    !reply.once()
                        || db.write(handle -> SentFormStore.setShown(handle, ticket.id(), true)));
    page.ifPresent(reply -> reply.show(call));
    return page.isPresent();
  }

  private Optional<String> stored(ReplyKey ticket) {
    return db.read(handle -> SentFormStore.reply(handle, ticket.id(), clock.instant()));
  }

  private static Optional<FormReply> open(ReplyKey ticket, Optional<String> stored)
      throws IOException {
    return stored.isEmpty() || stored.get().equals(NOT_KEPT)
        ? Optional.empty()
        : Optional.of(FormReply.unpack(ticket.unlock(stored.get())));
  }
}
