package parsemark.internal.app.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * What an action answered to a form, in a shape that can be stored and sent later.
 *
 * @param headers by their names in lower case
 * @param body a character for each byte
 * @param pageId the id in the stamp of the body's own forms
 * @param reader the id of the account that may see the body; empty for a page shown to a stranger
 * @param once whether a page gives way to the live one after it has been shown
 */
record FormReply(
    int status,
    Map<String, List<String>> headers,
    String body,
    String pageId,
    String reader,
    boolean once) {
  private static final String COOKIES = "set-cookie";
  private static final Set<String> SET_BY_SERVER = Set.of("date", "server", "content-length");

  /** The answer that the call has been given, which stays in place. */
  static FormReply of(Call call, String reader) throws IOException {
    Context http = call.http();
    Map<String, List<String>> headers = new TreeMap<>();
    for (String name : http.res().getHeaderNames()) {
      headers.put(name.toLowerCase(Locale.ROOT), List.copyOf(http.res().getHeaders(name)));
    }
    headers.keySet().removeAll(SET_BY_SERVER);
    InputStream result = http.resultInputStream();
    byte[] body = result == null ? new byte[0] : result.readAllBytes();
    http.result(body);
    return new FormReply(
        http.statusCode(),
        headers,
        new String(body, ISO_8859_1),
        call.pageId(),
        reader,
        call.isShownOnce());
  }

  static FormReply unpack(byte[] packed) throws IOException {
    try (InputStream json = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      return Json.read(new String(json.readAllBytes(), UTF_8), FormReply.class);
    }
  }

  byte[] pack() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream json = new GZIPOutputStream(packed)) {
      json.write(Json.bytes(this));
    }
    return packed.toByteArray();
  }

  boolean refuses() {
    return status >= 400;
  }

  boolean downloads() {
    return headers.containsKey("content-disposition");
  }

  /** Whether the browser would show it in place of the form's page. */
  boolean showsPage() {
    return !downloads()
        && headers.getOrDefault("content-type", List.of()).stream()
            .anyMatch(type -> type.startsWith("text/html"));
  }

  boolean mayBeReadBy(String account) {
    return reader.isEmpty() || reader.equals(account);
  }

  /** Answers a repeat of the form, with the cookies that the browser may not have got. */
  void repeat(Call call) {
    headers.keySet().forEach(name -> setHeader(call, name));
    call.http().status(status).result(body.getBytes(ISO_8859_1));
  }

  /** Answers a GET with the page. Each showing has its own id, as any page has. */
  void show(Call call) {
    headers.keySet().stream()
        .filter(name -> !name.equals(COOKIES))
        .forEach(name -> setHeader(call, name));
    call.http().status(status).result(body.replace(pageId, call.pageId()).getBytes(ISO_8859_1));
  }

  private void setHeader(Call call, String name) {
    HttpServletResponse response = call.http().res();
    List<String> values = headers.getOrDefault(name, List.of());
    response.setHeader(name, values.get(0));
    values.stream().skip(1).forEach(value -> response.addHeader(name, value));
  }
}
