package parsemark.internal.checker.task.nearmiss;

import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.notation.text.Place;

/**
 * Where an edit is made. Nothing in it says what to write there.
 *
 * @param row the student's own nonterminal or state, which is shown below {@code explain} too
 * @param pointer a sentence that says where to look
 */
public record Site(@Nullable String row, @Nullable Place place, Message pointer) {}
