package parsemark.internal.exercises;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.notation.grammars.Edition;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.ExerciseException;

/**
 * The form in which revisions and variants are stored. It names the {@link Edition} that read the
 * grammar, so that a later release finds the same rules in the same text.
 */
public final class StoredDocuments {
  private StoredDocuments() {}

  public static String write(ExerciseDocument document) {
    ObjectNode tree = (ObjectNode) document.toTree();
    return tree.put("reader", document.notation().editionInForce().number()).toString();
  }

  /**
   * The document, which names its edition only if today's would find other rules. Release 0.1.0
   * stored no edition.
   */
  public static ExerciseDocument read(String stored) {
    ExerciseDocument document = ExerciseDocument.read(stored);
    Edition edition = Objects.requireNonNullElse(document.notation().edition(), Edition.FIRST);
    ExerciseDocument then = document.readBy(edition);
    ExerciseDocument today = document.readBy(null);
    return edition == Edition.CURRENT || readAlike(then, today) ? today : then;
  }

  /** Whether storing the document would change nothing. */
  public static boolean isSame(String stored, ExerciseDocument document) {
    String next = write(document);
    return stored.equals(next) || write(read(stored)).equals(next);
  }

  /**
   * A file that replaces a revision. If it has the same grammar and names no edition, it takes the
   * revision's, so that moving a deadline changes no rule.
   */
  public static ExerciseDocument replacing(ExerciseDocument revision, ExerciseDocument file) {
    boolean same =
        Objects.equals(revision.grammar(), file.grammar())
            && revision.notation().operators() == file.notation().operators();
    return same && file.notation().edition() == null
        ? file.readBy(revision.notation().edition())
        : file;
  }

  private static boolean readAlike(ExerciseDocument one, ExerciseDocument other) {
    try {
      ExerciseSubject first = ExerciseSubject.of(one);
      ExerciseSubject second = ExerciseSubject.of(other);
      return first.isSameAs(second)
          && first.conventions().equals(second.conventions())
          && first
              .grammar()
              .map(Grammar::augmentedRules)
              .equals(second.grammar().map(Grammar::augmentedRules));
    } catch (ExerciseException unreadable) {
      return false;
    }
  }
}
