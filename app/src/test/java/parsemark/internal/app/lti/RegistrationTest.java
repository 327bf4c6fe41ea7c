package parsemark.internal.app.lti;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.nio.file.Path;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.Homework;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.db.testing.Engine;

class RegistrationTest {
  @TempDir Path folder;

  private static String ancestors(Campus campus) {
    String policy = campus.server.browser().get("/sign-in").header("Content-Security-Policy");
    return policy.substring(policy.indexOf("frame-ancestors"));
  }

  @Test
  void anInvitationWorksOnceAndOnlyThenMayTheLmsFramePages() throws IOException {
    try (Campus campus = new Campus(Engine.H2, FakeLms.Product.MOODLE, folder)) {
      String link = campus.registrationPath();
      Client browser = campus.server.browser();
      browser.get(link.replace("invitation=", "invitation=0")).expect(403);
      browser.get(link.replace("token=once", "token=stale")).expect(422);
      assertThat(ancestors(campus)).isEqualTo("frame-ancestors 'none'");

      browser.get(link).expect(200);
      browser.get(link).expect(403);
      assertThat(ancestors(campus)).isEqualTo("frame-ancestors " + campus.lms.url(""));
      JsonNode tool =
          campus.lms.registration.get("https://purl.imsglobal.org/spec/lti-tool-configuration");
      assertThat("http://" + tool.get("domain").asText()).isEqualTo(campus.server.url(""));
      assertThat(tool.get("claims")).extracting(JsonNode::asText).contains("name", "email");
    }
  }

  @Test
  void oneInvitationIsWithdrawnAndTheOtherStays() throws IOException {
    try (Campus campus = new Campus(Engine.H2, FakeLms.Product.MOODLE, folder)) {
      String older = campus.registrationPath();
      campus.server.clock().advance(Duration.ofSeconds(1));
      String newer = campus.registrationPath();
      Visit admin = campus.administrator();
      String first = admin.page("/admin/lti").select("button[name=link]").val();

      String withdraw = "/admin/lti/invitation/withdraw";
      assertThat(admin.submit(withdraw, "link", first).text()).contains("The link is withdrawn");
      assertThat(admin.submit(withdraw, "link", first).text()).contains("had already been");
      campus.server.browser().get(older).expect(403);
      campus.server.browser().get(newer).expect(200);
    }
  }

  @Test
  void anUpdatedRegistrationKeepsItsCoursesAndIsNotOpenToAnotherSite() throws IOException {
    for (FakeLms.Product product : FakeLms.Product.values()) {
      try (Campus campus = Campus.registered(Engine.H2, product, folder.resolve(product.name()))) {
        FakeLms.Click click = Campus.teacher("9", "L", Map.of());
        String course = campus.open(campus.server.browser(), click);
        campus.server.browser().get(campus.registrationPath()).expect(200);
        assertThat(campus.open(campus.server.browser(), click)).isEqualTo(course);

        if (campus.lms.isCanvas()) {
          campus.lms.host = "127.0.0.1";
          campus.server.browser().get(campus.registrationPath()).expect(409);
        }
      }
    }
  }

  @Test
  void aConfigurationOutsideItsIssuerNeedsAnInvitationForItsAddress() throws IOException {
    try (Campus campus = new Campus(Engine.H2, FakeLms.Product.CANVAS, folder)) {
      DynamicRegistration invitations =
          new DynamicRegistration(campus.server.services(), null, null);
      String vouched = campus.registrationPath();
      String fromLms = vouched.substring(vouched.indexOf('&'));
      Client browser = new Client("");
      Instant now = campus.server.clock().instant();
      assertThat(browser.get(invitations.invite(null, now) + fromLms).expect(403).text())
          .contains("under its issuer");
      assertThat(
              browser
                  .get(invitations.invite("https://lms.invalid", now) + fromLms)
                  .expect(403)
                  .text())
          .contains("was made for");
      campus.server.browser().get(vouched).expect(200);
    }
  }

  @Test
  void aPlatformIsRegisteredByHandAndABadFieldIsNamed() throws IOException {
    try (Campus campus = new Campus(Engine.H2, FakeLms.Product.MOODLE, folder)) {
      FakeLms lms = campus.lms;
      Visit admin = campus.administrator();
      Function<String, Client.Reply> save =
          tokenUrl ->
              admin.post(
                  "/admin/lti/platform",
                  "name",
                  "Ours",
                  "issuer",
                  lms.issuer(),
                  "clientId",
                  FakeLms.CLIENT,
                  "authUrl",
                  lms.url("/auth"),
                  "tokenUrl",
                  tokenUrl,
                  "jwksUrl",
                  lms.url("/certs"),
                  "deployments",
                  " 1\r\n");
      campus
          .server
          .browser()
          .postForm("/lti/login", lms.login(Campus.teacher("9", "L", Map.of())))
          .expect(400);
      assertThat(save.apply("token.php").expect(400).text())
          .contains("The token URL must", lms.url("/certs"));
      save.apply(lms.service("/token")).expect(303);
      save.apply(lms.service("/token")).expect(409);
      Homework homework = campus.course("9", Map.of());

      admin.post("/admin/lti/platform?id=1", "do", "remove", "sure", "on").expect(303);
      assertThat(ancestors(campus)).isEqualTo("frame-ancestors 'none'");
      homework.sheet("5").expect(200);
    }
  }

  @Test
  void aKeyIsPublishedBeforeItSignsAndForAWhileAfter() throws Exception {
    try (Campus campus = new Campus(Engine.H2, FakeLms.Product.MOODLE, folder)) {
      ToolKeys keys = new ToolKeys(campus.server.services().db(), campus.server.clock());
      Supplier<JsonNode> published =
          () -> campus.server.browser().get("/lti/jwks").json().get("keys");
      String old = published.get().get(0).get("kid").asText();
      assertThat(published.get().get(0).has("d")).isFalse();

      campus.administrator().post("/admin/lti/keys", "when", "tomorrow").expect(303);
      assertThat(signer(keys)).isEqualTo(old);
      campus.server.clock().advance(Duration.ofDays(2));
      assertThat(published.get().findValuesAsText("kid")).containsExactly(signer(keys), old);
      campus.server.clock().advance(Duration.ofDays(7));
      String second = signer(keys);
      assertThat(published.get().findValuesAsText("kid")).containsExactly(second);
      keys.rotate(true);
      assertThat(published.get().findValuesAsText("kid"))
          .containsExactly(signer(keys))
          .doesNotContain(second);
    }
  }

  private static String signer(ToolKeys keys) throws ParseException {
    return SignedJWT.parse(keys.sign(new JWTClaimsSet.Builder())).getHeader().getKeyID();
  }
}
