package parsemark.internal.checker.notation.verdicts;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.GrammarClass;
import parsemark.internal.checker.notation.driver.Driver;
import parsemark.internal.checker.notation.driver.Prose;
import parsemark.internal.checker.notation.driver.Remarks;
import parsemark.internal.checker.notation.driver.Shapes;
import parsemark.internal.checker.notation.layout.Lines;
import parsemark.internal.checker.notation.layout.Markdown;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Cursor;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.SymbolReader;

/**
 * Reads which classes a grammar is in: {@code LL(1): no}, a grid, or a sentence such as "It is
 * SLR(1) but not LR(0)". Other words are the student's reasons, which are not judged.
 */
public final class VerdictReader implements Shapes {

  /** A verdict, and where it was given. */
  public record Verdict(boolean holds, Place place) {}

  /** A word in lower case, with the class that it names if it names one. */
  private record Word(String text, @Nullable GrammarClass named, Span span) {
    boolean isVerdict() {
      return YesNo.of(text).isPresent();
    }
  }

  private final Map<GrammarClass, Verdict> stated = new EnumMap<>(GrammarClass.class);
  private final Map<GrammarClass, Verdict> inSentences = new EnumMap<>(GrammarClass.class);
  private final Map<GrammarClass, Span> unanswered = new EnumMap<>(GrammarClass.class);

  /** Sentences that doubt a verdict or contradict an earlier one. */
  private final Map<GrammarClass, Span> unclear = new EnumMap<>(GrammarClass.class);

  private List<GrammarClass> awaiting;

  /** The last line of bare verdicts, while they are fewer than the classes that they answer. */
  private @Nullable Span unfinished;

  private VerdictReader(List<GrammarClass> asked) {
    awaiting = asked;
  }

  /** The verdicts given. Bare ones answer the classes named just before, or else those asked. */
  public static Map<GrammarClass, Verdict> read(String text, List<GrammarClass> asked) {
    VerdictReader reader = new VerdictReader(asked);
    List<Span> lines = Lines.of(Markdown.withoutStruck(text));
    new Driver(new Remarks(SymbolReader.NONE), reader).read(lines);
    if (reader.unfinished != null) {
      throw reader.refusal(reader.unfinished);
    }
    Map<GrammarClass, Verdict> verdicts = reader.inSentences;
    verdicts.keySet().removeAll(reader.unclear.keySet());
    reader.unanswered.putAll(reader.unclear);
    verdicts.putAll(reader.stated);
    reader.unanswered.forEach(
        (named, line) -> {
          if (!verdicts.containsKey(named) && asked.contains(named)) {
            throw line.error("classify.no-verdict", line.shown(), named.title());
          }
        });
    if (verdicts.isEmpty()) {
      throw UnreadableException.atStart(lines, "classify.nothing-said", asked.get(0).title());
    }
    return verdicts;
  }

  @Override
  public boolean take(Span line) {
    List<Word> words = words(line.withoutNumber());
    return readPairs(words)
        || readBareVerdicts(words, line)
        || readSentence(words, line)
        || readQuestion(words, line);
  }

  @Override
  public boolean isIdle(Prose reason) {
    return true;
  }

  @Override
  public UnreadableException refusal(Span line) {
    return line.error("classify.no-class", line.shown());
  }

  /** Notes the classes that a line names without a verdict, which may follow below. */
  private boolean readQuestion(List<Word> words, Span line) {
    List<GrammarClass> named = words.stream().map(Word::named).filter(Objects::nonNull).toList();
    if (!named.isEmpty()) {
      awaiting = named;
      if (words.get(0).named() != null && !isAboutParser(words, 0)) {
        named.forEach(each -> unanswered.putIfAbsent(each, line));
      }
    }
    return !named.isEmpty();
  }

  /** Reads "LL(1): no" and "SLR(1), LALR(1): yes", as often as the line has them. */
  private boolean readPairs(List<Word> words) {
    List<GrammarClass> named = new ArrayList<>();
    boolean found = false;
    boolean reasoning = false;
    for (int at = 0; at < words.size(); at++) {
      Word word = words.get(at);

      boolean aboutConflicts = isAboutParser(words, at) && namesWhatItDenies(words, at);
      if (word.named() != null) {
        named.add(word.named());
      } else if (word.isVerdict() && !named.isEmpty() && !reasoning && !aboutConflicts) {
        state(named, verdictsFrom(words, at));
        named.clear();
        awaiting = List.of();
        found = true;
      } else if (!Term.IN_VERDICT.is(word.text())) {
        named.clear();
        reasoning |= Term.BECAUSE.is(word.text());
      }
    }
    return found;
  }

  /** Reads the row under a header of classes, or the answer to a question on the line above. */
  private boolean readBareVerdicts(List<Word> words, Span line) {
    List<Word> verdicts = words.stream().filter(Word::isVerdict).toList();
    boolean namesClass = words.stream().anyMatch(word -> word.named() != null);
    boolean leads = !verdicts.isEmpty() && verdicts.get(0).equals(words.get(0));
    boolean withReason = leads && awaiting.size() == 1 && !namesWhatItDenies(words, 0);
    if (withReason) {
      state(awaiting, verdictsFrom(words, 0));
      verdicts = verdicts.subList(0, 1);
    } else if (namesClass
        || verdicts.isEmpty()
        || verdicts.size() < words.size() - (leads ? 0 : 1)) {
      return false;
    }
    if (verdicts.size() > awaiting.size() || (!leads && verdicts.size() < awaiting.size())) {
      throw refusal(line);
    }
    for (int i = 0; i < verdicts.size(); i++) {
      state(awaiting.get(i), verdicts.get(i));
    }
    awaiting = awaiting.subList(verdicts.size(), awaiting.size());
    unfinished = awaiting.isEmpty() ? null : line;
    return true;
  }

  /** The "no" of "no conflicts" or "no es LL(1)" is no verdict on its own. */
  private static boolean namesWhatItDenies(List<Word> words, int at) {
    if (at + 1 == words.size()) {
      return false;
    }
    Span word = words.get(at).span();
    Word next = words.get(at + 1);
    boolean adjacent = word.offsetOf(next.span()) <= word.length() + 1;
    return adjacent
        && (next.named() != null || Term.PARSER_PART.is(next.text()) || Term.IS.is(next.text()));
  }

  /** A class counts where only linking words part it from an "is" or a "not". */
  private boolean readSentence(List<Word> words, Span line) {
    Optional<Boolean> holds = Optional.empty();
    boolean found = false;
    for (int at = 0; at < words.size() && !line.endsWith("?"); at++) {
      Word word = words.get(at);
      if (Term.BECAUSE.is(word.text()) && found) {
        break;
      }
      if (word.named() != null && holds.isPresent() && !isAboutParser(words, at)) {
        Verdict said = new Verdict(holds.get(), word.span().place());
        boolean doubted = words.subList(0, at).stream().map(Word::text).anyMatch(Term.DOUBT::is);
        Verdict before = inSentences.putIfAbsent(word.named(), said);
        if (doubted || (before != null && before.holds() != said.holds())) {
          unclear.putIfAbsent(word.named(), line);
        }
        found = true;
      } else if (Term.NOT.is(word.text())) {
        holds = Optional.of(false);
      } else if (Term.IS.is(word.text())) {
        holds = Optional.of(at == 0 || !Term.NOT.is(words.get(at - 1).text()));
      } else if (!Term.IN_VERDICT.is(word.text())) {
        holds = Optional.empty();
      }
    }
    return found;
  }

  /** The verdict at the index, with those after it if the line holds no more, as in "yes or no". */
  private static List<Word> verdictsFrom(List<Word> words, int at) {
    List<Word> rest = words.subList(at, words.size());
    boolean bare =
        rest.stream()
            .allMatch(
                word -> word.isVerdict() || Term.ADDS.is(word.text()) || word.text().equals("x"));
    // A tick after a word only says that the student has checked it.
    boolean worded = rest.get(0).span().isName();
    return bare
        ? rest.stream().filter(word -> word.isVerdict() && word.span().isName() == worded).toList()
        : rest.subList(0, 1);
  }

  /** As many verdicts as classes go by their order. Otherwise each is said of all the classes. */
  private void state(List<GrammarClass> named, List<Word> verdicts) {
    for (int i = 0; i < named.size(); i++) {
      for (Word verdict : verdicts.size() == named.size() ? verdicts.subList(i, i + 1) : verdicts) {
        state(named.get(i), verdict);
      }
    }
  }

  private void state(GrammarClass named, Word verdict) {
    boolean holds = Term.YES.is(verdict.text());
    Verdict before = stated.putIfAbsent(named, new Verdict(holds, verdict.span().place()));
    if (before != null && before.holds() != holds) {
      throw verdict.span().error("classify.both", named.title());
    }
  }

  private static boolean isAboutParser(List<Word> words, int at) {
    return at + 1 < words.size() && Term.PARSER_PART.is(words.get(at + 1).text());
  }

  /** The words and the signs for yes and no. A class keeps its number: LL (1) is "ll1". */
  private static List<Word> words(Span line) {
    List<Word> words = new ArrayList<>();
    for (Cursor in = new Cursor(line).skip("_"); !in.atEnd(); in.skip("_")) {
      Span word = in.take(Math.max(1, in.rest().firstWord().withoutTrailing("_").length()));
      String text = word.lower();
      if (word.isName() && in.rest().startsWithOneOf("(-") && Span.isDigit(in.rest().charAt(1))) {
        word = word.through(in.take(2));
        text += word.last();
      }
      if (Span.isNamePart(word.charAt(0)) || YesNo.of(text).isPresent()) {
        words.add(new Word(text, named(text), word));
      }
    }
    return words;
  }

  private static @Nullable GrammarClass named(String word) {
    return Stream.of(GrammarClass.values())
        .filter(each -> Term.valueOf(each.name()).is(word))
        .findFirst()
        .orElse(null);
  }
}
