package parsemark.internal.checker.explain;

import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.text.MessagePattern.ArgType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import parsemark.internal.checker.explain.Template.Part;

/**
 * Reads an entry in ICU's message syntax, with numbered arguments, {@code number}, {@code plural}
 * and {@code select}. Backticks enclose notation, which is typeset on a page.
 *
 * <p>ICU only parses here. Its formatter yields one flat string, in which a page could not find the
 * formulas, and it needs megabytes of locale data.
 */
final class TemplateParser {
  private static final int NO_PLURAL = -1;

  private final MessagePattern pattern;
  private final Function<String, String> spelling;

  private TemplateParser(String entry, Function<String, String> spelling) {
    this.pattern = new MessagePattern(MessagePattern.ApostropheMode.DOUBLE_OPTIONAL).parse(entry);
    this.spelling = spelling;
  }

  /**
   * Parses an entry.
   *
   * @param spelling is applied to its words, but not to its notation
   * @throws IllegalArgumentException that names the key, if the entry is broken
   */
  static Template parse(
      String key, String entry, Locale locale, Function<String, String> spelling) {
    try {
      return new Template(locale, new TemplateParser(entry, spelling).message(0, NO_PLURAL));
    } catch (IllegalArgumentException | IndexOutOfBoundsException broken) {
      throw new IllegalArgumentException(
          "The message %s is broken: %s".formatted(key, broken.getMessage()), broken);
    }
  }

  /** The whole entry or one case of a choice, where {@code #} is the argument {@code counted}. */
  private List<Part> message(int start, int counted) {
    Sequence parts = new Sequence();
    int written = pattern.getPart(start).getLimit();
    for (int at = start + 1; ; at++) {
      MessagePattern.Part part = pattern.getPart(at);
      parts.addText(pattern.getPatternString().substring(written, part.getIndex()));
      if (part.getType() == MessagePattern.Part.Type.MSG_LIMIT) {
        return parts.finish();
      } else if (part.getType() == MessagePattern.Part.Type.REPLACE_NUMBER) {
        parts.add(new Template.Amount(counted));
      } else if (part.getType() == MessagePattern.Part.Type.ARG_START) {
        parts.add(argument(at));
        at = pattern.getLimitPartIndex(at);
      }
      written = pattern.getPart(at).getLimit();
    }
  }

  private Part argument(int start) {
    MessagePattern.Part name = pattern.getPart(start + 1);
    if (name.getType() != MessagePattern.Part.Type.ARG_NUMBER) {
      throw new IllegalArgumentException(
          "Arguments are numbered, and '" + pattern.getSubstring(name) + "' is no number.");
    }
    ArgType type = pattern.getPart(start).getArgType();
    if (type == ArgType.NONE) {
      return new Template.Slot(name.getValue());
    } else if (type == ArgType.PLURAL || type == ArgType.SELECT) {
      return choice(start, name.getValue(), type == ArgType.PLURAL);
    } else if (type == ArgType.SIMPLE
        && pattern.partSubstringMatches(pattern.getPart(start + 2), "number")
        && pattern.getLimitPartIndex(start) == start + 3) {
      return new Template.Amount(name.getValue());
    }
    throw new IllegalArgumentException("An argument can only be a number, a plural or a select.");
  }

  private Part choice(int start, int argument, boolean plural) {
    if (pattern.getPartType(start + 2).hasNumericValue()) {
      throw new IllegalArgumentException("A plural cannot have an offset.");
    }
    Map<String, List<Part>> cases = new HashMap<>();
    String selector = "";
    for (int at = start + 2; at < pattern.getLimitPartIndex(start); at++) {
      if (pattern.getPartType(at) == MessagePattern.Part.Type.ARG_SELECTOR) {
        selector = pattern.getSubstring(pattern.getPart(at));
      } else if (pattern.getPartType(at) == MessagePattern.Part.Type.MSG_START) {
        cases.putIfAbsent(selector, message(at, plural ? argument : NO_PLURAL));
        at = pattern.getLimitPartIndex(at);
      }
    }
    return new Template.Choice(argument, plural, Map.copyOf(cases));
  }

  /** Collects parts, and groups those between backticks. */
  private final class Sequence {
    private final List<Part> parts = new ArrayList<>();
    private final List<Part> notation = new ArrayList<>();
    private boolean inNotation;

    void add(Part part) {
      (inNotation ? notation : parts).add(part);
    }

    void addText(String text) {
      int from = 0;
      for (int tick = text.indexOf('`'); tick >= 0; tick = text.indexOf('`', from)) {
        addWords(text.substring(from, tick));
        if (inNotation) {
          parts.add(new Template.Notation(List.copyOf(notation)));
          notation.clear();
        }
        inNotation = !inNotation;
        from = tick + 1;
      }
      addWords(text.substring(from));
    }

    private void addWords(String text) {
      if (!text.isEmpty()) {
        add(new Template.Words(inNotation ? text : spelling.apply(text)));
      }
    }

    List<Part> finish() {
      if (inNotation) {
        throw new IllegalArgumentException("A backtick is never closed.");
      }
      return List.copyOf(parts);
    }
  }
}
