package parsemark.internal.app.workspace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.drawing.ParseTree;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Typesetting;
import parsemark.internal.exercises.result.FindingView;

/**
 * A numbered error in an answer, with all that follows from it.
 *
 * @param tree the picture of its derivation, if it has one
 */
public record Note(
    int number, FindingView finding, List<FindingView> consequences, @Nullable ParseTree tree) {

  public Message label() {
    return Message.of("marks.label." + finding.type());
  }

  /** The symbols of a witness in a row. They come unquoted, so those like a sign get quotes. */
  public static Formula spaced(List<String> symbols, String empty) {
    return Formula.of(Formula.Kind.STRING, symbols.isEmpty() ? empty : Typesetting.bare(symbols));
  }
}
