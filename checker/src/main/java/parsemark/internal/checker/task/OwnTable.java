package parsemark.internal.checker.task;

/**
 * A student's parse table, as later tasks get it.
 *
 * @param foundedConflict whether it has a conflict that is right or carried, and so may carry a
 *     verdict
 */
public record OwnTable<T>(T table, boolean foundedConflict) {}
