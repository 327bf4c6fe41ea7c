package parsemark.internal.checker.task.nearmiss;

import java.util.List;
import parsemark.internal.checker.grammar.Symbol;

/** A string, and whether it is in the language that is asked for. */
public record Example(List<Symbol> string, boolean inLanguage) {}
