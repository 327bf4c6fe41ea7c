package parsemark.internal.checker.task.lrautomaton;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import parsemark.internal.checker.analysis.LrAutomaton;

/**
 * A student's automaton under the student's state names, the start state first. Closure items and
 * transitions that the task did not ask for are filled in.
 *
 * @param referenceStates for each of its states that has one, the reference state it stands for
 * @param alternatives the same states with other unwritten closures that fit the answer as well
 */
public record OwnAutomaton(
    LrAutomaton automaton,
    Map<Integer, Integer> referenceStates,
    Supplier<List<OwnAutomaton>> alternatives) {}
