package parsemark.internal.app.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.testing.Engine;

class RenameTest {
  @TempDir private Path folder;

  private static Client.Reply rename(Visit owner, String username, String password) {
    return owner.post(
        "/account/name", "name", "Ada Byron", "username", username, "current-password", password);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void itsOwnerOrAnAdministratorRenamesAnAccountAndItsWorkStays(Engine engine) {
    try (TestServer server = TestServer.start(engine, folder)) {
      People people = new People(server);
      people.account("root", Account.Standing.ADMINISTRATOR);
      Visit root = people.signIn("root");
      server.admin().put("/api/v1/courses/c", Map.of("title", "C")).expect(201);
      String join =
          root.submit("/courses/c/manage/people/join-link", "link", "new").select(".secret").text();
      Visit ada = people.stranger();
      ada.submit(join, "name", "Adda", "username", "adda", "password", People.PASSWORD);

      rename(ada, "ada", "not the password").expect(400);
      assertThat(rename(ada, "root", People.PASSWORD).expect(409).text()).contains("is taken");
      rename(ada, " ADA ", People.PASSWORD).expect(303);

      people.signIn("ada").page("/courses/c");
      assertThat(server.admin().get("/api/v1/courses/c/students").text())
          .contains("\"student\":\"account:adda\",\"name\":\"Ada Byron\"");

      root.post("/admin/rename?account=ada", "name", "A", "username", "no spaces").expect(400);
      root.submit("/admin/rename?account=ada", "name", "Ada King", "username", "king");
      assertThat(ada.page("/account").text()).contains("Ada King (king)");
      assertThat(root.get("/admin/account?account=ada").expect(400).text()).contains("No account");
    }
  }
}
