package parsemark.internal.checker.explain;

import com.ibm.icu.text.PluralRules;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Template.Part;

/** Fills one message's templates with its arguments. */
final class Wording {
  private static final Message SEPARATOR = Message.of("common.series-separator");
  private static final Message AND_MORE = Message.of("common.series-cut");

  private static final Map<String, PluralRules> PLURALS = new ConcurrentHashMap<>();

  private final Language language;
  private final StringBuilder text = new StringBuilder();

  /** What comes before {@link #text}; null when formulas are written into the text. */
  private final @Nullable List<Piece> pieces;

  private boolean keepsQuotes;

  private Wording(Language language, @Nullable List<Piece> pieces) {
    this.language = language;
    this.pieces = pieces;
  }

  static String text(Language language, Argument message) {
    Wording wording = new Wording(language, null);
    wording.add(message);
    return wording.text.toString();
  }

  static List<Piece> pieces(Language language, Argument message) {
    List<Piece> pieces = new ArrayList<>();
    Wording wording = new Wording(language, pieces);
    wording.add(message);
    wording.endWords(pieces);
    return pieces;
  }

  private void add(Argument argument) {
    if (argument instanceof Message message) {
      Template template = language.template(message.key());
      fill(template.parts(), message, template.locale());
    } else if (argument instanceof Formula formula) {
      addFormula(formula);
    } else if (argument instanceof Argument.Series series) {
      addSeries(series);
    } else if (argument instanceof Argument.Numeral number) {
      text.append(number.digits());
    } else {
      text.append(((Argument.Text) argument).text());
    }
  }

  private void addFormula(Formula formula) {
    if (pieces == null) {
      text.append(formula.plain());
      keepsQuotes |= formula.keepsQuotes();
    } else if (!formula.plain().isEmpty()) {
      endWords(pieces);
      pieces.add(new Piece(formula.typeset(), true));
    }
  }

  private void endWords(List<Piece> before) {
    if (!text.isEmpty()) {
      before.add(new Piece(text.toString(), false));
      text.setLength(0);
    }
  }

  private void addSeries(Argument.Series series) {
    for (int i = 0; i < series.items().size(); i++) {
      if (i > 0) {
        add(SEPARATOR);
      }
      add(series.items().get(i));
    }
    if (series.cut()) {
      add(AND_MORE);
    }
  }

  private void fill(List<Part> parts, Message message, Locale locale) {
    for (Part part : parts) {
      if (part instanceof Template.Words words) {
        text.append(words.text());
      } else if (part instanceof Template.Slot slot) {
        add(argument(message, slot.argument()));
      } else if (part instanceof Template.Amount amount) {
        double value = number(message, amount.argument()).value();
        text.append(NumberFormat.getInstance(locale).format(value));
      } else if (part instanceof Template.Notation notation) {
        Wording inner = new Wording(language, null);
        inner.fill(notation.parts(), message, locale);
        addFormula(new Formula(Formula.Kind.TERM, inner.text.toString(), inner.keepsQuotes));
      } else {
        fill(chosen((Template.Choice) part, message, locale), message, locale);
      }
    }
  }

  private static List<Part> chosen(Template.Choice choice, Message message, Locale locale) {
    String selector;
    if (choice.plural()) {
      Argument.Numeral number = number(message, choice.argument());
      String exact = "=" + number.digits();
      selector = choice.cases().containsKey(exact) ? exact : pluralForm(number.value(), locale);
    } else {
      selector = argument(message, choice.argument()).text();
    }
    return Objects.requireNonNull(
        choice.cases().getOrDefault(selector, choice.cases().get("other")));
  }

  /** By the language alone: a region would need ICU data that the jar leaves out. */
  private static String pluralForm(double number, Locale locale) {
    return PLURALS
        .computeIfAbsent(
            locale.getLanguage(), tag -> PluralRules.forLocale(Locale.forLanguageTag(tag)))
        .select(number);
  }

  private static Argument argument(Message message, int index) {
    if (index >= message.arguments().size()) {
      throw new IllegalArgumentException(message.key() + " lacks its argument " + index);
    }
    return message.arguments().get(index);
  }

  private static Argument.Numeral number(Message message, int index) {
    if (argument(message, index) instanceof Argument.Numeral number) {
      return number;
    }
    throw new IllegalArgumentException(message.key() + " needs a number as argument " + index);
  }
}
