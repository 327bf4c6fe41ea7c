package parsemark.internal.checker.notation.itemsets;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import parsemark.internal.checker.notation.layout.Drawing;
import parsemark.internal.checker.notation.text.Rewrite;
import parsemark.internal.checker.notation.text.Span;

/** Turns a node of a drawing into the lines of a state: its name, and the lines of its label. */
final class NodeLabels {
  private static final Pattern BREAK = Pattern.compile("<br ?/?>|</?b>|\\\\[nlr]");

  private final StateWords words;
  private final List<Span> lines = new ArrayList<>();
  private boolean isRecord;

  private NodeLabels(StateWords words) {
    this.words = words;
  }

  static List<Span> unfold(Drawing.Node node, StateWords words) {
    NodeLabels label = new NodeLabels(words);
    node.label().forEach(label::addLines);
    if (!words.isName(node.id()) && label.lines.stream().anyMatch(words.items::startsWithItem)) {
      words.learn(node.id());
    }
    return words.isName(node.id())
        ? Stream.concat(Stream.of(node.id()), label.lines.stream()).toList()
        : List.of();
  }

  private void addLines(Span text) {
    Matcher end = BREAK.matcher(text);
    int start = 0;
    for (; end.find(); start = end.end()) {
      addFields(text.sub(start, end.start()).trim());
    }
    addFields(text.after(start));
  }

  /** The label of a record starts with a brace and the state's name, and bars part its fields. */
  private void addFields(Span text) {
    isRecord |= text.startsWith("{") && words.isName(text.after(1).firstWord());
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
