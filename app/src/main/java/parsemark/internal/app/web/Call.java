package parsemark.internal.app.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Language;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.db.courses.Course;

/** One request and its answer. */
public final class Call {
  private final Context http;
  private final Function<Call, Language> languages;
  private final Authenticator authenticator;
  private Instant arrived;
  private IntConsumer room = size -> {};
  private byte[] content = new byte[0];
  private boolean identified;
  private @Nullable Caller caller;
  private @Nullable Course course;
  private @Nullable String pageId;
  private String pageAddress = "/";
  private boolean shownOnce;
  private @Nullable String startedAccount;
  private @Nullable String refusal;

  Call(
      Context http,
      Authenticator authenticator,
      Function<Call, Language> languages,
      Instant arrived) {
    this.languages = languages;
    this.http = http;
    this.authenticator = authenticator;
    this.arrived = arrived;
  }

  public Context http() {
    return http;
  }

  /** When the request had come in whole, not counting any wait that the server imposed. */
  public Instant arrived() {
    return arrived;
  }

  void arrivedAt(Instant time) {
    arrived = time;
  }

  /** The caller of a route that is not public. */
  public Caller caller() {
    return findCaller().orElseThrow();
  }

  public Optional<Caller> findCaller() {
    if (!identified) {
      identified = true;
      caller = authenticator.identify(this).orElse(null);
    }
    return Optional.ofNullable(caller);
  }

  /** Notes that this request has signed the browser in, so that its reply is that account's. */
  public void signedInAs(String account) {
    startedAccount = account;
  }

  Optional<String> startedAccount() {
    return Optional.ofNullable(startedAccount);
  }

  /** The course that the path's {@code {course}} names. */
  public Course course() {
    return findCourse().orElseThrow(AccessCheck::noSuchCourse);
  }

  public Optional<Course> findCourse() {
    return Optional.ofNullable(course);
  }

  void inCourse(Course found) {
    course = found;
  }

  /** Whether the caller may see everything in the path's course. */
  public boolean isStaff() {
    return caller().isStaffIn(course().id());
  }

  public String path(String name) {
    return http.pathParam(name);
  }

  public Optional<String> query(String name) {
    return Optional.ofNullable(http.queryParam(name));
  }

  /** The student that {@code ?student=} names, which must be there. */
  public String queriedStudent() {
    return query("student")
        .map(Names::student)
        .orElseThrow(() -> Problem.malformed("Name the student with ?student=."));
  }

  /** A form field; empty when it was not sent. */
  public String form(String name) {
    return Objects.requireNonNullElse(http.formParam(name), "");
  }

  void takesRoomBy(IntConsumer reserve) {
    room = reserve;
  }

  /**
   * Waits until the heap has room for a stored text of so many characters, and holds that room
   * until the request has been answered. A short text needs none. Call it outside any queue.
   */
  public void makeRoomFor(int characters) {
    room.accept(characters);
  }

  void received(byte[] body) {
    content = body;
  }

  /** The body as it was sent, unless it is a page's form. */
  public byte[] content() {
    return content;
  }

  /** The JSON body, which may have the given fields and no others. */
  public Body body(String... fields) {
    return new Body(Json.parse(content), List.of(fields));
  }

  public void json(Object value) {
    json(200, value);
  }

  public void json(int status, Object value) {
    http.status(status).contentType("application/json").result(Json.bytes(value));
  }

  /** Answers with a template of {@code src/main/jte}, given its parameters by name. */
  public void render(String template, Map<String, ?> parameters) {
    http.contentType("text/html; charset=utf-8")
        .result(html(template, parameters).getBytes(StandardCharsets.UTF_8));
  }

  public String html(String template, Map<String, ?> parameters) {
    return Templates.html(template, parameters, language());
  }

  /** The language in which this request is answered. */
  public Language language() {
    return languages.apply(this);
  }

  /** A message in this request's language, for a title or a notice. */
  public String say(Message message) {
    return language().typeset(message);
  }

  public String say(String key, Object... arguments) {
    return say(Message.of(key, arguments));
  }

  /** A random id for the page that answers this request, new each time that the page is shown. */
  public String pageId() {
    if (pageId == null) {
      pageId = Secrets.random(16);
    }
    return pageId;
  }

  /** The address of the page that was asked for, or of the one that the form was on. */
  String pageAddress() {
    return pageAddress;
  }

  void isOnPage(String address) {
    pageAddress = LocalAddresses.isLocal(address) ? LocalAddresses.withoutReply(address) : "/";
  }

  /**
   * Shows the page that answers this form only once. After it, Reload and Back lead to the form's
   * own page, as it then is. It is for a secret, and for a page whose text has been stored.
   */
  public void showOnce() {
    shownOnce = true;
  }

  boolean isShownOnce() {
    return shownOnce;
  }

  void refusedWith(Problem problem) {
    refusal = problem.code();
  }

  /** The code of the problem that the request ended in. */
  @Nullable String refusal() {
    return refusal;
  }

  /** Sends the browser on with a GET. */
  public void redirect(String location) {
    http.status(HttpStatus.SEE_OTHER).header("Location", location);
  }

  /** Answers with a file to save. */
  public void download(String fileName, String mediaType, byte[] content) {
    attach(fileName, mediaType).result(content);
  }

  /** Answers a GET with a file that may be too large for the heap. */
  public void download(String fileName, String mediaType, Download content) {
    Download.send(content, attach(fileName, mediaType));
  }

  private Context attach(String fileName, String mediaType) {
    String safeName = fileName.replaceAll("[^A-Za-z0-9._-]", "_");
    return http.header("Content-Disposition", "attachment; filename=\"" + safeName + "\"")
        .contentType(mediaType);
  }
}
