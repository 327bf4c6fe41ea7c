package parsemark.internal.checker.notation.verdicts;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.GrammarClass;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.notation.layout.Lines;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;

/**
 * Reads which classes a grammar is in: {@code LL(1): no}, a grid, or a sentence such as "It is
 * SLR(1) but not LR(0)". Other words are the student's reasons, which are not judged.
 */
public final class VerdictReader {
  private static final Map<String, GrammarClass> NAMES =
      Map.of(
          "ll1", GrammarClass.LL1,
          "lr0", GrammarClass.LR0,
          "slr", GrammarClass.SLR1,
          "slr1", GrammarClass.SLR1,
          "lalr", GrammarClass.LALR1,
          "lalr1", GrammarClass.LALR1,
          "lr1", GrammarClass.LR1,
          "clr", GrammarClass.LR1,
          "clr1", GrammarClass.LR1);
  private static final Set<String> AFFIRMING = words("is it's but es é è est ist är є 是");
  private static final Set<String> DENYING =
      words("not no isn't isnt neither nor nicht kein keine pas non não ni не 不是");
  private static final Set<String> LINKING =
      words(
          "a an the in also both and or thus hence so therefore still indeed canonical grammar class y e et und");
  private static final Set<String> REASONING = words("because since as if whether porque weil car");
  private static final Set<String> NO_CLAIM =
      words("table tables conflict conflicts automaton item items state states parser lookaheads");

  /** A verdict, and where it was given. */
  public record Verdict(boolean holds, Place place) {}

  /** A word in lower case, with the class that it names if it names one. */
  private record Word(String text, @Nullable GrammarClass named, Span span) {}

  private final Map<GrammarClass, Verdict> stated = new EnumMap<>(GrammarClass.class);
  private final Map<GrammarClass, Verdict> inSentences = new EnumMap<>(GrammarClass.class);
  private final Map<GrammarClass, Span> unanswered = new EnumMap<>(GrammarClass.class);
  private List<GrammarClass> awaiting;

  /** The last line of bare verdicts, while they are fewer than the classes that they answer. */
  private @Nullable Span unfinished;

  private VerdictReader(List<GrammarClass> asked) {
    awaiting = asked;
  }

  /** The verdicts given. Bare ones answer the classes named just before, or else those asked. */
  public static Map<GrammarClass, Verdict> read(String text, List<GrammarClass> asked) {
    VerdictReader reader = new VerdictReader(asked);
    List<Span> lines = Lines.of(text);
    lines.forEach(reader::readLine);
    if (reader.unfinished != null) {
      throw reader.unfinished.error("classify.no-class", reader.unfinished.shown());
    }
    Map<GrammarClass, Verdict> verdicts = reader.inSentences;
    verdicts.putAll(reader.stated);
    reader.unanswered.forEach(
        (named, line) -> {
          if (!verdicts.containsKey(named) && asked.contains(named)) {
            throw line.error("classify.no-verdict", line.shown(), named.title());
          }
        });
    if (verdicts.isEmpty()) {
      Place place = lines.isEmpty() ? Place.START : lines.get(0).place();
      throw new UnreadableException(
          place, Message.of("classify.nothing-said", asked.get(0).title()));
    }
    return verdicts;
  }

  private void readLine(Span line) {
    List<Word> words = words(line.withoutNumber());
    if (words.isEmpty()
        || readPairs(words)
        || readBareVerdicts(words, line)
        || readSentence(words, line)) {
      return;
    }
    List<GrammarClass> named = words.stream().map(Word::named).filter(Objects::nonNull).toList();
    if (!named.isEmpty()) {
      awaiting = named;
      if (words.get(0).named() != null && !isFollowedBy(words, 0, NO_CLAIM)) {
        named.forEach(each -> unanswered.putIfAbsent(each, line));
      }
    }
  }

  /** Reads "LL(1): no" and "SLR(1), LALR(1): yes", as often as the line has them. */
  private boolean readPairs(List<Word> words) {
    List<GrammarClass> named = new ArrayList<>();
    boolean found = false;
    boolean reasoning = false;
    for (int at = 0; at < words.size(); at++) {
      Word word = words.get(at);
      Optional<Boolean> verdict = YesNo.of(word.text());
      boolean aboutConflicts = isFollowedBy(words, at, NO_CLAIM) && namesWhatItDenies(words, at);
      if (word.named() != null) {
        named.add(word.named());
      } else if (verdict.isPresent() && !named.isEmpty() && !reasoning && !aboutConflicts) {
        named.forEach(each -> state(each, verdict.get(), word.span()));
        named.clear();
        awaiting = List.of();
        found = true;
      } else if (!LINKING.contains(word.text())) {
        named.clear();
        reasoning |= REASONING.contains(word.text());
      }
    }
    return found;
  }

  /** Reads the row under a header of classes, or the answer to a question on the line above. */
  private boolean readBareVerdicts(List<Word> words, Span line) {
    List<Word> verdicts = words.stream().filter(word -> YesNo.of(word.text()).isPresent()).toList();
    boolean namesClass = words.stream().anyMatch(word -> word.named() != null);
    boolean leads = !verdicts.isEmpty() && verdicts.get(0).equals(words.get(0));
    boolean withReason = leads && awaiting.size() == 1 && !namesWhatItDenies(words, 0);
    if (withReason) {
      verdicts = verdicts.subList(0, 1);
    } else if (namesClass
        || verdicts.isEmpty()
        || verdicts.size() < words.size() - (leads ? 0 : 1)) {
      return false;
    }
    if (verdicts.size() > awaiting.size() || (!leads && verdicts.size() < awaiting.size())) {
      throw line.error("classify.no-class", line.shown());
    }
    for (int i = 0; i < verdicts.size(); i++) {
      state(
          awaiting.get(i), YesNo.of(verdicts.get(i).text()).orElseThrow(), verdicts.get(i).span());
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
        && (next.named() != null
            || NO_CLAIM.contains(next.text())
            || AFFIRMING.contains(next.text()));
  }

  /** A class counts where only linking words part it from an "is" or a "not". */
  private boolean readSentence(List<Word> words, Span line) {
    Optional<Boolean> holds = Optional.empty();
    boolean found = false;
    for (int at = 0; at < words.size() && !line.endsWith("?"); at++) {
      Word word = words.get(at);
      if (REASONING.contains(word.text()) && found) {
        break;
      }
      if (word.named() != null && holds.isPresent() && !isFollowedBy(words, at, NO_CLAIM)) {
        inSentences.putIfAbsent(word.named(), new Verdict(holds.get(), word.span().place()));
        found = true;
      } else if (DENYING.contains(word.text())) {
        holds = Optional.of(false);
      } else if (AFFIRMING.contains(word.text())) {
        holds = Optional.of(at == 0 || !DENYING.contains(words.get(at - 1).text()));
      } else if (!LINKING.contains(word.text())) {
        holds = Optional.empty();
      }
    }
    return found;
  }

  private void state(GrammarClass named, boolean holds, Span where) {
    Verdict before = stated.putIfAbsent(named, new Verdict(holds, where.place()));
    if (before != null && before.holds() != holds) {
      throw where.error("classify.both", named.title());
    }
  }

  private static boolean isFollowedBy(List<Word> words, int at, Set<String> next) {
    return at + 1 < words.size() && next.contains(words.get(at + 1).text());
  }

  /** The words and the signs for yes and no. A class keeps its number: LL (1) is "ll1". */
  private static List<Word> words(Span line) {
    List<Word> words = new ArrayList<>();
    int at = 0;
    while (at < line.length()) {
      int end = at + 1;
      while (isWordPart(line.charAt(at))
          && isWordPart(line.charAt(end))
          && Character.isIdeographic(line.charAt(at))
              == Character.isIdeographic(line.charAt(end))) {
        end++;
      }
      String text = line.sub(at, end).toString().toLowerCase(Locale.ROOT);
      int open = Span.isSpace(line.charAt(end)) ? end + 1 : end;
      boolean numbered =
          "(-".indexOf(line.charAt(open)) >= 0 && Span.isDigit(line.charAt(open + 1));
      if (numbered && isWordPart(line.charAt(at))) {
        text += line.charAt(open + 1);
        end = open + 2;
      }
      if (isWordPart(line.charAt(at)) || YesNo.of(text).isPresent()) {
        words.add(new Word(text, NAMES.get(text), line.sub(at, end)));
      }
      at = end;
    }
    return words;
  }

  private static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || c == '\'';
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }
}
