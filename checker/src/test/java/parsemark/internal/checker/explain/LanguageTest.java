package parsemark.internal.checker.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import parsemark.internal.checker.explain.Argument.Series;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

class LanguageTest {
  private static final Formula POWER = Formula.of(Formula.Kind.SYMBOL, "'^'");

  private static Language saying(String tag, String entry) {
    return Language.of(Locale.forLanguageTag(tag), Map.of("test.it", entry)::get);
  }

  private static String text(String tag, String entry, Object... arguments) {
    return saying(tag, entry).text(Message.of("test.it", arguments));
  }

  @ParameterizedTest
  @CsvSource({
    "1,1 крок",
    "2,2 кроки",
    "5,5 кроків",
    "11,11 кроків",
    "21,21 крок",
    "1.5,'1,5 кроку'"
  })
  void pluralsFollowTheLanguage(double count, String expected) {
    String entry = "{0, plural, one {# крок} few {# кроки} many {# кроків} other {# кроку}}";
    assertThat(text("uk", entry, count)).isEqualTo(expected);
  }

  @Test
  void anExactNumberOrATextCanChooseTheWords() {
    String entry = "{0, plural, =0 {none} one {one {1, select, a {A} other {B}}} other {#}}";
    assertThat(text("en", entry, 0, "a")).isEqualTo("none");
    assertThat(text("en", entry, 1, "a")).isEqualTo("one A");
    assertThat(text("en", entry, 1, "z")).isEqualTo("one B");
    assertThat(text("en", entry, 1200, "a")).isEqualTo("1,200");
  }

  @Test
  void onlyAmountsAreGrouped() {
    assertThat(text("de", "{0} {0, number} {1}", 12000, 0.5)).isEqualTo("12000 12.000 0.5");
  }

  @Test
  void primesAndQuotedBracesAreKept() {
    assertThat(text("en", "E' has '{' {0} '}' and ''{0}'' #", "a"))
        .isEqualTo("E' has { a } and 'a' #");
  }

  @Test
  void anArgumentIsNeverReadAsSyntax() {
    String typed = "{1} `a -> b` '{' #";
    assertThat(Language.ENGLISH.pieces(Message.verbatim(typed)))
        .containsExactly(new Piece(typed, false));
  }

  @Test
  void whatALanguageLacksIsSaidInEnglish() {
    Message both = Message.of("test.it").and(Message.of("lr.remove"));
    assertThat(saying("de", "Falsch.").text(both)).isEqualTo("Falsch. Remove it.");
    assertThat(Language.of(Locale.JAPANESE).text(Message.of("lr.remove"))).isEqualTo("Remove it.");
  }

  @Test
  void formulasArePlainInTextAndTypesetInPieces() {
    Language language = saying("en", "{0} is in `FIRST({1})`, as is {2}.");
    Message message = Message.of("test.it", POWER, POWER, Series.of(List.of(POWER, 2, 3), 2));
    assertThat(language.text(message)).isEqualTo("'^' is in FIRST('^'), as is '^', 2, ….");
    assertThat(language.pieces(message))
        .containsExactly(
            new Piece("^", true),
            new Piece(" is in ", false),
            new Piece("FIRST(^)", true),
            new Piece(", as is ", false),
            new Piece("^", true),
            new Piece(", 2, ….", false));
  }

  @Test
  void symbolsRulesAndItemsAreFormulas() {
    Symbol a = Symbol.nonterminal("A");
    Rule rule = new Rule(a, List.of(Symbol.terminal("x"), a));
    Rule empty = new Rule(a, List.of());
    assertThat(
            Message.of("test.it", a, rule, empty, new Item(rule, 1), new Item(empty, 0))
                .arguments())
        .containsExactly(
            Formula.of(Formula.Kind.SYMBOL, "A"),
            Formula.of(Formula.Kind.RULE, "A -> x A"),
            Formula.of(Formula.Kind.RULE, "A -> ε"),
            Formula.of(Formula.Kind.ITEM, "[A -> x . A]"),
            Formula.of(Formula.Kind.ITEM, "[A -> .]"));
  }

  @Test
  void thePseudoLanguageChangesOnlyTheWordsOfBundles() {
    assertThat(Language.PSEUDO.text(Message.of("lr.lacks-item", "I0", POWER)))
        .isEqualTo("I0 ĺááçķš '^'.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ a }",
        "{0",
        "`a",
        "{0, date}",
        "{0, number, percent}",
        "{0, plural, one {x}}",
        "{0, plural, offset:1 other {x}}",
        "{1}",
        "{0, plural, other {x}}"
      })
  void aBrokenEntryIsReportedWithItsKey(String entry) {
    assertThatThrownBy(() -> text("en", entry, "a"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("test.it");
  }
}
