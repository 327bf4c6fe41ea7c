package parsemark.internal.app.lti;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.Homework;
import parsemark.internal.app.testing.Program;
import parsemark.internal.db.Database;
import parsemark.internal.db.lti.LtiPlatform;
import parsemark.internal.db.lti.LtiPlatformStore;

class KilledServerTest {
  @Test
  void killingTheServerDuringAnOutageLosesNoGrade(@TempDir Path folder) throws Exception {
    Path data = folder.resolve("data");
    String[] serve = {"serve", "--data", data.toString(), "--lti-allow-private"};
    try (FakeLms lms = new FakeLms(FakeLms.Product.MOODLE, Clock.systemUTC(), "")) {
      try (Database db = Database.embedded(data)) {
        db.change(
            handle ->
                LtiPlatformStore.add(
                    handle,
                    new LtiPlatform(
                        0,
                        "Moodle",
                        lms.issuer(),
                        FakeLms.CLIENT,
                        lms.url("/auth"),
                        lms.service("/token"),
                        lms.url("/certs"),
                        null,
                        "",
                        "1",
                        false)));
      }
      lms.services.fault = new FakeServices.Fault(503, "", "");
      try (Program first = new Program(folder, serve)) {
        lms.tool = first.url();
        Homework homework =
            Campus.publish(
                first.admin(), launch(lms, Campus.teacher("9", "start", Map.of())), Map.of());
        for (String student : List.of("5", "6", "7")) {
          launch(lms, Campus.student(student, "9", Campus.HOMEWORK));
          homework.submit(student, Homework.WRONG).expect(201);
        }
        Campus.await(() -> lms.services.faultsServed.get() > 0);
        homework.submit("7", Homework.RIGHT).expect(201);
        first.kill();
      }
      try (Program second = new Program(folder, serve)) {
        lms.tool = second.url();
        lms.services.fault = null;
        Campus.await(() -> lms.services.grades.size() == 3);
      }
      assertThat(lms.services.grades).isEqualTo(Map.of("9-L/5", 0.8, "9-L/6", 0.8, "9-L/7", 1.0));
    }
  }

  private static String launch(FakeLms lms, FakeLms.Click click) {
    return Campus.launch(lms, new Client(lms.tool), click, claims -> FakeLms.sign(claims, lms.key))
        .expect(303)
        .header("Location");
  }
}
