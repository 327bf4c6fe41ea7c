package parsemark.internal.checker.notation.token;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Vocabulary.Node;

/**
 * Splits text into symbols, spaced or not. The longest spelling wins, unless a shorter one leaves
 * less of the text unexplained.
 */
final class Tokenizer {
  static final int MAX_TOKENS = 100_000;

  private static final int WEAK_COST = 1;
  private static final int UNKNOWN_COST = 2;

  private final Vocabulary vocabulary;

  Tokenizer(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  List<Token> tokens(Span text, Context context) {
    List<Token> tokens = new ArrayList<>();
    int at = text.skipSpaces(0);
    while (at < text.length()) {
      int end = longest(text, at);
      Symbol symbol = end == at ? null : meaning(text, at, end, context);
      char c = text.charAt(at);
      if (end == at ? Span.isNamePart(c) || vocabulary.holds(c) : isWeak(text, at, end)) {
        return planned(text, context);
      }
      end = symbol == null ? at + Character.charCount(Character.codePointAt(text, at)) : end;
      add(tokens, text.sub(at, end), symbol);
      at = text.skipSpaces(end);
    }
    return tokens;
  }

  private static void add(List<Token> tokens, Span text, @Nullable Symbol symbol) {
    if (tokens.size() == MAX_TOKENS) {
      throw text.error("notation.too-long", MAX_TOKENS);
    }
    tokens.add(new Token(text, symbol));
  }

  /** The end of the longest symbol that starts at the index, or the index. */
  int longest(Span text, int at) {
    int best = quotedEnd(text, at);
    Node node = vocabulary.root.child(text.charAt(at));
    for (int end = at + 1; node != null && end <= text.length(); end++) {
      best = fits(node, text, at) ? Math.max(best, end) : best;
      node = node.child(text.charAt(end));
    }
    return best;
  }

  private static boolean fits(Node node, Span text, int at) {
    return node.isSpelling() && !(node.isWeak() && isPrime(text, at));
  }

  private int quotedEnd(Span text, int at) {
    int end = text.quoteEnd(at);
    Node node = end > 0 ? vocabulary.quoted(text, at, end) : null;
    return node != null && (node.isTerminal() || !isPrime(text, at)) ? end : at;
  }

  /** A quote right after a name is its prime, unless it opens a terminal: {@code E''} is no E ε. */
  private static boolean isPrime(Span text, int at) {
    return text.charAt(at) == '\'' && Span.isNamePart(text.charAt(at - 1));
  }

  /** The symbol that is just this part of the text. */
  @Nullable Symbol meaning(Span text, int from, int to, Context context) {
    Node quoted = text.quoteEnd(from) == to ? vocabulary.quoted(text, from, to) : null;
    if (quoted != null) {
      return quoted.quotedMeaning(context);
    }
    Node bare = vocabulary.exact(text, from, to);
    return bare == null ? null : bare.meaning(context);
  }

  private boolean isWeak(Span text, int from, int to) {
    Node node = to - from > 1 ? vocabulary.exact(text, from, to) : null;
    return node != null && node.isWeak();
  }

  private List<Token> planned(Span text, Context context) {
    int[] ends = plan(text);
    List<Token> tokens = new ArrayList<>();
    int at = text.skipSpaces(0);
    while (at < text.length()) {
      int end = ends[at];
      Symbol symbol = end == at ? null : meaning(text, at, end, context);
      if (symbol == null) {
        end = at + Character.charCount(Character.codePointAt(text, at));
        while (Character.isLetterOrDigit(text.charAt(at))
            && Span.isWordPart(text.charAt(end))
            && ends[end] == end) {
          end++;
        }
      }
      add(tokens, text.sub(at, end), symbol);
      at = text.skipSpaces(end);
    }
    return tokens;
  }

  /** For each index, the end of the symbol to take there on the cheapest way to the text's end. */
  private int[] plan(Span text) {
    int[] costs = new int[text.length() + 1];
    int[] ends = new int[text.length()];
    for (int at = text.length() - 1; at >= 0; at--) {
      costs[at] = costs[at + 1] + (Span.isSpace(text.charAt(at)) ? 0 : UNKNOWN_COST);
      ends[at] = at;
      Node node = vocabulary.root.child(text.charAt(at));
      for (int end = at + 1; node != null && end <= text.length(); end++) {
        int cost = costs[end] + (node.isWeak() ? WEAK_COST : 0);
        if (fits(node, text, at) && cost <= costs[at]) {
          costs[at] = cost;
          ends[at] = end;
        }
        node = node.child(text.charAt(end));
      }
      int quoted = quotedEnd(text, at);
      if (quoted > at && costs[quoted] <= costs[at]) {
        costs[at] = costs[quoted];
        ends[at] = quoted;
      }
    }
    return ends;
  }
}
