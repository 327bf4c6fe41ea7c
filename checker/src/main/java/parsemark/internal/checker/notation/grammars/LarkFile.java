package parsemark.internal.checker.notation.grammars;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import parsemark.internal.checker.notation.grammars.Word.Category;
import parsemark.internal.checker.notation.text.Span;

/**
 * The rules of a Lark file. Names in capitals are terminals, and each use of a template is a rule.
 */
final class LarkFile extends GrammarFile {
  /** Bounds the copying, as templates may use each other without end. */
  private static final int MAX_COPIED_WORDS = 100_000;

  private static final int MAX_DEPTH = 10;

  private record Text(Span left, List<Word> words) {}

  private record Template(List<String> parameters, List<Word> words) {}

  private final Deque<Text> open = new ArrayDeque<>();
  private final Map<String, Template> templates = new HashMap<>();
  private final Map<List<String>, String> uses = new HashMap<>();
  private final Set<String> names = new HashSet<>();
  private int copied;

  LarkFile(String text, Guesses guesses) {
    super(text, Dialect.LARK, guesses);
    in.all().forEach(word -> names.add(word.name()));
  }

  @Override
  void statement() {
    if (in.peek().is(Category.DIRECTIVE) && !in.match("%extend")) {
      if (in.peek().is("%override")) {
        throw in.unexpected(in.peek());
      }
      in.take();
      restOfLine();
      return;
    }
    in.takeUntil(word -> !word.isOneOf("?!"));
    Word left = in.take();
    // Parameters and a priority.
    List<Word> head =
        in.takeUntil(
            word -> !in.peek(-1).equals(left) ? word.is(":") || word.first() : !word.isOneOf("{."));
    if (!left.is(Category.NAME) || !in.match(":")) {
      throw in.unexpected(left);
    }
    List<Word> body = symbols(new Words(restOfLine(), dialect));
    if (left.text().chars().noneMatch(Character::isLowerCase)) {
      defineToken(left.text(), body);
    } else if (!head.isEmpty() && head.get(0).is("{")) {
      List<String> parameters =
          head.stream()
              .takeWhile(word -> !word.is("}"))
              .filter(Word::isSymbol)
              .map(Word::name)
              .toList();
      templates.put(left.name(), new Template(parameters, body));
    } else {
      start = left.is("start") ? left.text() : start;
      open.add(new Text(left.text(), body));
    }
  }

  /** A rule goes on until a line starts another, or a directive. */
  private List<Word> restOfLine() {
    return in.takeUntil(
        word ->
            word.first()
                && (word.is(Category.DIRECTIVE)
                    || word.isOneOf("?!")
                    || (word.is(Category.NAME) && in.peek(1).isOneOf(":.{"))));
  }

  /** A right side without its aliases, and without the flags of its literals. */
  private static List<Word> symbols(Words body) {
    List<Word> kept = new ArrayList<>();
    while (!body.atEnd()) {
      Word before = body.peek(-1);
      Word word = body.take();
      boolean flag = word.is("i") && before.is(Category.LITERAL) && before.touches(word);
      if (word.is("->")) {
        body.take();
      } else if (!word.is("\\") && !flag) {
        kept.add(word);
      }
    }
    return kept;
  }

  @Override
  GrammarFile read() {
    super.read();
    while (!open.isEmpty()) {
      Text rule = open.remove();
      Words body = new Words(rule.words(), dialect);
      List<Word> words = new ArrayList<>();
      while (!body.atEnd()) {
        words.add(value(body, 0));
      }
      define(rule.left(), ":", words);
    }
    return this;
  }

  /** The next word or, for a use of a template, the name of the rule that it becomes. */
  private Word value(Words body, int depth) {
    Word word = body.take();
    if (!word.is(Category.NAME) || !body.match("{")) {
      return word;
    }
    if (depth == MAX_DEPTH) {
      throw word.text().error("notation.too-deep", MAX_DEPTH);
    }
    List<Word> arguments = new ArrayList<>();
    do {
      arguments.add(value(body, depth + 1));
    } while (body.match(","));
    body.expect("}");
    List<String> use =
        Stream.concat(Stream.of(word), arguments.stream())
            .map(each -> each.text().toString())
            .toList();
    return word.respelled(
        Category.NAME, uses.computeIfAbsent(use, unseen -> instance(word, arguments)));
  }

  private String instance(Word name, List<Word> arguments) {
    Template template = templates.get(name.name());
    if (template == null || template.parameters().size() != arguments.size()) {
      throw name.text().error("notation.lark-template", name.text().shown());
    }
    copied += template.words().size() + arguments.size();
    if (copied > MAX_COPIED_WORDS) {
      throw name.text().error("notation.rewritten-too-long", MAX_COPIED_WORDS);
    }
    Word first = arguments.get(0);
    boolean readable = first.is(Category.NAME) && first.text().length() < Span.MAX_NAME / 3;
    String stem = name.name() + (readable ? "_" + first.name() : "");
    String left = stem;
    for (int count = 2; !names.add(left); count++) {
      left = stem + count;
    }
    List<Word> words = new ArrayList<>(template.words());
    words.replaceAll(
        word -> {
          int index = word.is(Category.NAME) ? template.parameters().indexOf(word.name()) : -1;
          return index < 0 ? word : arguments.get(index);
        });
    open.add(new Text(name.respelled(Category.NAME, left).text(), words));
    GrammarReader.requireFewRules(open.size(), name.text());
    return left;
  }
}
