package parsemark.internal.checker.task.trace;

import parsemark.internal.checker.analysis.TopDownMachine.Configuration;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Formulas;
import parsemark.internal.checker.notation.runs.StepAction;
import parsemark.internal.checker.notation.runs.TraceWriter;

/** The parts of a run as formulas for messages. */
record TraceTerms(TraceWriter writer, Formulas formulas) {
  Formula of(Configuration at) {
    return formulas.term(writer.write(at));
  }

  Formula of(StepAction action) {
    return formulas.term(writer.write(action));
  }
}
