package parsemark.internal.checker.notation.text;

import java.text.Normalizer;
import java.util.Map;
import parsemark.internal.checker.notation.lexicon.Lexicon;

/** Folds the many Unicode forms of a character into one: ASCII, wherever there is such a form. */
public final class Folding {

  private static final Map<String, String> FORMS = Lexicon.replacements("characters");

  private Folding() {}

  public static String fold(String name) {
    return fold(new Span(name, 1)).toString();
  }

  public static Span fold(Span line) {
    Rewrite out = new Rewrite(line);
    int at = 0;
    while (at < line.length()) {
      char c = line.charAt(at);
      if (isPlain(c) && !isAccent(line.charAt(at + 1))) {
        at = out.copy(at, at + 1);
        continue;
      }
      int point = Character.codePointAt(line, at);
      int end = at + Character.charCount(point);
      for (int accents = 0; accents < 4 && isAccent(line.charAt(end)); accents++) {
        end++;
      }
      out.put(folded(point, line.sub(at, end)), at);
      at = end;
    }
    return out.done();
  }

  /** Whether folding leaves the character alone. */
  public static boolean isPlain(char c) {
    return (c >= ' ' && c <= '~') || c == '\t' || c == 'ε';
  }

  private static boolean isAccent(char c) {
    return c >= '\u0300' && c <= '\u036F';
  }

  private static String folded(int point, Span character) {
    String form = FORMS.get(Character.toString(point));
    if (form != null) {
      return form;
    }
    return switch (Character.getType(point)) {
      case Character.FORMAT -> "";
      case Character.CONTROL, Character.SPACE_SEPARATOR -> " ";
      case Character.SURROGATE -> "\uFFFD";
      default -> {
        String compatible = Normalizer.normalize(character, Normalizer.Form.NFKC);
        yield FORMS.getOrDefault(compatible, compatible);
      }
    };
  }
}
