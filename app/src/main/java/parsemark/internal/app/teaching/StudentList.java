package parsemark.internal.app.teaching;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import parsemark.internal.app.web.Call;
import parsemark.internal.db.courses.Student;

/**
 * One page of a list of students, by name, narrowed by the words in {@code ?q=}.
 *
 * @param total how many match
 * @param page counted from 1
 */
public record StudentList<T>(List<T> items, int total, int page, String search) {
  private static final int SIZE = 100;

  static <T> StudentList<T> of(Call call, List<T> all, Function<T, Student> student) {
    String search = call.query("q").orElse("").strip();
    List<String> words = List.of(folded(search).split(" ", -1));
    List<T> matching =
        all.stream()
            .map(item -> Map.entry(folded(describe(student.apply(item))), item))
            .filter(entry -> words.stream().allMatch(entry.getKey()::contains))
            .sorted(Map.Entry.comparingByKey())
            .map(Map.Entry::getValue)
            .toList();
    int asked =
        call.query("page").filter(n -> n.matches("[0-9]{1,6}")).map(Integer::valueOf).orElse(1);
    int page = Math.max(1, Math.min(asked, pages(matching.size())));
    List<T> items = matching.stream().skip((page - 1L) * SIZE).limit(SIZE).toList();
    return new StudentList<>(items, matching.size(), page, search);
  }

  private static String describe(Student student) {
    return String.join(
        " ",
        StaffView.name(student),
        student.externalId(),
        Objects.requireNonNullElse(student.email(), ""));
  }

  /** Without case and accents. */
  private static String folded(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }

  private static int pages(int total) {
    return (total + SIZE - 1) / SIZE;
  }

  public int pages() {
    return pages(total);
  }

  /** The query of another page of the same search. */
  public String link(int other) {
    return "?q=" + URLEncoder.encode(search, UTF_8) + "&page=" + other;
  }
}
