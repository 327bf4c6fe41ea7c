package parsemark.internal.app.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import parsemark.internal.db.courses.RosterStore.Seat;
import parsemark.internal.db.courses.Student;

class RosterTest {
  private static final List<Seat> COURSE =
      List.of(
          seat("0012345", "Zoë Müller", null),
          seat("account:wei", "Wei Li", "wei@example.org"),
          seat("noor@example.org", "Noor Haddad", "noor@example.org"));

  private static Seat seat(String id, String name, String email) {
    return new Seat(new Student(1, 1, id, name, email, null), false, null);
  }

  /** Reads rows that are separated by slashes, with a form of names and values in turn. */
  private static Roster read(String rows, List<Seat> seats, String... choices) {
    Map<String, List<String>> form = new HashMap<>();
    for (int at = 0; at < choices.length; at += 2) {
      form.put(choices[at], List.of(choices[at + 1]));
    }
    return new Roster(RosterFile.of(rows.replace('/', '\n')), new Choices(form), seats);
  }

  private static Roster read(String rows, String... choices) {
    return read(rows, List.of(), choices);
  }

  private static List<Person> students(Roster roster) {
    assertThat(roster.obstacle()).isEmpty();
    return roster.taken().stream().map(Entry::person).toList();
  }

  private static String ids(Roster roster) {
    return students(roster).stream().map(Person::id).collect(Collectors.joining(" "));
  }

  private static String notes(Roster roster) {
    return roster.entries().stream()
        .flatMap(row -> row.notes().stream().map(note -> row.line() + ": " + note.text()))
        .collect(Collectors.joining("\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "student,name,email/007,Zoë Müller,zoe@example.org/8,Wei Li,/",
        "```csv/student,name,email/007,Zoë Müller,zoe@example.org/8,Wei Li,-/```",
        "| ID | Name | Email |/|---|---|---|/| 007 | Zoë Müller | zoe@example.org |/| 8 | Wei Li | |",
        "sep=;\r/E-Mail;Student ID;Name\r/zoe@example.org;007;\"Zoë Müller\"\r/;8;Wei Li\r/;;\r/",
        "Compilers, spring//ID\tFull name\tRoom\tEmail/'007\tZoë\u00a0Müller \tB\tzoe@example.org/8\tWei Li",
        "First name,Last name,ID number,Email address/Zoe\u0308,Müller,=\"007\",zoe@example.org/Wei,Li,8,/",
        "student,name,email/007,Zoë Müller,zoe@example.org/student,name,email/8,Wei Li/8,Wei Li,,/",
        "Matrikelnummer;Vorname;Nachname;E-Mail/007;Zoë;Müller;zoe@example.org/8;Wei;Li;/Summe;2;;",
        "Nr.;Name;Vorname;Matr.-Nr.;E-Mail-Adresse/1;Müller;Zoë;007;zoe@example.org/2;Li;Wei;8;",
        "Nombre,Apellido(s),Número de ID,Correo/Zoë,Müller,007,zoe@example.org/Wei,Li,8,/Total,,,",
        "Öğrenci No;Adı;Soyadı;E-posta/007;Zoë;Müller;zoe@example.org/8;Wei;Li;",
        "LastName,FirstName,ID,Email/Müller,Zoë,007,zoe@example.org/Li,Wei,8,/Total,,25,",
        "Student,Student number,Email/Zoë Müller,007,zoe@example.org/Wei Li,8,/,Printed on 3 May,"
      })
  void readsTheSameClassHoweverItIsSaved(String text) {
    Roster roster = read(text);
    assertThat(students(roster))
        .containsExactly(
            new Person("007", "Zoë Müller", "zoe@example.org", ""),
            new Person("8", "Wei Li", "", ""));
    assertThat(roster.isBeyondDoubt()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          Student # `` # "Li, Wei" # "Student, Test" # Li, Wei
          LastName,FirstName # , # Li,Wei # Student,Test # Wei Li
          """)
  void readsACanvasExport(String heading, String gap, String wei, String test, String name) {
    Roster roster =
        read(
            """
            %s,ID,SIS User ID,SIS Login ID,Section,Quiz (12),Final Score
            %s,,,,,Manual Posting,
                Points Possible%s,,,,,10.00,(read only)
            %s,4711,s8,wli,A,9.00,90
            %s,4799,,%s,A,,
            """
                .formatted(heading, gap, gap, wei, test, "9f".repeat(20)));
    assertThat(students(roster)).containsExactly(new Person("s8", name, "", "4711"));
    assertThat(notes(roster)).contains("2: “Manual Posting”", "3: “Points", "5: This is the test");
    assertThat(roster.isBeyondDoubt()).isTrue();
  }

  @Test
  void theEmailStandsInForAMissingIdNumber() {
    String header = "First name,Surname,ID number,Email address/Wei,Li,,w@example.org";
    assertThat(ids(read(header))).isEqualTo("w@example.org");
    assertThat(notes(read(header))).isEmpty();

    Roster one = read(header + "/Zoë,Müller,7,z@example.org");
    assertThat(ids(one)).isEqualTo("w@example.org 7");
    assertThat(notes(one)).isEqualTo("2: It has no id, so its “Email address” is used.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          windows-1252 # Zoë Müller/José Muñoz/Søren Ødegård/Hélène d’Arc
          windows-1252 # Jürgen Groß
          x-MacRoman # Zoë Müller/José Muñoz/Søren Ødegård
          x-MacRoman # Jörg Schröder
          x-MacRoman # Renée Roy
          windows-1254 # Ayşe Yılmaz/İsmail Doğan/Çağrı Öztürk
          windows-1254 # Ali Yıldız
          windows-1250 # Jiří Dvořák/Tomáš Černý
          windows-1250 # Łukasz Wałęsa/Michał Dąbrowski
          windows-1257 # Jānis Bērziņš/Līga Kalniņa
          IBM850 # Zoë Müller/José Muñoz
          windows-1251 # Иван Петров/Ольга Соколова
          windows-1253 # Γιώργος Παπαδόπουλος/Άννα Νικολάου
          EUC-KR # 김민준/이서연/박지훈
          GBK # 王伟/李娜/张敏
          windows-31j # 佐藤 さくら/鈴木 太郎
          UTF-16LE # Ayşe Yılmaz/王伟
          """)
  void findsTheEncoding(String charset, String names) throws IOException {
    List<String> listed = List.of(names.split("/", -1));
    String text =
        IntStream.range(0, listed.size())
            .mapToObj(at -> at + ";" + listed.get(at))
            .collect(Collectors.joining("\r", "id;name\r", ""));
    RosterFile file =
        RosterFile.of(new ByteArrayInputStream(text.getBytes(Charset.forName(charset))));
    Roster roster = new Roster(RosterFile.unpack(file.pack()), Choices.NONE, List.of());

    assertThat(students(roster)).extracting(Person::name).isEqualTo(listed);
    assertThat(roster.warnings()).hasSize(charset.startsWith("UTF") ? 0 : 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          id,name/1,Ada/1,Bob # 1 # 3: Line 2 has the same id
          id,name/1,Ada//,Bob # 1 # 4: It has no student id
          id,name/1,Ada/2,Li, Wei # 1 # 3: It has more cells
          id,name,email/1,Ada/2,Li, Wei # 1 # 3: It has “Wei” where an email
          id,name/1,Ada/2.02311E+11,Bob # 1 # 3: A spreadsheet has rounded
          id,name/1,Ada/Total,1 # 1 # 3: “Total” looks like a total
          id,name/1,Ada/Total: 1 student # 1 # 3: “Total: 1 student” looks like a total
          id;name/20.231.001;Ada/20 231 002;Bob/20231003.0;Cy # 20231001 20231002 20231003 # 2: The id is written “20.231.001”
          id,name/"1,234,567.00",Ada/12-345-678,Bob # 1234567 12-345-678 # 2: The id is written
          id,name/2012345,Ada/12346,Bob # 2012345 12346 # 3: The id is shorter than the others. It may be 0012346
          id,name/012,Ada/12,Bob # 012 12 # 3: Likely duplicate: line 2 has nearly the same id
          id,email/1,a@example.org/2,A@example.org # 1 2 # 3: Likely duplicate: line 2 has the same email
          id;name/1;Zoë Müller/2;Muller, Zoe # 1 2 # 3: Likely duplicate: line 2 has the same name
          id,name/1,ZoÃ« MÃ¼ller # 1 # 2: The name looks garbled
          """)
  void saysWhatIsOddAboutARow(String text, String ids, String note) {
    assertThat(ids(read(text))).isEqualTo(ids);
    assertThat(notes(read(text))).startsWith(note);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Last name,First name,ID/Sum,Wei,1001/Mean,Sok,1002/Count,Basie,1003",
        "username,name/ada,Ada/sum,Wei Sum/j.doe,Jo Doe",
        "id,name,email/9,Wei Li,a@example.org/10,Wei Li,b@example.org/105,Ada,c@example.org"
      })
  void leavesOrdinaryRowsAlone(String text) {
    assertThat(students(read(text))).hasSize(3);
    assertThat(notes(read(text))).isEmpty();
  }

  @Test
  void holdsRowsAgainstThoseWhoAreEnrolled() {
    String text =
        "id;name;email/12345;Müller, Zoë;/2000001;W. Li;wei@example.org/2000002;Noor;NOOR@example.org";
    Roster roster = read(text, COURSE);
    assertThat(ids(roster)).isEqualTo("0012345 2000001 noor@example.org");
    assertThat(notes(roster))
        .contains("2: The file has the id 12345", "3: Likely duplicate: Wei Li (account:wei)");

    assertThat(
            ids(
                read(
                    text,
                    COURSE,
                    "line.2",
                    "out",
                    "line.3",
                    "as:account:wei",
                    "line.4",
                    "as:0012345")))
        .isEqualTo("account:wei noor@example.org");
    assertThat(notes(read("id,name/0012345,Bob", COURSE))).contains("is enrolled as Zoë Müller");
    assertThat(ids(read("id,name/12345,Bob", COURSE))).isEqualTo("12345");
  }

  @Test
  void theInstructorOverrulesTheReading() {
    String text = "id,name,Badge/1,Ada,12346/2,Bob,2012345/3,Total,2";
    String[] columns = {
      "layout", "COMMA:1", "column.STUDENT", "2", "column.NAME", "1", "digits", "7", "line.4", "out"
    };
    assertThat(ids(read(text, columns))).isEqualTo("0012346 2012345");
    assertThat(ids(read("id,name/1,Ada/Total,1", "line.3", "as:Total"))).isEqualTo("1 Total");
    assertThat(students(read("id,name/1,Ada/1,Bob", "line.2", "out")).get(0).name())
        .isEqualTo("Bob");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          s17;Ada;Byron;a@example.org/s18;Bo;Li;b@example.org # s17 s18 # the columns are a guess
          Ada,17/Sid,18 # 17 18 # the columns are a guess
          Tunnus;Etu;Suku/s17;Ada;Byron/s18;Bo;Li # s17 s18 # the columns are a guess
          Tunnus;Name;Email/s17;Ada;a@example.org # a@example.org # “Tunnus” may hold ids
          student,name,Name/1,Ada,Lovelace # 1 # Two columns
          """)
  void saysWhenTheColumnsAreAGuess(String text, String ids, String warning) {
    Roster roster = read(text);
    assertThat(ids(roster)).isEqualTo(ids);
    assertThat(students(roster).get(0).name()).startsWith("Ada");
    assertThat(String.join(" ", roster.warnings())).contains(warning);
    assertThat(roster.isBeyondDoubt()).isFalse();
  }

  @Test
  void namesWhatStopsTheWholeFile() {
    assertThat(read("").obstacle()).contains("The roster has no students.");
    assertThat(read("name/Ada").obstacle().orElseThrow()).contains("Choose the column");
    assertThat(read("id,name/1,Ada/2,\"Bob").obstacle().orElseThrow()).contains("From line 3 on");
  }

  @Test
  void takesTwentyThousandStudentsAndNoMore() {
    String full =
        IntStream.range(0, 20_000)
            .mapToObj(n -> "s" + n)
            .collect(Collectors.joining("/", "id/", "/Total"));
    assertThat(students(read(full))).hasSize(20_000);
    assertThat(read(full + "/one").obstacle().orElseThrow()).contains("at most 20,000");
  }
}
