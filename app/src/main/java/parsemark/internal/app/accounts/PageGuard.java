package parsemark.internal.app.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import parsemark.internal.app.layout.Frame;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Authenticator;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Caller;
import parsemark.internal.app.web.FormStamp;
import parsemark.internal.app.web.LocalAddresses;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Problems;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.db.sql.UnavailableException;

/** Guards the pages, and answers for them when a request is refused. */
final class PageGuard implements Authenticator {
  private static final String FORGED = "csrf";
  private static final String OTHER_PERSON = "other-person";

  private final Sessions sessions;
  private final Frames frames;
  private final Csrf csrf;

  PageGuard(Services services) {
    sessions = new Sessions(services);
    frames = new Frames(services);
    csrf = new Csrf(new Cookies(services.settings()));
  }

  @Override
  public Optional<Caller> identify(Call call) {
    return sessions.find(call).map(Caller.class::cast);
  }

  @Override
  public void checkOrigin(Call call) {
    if (!csrf.accepts(call)) {
      throw new Problem(403, FORGED, Message.of("accounts.unsent.no-cookie"));
    }
    String author = call.form(FormStamp.AUTHOR);
    String signedIn = account(call);
    if (!author.isEmpty() && !signedIn.isEmpty() && !author.equals(signedIn)) {
      throw new Problem(
          409, OTHER_PERSON, Message.of("accounts.unsent.other-person", Viewer.of(call).name()));
    }
  }

  @Override
  public Optional<String> browser(Call call) {
    return csrf.sent(call);
  }

  @Override
  public Optional<String> browserOfForm(Call call) {
    return browser(call).filter(token -> !Csrf.isFromScript(call) && csrf.accepts(call));
  }

  @Override
  public String account(Call call) {
    return Sessions.accountOf(call);
  }

  @Override
  public void challenge(Call call) {
    if (Csrf.isFromScript(call)) {
      throw new Problem(401, "unauthorized", Message.of("accounts.session-ended"));
    } else if (!isPost(call)) {
      call.redirect("/sign-in?next=" + URLEncoder.encode(LocalAddresses.of(call), UTF_8));
    } else if (csrf.isOurs(call)) {
      call.http().status(401);
      askToSignIn(call, Message.of("accounts.unsent.session-ended"));
    } else {
      call.redirect("/sign-in");
    }
  }

  private void askToSignIn(Call call, Message cause) {
    Frame frame =
        frames.of(call, call.say("accounts.sign-in")).notice(Notice.warning(call.say(cause)));
    SignInPages.show(call, frame, Optional.of(UnsentForm.postedIn(call)));
  }

  void showError(Call call, Problem problem) {
    if (Csrf.isFromScript(call)) {
      Problems.send(call, problem);
    } else if (problem.code().equals(OTHER_PERSON)) {
      askToSignIn(call, problem.message().and(Message.of("accounts.unsent.sign-in-as-before")));
    } else if (mayPassLater(problem) && isPost(call) && csrf.isOurs(call)) {
      Frame frame =
          frame(call, call.say("accounts.unsent.title"))
              .notice(Notice.error(call.say(problem.message())));
      call.render(
          "accounts/sendAgain.jte", Map.of("frame", frame, "unsent", UnsentForm.postedIn(call)));
    } else {
      Frame frame = frame(call, call.say(title(problem.status())));
      call.render(
          "layout/error.jte",
          Map.of(
              "frame", frame, "status", problem.status(), "detail", call.say(problem.message())));
    }
  }

  /** A 404 counts: a launch from an LMS in another tab limits the session to one course. */
  private static boolean mayPassLater(Problem problem) {
    return List.of(FORGED, "not-open", "sent-before").contains(problem.code())
        || List.of(404, 429, 500, 503).contains(problem.status());
  }

  private Frame frame(Call call, String title) {
    try {
      return frames.of(call, title);
    } catch (UnavailableException unknownViewer) {
      return frames.bare(call, title, "");
    }
  }

  private static Message title(int status) {
    return switch (status) {
      case 403 -> Message.of("page.forbidden");
      case 404 -> Message.of("page.not-found");
      case 410 -> Message.of("page.gone");
      case 429, 503 -> Message.of("page.later");
      case 500 -> Message.of("page.failed");
      default -> Message.of("page.refused");
    };
  }

  private static boolean isPost(Call call) {
    return call.http().req().getMethod().equals("POST");
  }
}
