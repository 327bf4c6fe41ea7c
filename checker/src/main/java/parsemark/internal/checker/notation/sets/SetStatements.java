package parsemark.internal.checker.notation.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.notation.driver.Driver;
import parsemark.internal.checker.notation.driver.Remarks;
import parsemark.internal.checker.notation.driver.Shapes;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.shape.Equalities;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.SymbolReader;

/**
 * Finds what the lines of an answer say about sets. In {@code FIRST(A) = FIRST(B) ∪ X = FIRST(C) =
 * {a}}, the last set is the value of each term that stands alone between the signs.
 */
final class SetStatements implements Shapes {
  /**
   * A set is said to have a value.
   *
   * @param name none when the row is given by its label alone
   * @param leads whether the statement starts with this row
   * @param value none when the working stops short of a set
   * @param working what stands after the last equals sign of such working
   */
  record Claim(
      @Nullable Span name, Span row, boolean leads, @Nullable Span value, @Nullable Span working) {}

  private final Remarks remarks;
  private final SymbolReader symbols;
  private final Predicate<Span> isRow;
  private final List<Claim> claims = new ArrayList<>();
  private final List<Claim> open = new ArrayList<>();
  private @Nullable Span value;
  private @Nullable Span working;

  /** The name of the last title, which rows without a name of their own stand under. */
  private @Nullable Span section;

  /** The row that was last named for the sets after it, as in "A: First = …". */
  private @Nullable Span subject;

  SetStatements(Remarks remarks, Predicate<Span> isRow) {
    this.remarks = remarks;
    symbols = remarks.symbols();
    this.isRow = isRow;
  }

  List<Claim> read(List<Span> lines) {
    new Driver(remarks, this).read(lines);
    close();
    return claims;
  }

  @Override
  public boolean take(Span line) {
    List<SetTerm> terms = SetTerm.in(line, symbols, isRow);
    Span start = terms.isEmpty() ? line : line.upTo(terms.get(0).name());
    if (start.startsWith("=") && !start.startsWith("=>") && !open.isEmpty()) {
      value = Equalities.last(start.after(1), symbols);
      readTerms(terms, start, true);
      return true;
    }
    close();
    if (terms.isEmpty()) {
      readLabelled(line);
    } else if (SetTerm.endsInRelation(start) || isLabel(start)) {
      readTerms(terms, start, SetTerm.endsInRelation(start));
    } else {
      throw start.error("topdown-notation.before-row", start.shown());
    }
    return true;
  }

  @Override
  public UnreadableException refusal(Span text) {
    return text.error("topdown-notation.row-expected", text.shown());
  }

  /** Whether the text is a number, a word such as "so", or the rule that the working uses. */
  private boolean isLabel(Span text) {
    return text.isOnly("0123456789.():∴")
        || text.is("=>")
        || (text.length() == 2 && text.last() == ')')
        || remarks.isTitle(text)
        || isRule(text)
        || (text.last() == ':' && (text.contains("->") || isRow.test(text.withoutTrailing(":"))));
  }

  private boolean isRule(Span text) {
    return Arrow.afterName(text.withoutNumber())
        .filter(arrow -> !arrow.isWeak() && !arrow.right().isEmpty())
        .filter(arrow -> arrow.right().split("|").stream().allMatch(symbols::isString))
        .isPresent();
  }

  private void readTerms(List<SetTerm> terms, Span start, boolean continues) {
    Span before = start;
    boolean within = continues;
    for (int i = 0; i < terms.size(); i++) {
      SetTerm term = terms.get(i);
      Span tail = term.tail();
      boolean alone = !within || !SetTerm.endsInOperator(before);
      boolean listed = !within && tail.is(",") && i + 1 < terms.size();
      if (!within) {
        close();
      }
      if (alone && (term.isEquated() || listed)) {
        open.add(new Claim(term.name(), term.argument(), !within, null, null));
      } else if (!within && !term.isRelated()) {
        throw term.name()
            .error("topdown-notation.no-value", term.name().shown(), term.argument().shown());
      }
      working = value != null ? value : working;
      working = working == null ? null : working.through(tail);
      value = valueIn(term);
      within =
          listed
              || term.isRelated()
              || SetTerm.endsInOperator(tail)
              || (value != null && value.isEmpty());
      within &= !term.isRelated() || !(tail.endsWith(",") || tail.endsWith(";"));
      before = tail;
    }
  }

  private @Nullable Span valueIn(SetTerm term) {
    Span tail = term.tail();
    if (term.isEquated()) {
      return Equalities.last(term.value(), symbols);
    }
    int sign = tail.indexOf("=");
    return sign < 0 || term.isRelated() ? null : Equalities.last(tail.after(sign + 1), symbols);
  }

  private void close() {
    open.forEach(row -> claims.add(new Claim(row.name(), row.row(), row.leads(), value, working)));
    open.clear();
    value = null;
    working = null;
  }

  /** Reads {@code A: a, b} and {@code FIRST A = {a}}, or a title. */
  private void readLabelled(Span line) {
    for (Span statement : Equalities.statements(line)) {
      close();
      Span word = statement.words().get(0);
      Span rest = statement.after(word.length());
      boolean read =
          readRow(section, statement)
              || readRow(section, statement.withoutNumber())
              || (SetName.is(word) && readRow(word, withoutOf(rest)))
              || readPhrase(statement);
      if (!read) {
        readOther(statement);
      }
    }
  }

  private Span withoutOf(Span text) {
    Span word = text.firstWord();
    return Term.OF.is(word) && !symbols.isSymbol(word) ? text.behind(word) : text;
  }

  /**
   * Reads a row whose label is a phrase, as in "The FIRST set of A is …". One that names only the
   * set is about the row that stands alone before it.
   */
  private boolean readPhrase(Span text) {
    Span name = null;
    Span row = null;
    int at = 0;
    for (; at < Math.min(text.length(), Span.MAX_NAME) && Arrow.at(text, at).isEmpty(); at++) {
      Span word = text.sub(at, text.wordEnd(at));
      if (row == null && !word.isEmpty() && isRow.test(word)) {
        row = word;
      } else if (name == null && SetName.is(word) && !symbols.isSymbol(word)) {
        name = word;
      } else if (row != null && name != null && (Term.EQUALS.is(word) || text.has(" {", at - 1))) {
        at += word.length();
        break;
      } else if (!(word.isEmpty() || Term.IN_SET_LABEL.is(word))
          || "|,".indexOf(text.charAt(at)) >= 0) {
        return false;
      }
      at += Math.max(0, word.length() - 1);
    }
    Span set = Arrow.skip(text.after(at));
    row = row == null ? subject : row;
    if (name == null || row == null || set.isEmpty()) {
      return false;
    }
    open.add(new Claim(name, row, true, null, null));
    value = Equalities.last(set, symbols);
    return true;
  }

  private boolean readRow(@Nullable Span name, Span text) {
    Span rest = text;
    for (int end = labelEnd(rest); end > 0; end = labelEnd(rest)) {
      Span after = rest.after(pastIs(rest, end));
      if (!open.isEmpty() && !after.startsWith("=")) {
        break;
      }
      open.add(new Claim(name, rest.before(end), open.isEmpty(), null, null));
      rest = after.startsWith("|") ? after.after(1).withoutTrailing("|") : Arrow.skip(after);
    }
    if (open.size() == 1 && (rest.isEmpty() || namesSet(rest))) {
      subject = open.get(0).row();
      if (!rest.isEmpty()) {
        open.clear();
        return readPhrase(rest);
      }
    }
    value = open.isEmpty() ? null : Equalities.last(rest, symbols);
    return !open.isEmpty();
  }

  private boolean namesSet(Span text) {
    return Arrow.afterName(text)
        .map(Arrow::left)
        .filter(name -> SetName.is(name) && !symbols.isString(name))
        .isPresent();
  }

  /** The end of the longest label of a row that starts the text and is set off from the rest. */
  private int labelEnd(Span text) {
    int found = 0;
    int tries = 0;
    int limit = Math.min(text.length(), 4 * Span.MAX_NAME);
    for (int at = text.next(0); at < limit && tries < 12; at = text.next(at)) {
      if (":={|\t".indexOf(text.charAt(at)) >= 0
          || text.has("->", at)
          || text.has("  ", at)
          || pastIs(text, at) > at) {
        tries++;
        boolean longer = found == 0 || text.before(at).length() > text.before(found).length();
        found = longer && isRow.test(text.before(at)) ? at : found;
        if (found == at && Arrow.afterName(text.before(at)).isEmpty()) {
          break;
        }
      }
    }
    return found;
  }

  /** The index after a blank and an "is" that a colon or a set follows, or else the index. */
  private static int pastIs(Span text, int at) {
    int end = text.charAt(at) == ' ' ? text.wordEnd(at + 1) : at;
    return (text.has(":", end) || text.has(" {", end)) && Term.EQUALS.is(text.sub(at + 1, end))
        ? end
        : at;
  }

  /** Anything else is a title, or has the label of a row that was not asked for. */
  private void readOther(Span text) {
    Optional<Arrow> arrow = Arrow.afterName(text).filter(found -> !found.right().isEmpty());
    List<SetName> named = SetName.in(text);
    Optional<Span> name =
        text.words().stream().filter(SetName::is).findFirst().filter(any -> !named.isEmpty());
    if (arrow.isPresent() && !SetName.is(arrow.get().left())) {
      claims.add(new Claim(section, arrow.get().left(), true, arrow.get().right(), null));
    } else if (arrow.isPresent()
        && SetName.of(arrow.get().left()).equals(Optional.of(SetName.NULLABLE))) {
      section = null;
    } else if (claims.isEmpty() ? remarks.isTitle(text) : SetProse.isTitle(text, remarks)) {
      section =
          named.size() <= 1 ? name.map(word -> word.withoutTrailing(":")).orElse(section) : null;
    } else {
      throw refusal(text);
    }
  }
}
