package parsemark.internal.checker.notation.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.notation.text.Rewrite;
import parsemark.internal.checker.notation.text.Span;

/**
 * Turns each node of a Graphviz or Mermaid drawing into the lines of a state: its name, and then
 * the lines of its label. A node may run over several lines of the text.
 */
final class NodeLabels {
  private static final Pattern BREAK = Pattern.compile("<br ?/?>|</?b>|\\\\[nlr]");

  private final StateWords words;
  private final List<Span> lines = new ArrayList<>();

  /** The node whose brackets are open. */
  private @Nullable Span node;

  private boolean isGraphviz;
  private boolean quoted;
  private boolean inLabel;
  private boolean isRecord;

  private NodeLabels(StateWords words) {
    this.words = words;
  }

  static List<Span> unfold(List<Span> typed, StateWords words) {
    NodeLabels labels = new NodeLabels(words);
    typed.stream().flatMap(line -> withNodesApart(line).stream()).forEach(labels::read);
    if (labels.node != null) {
      throw labels.node.error("notation.unclosed-part", "[", "]");
    }
    return labels.lines;
  }

  /** The nodes that a Mermaid edge defines, as in {@code I0 -->|a| I1["…"]}, and then the edge. */
  private static List<Span> withNodesApart(Span line) {
    if (!line.contains("[\"")) {
      return List.of(line);
    }
    String text = line.toString();
    List<Span> parts = new ArrayList<>();
    Rewrite edge = new Rewrite(line);
    int at = 0;
    for (int open = text.indexOf("[\""); open >= 0; open = text.indexOf("[\"", at)) {
      int close = text.indexOf("\"]", open + 2);
      if (close < 0) {
        return List.of(line);
      }
      edge.copy(at, open);
      parts.add(StateWords.lastWord(line.sub(at, open)).through(line.sub(open, close + 2)));
      at = close + 2;
    }
    edge.copy(at, line.length());
    parts.add(edge.done());
    return parts.get(parts.size() - 1).contains("-->") ? parts : List.of(line);
  }

  private void read(Span line) {
    int at = node == null ? open(line) : 0;
    if (node == null) {
      isGraphviz |= GraphvizMachine.opens(line);
      lines.add(isGraphviz ? withBareEnds(line) : line);
      return;
    }
    int start = at;
    for (; at < line.length() && node != null; at++) {
      char c = line.charAt(at);
      if (c == '"' && line.charAt(at - 1) != '\\') {
        Span before = line.sub(start, at);
        if (quoted) {
          addLabel(before);
        } else {
          inLabel = opensLabel(before.trim());
        }
        quoted = !quoted;
        start = at + 1;
      } else if (c == ']' && !quoted) {
        node = null;
      }
    }
    Span rest = line.after(node == null ? at : start).withoutTrailing(";\\");
    if (quoted) {
      addLabel(rest);
    } else if (node == null && !rest.isEmpty()) {
      lines.add(rest);
    }
  }

  /** An edge without the quotes round the names of its nodes. */
  private static Span withBareEnds(Span line) {
    Span ends = line.before(line.indexOf("["));
    if (!ends.contains("->")) {
      return line;
    }
    Rewrite out = new Rewrite(line);
    for (int at = 0; at < line.length(); at++) {
      if (at >= ends.length() || line.charAt(at) != '"') {
        out.copy(at, at + 1);
      }
    }
    return out.done();
  }

  /** Opens the node that starts the line, if one does, and gives the index after its bracket. */
  private int open(Span line) {
    int quote = line.startsWith("\"") ? 1 : 0;
    int end = StateWords.wordEnd(line, quote);
    int bracket = line.skipSpaces(end + quote);
    if (end == quote || line.charAt(bracket) != '[') {
      return 0;
    }
    Span list = line.after(bracket + 1);
    Span key = StateWords.firstWord(list);
    boolean attribute = list.after(key.length()).startsWith("=") && !words.isSymbols(key);
    boolean attributes = attribute || list.startsWith("\"") || (list.isEmpty() && isGraphviz);
    if (attributes && words.isName(line.sub(quote, end))) {
      node = line.sub(quote, end);
      lines.add(node);
      inLabel = true;
      isRecord = false;
    }
    return bracket + 1;
  }

  /** Strings that are joined by a plus are one. */
  private boolean opensLabel(Span before) {
    return (before.isEmpty() || before.is("+"))
        ? inLabel
        : StateWords.lastWord(before.withoutTrailing("=")).is("label");
  }

  private void addLabel(Span text) {
    Matcher end = BREAK.matcher(text);
    int start = 0;
    while (inLabel && start <= text.length()) {
      boolean found = end.find();
      addFields(text.sub(start, found ? end.start() : text.length()).trim());
      start = found ? end.end() : text.length() + 1;
    }
  }

  /** The label of a record starts with a brace and the state's name, and bars part its fields. */
  private void addFields(Span text) {
    isRecord |= text.startsWith("{") && words.isName(StateWords.firstWord(text.after(1)));
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      boolean escaped = text.charAt(at - 1) == '\\' || text.isEscaped(at);
      if (at == text.length() || (isRecord && !escaped && "{|}".indexOf(text.charAt(at)) >= 0)) {
        add(unescaped(text.sub(start, at).trim()));
        start = at + 1;
      }
    }
  }

  /** Edges know a node by its own name, whatever its label calls it. */
  private void add(Span field) {
    Span rest =
        StateHeader.of(field, words)
            .filter(header -> header.firm() && words.isState(header.name()))
            .map(StateHeader::rest)
            .orElse(field);
    if (!rest.isEmpty() && StateHeader.loneName(field, words).isEmpty()) {
      lines.add(rest);
    }
  }

  private static Span unescaped(Span text) {
    Rewrite out = new Rewrite(text);
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) != '\\' || "<>|{}\"".indexOf(text.charAt(at + 1)) < 0) {
        out.copy(at, at + 1);
      }
    }
    return out.done();
  }
}
