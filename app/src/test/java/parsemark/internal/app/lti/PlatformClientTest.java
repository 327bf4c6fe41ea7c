package parsemark.internal.app.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PlatformClientTest {
  private static final Duration PATIENT = Duration.ofSeconds(60);

  @Test
  void reachesOnlyRegisteredOriginsAndPrivateOnesOnlyWhenAllowed() throws IOException {
    try (FakeLms lms = new FakeLms(FakeLms.Product.MOODLE, Clock.systemUTC(), "")) {
      PlatformClient.Request keys = PlatformClient.Request.get(lms.url("/certs"), "*/*");
      Set<String> own = Set.of(lms.url(""));
      assertThatThrownBy(() -> new PlatformClient(true, PATIENT).send(keys, Set.of()))
          .hasMessageContaining("not among its registered");
      assertThatThrownBy(() -> new PlatformClient(false, PATIENT).send(keys, own))
          .hasMessageContaining("--lti-allow-private");
      String secure = lms.url("").replace("http:", "https:");
      assertThatThrownBy(
              () ->
                  new PlatformClient(false, PATIENT)
                      .send(PlatformClient.Request.get(secure, "*/*"), Set.of(secure)))
          .hasMessageContaining("--lti-allow-private");
      assertThat(lms.keyFetches).hasValue(0);
      assertThat(new PlatformClient(true, PATIENT).send(keys, own).status()).isEqualTo(200);

      lms.services.fault = new FakeServices.Fault(200, "x".repeat(5 << 20), "");
      assertThatThrownBy(
              () ->
                  new PlatformClient(true, PATIENT)
                      .send(PlatformClient.Request.get(lms.url("/members"), "*/*"), own))
          .hasMessageContaining("larger than");
    }
  }

  @Test
  void givesUpOnAServerThatNeverAnswers() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String origin = "http://localhost:" + silent.getLocalPort();
      assertThatThrownBy(
              () ->
                  new PlatformClient(true, Duration.ofMillis(200))
                      .send(PlatformClient.Request.get(origin, "*/*"), Set.of(origin)))
          .hasMessageContaining("in time");
    }
  }

  /** The addresses are only classified; nothing is sent to them. */
  @Test
  void tellsPrivateAddressesFromPublicOnes() throws UnknownHostException {
    for (String text :
        List.of(
            "127.8.0.1",
            "10.1.2.3",
            "172.31.0.1",
            "192.168.0.9",
            "169.254.1.1",
            "100.64.0.1",
            "0.0.0.0",
            "::1",
            "fd00::1",
            "fe80::1",
            "::ffff:10.0.0.1",
            "64:ff9b::a00:1",
            "2002:a00:1::")) {
      assertThat(Addresses.isPrivate(InetAddress.getByName(text))).as(text).isTrue();
    }
    for (String text : List.of("203.0.113.7", "172.32.0.1", "2001:db8::1")) {
      assertThat(Addresses.isPrivate(InetAddress.getByName(text))).as(text).isFalse();
    }
  }
}
