package parsemark.internal.checker.task;

import java.util.Optional;
import java.util.function.Function;
import parsemark.internal.checker.explain.Explanation;

/**
 * One thing written for another throughout an answer, such as each rule's number less one. All the
 * faults that go away when it is undone have one cause.
 *
 * @param diagnosis the sentence and the misconception that tell the student of it
 * @param undo the answer as it was meant, with everything in its place; nothing if the answer
 *     cannot have come about in this way
 */
public record Substitution<A>(Explanation diagnosis, Function<A, Optional<A>> undo) {}
