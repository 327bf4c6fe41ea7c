package parsemark.internal.app.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UnsentFormTest {
  private static final Pattern BUTTON_OR_HIDDEN =
      Pattern.compile("<(?:button|input type=\"hidden\")[^>]* name=\"([a-z][\\w-]*)");

  @Test
  void noButtonOrHiddenFieldIsShownAsTyped() throws IOException {
    // The sheet takes this name from a constant.
    Set<String> names = new TreeSet<>(Set.of("draft"));
    try (Stream<Path> files = Files.walk(Path.of("src/main/jte"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".jte")).toList()) {
        BUTTON_OR_HIDDEN
            .matcher(Files.readString(file))
            .results()
            .forEach(field -> names.add(field.group(1)));
      }
    }
    assertThat(UnsentForm.NOT_TYPED).containsExactlyInAnyOrderElementsOf(names);
  }
}
